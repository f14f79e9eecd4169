using System.Globalization;

namespace System;

public readonly struct Double : IComparable, IComparable<double>, IEquatable<double>, IFormattable, IConvertible
{
    public const double MinValue = -1.7976931348623157E+308;
    public const double MaxValue = 1.7976931348623157E+308;
    public const double Epsilon = 4.9406564584124654E-324;
    public const double NaN = 0.0 / 0.0;
    public const double PositiveInfinity = 1.0 / 0.0;
    public const double NegativeInfinity = -1.0 / 0.0;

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
        this == 0 || IsNaN(this) ? 0 : BitConverter.DoubleToInt64Bits(this).GetHashCode();

    public TypeCode GetTypeCode() => TypeCode.Double;

    public override string ToString() => Number.DoubleText(this);
    public string ToString(string format) => Number.Valid(Number.FormatDouble(this, format));
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static double Parse(string s) => Parse(s, NumberStyles.Float | NumberStyles.AllowThousands);
    public static double Parse(string s, IFormatProvider provider) => Parse(s);
    public static double Parse(ReadOnlySpan<char> s, IFormatProvider provider = null) => Parse(s.ToString());

    public static double Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        Parsing.ToDouble(Parsing.Real(s, style));

    public static bool TryParse(string s, out double result) =>
        TryParse(s, NumberStyles.Float | NumberStyles.AllowThousands, null, out result);

    public static bool TryParse(ReadOnlySpan<char> s, out double result) => TryParse(s.ToString(), out result);
    public static bool TryParse(string s, IFormatProvider provider, out double result) => TryParse(s, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out double result)
    {
        object numeral = Parsing.TryReal(s, style);
        result = numeral == null ? 0 : Parsing.ToDouble(numeral);
        return numeral != null;
    }
}
