package varsharp.numbers;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** Integers of any size to and from their digits, by halves, so that a limit can stop the work. */
final class BigIntegerText {
    private static final int PIECE_DIGITS = 1 << 13;
    private static final double DIGITS_PER_BIT = Math.log10(2);

    private final Allowance allowance;
    private final BigArithmetic arithmetic;
    private final Map<Integer, BigInteger> powersOfTen = new HashMap<>();

    BigIntegerText(Allowance allowance) {
        this.allowance = allowance;
        arithmetic = new BigArithmetic(allowance);
    }

    String decimal(BigInteger magnitude) {
        allowance.reserve(magnitude.bitLength());
        StringBuilder text = new StringBuilder();
        appendDecimal(text, magnitude, 0);
        return text.toString();
    }

    /** Hexadecimal or binary, in as few digits as show the sign, and at least {@code width}. */
    String twosComplement(BigInteger value, int bitsPerDigit, int width) {
        int count = Math.max(value.bitLength() / bitsPerDigit + 1, width);
        allowance.reserve(2L * count);
        StringBuilder text = new StringBuilder();
        byte[] bytes = value.toByteArray();
        for (int digit = count - 1; digit >= 0; digit--) {
            long bit = (long) digit * bitsPerDigit;
            long index = bytes.length - 1 - bit / Byte.SIZE;
            int bits = index < 0 ? bytes[0] >> 7 : bytes[(int) index] >> (bit % Byte.SIZE);
            text.append(Character.forDigit(bits & ((1 << bitsPerDigit) - 1), 16));
            allowance.pollAt(digit);
        }
        return text.toString();
    }

    BigInteger parse(String digits, int radix) {
        allowance.poll();
        if (digits.length() <= PIECE_DIGITS) {
            return new BigInteger(digits, radix);
        }
        int low = Integer.highestOneBit(digits.length() - 1);
        BigInteger high = parse(digits.substring(0, digits.length() - low), radix);
        BigInteger moved = radix == 10
                ? arithmetic.multiply(high, tenTo(low))
                : arithmetic.shiftLeft(high, (long) low * Integer.numberOfTrailingZeros(radix));
        return moved.add(parse(digits.substring(digits.length() - low), radix));
    }

    private void appendDecimal(StringBuilder text, BigInteger magnitude, int width) {
        int atLeast = (int) (magnitude.bitLength() * DIGITS_PER_BIT) - 1;
        if (atLeast <= PIECE_DIGITS) {
            text.append(Digits.padded(magnitude.toString(), width));
            return;
        }
        int low = Integer.highestOneBit(atLeast / 3 * 2);
        BigArithmetic.Division parts = arithmetic.divide(magnitude, tenTo(low));
        appendDecimal(text, parts.quotient(), width - low);
        appendDecimal(text, parts.remainder(), low);
    }

    private BigInteger tenTo(int power) {
        return powersOfTen.computeIfAbsent(power, _ -> arithmetic.pow(BigInteger.TEN, power));
    }
}
