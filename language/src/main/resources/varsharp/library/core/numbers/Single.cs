using System.Globalization;

namespace System;

public readonly struct Single : IComparable, IComparable<float>, IEquatable<float>, ISpanFormattable, IConvertible
{
    public const float MinValue = -3.40282347E+38f;
    public const float MaxValue = 3.40282347E+38f;
    public const float Epsilon = 1.401298E-45f;
    public const float NaN = 0.0f / 0.0f;
    public const float PositiveInfinity = 1.0f / 0.0f;
    public const float NegativeInfinity = -1.0f / 0.0f;
    public const float NegativeZero = -0.0f;
    public const float E = MathF.E;
    public const float Pi = MathF.PI;
    public const float Tau = MathF.Tau;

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

    public override int GetHashCode() =>
        this == 0 ? 0 : BitConverter.SingleToInt32Bits(IsNaN(this) ? PositiveInfinity : this);

    public TypeCode GetTypeCode() => TypeCode.Single;

    public override string ToString() => Culture.IsInvariant ? Number.FloatText(this) : ToString(null, null);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);

    public string ToString(string format, IFormatProvider provider) =>
        Number.Valid(Number.FormatFloat(this, format, Culture.Numbers(provider)));

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static float Parse(string s) => Parse(s, Parsing.RealStyle, null);
    public static float Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static float Parse(string s, IFormatProvider provider) => Parse(s, Parsing.RealStyle, provider);
    public static float Parse(ReadOnlySpan<char> s, IFormatProvider provider) => Parse(s.ToString(), provider);

    public static float Parse(
        ReadOnlySpan<char> s, NumberStyles style = Parsing.RealStyle, IFormatProvider provider = null) =>
        Parse(s.ToString(), style, provider);

    public static float Parse(string s, NumberStyles style, IFormatProvider provider) =>
        Parsing.Float(Parsing.Given(s), style, provider) ?? throw Parsing.Malformed(s);

    public static bool TryParse(string s, out float result) => TryParse(s, Parsing.RealStyle, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out float result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out float result) =>
        TryParse(s, Parsing.RealStyle, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out float result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out float result) =>
        TryParse(s.ToString(), style, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out float result)
    {
        float? value = Parsing.Float(s, style, provider);
        result = value.GetValueOrDefault();
        return value.HasValue;
    }
}
