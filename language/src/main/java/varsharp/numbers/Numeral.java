package varsharp.numbers;

import java.math.BigInteger;

/** A number as it was written: its digits, times ten to the {@code exponent}. Only radix ten has one, or a sign. */
public record Numeral(boolean negative, String digits, long exponent, int radix) {
    /** Beyond these, digits matter to a double or a decimal only in that some are not zero. */
    private static final int DECISIVE_DIGITS = 800;

    public double toDouble() {
        return Double.parseDouble(shortened());
    }

    public float toFloat() {
        return Float.parseFloat(shortened());
    }

    /** Null if it is out of range. */
    public DecimalValue toDecimal() {
        try {
            return DecimalValue.parse(shortened());
        } catch (ArithmeticException outOfRange) {
            return null;
        }
    }

    /** Null if it has a fraction or more than {@code maxDigits}. Digits in another radix are taken as unsigned. */
    public BigInteger toWhole(int maxDigits, Allowance allowance) {
        String significant = significant();
        if (significant.isEmpty()) {
            return BigInteger.ZERO;
        }
        long length = significant.length() + exponent;
        int kept = Math.clamp(length, 0, significant.length());
        if (length > maxDigits || !allZeros(significant, kept)) {
            return null;
        }
        allowance.reserve(length);
        String whole = significant.substring(0, kept).concat("0".repeat((int) length - kept));
        BigInteger magnitude = new BigIntegerText(allowance).parse(whole, radix);
        return negative ? magnitude.negate() : magnitude;
    }

    /** As {@code BigInteger} reads it: in another radix, a first digit with its high bit set makes it negative. */
    public BigInteger toBigInteger(Allowance allowance) {
        BigInteger value = toWhole(BigArithmetic.MAX_BITS / 4, allowance);
        if (value == null || radix == 10 || Character.digit(digits.charAt(0), radix) < radix / 2) {
            return value;
        }
        return value.subtract(BigInteger.ONE.shiftLeft(digits.length() * Integer.numberOfTrailingZeros(radix)));
    }

    private String shortened() {
        String significant = significant();
        int kept = Math.min(significant.length(), DECISIVE_DIGITS);
        String last = allZeros(significant, kept) ? "" : "1";
        long power = exponent + significant.length() - kept - last.length();
        return new StringBuilder(negative ? "-0" : "0")
                .append(significant, 0, kept)
                .append(last)
                .append('E')
                .append(power)
                .toString();
    }

    private String significant() {
        int start = 0;
        while (start < digits.length() && digits.charAt(start) == '0') {
            start++;
        }
        return digits.substring(start);
    }

    private static boolean allZeros(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == '0') {
            at++;
        }
        return at == text.length();
    }
}
