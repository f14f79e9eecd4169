using System.Globalization;

namespace System;

public readonly struct SByte : IComparable, IComparable<sbyte>, IEquatable<sbyte>, IFormattable, IConvertible
{
    public const sbyte MinValue = -128;
    public const sbyte MaxValue = 127;

    public int CompareTo(sbyte value) => this - value;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<sbyte>(value));
    public bool Equals(sbyte obj) => this == obj;
    public override bool Equals(object obj) => obj is sbyte && this == (sbyte)obj;
    public override int GetHashCode() => this;
    public TypeCode GetTypeCode() => TypeCode.SByte;

    public override string ToString() => Number.IntText(this);
    public string ToString(string format) => Number.Format(this, 8, format);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static sbyte Parse(string s) => Parse(s, NumberStyles.Integer);
    public static sbyte Parse(string s, IFormatProvider provider) => Parse(s);
    public static sbyte Parse(ReadOnlySpan<char> s) => Parse(s.ToString());

    public static sbyte Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        (sbyte)Parsing.Integer(s, style, MinValue, (ulong)MaxValue, "a signed byte");

    public static bool TryParse(string s, out sbyte result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out sbyte result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out sbyte result)
    {
        long value;
        bool parsed = Parsing.TryInteger(s, style, MinValue, (ulong)MaxValue, out value);
        result = (sbyte)value;
        return parsed;
    }
}
