using System.Globalization;

namespace System;

public readonly struct Int32 : IComparable, IComparable<int>, IEquatable<int>, IFormattable, IConvertible
{
    public const int MinValue = -2147483648;
    public const int MaxValue = 2147483647;

    public int CompareTo(int value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<int>(value));
    public bool Equals(int obj) => this == obj;
    public override bool Equals(object obj) => obj is int && this == (int)obj;
    public override int GetHashCode() => this;
    public TypeCode GetTypeCode() => TypeCode.Int32;

    public override string ToString() => Number.IntText(this);
    public string ToString(string format) => Number.Format(this, 32, format);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static int Parse(string s) => Parse(s, NumberStyles.Integer);
    public static int Parse(string s, IFormatProvider provider) => Parse(s);
    public static int Parse(ReadOnlySpan<char> s) => Parse(s.ToString());

    public static int Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        (int)Parsing.Integer(s, style, MinValue, (ulong)MaxValue, "an Int32");

    public static bool TryParse(string s, out int result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out int result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out int result)
    {
        long value;
        bool parsed = Parsing.TryInteger(s, style, MinValue, (ulong)MaxValue, out value);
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
