package varsharp.library;

import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;

/** {@code System.Math} and the bits of numbers. What the JIT has an instruction or a stub for is inlined. */
final class MathIntrinsics {
    /** From here on, 1 is nothing beside a number's square. */
    private static final double HUGE = 0x1p28;

    private MathIntrinsics() {}

    static Intrinsic find(Extern extern) {
        return switch (extern.name()) {
            case "Sqrt" -> Intrinsic.inline(Math::sqrt);
            case "Exp" -> Intrinsic.inline(Math::exp);
            case "Log" -> Intrinsic.inline(Math::log);
            case "Log10" -> Intrinsic.inline(Math::log10);
            case "Sin" -> Intrinsic.inline(Math::sin);
            case "Cos" -> Intrinsic.inline(Math::cos);
            case "Tan" -> Intrinsic.inline(Math::tan);
            case "Floor" -> Intrinsic.inline(Math::floor);
            case "Ceiling" -> Intrinsic.inline(Math::ceil);
            case "Round" -> Intrinsic.inline(Math::rint);
            case "Pow" -> Intrinsic.inline(MathIntrinsics::pow);
            case "Abs" -> Intrinsic.inline((Double x) -> Math.abs(x));
            case "Max" -> Intrinsic.inline((Double x, Double y) -> Math.max(x, y));
            case "Min" -> Intrinsic.inline((Double x, Double y) -> Math.min(x, y));
            case "CopySign" -> Intrinsic.inline((Double x, Double y) -> Math.copySign(x, y));
            case "Cbrt" -> Intrinsic.of(Math::cbrt);
            case "Log2" -> Intrinsic.of(MathIntrinsics::log2);
            case "Asin" -> Intrinsic.of(Math::asin);
            case "Acos" -> Intrinsic.of(Math::acos);
            case "Atan" -> Intrinsic.of(Math::atan);
            case "Atan2" -> Intrinsic.of(Math::atan2);
            case "Sinh" -> Intrinsic.of(Math::sinh);
            case "Cosh" -> Intrinsic.of(Math::cosh);
            case "Asinh" -> Intrinsic.of(MathIntrinsics::asinh);
            case "Acosh" -> Intrinsic.of(MathIntrinsics::acosh);
            case "Atanh" -> Intrinsic.of(MathIntrinsics::atanh);
            case "Tanh" -> Intrinsic.of(Math::tanh);
            case "IEEERemainder" -> Intrinsic.of(Math::IEEEremainder);
            case "ScaleB" -> Intrinsic.of((Double x, Integer n) -> Math.scalb(x, n));
            case "FusedMultiplyAdd" -> Intrinsic.of((Double x, Double y, Double z) -> Math.fma(x, y, z));
            case "BitIncrement" -> Intrinsic.of((Double x) -> Math.nextUp(x));
            case "DoubleToInt64Bits" -> Intrinsic.inline(Double::doubleToRawLongBits);
            case "Int64BitsToDouble" -> Intrinsic.inline(Double::longBitsToDouble);
            case "SingleToInt32Bits" -> Intrinsic.inline(Float::floatToRawIntBits);
            case "Int32BitsToSingle" -> Intrinsic.inline(Float::intBitsToFloat);
            case "PopCount" -> Intrinsic.inline(Long::bitCount);
            case "LeadingZeroCount" -> Intrinsic.inline(Long::numberOfLeadingZeros);
            case "TrailingZeroCount" -> Intrinsic.inline(Long::numberOfTrailingZeros);
            default -> null;
        };
    }

    /** Java has no answer for a base of one and an exponent that is not finite; IEEE 754 says one. */
    private static double pow(double x, double y) {
        return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
    }

    /** These three avoid the overflow of squaring a large number, and the loss of adding a small one to 1. */
    private static double asinh(double x) {
        double size = Math.abs(x);
        double square = size * size;
        return Math.copySign(
                size > HUGE ? Math.log(size) + Math.log(2) : Math.log1p(size + square / (1 + Math.sqrt(1 + square))),
                x);
    }

    private static double acosh(double x) {
        if (x < 1) {
            return Double.NaN;
        }
        double excess = x - 1;
        return x > HUGE ? Math.log(x) + Math.log(2) : Math.log1p(excess + Math.sqrt(2 * excess + excess * excess));
    }

    private static double atanh(double x) {
        double size = Math.abs(x);
        return size > 1 ? Double.NaN : Math.copySign(Math.log1p(2 * size / (1 - size)) / 2, x);
    }

    /** Splits off the exponent first, so that powers of two come out exactly. */
    private static double log2(double x) {
        double rough = Math.log(x) / Math.log(2);
        if (!Double.isFinite(rough)) {
            return rough;
        }
        int exponent = (int) Math.round(rough);
        return exponent + Math.log(Math.scalb(x, -exponent)) / Math.log(2);
    }
}
