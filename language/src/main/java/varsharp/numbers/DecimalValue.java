package varsharp.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * A C# {@code decimal}: a sign, a 96-bit magnitude and a scale from 0 to 28. Immutable.
 *
 * <p>An operation that overflows or divides by zero throws {@link ArithmeticException}. {@link #equals} compares
 * representations, so that 1.0 and 1.00 stay distinct constants; C#'s {@code ==} is {@link #compareTo}.
 */
public final class DecimalValue implements Comparable<DecimalValue> {
    public static final int MAX_SCALE = 28;
    public static final DecimalValue ZERO = new DecimalValue(BigDecimal.ZERO, false);
    public static final DecimalValue ONE = new DecimalValue(BigDecimal.ONE, false);

    private static final int MAGNITUDE_BITS = 96;
    private static final int MAX_DIGITS = 29;
    private static final int SCALE_SHIFT = 16;
    private static final int DOUBLE_DIGITS = 15;
    private static final int FLOAT_DIGITS = 7;

    private final BigDecimal value;
    /** Kept apart from the value because a zero can be negative. */
    private final boolean negative;

    private DecimalValue(BigDecimal value, boolean negative) {
        this.value = value;
        this.negative = negative;
    }

    public static DecimalValue fromLong(long value) {
        return new DecimalValue(BigDecimal.valueOf(value), value < 0);
    }

    public static DecimalValue fromUnsignedLong(long bits) {
        return new DecimalValue(new BigDecimal(unsigned(bits)), false);
    }

    /** Keeps 15 significant digits, as the C# conversion does. */
    public static DecimalValue fromDouble(double value) {
        return fromBinary(value, DOUBLE_DIGITS);
    }

    /** Keeps 7 significant digits, as the C# conversion does. */
    public static DecimalValue fromFloat(float value) {
        return fromBinary(value, FLOAT_DIGITS);
    }

    /** Scales to a whole number of that many digits in binary arithmetic, whose rounding shows in .NET's results. */
    private static DecimalValue fromBinary(double value, int digits) {
        int bits = Math.getExponent(value) + 1;
        if (bits > MAGNITUDE_BITS) {
            throw overflow();
        }
        int scale = Math.min(digits - 1 - (int) Math.floor(bits * Math.log10(2)), MAX_SCALE);
        double scaled = Math.abs(value);
        if (scale == -1 && scaled < powerOfTen(digits)) {
            scale = 0;
        }
        scaled = scale >= 0 ? scaled * powerOfTen(scale) : scaled / powerOfTen(-scale);
        if (scaled < powerOfTen(digits - 1) && scale < MAX_SCALE) {
            scaled *= 10;
            scale++;
        }
        long whole = (long) Math.copySign(Math.rint(scaled), value);
        return fromBigDecimal(BigDecimal.valueOf(whole, scale).stripTrailingZeros());
    }

    private static double powerOfTen(int exponent) {
        return BigInteger.TEN.pow(exponent).doubleValue();
    }

    /**
     * Reads a literal without its suffix or underscores, such as {@code 1.50} or {@code 2e-3}.
     *
     * @throws ArithmeticException if it is out of range
     */
    public static DecimalValue parse(String literal) {
        int exponentAt = Math.max(literal.indexOf('e'), literal.indexOf('E'));
        if (exponentAt < 0) {
            return fromBigDecimal(new BigDecimal(literal));
        }
        // Any exponent past this bound gives the same result, and BigDecimal cannot hold every one.
        BigInteger bound = BigInteger.valueOf(literal.length() + 2L * MAX_DIGITS);
        BigInteger exponent = new BigInteger(literal.substring(exponentAt + 1));
        BigDecimal significand = new BigDecimal(literal.substring(0, exponentAt));
        return fromBigDecimal(significand.scaleByPowerOfTen(
                exponent.min(bound).max(bound.negate()).intValue()));
    }

    /** Rounds half to even until the value fits. */
    public static DecimalValue fromBigDecimal(BigDecimal exact) {
        return fit(exact, exact.signum() < 0);
    }

    /** The inverse of {@link #word}. Bits of {@code flags} outside the sign and the scale are ignored. */
    public static DecimalValue fromWords(int low, int middle, int high, int flags) {
        long low64 = ((long) middle << Integer.SIZE) | Integer.toUnsignedLong(low);
        BigInteger magnitude = BigInteger.valueOf(Integer.toUnsignedLong(high))
                .shiftLeft(Long.SIZE)
                .or(unsigned(low64));
        int scale = Math.min((flags >> SCALE_SHIFT) & 0xFF, MAX_SCALE);
        return new DecimalValue(new BigDecimal(flags < 0 ? magnitude.negate() : magnitude, scale), flags < 0);
    }

    /** One of the four words of {@code decimal.GetBits}: low, middle, high, then the flags. */
    public int word(int index) {
        if (index == 3) {
            return (value.scale() << SCALE_SHIFT) | (negative ? Integer.MIN_VALUE : 0);
        }
        return magnitude().shiftRight(index * Integer.SIZE).intValue();
    }

    public DecimalValue add(DecimalValue other) {
        BigDecimal sum = value.add(other.value);
        return fit(sum, sum.signum() == 0 ? negative : sum.signum() < 0);
    }

    public DecimalValue subtract(DecimalValue other) {
        return add(other.negate());
    }

    public DecimalValue multiply(DecimalValue other) {
        BigDecimal product = value.multiply(other.value);
        // A zero product keeps its scale only when both magnitudes fit one word.
        if (product.signum() == 0 && magnitude().max(other.magnitude()).bitLength() > Integer.SIZE) {
            return ZERO;
        }
        return fit(product, negative != other.negative);
    }

    public DecimalValue divide(DecimalValue divisor) {
        requireNonZero(divisor);
        boolean sign = negative != divisor.negative;
        int scale = MAX_SCALE;
        BigDecimal quotient = value.divide(divisor.value, scale, RoundingMode.HALF_EVEN);
        while (!fits(quotient)) {
            scale = narrowerScale(quotient);
            quotient = value.divide(divisor.value, scale, RoundingMode.HALF_EVEN);
        }
        BigDecimal shortest = quotient.stripTrailingZeros();
        boolean exact = quotient.multiply(divisor.value).compareTo(value) == 0;
        int naturalScale = exact ? Math.clamp((long) value.scale() - divisor.value.scale(), 0, scale) : 0;
        return new DecimalValue(shortest.setScale(Math.max(shortest.scale(), naturalScale)), sign);
    }

    public DecimalValue remainder(DecimalValue divisor) {
        requireNonZero(divisor);
        if (value.abs().compareTo(divisor.value.abs()) < 0) {
            return this;
        }
        return fit(value.remainder(divisor.value).setScale(Math.max(scale(), divisor.scale())), negative);
    }

    public DecimalValue negate() {
        return new DecimalValue(value.negate(), !negative);
    }

    /** Drops digits past {@code places}; never adds any. */
    public DecimalValue round(int places, RoundingMode mode) {
        return places >= scale() ? this : new DecimalValue(value.setScale(places, mode), negative);
    }

    public int signum() {
        return value.signum();
    }

    public int scale() {
        return value.scale();
    }

    @Override
    public int compareTo(DecimalValue other) {
        return value.compareTo(other.value);
    }

    /** Truncates towards zero. */
    public long toLong() {
        return value.toBigInteger().longValueExact();
    }

    /** Truncates towards zero, and returns the bits of the {@code ulong}. */
    public long toUnsignedLong() {
        BigInteger whole = value.toBigInteger();
        if (whole.signum() < 0 || whole.bitLength() > Long.SIZE) {
            throw overflow();
        }
        return whole.longValue();
    }

    /** Rounds at each step, as .NET does, so the result is not always the nearest double. */
    public double toDouble() {
        BigInteger magnitude = magnitude();
        long low = magnitude.longValue();
        double whole = (low < 0 ? (double) low + 0x1p64 : (double) low)
                + magnitude.shiftRight(Long.SIZE).doubleValue() * 0x1p64;
        double result = whole / powerOfTen(scale());
        return negative ? -result : result;
    }

    public float toFloat() {
        return (float) toDouble();
    }

    public BigDecimal toBigDecimal() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DecimalValue that
                && negative == that.negative
                && scale() == that.scale()
                && compareTo(that) == 0;
    }

    /** The same for numerically equal values, so it serves as C#'s hash code too. */
    @Override
    public int hashCode() {
        DecimalValue shortest = fromBigDecimal(value.stripTrailingZeros());
        return shortest.word(0) ^ shortest.word(1) ^ shortest.word(2) ^ shortest.word(3);
    }

    @Override
    public String toString() {
        return value.toPlainString();
    }

    private BigInteger magnitude() {
        return value.unscaledValue().abs();
    }

    private static DecimalValue fit(BigDecimal exact, boolean negative) {
        int scale = Math.clamp(exact.scale(), 0, MAX_SCALE);
        BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_EVEN);
        while (!fits(rounded)) {
            rounded = exact.setScale(narrowerScale(rounded), RoundingMode.HALF_EVEN);
        }
        return new DecimalValue(rounded, negative);
    }

    private static boolean fits(BigDecimal candidate) {
        return candidate.precision() < MAX_DIGITS
                || candidate.unscaledValue().abs().bitLength() <= MAGNITUDE_BITS;
    }

    /** The next scale worth trying for a value whose magnitude is too wide. */
    private static int narrowerScale(BigDecimal tooWide) {
        int scale = tooWide.scale() - Math.max(1, tooWide.precision() - MAX_DIGITS);
        if (scale < 0) {
            throw overflow();
        }
        return scale;
    }

    private static void requireNonZero(DecimalValue divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException("decimal division by zero");
        }
    }

    private static BigInteger unsigned(long bits) {
        BigInteger low63 = BigInteger.valueOf(bits & Long.MAX_VALUE);
        return bits < 0 ? low63.setBit(Long.SIZE - 1) : low63;
    }

    private static ArithmeticException overflow() {
        return new ArithmeticException("outside the range of decimal");
    }
}
