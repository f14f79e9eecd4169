using System.Globalization;

namespace System.Numerics;

// The conversions that no cast of the language does, by way of BigInteger or double.
internal static class WideCasts
{
    public static TTo Convert<TFrom, TTo>(TFrom value, Overflow overflow)
    {
        if (value is TTo same) return same;
        if (value is Half half) return NumberCasts.Convert<float, TTo>((float)half, overflow);
        if (typeof(TTo) == typeof(Half)) return (TTo)(object)(Half)NumberCasts.Convert<TFrom, double>(value, overflow);
        if (value is Complex complex)
        {
            bool losesPart = complex.Imaginary != 0 && overflow == Overflow.Throws;
            return losesPart && !SimpleNumbers.IsBinaryFloat<TTo>()
                ? throw new OverflowException()
                : Convert<double, TTo>(losesPart ? double.NaN : complex.Real, overflow);
        }
        if (SimpleNumbers.IsBinaryFloat<TTo>()) return SimpleNumbers.Cast<double, TTo>(Real(value));
        if (typeof(TTo) == typeof(Complex)) return (TTo)(object)new Complex(Real(value), 0);
        if (!SimpleNumbers.IsBinaryFloat<TFrom>())
        {
            return Fit<TTo>(Whole(value), overflow == Overflow.Wraps && value is decimal ? Overflow.Saturates : overflow);
        }
        double real = Real(value);
        if (overflow != Overflow.Throws && !double.IsFinite(real) && typeof(TTo) != typeof(BigInteger))
        {
            return double.IsNaN(real) ? default : real < 0 ? NumberKind<TTo>.Least : NumberKind<TTo>.Greatest;
        }
        return typeof(TTo) == typeof(decimal) && Math.Abs(real) < 7.9e28
            ? SimpleNumbers.Cast<TFrom, TTo>(value)
            : Fit<TTo>(new BigInteger(real), overflow == Overflow.Throws ? overflow : Overflow.Saturates);
    }

    private static double Real<T>(T value) =>
        SimpleNumbers.IsBinaryFloat<T>() || value is decimal ? SimpleNumbers.Cast<T, double>(value)
        : value is BigInteger big ? (double)big
        : Nearest(Whole(value));

    // BigInteger's own conversion cuts the low bits off, where those of the other integers round.
    public static double Nearest(BigInteger whole) =>
        double.Parse(whole.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static BigInteger Whole<T>(T value) => value switch
    {
        BigInteger big => big,
        Int128 wide => wide,
        UInt128 wide => wide,
        nint native => (long)native,
        nuint native => (ulong)native,
        decimal number => new BigInteger(number),
        ulong number => number,
        _ => SimpleNumbers.Cast<T, long>(value),
    };

    public static T Fit<T>(BigInteger whole, Overflow overflow)
    {
        if (whole is T same) return same;
        bool isBelow = whole < Whole(NumberKind<T>.Least);
        if ((isBelow || whole > Whole(NumberKind<T>.Greatest)) && (overflow != Overflow.Wraps || typeof(T) == typeof(decimal)))
        {
            return overflow == Overflow.Throws ? throw new OverflowException() : isBelow ? NumberKind<T>.Least : NumberKind<T>.Greatest;
        }
        ulong lower = (ulong)(whole & ulong.MaxValue), upper = (ulong)(whole >> 64 & ulong.MaxValue);
        return (T)(default(T) switch
        {
            decimal => (object)(decimal)whole,
            Int128 => new Int128(upper, lower),
            UInt128 => new UInt128(upper, lower),
            nint => (nint)lower,
            nuint => (nuint)lower,
            _ => SimpleNumbers.Cast<ulong, T>(lower),
        });
    }
}
