using System.Globalization;

namespace System;

public readonly struct UInt16 : IComparable, IComparable<ushort>, IEquatable<ushort>, IFormattable, IConvertible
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
    public string ToString(string format) => Number.Format(this, 16, format);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static ushort Parse(string s) => Parse(s, NumberStyles.Integer);
    public static ushort Parse(string s, IFormatProvider provider) => Parse(s);
    public static ushort Parse(ReadOnlySpan<char> s) => Parse(s.ToString());

    public static ushort Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        (ushort)Parsing.Integer(s, style, 0, MaxValue, "a UInt16");

    public static bool TryParse(string s, out ushort result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out ushort result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out ushort result)
    {
        long value;
        bool parsed = Parsing.TryInteger(s, style, 0, MaxValue, out value);
        result = (ushort)value;
        return parsed;
    }
}
