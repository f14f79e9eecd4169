using System.Globalization;

namespace System;

// `nint`, as on a 64-bit machine. Nothing here takes it for an address.
[Written("{value}")]
public readonly struct IntPtr : IComparable, IComparable<nint>, IEquatable<nint>, ISpanFormattable
{
    public static readonly nint Zero = default;

    internal readonly long value;

    public IntPtr(long value) => this.value = value;

    internal static ref long Bits(ref nint number) => ref System.Runtime.CompilerServices.Unsafe.AsRef(in number.value);

    public static int Size => 8;
    public static nint MinValue => new(long.MinValue);
    public static nint MaxValue => new(long.MaxValue);
    public int ToInt32() => checked((int)value);
    public long ToInt64() => value;
    public static nint Add(nint pointer, int offset) => pointer + offset;
    public static nint Subtract(nint pointer, int offset) => pointer - offset;

    // A standard conversion before or after one of these reaches each of the other number types.
    public static implicit operator nint(ushort value) => new(value);
    public static implicit operator nint(int value) => new(value);
    public static explicit operator nint(uint value) => new((long)value);
    public static explicit operator nint(long value) => new((long)value);
    public static explicit operator nint(ulong value) => new((long)value);
    public static explicit operator checked nint(ulong value) => new(checked((long)value));
    public static explicit operator nint(double value) => new((long)value);
    public static explicit operator checked nint(double value) => new(checked((long)value));
    public static explicit operator nint(decimal value) => new((long)value);
    public static implicit operator long(nint value) => value.value;
    public static implicit operator float(nint value) => value.value;
    public static implicit operator double(nint value) => value.value;
    public static implicit operator decimal(nint value) => value.value;
    public static explicit operator ushort(nint value) => (ushort)value.value;
    public static explicit operator checked ushort(nint value) => checked((ushort)value.value);
    public static explicit operator int(nint value) => (int)value.value;
    public static explicit operator checked int(nint value) => checked((int)value.value);
    public static explicit operator uint(nint value) => (uint)value.value;
    public static explicit operator checked uint(nint value) => checked((uint)value.value);
    public static explicit operator ulong(nint value) => (ulong)value.value;
    public static explicit operator checked ulong(nint value) => checked((ulong)value.value);
    public static explicit operator nuint(nint value) => (nuint)value.value;
    public static explicit operator checked nuint(nint value) => checked((nuint)value.value);

    public static nint operator +(nint left, nint right) => new(left.value + right.value);
    public static nint operator checked +(nint left, nint right) => new(checked(left.value + right.value));
    public static nint operator -(nint left, nint right) => new(left.value - right.value);
    public static nint operator checked -(nint left, nint right) => new(checked(left.value - right.value));
    public static nint operator *(nint left, nint right) => new(left.value * right.value);
    public static nint operator checked *(nint left, nint right) => new(checked(left.value * right.value));
    public static nint operator /(nint left, nint right) => new(left.value / right.value);
    public static nint operator %(nint left, nint right) => new(left.value % right.value);
    public static nint operator &(nint left, nint right) => new(left.value & right.value);
    public static nint operator |(nint left, nint right) => new(left.value | right.value);
    public static nint operator ^(nint left, nint right) => new(left.value ^ right.value);
    public static nint operator <<(nint value, int count) => new(value.value << count);
    public static nint operator >>(nint value, int count) => new(value.value >> count);
    public static nint operator >>>(nint value, int count) => new(value.value >>> count);
    public static bool operator ==(nint left, nint right) => left.value == right.value;
    public static bool operator !=(nint left, nint right) => left.value != right.value;
    public static bool operator <(nint left, nint right) => left.value < right.value;
    public static bool operator <=(nint left, nint right) => left.value <= right.value;
    public static bool operator >(nint left, nint right) => left.value > right.value;
    public static bool operator >=(nint left, nint right) => left.value >= right.value;
    public static nint operator +(nint value) => value;
    public static nint operator ~(nint value) => new(~value.value);
    public static nint operator -(nint value) => new(-value.value);
    public static nint operator checked -(nint value) => new(checked(-value.value));
    public static nint operator ++(nint value) => value + 1;
    public static nint operator checked ++(nint value) => checked(value + 1);
    public static nint operator --(nint value) => value - 1;
    public static nint operator checked --(nint value) => checked(value - 1);

    public int CompareTo(nint value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<nint>(value));
    public bool Equals(nint other) => this == other;
    public override bool Equals(object obj) => obj is nint other && this == other;
    public override int GetHashCode() => value.GetHashCode();

    public override string ToString() => value.ToString();
    public string ToString(string format) => value.ToString(format);
    public string ToString(IFormatProvider provider) => value.ToString(provider);
    public string ToString(string format, IFormatProvider provider) => value.ToString(format, provider);

    public static nint Parse(string s) => Parse(s, NumberStyles.Integer);
    public static nint Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static bool TryParse(string s, out nint result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(string s, IFormatProvider provider, out nint result) => TryParse(s, NumberStyles.Integer, provider, out result);
    public static nint Parse(string s, NumberStyles style, IFormatProvider provider = null) => new(long.Parse(s, style, provider));

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out nint result)
    {
        bool parsed = long.TryParse(s, style, provider, out long value);
        result = new(value);
        return parsed;
    }

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.IsEmpty ? null : format.ToString(), provider), destination, out charsWritten);
}
