using System.Globalization;

namespace System;

public readonly struct Int16 : IComparable, IComparable<short>, IEquatable<short>, IFormattable, IConvertible
{
    public const short MinValue = -32768;
    public const short MaxValue = 32767;

    public int CompareTo(short value) => this - value;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<short>(value));
    public bool Equals(short obj) => this == obj;
    public override bool Equals(object obj) => obj is short && this == (short)obj;
    public override int GetHashCode() => this;
    public TypeCode GetTypeCode() => TypeCode.Int16;

    public override string ToString() => Number.IntText(this);
    public string ToString(string format) => Number.Format(this, 16, format);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static short Parse(string s) => Parse(s, NumberStyles.Integer);
    public static short Parse(string s, IFormatProvider provider) => Parse(s);
    public static short Parse(ReadOnlySpan<char> s) => Parse(s.ToString());

    public static short Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        (short)Parsing.Integer(s, style, MinValue, (ulong)MaxValue, "an Int16");

    public static bool TryParse(string s, out short result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out short result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out short result)
    {
        long value;
        bool parsed = Parsing.TryInteger(s, style, MinValue, (ulong)MaxValue, out value);
        result = (short)value;
        return parsed;
    }
}
