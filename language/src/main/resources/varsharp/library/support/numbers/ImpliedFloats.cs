namespace System.Numerics;

// Half, float and double. The functions of all are computed in double.
internal interface IImpliedFloat<T> : IImpliedReal<T>, IImpliedSigned<T>, IImpliedBounded<T>, IBinaryFloatingPointIeee754<T>
    where T : IBinaryFloatingPointIeee754<T>, IMinMaxValue<T>
{
    private static bool IsSingle => typeof(T) == typeof(float);
    private static bool IsHalf => !SimpleNumbers.IsBinaryFloat<T>();
    private static double Wide(T value) => IsHalf ? (double)(Half)(object)value : SimpleNumbers.Cast<T, double>(value);
    private static T Of(double value) => IsHalf ? (T)(object)(Half)value : SimpleNumbers.Cast<double, T>(value);

    private static long Bits(T value) =>
        IsHalf ? ((Half)(object)value).bits
        : IsSingle ? BitConverter.SingleToInt32Bits((float)Wide(value))
        : BitConverter.DoubleToInt64Bits(Wide(value));

    private static T OfBits(long bits) =>
        IsHalf ? (T)(object)new Half((int)bits) : Of(IsSingle ? BitConverter.Int32BitsToSingle((int)bits) : BitConverter.Int64BitsToDouble(bits));

    static T IFloatingPointConstants<T>.E => Of(Math.E);
    static T IFloatingPointConstants<T>.Pi => Of(Math.PI);
    static T IFloatingPointConstants<T>.Tau => Of(2 * Math.PI);
    static T IFloatingPointIeee754<T>.Epsilon => OfBits(1);
    static T IFloatingPointIeee754<T>.NaN => Of(double.NaN);
    static T IFloatingPointIeee754<T>.NegativeInfinity => Of(double.NegativeInfinity);
    static T IFloatingPointIeee754<T>.PositiveInfinity => Of(double.PositiveInfinity);
    static T IFloatingPointIeee754<T>.NegativeZero => Of(-0.0);

    static T IBitwiseOperators<T, T, T>.operator &(T left, T right) => OfBits(Bits(left) & Bits(right));
    static T IBitwiseOperators<T, T, T>.operator |(T left, T right) => OfBits(Bits(left) | Bits(right));
    static T IBitwiseOperators<T, T, T>.operator ^(T left, T right) => OfBits(Bits(left) ^ Bits(right));
    static T IBitwiseOperators<T, T, T>.operator ~(T value) => OfBits(~Bits(value));

    static bool IBinaryNumber<T>.IsPow2(T value) => T.IsFinite(value) && Wide(value) == Math.ScaleB(1, (int)Math.Round(Math.Log2(Wide(value))));
    static T IBinaryNumber<T>.Log2(T value) => Of(Math.Log2(Wide(value)));

    static T IFloatingPoint<T>.Round(T x, int digits, MidpointRounding mode) =>
        Of(IsSingle ? MathF.Round((float)Wide(x), digits, mode) : Math.Round(Wide(x), digits, mode));

    static T IExponentialFunctions<T>.Exp(T x) => Of(Math.Exp(Wide(x)));
    static T IExponentialFunctions<T>.Exp2(T x) => Of(Math.Pow(2, Wide(x)));
    static T IExponentialFunctions<T>.Exp10(T x) => Of(Math.Pow(10, Wide(x)));
    static T ILogarithmicFunctions<T>.Log(T x) => Of(Math.Log(Wide(x)));
    static T ILogarithmicFunctions<T>.Log(T x, T newBase) => Of(Math.Log(Wide(x), Wide(newBase)));
    static T ILogarithmicFunctions<T>.Log2(T x) => Of(Math.Log2(Wide(x)));
    static T ILogarithmicFunctions<T>.Log10(T x) => Of(Math.Log10(Wide(x)));
    static T IPowerFunctions<T>.Pow(T x, T y) => Of(Math.Pow(Wide(x), Wide(y)));

    static T IRootFunctions<T>.Sqrt(T x) => Of(Math.Sqrt(Wide(x)));
    static T IRootFunctions<T>.Cbrt(T x) => Of(Math.Cbrt(Wide(x)));

    static T IRootFunctions<T>.Hypot(T x, T y)
    {
        if (T.IsInfinity(x) || T.IsInfinity(y)) return T.PositiveInfinity;
        // Scaling by a power of two is exact, and keeps the squares in range.
        double larger = Math.Max(Math.Abs(Wide(x)), Math.Abs(Wide(y)));
        int scale = larger > 1e150 ? 600 : larger < 1e-150 ? -600 : 0;
        double a = Math.ScaleB(Wide(x), -scale), b = Math.ScaleB(Wide(y), -scale);
        return Of(Math.ScaleB(Math.Sqrt(a * a + b * b), scale));
    }

    static T IRootFunctions<T>.RootN(T x, int n) =>
        n == 2 ? T.Sqrt(x + T.Zero)
        : n == 3 ? T.Cbrt(x)
        : n == 0 || (x < T.Zero && n % 2 == 0) ? T.NaN
        : Of(Math.CopySign(Math.Pow(Math.Abs(Wide(x)), 1.0 / n), n % 2 == 0 ? 1 : Wide(x)));

    static T ITrigonometricFunctions<T>.Sin(T x) => Of(Math.Sin(Wide(x)));
    static T ITrigonometricFunctions<T>.Cos(T x) => Of(Math.Cos(Wide(x)));
    static T ITrigonometricFunctions<T>.Tan(T x) => Of(Math.Tan(Wide(x)));
    static T ITrigonometricFunctions<T>.Asin(T x) => Of(Math.Asin(Wide(x)));
    static T ITrigonometricFunctions<T>.Acos(T x) => Of(Math.Acos(Wide(x)));
    static T ITrigonometricFunctions<T>.Atan(T x) => Of(Math.Atan(Wide(x)));
    static (T Sin, T Cos) ITrigonometricFunctions<T>.SinCos(T x) => (T.Sin(x), T.Cos(x));
    static T ITrigonometricFunctions<T>.AsinPi(T x) => Of(Math.Asin(Wide(x)) / Math.PI);
    static T ITrigonometricFunctions<T>.AcosPi(T x) => Of(Math.Acos(Wide(x)) / Math.PI);
    static T ITrigonometricFunctions<T>.AtanPi(T x) => Of(Math.Atan(Wide(x)) / Math.PI);
    static T ITrigonometricFunctions<T>.SinPi(T x) => Of(SinPi(Wide(x)));
    static T ITrigonometricFunctions<T>.CosPi(T x) => Of(CosPi(Wide(x)));
    static T ITrigonometricFunctions<T>.TanPi(T x) => Of(SinPi(Wide(x)) / CosPi(Wide(x)));
    static (T SinPi, T CosPi) ITrigonometricFunctions<T>.SinCosPi(T x) => (T.SinPi(x), T.CosPi(x));

    // The angle is reduced before it meets pi, so that the zeros and ones are exact.
    private static double SinPi(double x)
    {
        double turn = Math.IEEERemainder(x, 2), acute = Math.Min(Math.Abs(turn), 1 - Math.Abs(turn));
        return acute == 0 ? Math.CopySign(0, x) : Math.CopySign(acute <= 0.25 ? Math.Sin(acute * Math.PI) : Math.Cos((0.5 - acute) * Math.PI), turn);
    }

    private static double CosPi(double x)
    {
        double turn = Math.Abs(Math.IEEERemainder(x, 2));
        return turn <= 0.25 ? Math.Cos(turn * Math.PI) : SinPi(0.5 - turn);
    }

    static T IHyperbolicFunctions<T>.Sinh(T x) => Of(Math.Sinh(Wide(x)));
    static T IHyperbolicFunctions<T>.Cosh(T x) => Of(Math.Cosh(Wide(x)));
    static T IHyperbolicFunctions<T>.Tanh(T x) => Of(Math.Tanh(Wide(x)));
    static T IHyperbolicFunctions<T>.Asinh(T x) => Of(Math.Asinh(Wide(x)));
    static T IHyperbolicFunctions<T>.Acosh(T x) => Of(Math.Acosh(Wide(x)));
    static T IHyperbolicFunctions<T>.Atanh(T x) => Of(Math.Atanh(Wide(x)));

    static T IFloatingPointIeee754<T>.Atan2(T y, T x) => Of(Math.Atan2(Wide(y), Wide(x)));
    static T IFloatingPointIeee754<T>.Atan2Pi(T y, T x) => Of(Math.Atan2(Wide(y), Wide(x)) / Math.PI);
    static int IFloatingPointIeee754<T>.ILogB(T x) => Math.ILogB(Wide(x));
    static T IFloatingPointIeee754<T>.BitDecrement(T x) => -T.BitIncrement(-x);

    static T IFloatingPointIeee754<T>.BitIncrement(T x) =>
        T.IsNaN(x) || T.IsPositiveInfinity(x) ? x : x == T.Zero ? T.Epsilon : OfBits(Bits(x) + (x < T.Zero ? -1 : 1));

    static T IFloatingPointIeee754<T>.FusedMultiplyAdd(T left, T right, T addend) => Of(Math.FusedMultiplyAdd(Wide(left), Wide(right), Wide(addend)));
    static T IFloatingPointIeee754<T>.Ieee754Remainder(T left, T right) => Of(Math.IEEERemainder(Wide(left), Wide(right)));
    static T IFloatingPointIeee754<T>.ScaleB(T x, int n) => Of(Math.ScaleB(Wide(x), n));
}
