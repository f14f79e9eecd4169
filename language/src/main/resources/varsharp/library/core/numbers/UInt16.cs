using System.Globalization;

namespace System;

public readonly struct UInt16 : IComparable, IComparable<ushort>, IEquatable<ushort>, ISpanFormattable, IConvertible
{
    public const ushort MinValue = 0;
    public const ushort MaxValue = 65535;

    public int CompareTo(ushort value) => this - value;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<ushort>(value));
    public bool Equals(ushort obj) => this == obj;
    public override bool Equals(object obj) => obj is ushort && this == (ushort)obj;
    public override int GetHashCode() => this;
    public TypeCode GetTypeCode() => TypeCode.UInt16;

    public override string ToString() => Number.IntText(this);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToString(string format, IFormatProvider provider) => Number.Format(this, false, 16, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static ushort Parse(string s) => Parse(s, NumberStyles.Integer, null);
    public static ushort Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static ushort Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static ushort Parse(ReadOnlySpan<char> s, IFormatProvider provider) => Parse(s.ToString(), provider);

    public static ushort Parse(
        ReadOnlySpan<char> s, NumberStyles style = NumberStyles.Integer, IFormatProvider provider = null) =>
        Parse(s.ToString(), style, provider);

    public static ushort Parse(string s, NumberStyles style, IFormatProvider provider) =>
        (ushort)Parsing.Integer(s, style, provider, 0, MaxValue, "a UInt16");

    public static bool TryParse(string s, out ushort result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out ushort result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out ushort result) =>
        TryParse(s, NumberStyles.Integer, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out ushort result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out ushort result) =>
        TryParse(s.ToString(), style, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out ushort result)
    {
        bool parsed = Parsing.TryInteger(s, style, 0, MaxValue, out long value, provider);
        result = (ushort)value;
        return parsed;
    }
}
