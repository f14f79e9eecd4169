package varsharp.resolution;

import java.math.BigInteger;
import varsharp.numbers.DecimalValue;
import varsharp.symbols.Constant;
import varsharp.symbols.SpecialType;

/** The ranges of the numeric types and the implicit conversions between them. */
public final class Numerics {
    private Numerics() {}

    /** Whether an implicit numeric conversion leads from one type to another. */
    static boolean widens(SpecialType from, SpecialType to) {
        if (!from.isIntegral()) {
            return from == SpecialType.FLOAT && to == SpecialType.DOUBLE;
        }
        if (!to.isIntegral()) {
            return to.isNumeric();
        }
        if (from == SpecialType.CHAR && to == SpecialType.USHORT) {
            return true;
        }
        return to != SpecialType.CHAR && bits(to) > bits(from) && (from.isUnsigned() || !to.isUnsigned());
    }

    /** Whether an implicit constant conversion leads from one type to another for this value. */
    static boolean constantFits(Constant constant, SpecialType from, SpecialType to) {
        boolean narrows = from == SpecialType.INT
                ? to.isIntegral() && to != SpecialType.CHAR
                : from == SpecialType.LONG && to == SpecialType.ULONG;
        return narrows && holds(to, exact(constant.value(), from));
    }

    static boolean isZero(Object value) {
        return value instanceof DecimalValue decimal
                ? decimal.signum() == 0
                : value instanceof Number number && number.doubleValue() == 0;
    }

    static int bits(SpecialType integral) {
        return switch (integral) {
            case SBYTE, BYTE -> Byte.SIZE;
            case SHORT, USHORT, CHAR -> Short.SIZE;
            case INT, UINT -> Integer.SIZE;
            default -> Long.SIZE;
        };
    }

    public static BigInteger minimum(SpecialType integral) {
        return integral.isUnsigned()
                ? BigInteger.ZERO
                : BigInteger.ONE.shiftLeft(bits(integral) - 1).negate();
    }

    public static BigInteger maximum(SpecialType integral) {
        return BigInteger.ONE
                .shiftLeft(bits(integral) - (integral.isUnsigned() ? 0 : 1))
                .subtract(BigInteger.ONE);
    }

    static boolean holds(SpecialType integral, BigInteger value) {
        return integral.isUnsigned()
                ? value.signum() >= 0 && value.bitLength() <= bits(integral)
                : value.bitLength() < bits(integral);
    }

    /** The number that a constant of an integral type stands for. */
    public static BigInteger exact(Object value, SpecialType integral) {
        BigInteger signed = BigInteger.valueOf(((Number) value).longValue());
        return integral.isUnsigned() ? signed.and(maximum(integral)) : signed;
    }

    /** The low bits of a number as a constant of an integral type. */
    static Constant wrap(BigInteger value, SpecialType integral) {
        return switch (integral) {
            case SBYTE -> new Constant((int) value.byteValue());
            case BYTE -> new Constant(value.intValue() & 0xFF);
            case SHORT -> new Constant((int) value.shortValue());
            case USHORT, CHAR -> new Constant(value.intValue() & 0xFFFF);
            case INT, UINT -> new Constant(value.intValue());
            default -> new Constant(value.longValue());
        };
    }
}
