using System.Globalization;

namespace System;

public readonly struct Byte : IComparable, IComparable<byte>, IEquatable<byte>, IFormattable, IConvertible
{
    public const byte MinValue = 0;
    public const byte MaxValue = 255;

    public int CompareTo(byte value) => this - value;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<byte>(value));
    public bool Equals(byte obj) => this == obj;
    public override bool Equals(object obj) => obj is byte && this == (byte)obj;
    public override int GetHashCode() => this;
    public TypeCode GetTypeCode() => TypeCode.Byte;

    public override string ToString() => Number.IntText(this);
    public string ToString(string format) => Number.Format(this, 8, format);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static byte Parse(string s) => Parse(s, NumberStyles.Integer);
    public static byte Parse(string s, IFormatProvider provider) => Parse(s);
    public static byte Parse(ReadOnlySpan<char> s) => Parse(s.ToString());

    public static byte Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        (byte)Parsing.Integer(s, style, 0, MaxValue, "an unsigned byte");

    public static bool TryParse(string s, out byte result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out byte result) => TryParse(s.ToString(), out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out byte result)
    {
        long value;
        bool parsed = Parsing.TryInteger(s, style, 0, MaxValue, out value);
        result = (byte)value;
        return parsed;
    }
}
