using System.Globalization;

namespace System;

public readonly struct Int64 : IComparable, IComparable<long>, IEquatable<long>, ISpanFormattable, IConvertible
{
    public const long MinValue = -9223372036854775808;
    public const long MaxValue = 9223372036854775807;

    public int CompareTo(long value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<long>(value));
    public bool Equals(long obj) => this == obj;
    public override bool Equals(object obj) => obj is long && this == (long)obj;
    public override int GetHashCode() => (int)this ^ (int)(this >> 32);
    public TypeCode GetTypeCode() => TypeCode.Int64;

    public override string ToString() => this >= 0 ? Number.LongText(this) : ToString(null, null);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToString(string format, IFormatProvider provider) => Number.Format(this, true, 64, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static long Parse(string s) => Parse(s, NumberStyles.Integer, null);
    public static long Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static long Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static long Parse(ReadOnlySpan<char> s, IFormatProvider provider) => Parse(s.ToString(), provider);

    public static long Parse(
        ReadOnlySpan<char> s, NumberStyles style = NumberStyles.Integer, IFormatProvider provider = null) =>
        Parse(s.ToString(), style, provider);

    public static long Parse(string s, NumberStyles style, IFormatProvider provider) =>
        (long)Parsing.Integer(s, style, provider, MinValue, (ulong)MaxValue, "an Int64");

    public static bool TryParse(string s, out long result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out long result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out long result) =>
        TryParse(s, NumberStyles.Integer, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out long result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out long result) =>
        TryParse(s.ToString(), style, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out long result)
    {
        bool parsed = Parsing.TryInteger(s, style, MinValue, (ulong)MaxValue, out long value, provider);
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
