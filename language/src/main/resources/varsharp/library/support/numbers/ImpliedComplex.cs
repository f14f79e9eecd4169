namespace System.Numerics;

internal interface IImpliedComplex<T> : IImpliedNumber<T>, IImpliedSigned<T> where T : ISignedNumber<T>
{
    private static Complex Parts(T value) => (Complex)(object)value;
    private static bool IsReal(T value) => Parts(value).Imaginary == 0;

    static T INumberBase<T>.Abs(T value) => (T)(object)new Complex(Parts(value).Magnitude, 0);
    static bool INumberBase<T>.IsComplexNumber(T value) => Parts(value).Real != 0 && !IsReal(value);
    static bool INumberBase<T>.IsImaginaryNumber(T value) => Parts(value).Real == 0 && !double.IsNaN(Parts(value).Imaginary);
    static bool INumberBase<T>.IsRealNumber(T value) => IsReal(value) && !double.IsNaN(Parts(value).Real);
    static bool INumberBase<T>.IsNegative(T value) => IsReal(value) && double.IsNegative(Parts(value).Real);
    static bool INumberBase<T>.IsPositive(T value) => IsReal(value) && !double.IsNegative(Parts(value).Real);
    static bool INumberBase<T>.IsInteger(T value) => IsReal(value) && Parts(value).Real % 1 == 0;
    static bool INumberBase<T>.IsEvenInteger(T value) => IsReal(value) && Parts(value).Real % 2 == 0;
    static bool INumberBase<T>.IsOddInteger(T value) => T.IsInteger(value) && !T.IsEvenInteger(value);
    static bool INumberBase<T>.IsFinite(T value) => double.IsFinite(Parts(value).Real) && double.IsFinite(Parts(value).Imaginary);
    static bool INumberBase<T>.IsInfinity(T value) => double.IsInfinity(Parts(value).Real) || double.IsInfinity(Parts(value).Imaginary);
    static bool INumberBase<T>.IsNaN(T value) => !T.IsFinite(value) && !T.IsInfinity(value);
    static bool INumberBase<T>.IsNegativeInfinity(T value) => T.IsNegative(value) && T.IsInfinity(value);
    static bool INumberBase<T>.IsPositiveInfinity(T value) => T.IsPositive(value) && T.IsInfinity(value);
    static T INumberBase<T>.MaxMagnitude(T x, T y) => Parts(x).Magnitude >= Parts(y).Magnitude || T.IsNaN(x) ? x : y;
    static T INumberBase<T>.MinMagnitude(T x, T y) => Parts(x).Magnitude <= Parts(y).Magnitude || T.IsNaN(x) ? x : y;

    // The text is "<real; imaginary>".
    static T IParsable<T>.Parse(string s, IFormatProvider provider)
    {
        string text = (s ?? throw new ArgumentNullException(nameof(s))).Trim();
        string[] parts = text.StartsWith('<') && text.EndsWith('>') ? text[1..^1].Split(';') : [];
        return parts.Length == 2 && double.TryParse(parts[0], out double real) && double.TryParse(parts[1], out double imaginary)
            ? (T)(object)new Complex(real, imaginary)
            : throw new OverflowException();
    }
}
