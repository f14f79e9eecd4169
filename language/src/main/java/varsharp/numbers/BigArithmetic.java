package varsharp.numbers;

import java.math.BigInteger;

/**
 * The operations of {@link BigInteger} that take more than linear time. Java's cannot be interrupted, so each is cut
 * into pieces that Java does in some milliseconds, with a poll between them.
 */
public final class BigArithmetic {
    /** .NET's bound, a little under Java's. A result that would pass it is an {@link ArithmeticException}. */
    public static final int MAX_BITS = Integer.MAX_VALUE - 63;

    private static final int PIECE_BITS = 1 << 18;

    /** For Java's methods that take quadratic or cubic time. */
    private static final int SLOW_PIECE_BITS = 1 << 12;

    /** A result, and the operands and partial results that are alive beside it. */
    private static final int COPIES = 4;

    private final Allowance allowance;

    public BigArithmetic(Allowance allowance) {
        this.allowance = allowance;
    }

    /** A quotient that is rounded towards zero, and what is left. */
    public record Division(BigInteger quotient, BigInteger remainder) {}

    public BigInteger multiply(BigInteger x, BigInteger y) {
        reserve((long) x.bitLength() + y.bitLength());
        return product(x, y);
    }

    public BigInteger shiftLeft(BigInteger value, long distance) {
        if (value.signum() == 0) {
            return value;
        }
        reserve(value.bitLength() + distance);
        return value.shiftLeft((int) Math.max(distance, -Integer.MAX_VALUE));
    }

    public Division divide(BigInteger x, BigInteger y) {
        Division magnitudes = divideMagnitudes(x.abs(), y.abs());
        return new Division(
                x.signum() == y.signum() ? magnitudes.quotient : magnitudes.quotient.negate(),
                x.signum() < 0 ? magnitudes.remainder.negate() : magnitudes.remainder);
    }

    public BigInteger pow(BigInteger base, int exponent) {
        reserve((base.abs().bitLength() - 1L) * exponent);
        int twos = Math.max(base.getLowestSetBit(), 0);
        BigInteger odd = base.shiftRight(twos);
        BigInteger power = BigInteger.ONE;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            power = multiply(power, power);
            power = (exponent & bit) == 0 ? power : multiply(power, odd);
        }
        return shiftLeft(power, (long) twos * exponent);
    }

    /** Of numbers that are not negative, and a modulus that is not zero. */
    public BigInteger modPow(BigInteger base, BigInteger exponent, BigInteger modulus) {
        BigInteger reduced = divide(base, modulus).remainder;
        if (Math.max(modulus.bitLength(), exponent.bitLength()) <= SLOW_PIECE_BITS) {
            return reduced.modPow(exponent, modulus);
        }
        BigInteger power = BigInteger.ONE.mod(modulus);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = divide(multiply(power, power), modulus).remainder;
            power = exponent.testBit(bit) ? divide(multiply(power, reduced), modulus).remainder : power;
        }
        return power;
    }

    public BigInteger gcd(BigInteger x, BigInteger y) {
        BigInteger larger = x.abs().max(y.abs());
        BigInteger smaller = x.abs().min(y.abs());
        while (smaller.signum() != 0 && larger.bitLength() > 8 * SLOW_PIECE_BITS) {
            BigInteger rest = divideMagnitudes(larger, smaller).remainder;
            larger = smaller;
            smaller = rest;
        }
        return larger.gcd(smaller);
    }

    /** Karatsuba's three half-size products, or two of uneven factors. A square stays one, which Java does faster. */
    private BigInteger product(BigInteger x, BigInteger y) {
        allowance.poll();
        int longer = Math.max(x.bitLength(), y.bitLength());
        int shorter = Math.min(x.bitLength(), y.bitLength());
        if (longer <= PIECE_BITS || shorter <= Long.SIZE) {
            return x.multiply(y);
        }
        if (x.bitLength() < y.bitLength()) {
            return product(y, x);
        }
        int half = longer / 2;
        BigInteger xHigh = x.shiftRight(half);
        BigInteger xLow = lowBits(x, half);
        if (shorter <= half) {
            return product(xHigh, y).shiftLeft(half).add(product(xLow, y));
        }
        BigInteger yHigh = x == y ? xHigh : y.shiftRight(half);
        BigInteger yLow = x == y ? xLow : lowBits(y, half);
        BigInteger xSum = xHigh.add(xLow);
        BigInteger high = product(xHigh, yHigh);
        BigInteger low = product(xLow, yLow);
        BigInteger middle =
                product(xSum, x == y ? xSum : yHigh.add(yLow)).subtract(high).subtract(low);
        return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
    }

    /** Finds a long quotient half at a time, and a short one from the leading bits of both numbers. */
    private Division divideMagnitudes(BigInteger x, BigInteger y) {
        allowance.poll();
        int quotientBits = x.bitLength() - y.bitLength();
        if (x.bitLength() <= PIECE_BITS || quotientBits <= Long.SIZE || y.bitLength() < Integer.SIZE) {
            BigInteger[] both = x.divideAndRemainder(y);
            return new Division(both[0], both[1]);
        }
        if (quotientBits > y.bitLength() / 2) {
            int half = quotientBits / 2;
            Division high = divideMagnitudes(x.shiftRight(half), y);
            Division low = divideMagnitudes(high.remainder.shiftLeft(half).add(lowBits(x, half)), y);
            return new Division(high.quotient.shiftLeft(half).add(low.quotient), low.remainder);
        }
        int dropped = y.bitLength() - quotientBits - 2;
        BigInteger quotient = divideMagnitudes(x.shiftRight(dropped), y.shiftRight(dropped)).quotient;
        BigInteger remainder = x.subtract(product(quotient, y));
        for (; remainder.signum() < 0; remainder = remainder.add(y)) {
            quotient = quotient.subtract(BigInteger.ONE);
        }
        return new Division(quotient, remainder);
    }

    private static BigInteger lowBits(BigInteger value, int count) {
        return value.subtract(value.shiftRight(count).shiftLeft(count));
    }

    private void reserve(long bits) {
        if (bits > MAX_BITS) {
            throw new ArithmeticException("too many bits");
        }
        allowance.reserve(bits / Byte.SIZE * COPIES);
    }
}
