using System.Globalization;

namespace System.Numerics;

// The library's number types do not list their generic-math interfaces, which would make every program read them all.
// The compiler implies one of the interfaces in this folder for each. A public member of the type comes before these,
// and the operators of the simple types are the language's own.
internal interface IImpliedNumber<T> : INumberBase<T>, IParsed<T> where T : INumberBase<T>
{
    static T INumberBase<T>.Zero => default;
    static T INumberBase<T>.One => NumberCasts.Convert<int, T>(1, Overflow.Throws);
    static T IAdditiveIdentity<T, T>.AdditiveIdentity => default;
    static T IMultiplicativeIdentity<T, T>.MultiplicativeIdentity => T.One;
    static int INumberBase<T>.Radix => typeof(T) == typeof(decimal) ? 10 : 2;

    static T IUnaryPlusOperators<T, T>.operator +(T value) => value;
    static T IIncrementOperators<T>.operator ++(T value) => value + T.One;
    static T IDecrementOperators<T>.operator --(T value) => value - T.One;
    static T IIncrementOperators<T>.operator checked ++(T value) => checked(value + T.One);
    static T IDecrementOperators<T>.operator checked --(T value) => checked(value - T.One);

    static bool INumberBase<T>.IsZero(T value) => value == T.Zero;
    static bool INumberBase<T>.IsCanonical(T value) => true;
    static bool INumberBase<T>.IsFinite(T value) => true;
    static bool INumberBase<T>.IsInfinity(T value) => false;
    static bool INumberBase<T>.IsNaN(T value) => false;
    static bool INumberBase<T>.IsNegativeInfinity(T value) => false;
    static bool INumberBase<T>.IsPositiveInfinity(T value) => false;
    static bool INumberBase<T>.IsNormal(T value) => value != T.Zero;
    static bool INumberBase<T>.IsSubnormal(T value) => false;

    static T INumberBase<T>.MaxMagnitudeNumber(T x, T y) => T.IsNaN(y) ? x : T.IsNaN(x) ? y : T.MaxMagnitude(x, y);
    static T INumberBase<T>.MinMagnitudeNumber(T x, T y) => T.IsNaN(y) ? x : T.IsNaN(x) ? y : T.MinMagnitude(x, y);

    static T INumberBase<T>.Parse(string s, NumberStyles style, IFormatProvider provider) => T.Parse(s, provider);
    static T INumberBase<T>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider) => T.Parse(s.ToString(), style, provider);

    static bool INumberBase<T>.TryParse(string s, NumberStyles style, IFormatProvider provider, out T result) =>
        T.TryParse(s, provider, out result);

    static bool INumberBase<T>.TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out T result) =>
        T.TryParse(s.ToString(), style, provider, out result);

    static bool INumberBase<T>.TryConvertFromChecked<TOther>(TOther value, out T result) => NumberCasts.Try(value, Overflow.Throws, out result);
    static bool INumberBase<T>.TryConvertFromSaturating<TOther>(TOther value, out T result) => NumberCasts.Try(value, Overflow.Saturates, out result);
    static bool INumberBase<T>.TryConvertFromTruncating<TOther>(TOther value, out T result) => NumberCasts.Try(value, Overflow.Wraps, out result);
    static bool INumberBase<T>.TryConvertToChecked<TOther>(T value, out TOther result) => NumberCasts.Try(value, Overflow.Throws, out result);
    static bool INumberBase<T>.TryConvertToSaturating<TOther>(T value, out TOther result) => NumberCasts.Try(value, Overflow.Saturates, out result);
    static bool INumberBase<T>.TryConvertToTruncating<TOther>(T value, out TOther result) => NumberCasts.Try(value, Overflow.Wraps, out result);
}

internal interface IImpliedReal<T> : IImpliedNumber<T>, INumber<T> where T : INumber<T>
{
    static bool INumberBase<T>.IsComplexNumber(T value) => false;
    static bool INumberBase<T>.IsImaginaryNumber(T value) => false;
    static bool INumberBase<T>.IsRealNumber(T value) => !T.IsNaN(value);
    static bool INumberBase<T>.IsNegative(T value) => value < T.Zero;
    static bool INumberBase<T>.IsPositive(T value) => !T.IsNegative(value);
    static bool INumberBase<T>.IsInteger(T value) => value % T.One == T.Zero;
    static bool INumberBase<T>.IsEvenInteger(T value) => value % (T.One + T.One) == T.Zero;
    static bool INumberBase<T>.IsOddInteger(T value) => T.IsInteger(value) && !T.IsEvenInteger(value);

    static T INumberBase<T>.Abs(T value)
    {
        T magnitude = T.IsNegative(value) ? -value : value;
        return magnitude < T.Zero ? throw new OverflowException("Negating the minimum value of a twos complement number is invalid.") : magnitude;
    }

    static T INumberBase<T>.MaxMagnitude(T x, T y) => T.IsNaN(x) || T.IsNaN(y) ? x + y : Farther(x, y) ? x : Farther(y, x) ? y : T.Max(x, y);
    static T INumberBase<T>.MinMagnitude(T x, T y) => T.IsNaN(x) || T.IsNaN(y) ? x + y : Farther(x, y) ? y : Farther(y, x) ? x : T.Min(x, y);

    // Only a number that is not negative is negated, since the least integer has no opposite.
    private static bool Farther(T x, T y) =>
        x < T.Zero ? x < (y < T.Zero ? y : -y) : y < T.Zero ? -x < y : x > y;
}

internal interface IImpliedBounded<T> : IMinMaxValue<T> where T : IMinMaxValue<T>
{
    static T IMinMaxValue<T>.MinValue => NumberKind<T>.Least;
    static T IMinMaxValue<T>.MaxValue => NumberKind<T>.Greatest;
}

internal interface IImpliedSigned<T> : ISignedNumber<T> where T : ISignedNumber<T>
{
    static T ISignedNumber<T>.NegativeOne => T.Zero - T.One;
}

internal interface IImpliedDecimal<T> : IImpliedReal<T>, IImpliedSigned<T>, IImpliedBounded<T>, IFloatingPoint<T>
    where T : IFloatingPoint<T>, IMinMaxValue<T>
{
    static T IFloatingPointConstants<T>.E => (T)(object)2.7182818284590452353602874714m;
    static T IFloatingPointConstants<T>.Pi => (T)(object)3.1415926535897932384626433833m;
    static T IFloatingPointConstants<T>.Tau => (T)(object)6.2831853071795864769252867666m;
    static T IFloatingPoint<T>.Round(T x, int digits, MidpointRounding mode) => (T)(object)Math.Round((decimal)(object)x, digits, mode);
}
