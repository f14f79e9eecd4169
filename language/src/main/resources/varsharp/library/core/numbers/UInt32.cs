using System.Globalization;

namespace System;

public readonly struct UInt32 : IComparable, IComparable<uint>, IEquatable<uint>, ISpanFormattable, IConvertible
{
    public const uint MinValue = 0;
    public const uint MaxValue = 4294967295;

    public int CompareTo(uint value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<uint>(value));
    public bool Equals(uint obj) => this == obj;
    public override bool Equals(object obj) => obj is uint && this == (uint)obj;
    public override int GetHashCode() => (int)this;
    public TypeCode GetTypeCode() => TypeCode.UInt32;

    public override string ToString() => Number.LongText(this);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToString(string format, IFormatProvider provider) => Number.Format(this, false, 32, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static uint Parse(string s) => Parse(s, NumberStyles.Integer, null);
    public static uint Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static uint Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static uint Parse(ReadOnlySpan<char> s, IFormatProvider provider) => Parse(s.ToString(), provider);

    public static uint Parse(
        ReadOnlySpan<char> s, NumberStyles style = NumberStyles.Integer, IFormatProvider provider = null) =>
        Parse(s.ToString(), style, provider);

    public static uint Parse(string s, NumberStyles style, IFormatProvider provider) =>
        (uint)Parsing.Integer(s, style, provider, 0, MaxValue, "a UInt32");

    public static bool TryParse(string s, out uint result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out uint result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out uint result) =>
        TryParse(s, NumberStyles.Integer, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out uint result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out uint result) =>
        TryParse(s.ToString(), style, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out uint result)
    {
        bool parsed = Parsing.TryInteger(s, style, 0, MaxValue, out long value, provider);
        result = (uint)value;
        return parsed;
    }
}
