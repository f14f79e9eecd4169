using System.Globalization;

namespace System;

public readonly struct Int32 : IComparable, IComparable<int>, IEquatable<int>, ISpanFormattable, IConvertible
{
    public const int MinValue = -2147483648;
    public const int MaxValue = 2147483647;

    public static long BigMul(int left, int right) => Math.BigMul(left, right);

    public int CompareTo(int value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<int>(value));
    public bool Equals(int obj) => this == obj;
    public override bool Equals(object obj) => obj is int && this == (int)obj;
    public override int GetHashCode() => this;
    public TypeCode GetTypeCode() => TypeCode.Int32;

    public override string ToString() => this >= 0 ? Number.IntText(this) : ToString(null, null);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);
    public string ToString(string format, IFormatProvider provider) => Number.Format(this, true, 32, format, provider);

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static int Parse(string s) => Parse(s, NumberStyles.Integer, null);
    public static int Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static int Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static int Parse(ReadOnlySpan<char> s, IFormatProvider provider) => Parse(s.ToString(), provider);

    public static int Parse(
        ReadOnlySpan<char> s, NumberStyles style = NumberStyles.Integer, IFormatProvider provider = null) =>
        Parse(s.ToString(), style, provider);

    public static int Parse(string s, NumberStyles style, IFormatProvider provider) =>
        (int)Parsing.Integer(s, style, provider, MinValue, (ulong)MaxValue, "an Int32");

    public static bool TryParse(string s, out int result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out int result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, IFormatProvider provider, out int result) =>
        TryParse(s, NumberStyles.Integer, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out int result) =>
        TryParse(s.ToString(), provider, out result);

    public static bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out int result) =>
        TryParse(s.ToString(), style, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out int result)
    {
        bool parsed = Parsing.TryInteger(s, style, MinValue, (ulong)MaxValue, out long value, provider);
        result = (int)value;
        return parsed;
    }

    public static int Max(int x, int y) => Math.Max(x, y);
    public static int Min(int x, int y) => Math.Min(x, y);
    public static int Abs(int value) => Math.Abs(value);
    public static int Clamp(int value, int min, int max) => Math.Clamp(value, min, max);
    public static bool IsEvenInteger(int value) => (value & 1) == 0;
    public static bool IsOddInteger(int value) => (value & 1) != 0;
}
