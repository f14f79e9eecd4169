using System.Globalization;

namespace System;

public readonly struct Double : IComparable, IComparable<double>, IEquatable<double>, ISpanFormattable, IConvertible
{
    public const double MinValue = -1.7976931348623157E+308;
    public const double MaxValue = 1.7976931348623157E+308;
    public const double Epsilon = 4.9406564584124654E-324;
    public const double NaN = 0.0 / 0.0;
    public const double PositiveInfinity = 1.0 / 0.0;
    public const double NegativeInfinity = -1.0 / 0.0;
    public const double NegativeZero = -0.0;
    public const double E = Math.E;
    public const double Pi = Math.PI;
    public const double Tau = Math.Tau;

    public static bool IsNaN(double d) => !(d >= 0 || d < 0);
    public static bool IsFinite(double d) => d >= MinValue && d <= MaxValue;
    public static bool IsInfinity(double d) => d == PositiveInfinity || d == NegativeInfinity;
    public static bool IsPositiveInfinity(double d) => d == PositiveInfinity;
    public static bool IsNegativeInfinity(double d) => d == NegativeInfinity;
    public static bool IsNegative(double d) => BitConverter.DoubleToInt64Bits(d) < 0;
    public static bool IsNormal(double d) => IsFinite(d) && Math.Abs(d) >= 2.2250738585072014E-308;
    public static bool IsSubnormal(double d) => IsFinite(d) && d != 0 && !IsNormal(d);

    public int CompareTo(double value) =>
        this < value ? -1 : this > value ? 1 : this == value ? 0 : IsNaN(value).CompareTo(IsNaN(this));

    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<double>(value));
    public bool Equals(double obj) => this == obj || (IsNaN(this) && IsNaN(obj));
    public override bool Equals(object obj) => obj is double && Equals((double)obj);

    public override int GetHashCode() =>
        this == 0 ? 0 : BitConverter.DoubleToInt64Bits(IsNaN(this) ? PositiveInfinity : this).GetHashCode();

    public TypeCode GetTypeCode() => TypeCode.Double;

    public override string ToString() => Culture.IsInvariant ? Number.DoubleText(this) : ToString(null, null);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);

    public string ToString(string format, IFormatProvider provider) =>
        Number.Valid(Number.FormatDouble(this, format, Culture.Numbers(provider)));

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static double Parse(string s) => Parse(s, Parsing.RealStyle, null);
    public static double Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static double Parse(string s, IFormatProvider provider) => Parse(s, Parsing.RealStyle, provider);
    public static double Parse(ReadOnlySpan<char> s, IFormatProvider provider) => Parse(s.ToString(), provider);

    public static double Parse(
        ReadOnlySpan<char> s, NumberStyles style = Parsing.RealStyle, IFormatProvider provider = null) =>
        Parse(s.ToString(), style, provider);

    public static double Parse(string s, NumberStyles style, IFormatProvider provider) =>
        Parsing.Double(Parsing.Given(s), style, provider) ?? throw Parsing.Malformed(s);

    public static bool TryParse(string s, out double result) => TryParse(s, Parsing.RealStyle, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out double result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out double result) =>
        TryParse(s, Parsing.RealStyle, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out double result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out double result) =>
        TryParse(s.ToString(), style, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out double result)
    {
        double? value = Parsing.Double(s, style, provider);
        result = value.GetValueOrDefault();
        return value.HasValue;
    }
}
