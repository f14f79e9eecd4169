using System.Globalization;

namespace System;

public readonly struct UInt64 : IComparable, IComparable<ulong>, IEquatable<ulong>, IFormattable, IConvertible
{
    public const ulong MinValue = 0;
    public const ulong MaxValue = 18446744073709551615;

    public int CompareTo(ulong value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<ulong>(value));
    public bool Equals(ulong obj) => this == obj;
    public override bool Equals(object obj) => obj is ulong && this == (ulong)obj;
    public override int GetHashCode() => ((long)this).GetHashCode();
    public TypeCode GetTypeCode() => TypeCode.UInt64;

    public override string ToString() => Number.ULongText(this);
    public string ToString(string format) => Number.FormatUnsigned(this, format);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static ulong Parse(string s) => Parse(s, NumberStyles.Integer);
    public static ulong Parse(string s, IFormatProvider provider) => Parse(s);
    public static ulong Parse(ReadOnlySpan<char> s) => Parse(s.ToString());

    public static ulong Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        (ulong)Parsing.Integer(s, style, 0, MaxValue, "a UInt64");

    public static bool TryParse(string s, out ulong result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out ulong result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out ulong result)
    {
        long value;
        bool parsed = Parsing.TryInteger(s, style, 0, MaxValue, out value);
        result = (ulong)value;
        return parsed;
    }
}
