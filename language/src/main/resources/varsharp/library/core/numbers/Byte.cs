using System.Globalization;

namespace System;

public readonly struct Byte : IComparable, IComparable<byte>, IEquatable<byte>, ISpanFormattable, IConvertible
{
    public const byte MinValue = 0;
    public const byte MaxValue = 255;

    public int CompareTo(byte value) => this - value;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<byte>(value));
    public bool Equals(byte obj) => this == obj;
    public override bool Equals(object obj) => obj is byte && this == (byte)obj;
    public override int GetHashCode() => this;
    public TypeCode GetTypeCode() => TypeCode.Byte;

    public override string ToString() => Number.IntText(this);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToString(string format, IFormatProvider provider) => Number.Format(this, false, 8, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static byte Parse(string s) => Parse(s, NumberStyles.Integer, null);
    public static byte Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static byte Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static byte Parse(ReadOnlySpan<char> s, IFormatProvider provider) => Parse(s.ToString(), provider);

    public static byte Parse(
        ReadOnlySpan<char> s, NumberStyles style = NumberStyles.Integer, IFormatProvider provider = null) =>
        Parse(s.ToString(), style, provider);

    public static byte Parse(string s, NumberStyles style, IFormatProvider provider) =>
        (byte)Parsing.Integer(s, style, provider, 0, MaxValue, "an unsigned byte");

    public static bool TryParse(string s, out byte result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out byte result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out byte result) =>
        TryParse(s, NumberStyles.Integer, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out byte result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out byte result) =>
        TryParse(s.ToString(), style, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out byte result)
    {
        bool parsed = Parsing.TryInteger(s, style, 0, MaxValue, out long value, provider);
        result = (byte)value;
        return parsed;
    }
}
