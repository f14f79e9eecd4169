using System.Globalization;
using System.Numerics;

namespace System;

[Written("{lower:unsigned-wide}")]
public readonly struct UInt128 : IComparable, IComparable<UInt128>, IEquatable<UInt128>, ISpanFormattable
{
    private readonly ulong lower, upper;

    public UInt128(ulong upper, ulong lower) => (this.upper, this.lower) = (upper, lower);

    public static UInt128 MinValue => default;
    public static UInt128 MaxValue => ~MinValue;
    public static UInt128 Zero => default;
    public static UInt128 One => new(0, 1);

    private BigInteger Whole => (BigInteger)upper << 64 | lower;
    private static UInt128 Wrapped(BigInteger whole) => WideCasts.Fit<UInt128>(whole, Overflow.Wraps);
    private static UInt128 Exactly(BigInteger whole) => WideCasts.Fit<UInt128>(whole, Overflow.Throws);

    // A standard conversion before or after one of these reaches each of the other number types.
    public static implicit operator UInt128(uint value) => new(0, value);
    public static implicit operator UInt128(ulong value) => new(0, value);
    public static explicit operator UInt128(long value) => new((ulong)(value >> 63), (ulong)value);
    public static explicit operator checked UInt128(long value) => checked((ulong)value);
    public static explicit operator UInt128(double value) => WideCasts.Convert<double, UInt128>(value, Overflow.Saturates);
    public static explicit operator checked UInt128(double value) => WideCasts.Convert<double, UInt128>(value, Overflow.Throws);
    public static explicit operator UInt128(decimal value) => Exactly(new BigInteger(value));
    public static explicit operator UInt128(BigInteger value) => Exactly(value);
    public static implicit operator BigInteger(UInt128 value) => value.Whole;
    public static explicit operator float(UInt128 value) => (float)value.Whole;
    public static explicit operator double(UInt128 value) => WideCasts.Nearest(value.Whole);
    public static explicit operator decimal(UInt128 value) => (decimal)value.Whole;
    public static explicit operator uint(UInt128 value) => (uint)value.lower;
    public static explicit operator checked uint(UInt128 value) => WideCasts.Fit<uint>(value.Whole, Overflow.Throws);
    public static explicit operator long(UInt128 value) => (long)value.lower;
    public static explicit operator checked long(UInt128 value) => WideCasts.Fit<long>(value.Whole, Overflow.Throws);
    public static explicit operator ulong(UInt128 value) => (ulong)value.lower;
    public static explicit operator checked ulong(UInt128 value) => WideCasts.Fit<ulong>(value.Whole, Overflow.Throws);
    public static explicit operator Int128(UInt128 value) => new(value.upper, value.lower);
    public static explicit operator checked Int128(UInt128 value) => WideCasts.Fit<Int128>(value.Whole, Overflow.Throws);

    public static UInt128 operator +(UInt128 left, UInt128 right) =>
        new(left.upper + right.upper + (left.lower + right.lower < left.lower ? 1UL : 0), left.lower + right.lower);

    public static UInt128 operator -(UInt128 left, UInt128 right) =>
        new(left.upper - right.upper - (left.lower < right.lower ? 1UL : 0), left.lower - right.lower);

    public static UInt128 operator *(UInt128 left, UInt128 right) => Wrapped(left.Whole * right.Whole);
    public static UInt128 operator /(UInt128 left, UInt128 right) => Exactly(left.Whole / right.Whole);
    public static UInt128 operator %(UInt128 left, UInt128 right) => Wrapped(left.Whole % right.Whole);
    public static UInt128 operator checked +(UInt128 left, UInt128 right) => Exactly(left.Whole + right.Whole);
    public static UInt128 operator checked -(UInt128 left, UInt128 right) => Exactly(left.Whole - right.Whole);
    public static UInt128 operator checked *(UInt128 left, UInt128 right) => Exactly(left.Whole * right.Whole);
    public static UInt128 operator &(UInt128 left, UInt128 right) => new(left.upper & right.upper, left.lower & right.lower);
    public static UInt128 operator |(UInt128 left, UInt128 right) => new(left.upper | right.upper, left.lower | right.lower);
    public static UInt128 operator ^(UInt128 left, UInt128 right) => new(left.upper ^ right.upper, left.lower ^ right.lower);
    public static UInt128 operator <<(UInt128 value, int count) => Wrapped(value.Whole << (count & 127));
    public static UInt128 operator >>(UInt128 value, int count) => Wrapped(value.Whole >> (count & 127));
    public static UInt128 operator >>>(UInt128 value, int count) => value >> count;
    public static bool operator ==(UInt128 left, UInt128 right) => left.upper == right.upper && left.lower == right.lower;
    public static bool operator !=(UInt128 left, UInt128 right) => !(left == right);
    public static bool operator <(UInt128 left, UInt128 right) => left.upper == right.upper ? left.lower < right.lower : left.upper < right.upper;
    public static bool operator >(UInt128 left, UInt128 right) => right < left;
    public static bool operator <=(UInt128 left, UInt128 right) => !(right < left);
    public static bool operator >=(UInt128 left, UInt128 right) => !(left < right);
    public static UInt128 operator +(UInt128 value) => value;
    public static UInt128 operator ~(UInt128 value) => new(~value.upper, ~value.lower);
    public static UInt128 operator -(UInt128 value) => Zero - value;
    public static UInt128 operator checked -(UInt128 value) => checked(Zero - value);
    public static UInt128 operator ++(UInt128 value) => value + 1;
    public static UInt128 operator checked ++(UInt128 value) => checked(value + 1);
    public static UInt128 operator --(UInt128 value) => value - 1;
    public static UInt128 operator checked --(UInt128 value) => checked(value - 1);

    public int CompareTo(UInt128 value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<UInt128>(value));
    public bool Equals(UInt128 other) => this == other;
    public override bool Equals(object obj) => obj is UInt128 other && this == other;
    public override int GetHashCode() => HashCode.Combine(lower, upper);

    public override string ToString() => Whole.ToString();
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => Whole.ToString(provider);

    public string ToString(string format, IFormatProvider provider)
    {
        if (string.IsNullOrEmpty(format) || !"XxBb".Contains(format[0])) return Whole.ToString(format, provider);
        // These show the bits, where a BigInteger would show a sign.
        int digitsPerHalf = char.ToUpperInvariant(format[0]) == 'X' ? 16 : 64;
        string digits = upper == 0 ? lower.ToString(format[..1]) : upper.ToString(format[..1]) + lower.ToString(format[..1] + digitsPerHalf);
        return digits.PadLeft(format.Length > 1 ? int.Parse(format[1..]) : 0, '0');
    }

    public static UInt128 Parse(string s) => Parse(s, NumberStyles.Integer);
    public static UInt128 Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static bool TryParse(string s, out UInt128 result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(string s, IFormatProvider provider, out UInt128 result) => TryParse(s, NumberStyles.Integer, provider, out result);

    public static UInt128 Parse(string s, NumberStyles style, IFormatProvider provider = null) =>
        TryFit(BigInteger.Parse(Unsigned(s, style), style, provider), style, out UInt128 result)
            ? result
            : throw new OverflowException("Value was either too large or too small for a UInt128.");

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out UInt128 result)
    {
        result = default;
        return BigInteger.TryParse(Unsigned(s, style), style, provider, out BigInteger whole) && TryFit(whole, style, out result);
    }

    private static bool IsBits(NumberStyles style) => (style & NumberStyles.AllowHexSpecifier) != 0;
    private static string Unsigned(string s, NumberStyles style) => IsBits(style) && !string.IsNullOrWhiteSpace(s) ? "0" + s.TrimStart() : s;

    private static bool TryFit(BigInteger whole, NumberStyles style, out UInt128 result)
    {
        bool fits = IsBits(style) ? (whole >> 128).IsZero : Wrapped(whole).Whole == whole;
        result = fits ? Wrapped(whole) : default;
        return fits;
    }

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.IsEmpty ? null : format.ToString(), provider), destination, out charsWritten);
}
