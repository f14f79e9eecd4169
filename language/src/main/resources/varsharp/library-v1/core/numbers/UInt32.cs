using System.Globalization;

namespace System;

public readonly struct UInt32 : IComparable, IComparable<uint>, IEquatable<uint>, IFormattable, IConvertible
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
    public string ToString(string format) => Number.Format(this, 32, format);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static uint Parse(string s) => Parse(s, NumberStyles.Integer);
    public static uint Parse(string s, IFormatProvider provider) => Parse(s);
    public static uint Parse(ReadOnlySpan<char> s) => Parse(s.ToString());

    public static uint Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        (uint)Parsing.Integer(s, style, 0, MaxValue, "a UInt32");

    public static bool TryParse(string s, out uint result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out uint result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out uint result)
    {
        long value;
        bool parsed = Parsing.TryInteger(s, style, 0, MaxValue, out value);
        result = (uint)value;
        return parsed;
    }
}
