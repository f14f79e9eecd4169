package varsharp.library;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Supplier;
import varsharp.numbers.Allowance;
import varsharp.numbers.BigArithmetic;
import varsharp.numbers.NumberSetting;
import varsharp.numbers.NumberText;
import varsharp.numbers.Numeral;
import varsharp.numbers.Settings;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** {@code System.Numerics.BigInteger}, whose one field holds a Java {@link BigInteger}. */
final class BigIntegerIntrinsics {
    private static final int DOUBLE_BITS = 53;

    private BigIntegerIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        Allowance allowance = new RunAllowance(program);
        BigArithmetic arithmetic = new BigArithmetic(allowance);
        return switch (extern.name()) {
            case "OfLong" -> Intrinsic.of((Long value) -> BigInteger.valueOf(value));
            case "OfULong" -> Intrinsic.of((Long value) -> new BigInteger(NumberText.ofULong(value)));
            case "OfDouble" -> Intrinsic.of((Double value) -> new BigDecimal(value).toBigInteger());
            case "OfNumeral" ->
                Intrinsic.of((Numeral numeral) -> inRange(program, () -> numeral.toBigInteger(allowance)));
            case "OfBytes" ->
                Intrinsic.of((ArrayObject.Bytes bytes) -> inRange(program, () -> new BigInteger(bytes.data)));
            case "CopyBytes" ->
                Intrinsic.action((BigInteger value, ArrayObject.Bytes into) ->
                        System.arraycopy(value.toByteArray(), 0, into.data, 0, into.data.length));
            case "Apply" ->
                Intrinsic.of((Integer operator, BigInteger x, BigInteger y) ->
                        inRange(program, () -> apply((char) operator.intValue(), x, y, arithmetic)));
            case "PowerModulo" ->
                Intrinsic.of((BigInteger value, BigInteger exponent, BigInteger modulus) ->
                        inRange(program, () -> arithmetic.modPow(value, exponent, modulus)));
            case "Order" -> Intrinsic.of((BigInteger x, BigInteger y) -> x.compareTo(y));
            case "SignOf" -> Intrinsic.of(BigInteger::signum);
            case "BitLength" -> Intrinsic.of(BigInteger::bitLength);
            case "LowestBit" -> Intrinsic.of(BigInteger::getLowestSetBit);
            case "LowBits" -> Intrinsic.of(BigInteger::longValue);
            case "Hash" -> Intrinsic.of(BigInteger::hashCode);
            case "Approximate" -> Intrinsic.of(BigIntegerIntrinsics::truncated);
            case "Format" ->
                Intrinsic.of((BigInteger value, String format, Settings<NumberSetting> culture) ->
                        NumberIntrinsics.formatter(culture, allowance).formatBigInteger(value, format));
            default -> null;
        };
    }

    private static BigInteger inRange(Program program, Supplier<BigInteger> computation) {
        try {
            return computation.get();
        } catch (ArithmeticException tooLarge) {
            throw program.execution().exceptions().raise("System.OverflowException");
        }
    }

    /** .NET drops the bits that a double has no room for, where Java rounds. */
    private static double truncated(BigInteger value) {
        int dropped = Math.max(value.abs().bitLength() - DOUBLE_BITS, 0);
        return value.signum() * Math.scalb(value.abs().shiftRight(dropped).doubleValue(), dropped);
    }

    private static BigInteger apply(char operator, BigInteger x, BigInteger y, BigArithmetic arithmetic) {
        return switch (operator) {
            case '+' -> x.add(y);
            case '-' -> x.subtract(y);
            case '*' -> arithmetic.multiply(x, y);
            case '/' -> arithmetic.divide(x, y).quotient();
            case '%' -> arithmetic.divide(x, y).remainder();
            case '&' -> x.and(y);
            case '|' -> x.or(y);
            case '^' -> x.xor(y);
            case '<' -> arithmetic.shiftLeft(x, y.longValue());
            case 'p' -> arithmetic.pow(x, y.intValue());
            case 'g' -> arithmetic.gcd(x, y);
            default -> throw new IllegalArgumentException("no operator " + operator);
        };
    }
}
