using System.Globalization;

namespace System;

public readonly struct Int64 : IComparable, IComparable<long>, IEquatable<long>, IFormattable, IConvertible
{
    public const long MinValue = -9223372036854775808;
    public const long MaxValue = 9223372036854775807;

    public int CompareTo(long value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<long>(value));
    public bool Equals(long obj) => this == obj;
    public override bool Equals(object obj) => obj is long && this == (long)obj;
    public override int GetHashCode() => (int)this ^ (int)(this >> 32);
    public TypeCode GetTypeCode() => TypeCode.Int64;

    public override string ToString() => Number.LongText(this);
    public string ToString(string format) => Number.Format(this, 64, format);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static long Parse(string s) => Parse(s, NumberStyles.Integer);
    public static long Parse(string s, IFormatProvider provider) => Parse(s);
    public static long Parse(ReadOnlySpan<char> s) => Parse(s.ToString());

    public static long Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        (long)Parsing.Integer(s, style, MinValue, (ulong)MaxValue, "an Int64");

    public static bool TryParse(string s, out long result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out long result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out long result)
    {
        long value;
        bool parsed = Parsing.TryInteger(s, style, MinValue, (ulong)MaxValue, out value);
        result = (long)value;
        return parsed;
    }

    public static long Max(long x, long y) => Math.Max(x, y);
    public static long Min(long x, long y) => Math.Min(x, y);
    public static long Abs(long value) => Math.Abs(value);
    public static long Clamp(long value, long min, long max) => Math.Clamp(value, min, max);
    public static bool IsEvenInteger(long value) => (value & 1) == 0;
    public static bool IsOddInteger(long value) => (value & 1) != 0;
}
