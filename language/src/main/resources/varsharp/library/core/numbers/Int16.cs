using System.Globalization;

namespace System;

public readonly struct Int16 : IComparable, IComparable<short>, IEquatable<short>, ISpanFormattable, IConvertible
{
    public const short MinValue = -32768;
    public const short MaxValue = 32767;

    public int CompareTo(short value) => this - value;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<short>(value));
    public bool Equals(short obj) => this == obj;
    public override bool Equals(object obj) => obj is short && this == (short)obj;
    public override int GetHashCode() => this;
    public TypeCode GetTypeCode() => TypeCode.Int16;

    public override string ToString() => this >= 0 ? Number.IntText(this) : ToString(null, null);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToString(string format, IFormatProvider provider) => Number.Format(this, true, 16, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static short Parse(string s) => Parse(s, NumberStyles.Integer, null);
    public static short Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static short Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static short Parse(ReadOnlySpan<char> s, IFormatProvider provider) => Parse(s.ToString(), provider);

    public static short Parse(
        ReadOnlySpan<char> s, NumberStyles style = NumberStyles.Integer, IFormatProvider provider = null) =>
        Parse(s.ToString(), style, provider);

    public static short Parse(string s, NumberStyles style, IFormatProvider provider) =>
        (short)Parsing.Integer(s, style, provider, MinValue, (ulong)MaxValue, "an Int16");

    public static bool TryParse(string s, out short result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out short result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out short result) =>
        TryParse(s, NumberStyles.Integer, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out short result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out short result) =>
        TryParse(s.ToString(), style, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out short result)
    {
        bool parsed = Parsing.TryInteger(s, style, MinValue, (ulong)MaxValue, out long value, provider);
        result = (short)value;
        return parsed;
    }
}
