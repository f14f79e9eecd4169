using System.Globalization;

namespace System;

public readonly struct Single : IComparable, IComparable<float>, IEquatable<float>, IFormattable, IConvertible
{
    public const float MinValue = -3.40282347E+38f;
    public const float MaxValue = 3.40282347E+38f;
    public const float Epsilon = 1.401298E-45f;
    public const float NaN = 0.0f / 0.0f;
    public const float PositiveInfinity = 1.0f / 0.0f;
    public const float NegativeInfinity = -1.0f / 0.0f;

    public static bool IsNaN(float f) => !(f >= 0 || f < 0);
    public static bool IsFinite(float f) => f >= MinValue && f <= MaxValue;
    public static bool IsInfinity(float f) => f == PositiveInfinity || f == NegativeInfinity;
    public static bool IsPositiveInfinity(float f) => f == PositiveInfinity;
    public static bool IsNegativeInfinity(float f) => f == NegativeInfinity;
    public static bool IsNegative(float f) => BitConverter.DoubleToInt64Bits(f) < 0;
    public static bool IsNormal(float f) => IsFinite(f) && Math.Abs(f) >= 1.17549435E-38f;
    public static bool IsSubnormal(float f) => IsFinite(f) && f != 0 && !IsNormal(f);

    public int CompareTo(float value) =>
        this < value ? -1 : this > value ? 1 : this == value ? 0 : IsNaN(value).CompareTo(IsNaN(this));

    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<float>(value));
    public bool Equals(float obj) => this == obj || (IsNaN(this) && IsNaN(obj));
    public override bool Equals(object obj) => obj is float && Equals((float)obj);
    public override int GetHashCode() => this == 0 || IsNaN(this) ? 0 : BitConverter.SingleToInt32Bits(this);
    public TypeCode GetTypeCode() => TypeCode.Single;

    public override string ToString() => Number.FloatText(this);
    public string ToString(string format) => Number.Valid(Number.FormatFloat(this, format));
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static float Parse(string s) => Parse(s, NumberStyles.Float | NumberStyles.AllowThousands);
    public static float Parse(string s, IFormatProvider provider) => Parse(s);
    public static float Parse(ReadOnlySpan<char> s, IFormatProvider provider = null) => Parse(s.ToString());

    public static float Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        Parsing.ToFloat(Parsing.Real(s, style));

    public static bool TryParse(string s, out float result) =>
        TryParse(s, NumberStyles.Float | NumberStyles.AllowThousands, null, out result);

    public static bool TryParse(ReadOnlySpan<char> s, out float result) => TryParse(s.ToString(), out result);
    public static bool TryParse(string s, IFormatProvider provider, out float result) => TryParse(s, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out float result)
    {
        object numeral = Parsing.TryReal(s, style);
        result = numeral == null ? 0 : Parsing.ToFloat(numeral);
        return numeral != null;
    }
}
