package varsharp.library;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Supplier;
import varsharp.numbers.NumberFormatter;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** {@code System.Numerics.BigInteger}, whose one field holds a Java {@link BigInteger}. */
final class BigIntegerIntrinsics {
    private BigIntegerIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        return switch (extern.name()) {
            case "OfLong" -> Intrinsic.of((Long value) -> BigInteger.valueOf(value));
            case "OfDouble" -> Intrinsic.of((Double value) -> new BigDecimal(value).toBigInteger());
            case "OfText" -> Intrinsic.of((String digits) -> new BigInteger(digits));
            case "Apply" ->
                Intrinsic.of((Integer operator, BigInteger x, BigInteger y) ->
                        inRange(program, () -> apply((char) operator.intValue(), x, y)));
            case "PowerModulo" -> Intrinsic.of(BigInteger::modPow);
            case "Order" -> Intrinsic.of((BigInteger x, BigInteger y) -> x.compareTo(y));
            case "SignOf" -> Intrinsic.of(BigInteger::signum);
            case "BitLength" -> Intrinsic.of(BigInteger::bitLength);
            case "LowBits" -> Intrinsic.of(BigInteger::longValue);
            case "Approximate" -> Intrinsic.of(BigInteger::doubleValue);
            case "Format" ->
                Intrinsic.of((BigInteger value, String format) ->
                        NumberFormatter.formatInteger(value, (value.bitLength() + 4) / 4 * 4, format));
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

    private static BigInteger apply(char operator, BigInteger x, BigInteger y) {
        return switch (operator) {
            case '+' -> x.add(y);
            case '-' -> x.subtract(y);
            case '*' -> x.multiply(y);
            case '/' -> x.divide(y);
            case '%' -> x.remainder(y);
            case '&' -> x.and(y);
            case '|' -> x.or(y);
            case '^' -> x.xor(y);
            case '<' -> x.shiftLeft(y.intValue());
            case 'p' -> x.pow(y.intValue());
            case 'g' -> x.gcd(y);
            default -> throw new IllegalArgumentException("no operator " + operator);
        };
    }
}
