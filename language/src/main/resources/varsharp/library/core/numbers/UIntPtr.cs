using System.Globalization;

namespace System;

// `nuint`, as on a 64-bit machine. Nothing here takes it for an address.
[Written("{value}")]
public readonly struct UIntPtr : IComparable, IComparable<nuint>, IEquatable<nuint>, ISpanFormattable
{
    public static readonly nuint Zero = default;

    internal readonly ulong value;

    public UIntPtr(ulong value) => this.value = value;

    internal static ref ulong Bits(ref nuint number) => ref System.Runtime.CompilerServices.Unsafe.AsRef(in number.value);

    public static int Size => 8;
    public static nuint MinValue => new(ulong.MinValue);
    public static nuint MaxValue => new(ulong.MaxValue);
    public uint ToUInt32() => checked((uint)value);
    public ulong ToUInt64() => value;
    public static nuint Add(nuint pointer, int offset) => pointer + (nuint)offset;
    public static nuint Subtract(nuint pointer, int offset) => pointer - (nuint)offset;

    // A standard conversion before or after one of these reaches each of the other number types.
    public static implicit operator nuint(uint value) => new(value);
    public static explicit operator nuint(long value) => new((ulong)value);
    public static explicit operator checked nuint(long value) => new(checked((ulong)value));
    public static explicit operator nuint(ulong value) => new((ulong)value);
    public static explicit operator nuint(double value) => new((ulong)value);
    public static explicit operator checked nuint(double value) => new(checked((ulong)value));
    public static explicit operator nuint(decimal value) => new((ulong)value);
    public static implicit operator ulong(nuint value) => value.value;
    public static implicit operator float(nuint value) => value.value;
    public static implicit operator double(nuint value) => value.value;
    public static implicit operator decimal(nuint value) => value.value;
    public static explicit operator uint(nuint value) => (uint)value.value;
    public static explicit operator checked uint(nuint value) => checked((uint)value.value);
    public static explicit operator long(nuint value) => (long)value.value;
    public static explicit operator checked long(nuint value) => checked((long)value.value);
    public static explicit operator nint(nuint value) => (nint)value.value;
    public static explicit operator checked nint(nuint value) => checked((nint)value.value);

    public static nuint operator +(nuint left, nuint right) => new(left.value + right.value);
    public static nuint operator checked +(nuint left, nuint right) => new(checked(left.value + right.value));
    public static nuint operator -(nuint left, nuint right) => new(left.value - right.value);
    public static nuint operator checked -(nuint left, nuint right) => new(checked(left.value - right.value));
    public static nuint operator *(nuint left, nuint right) => new(left.value * right.value);
    public static nuint operator checked *(nuint left, nuint right) => new(checked(left.value * right.value));
    public static nuint operator /(nuint left, nuint right) => new(left.value / right.value);
    public static nuint operator %(nuint left, nuint right) => new(left.value % right.value);
    public static nuint operator &(nuint left, nuint right) => new(left.value & right.value);
    public static nuint operator |(nuint left, nuint right) => new(left.value | right.value);
    public static nuint operator ^(nuint left, nuint right) => new(left.value ^ right.value);
    public static nuint operator <<(nuint value, int count) => new(value.value << count);
    public static nuint operator >>(nuint value, int count) => new(value.value >> count);
    public static nuint operator >>>(nuint value, int count) => new(value.value >>> count);
    public static bool operator ==(nuint left, nuint right) => left.value == right.value;
    public static bool operator !=(nuint left, nuint right) => left.value != right.value;
    public static bool operator <(nuint left, nuint right) => left.value < right.value;
    public static bool operator <=(nuint left, nuint right) => left.value <= right.value;
    public static bool operator >(nuint left, nuint right) => left.value > right.value;
    public static bool operator >=(nuint left, nuint right) => left.value >= right.value;
    public static nuint operator +(nuint value) => value;
    public static nuint operator ~(nuint value) => new(~value.value);
    public static nuint operator ++(nuint value) => value + 1;
    public static nuint operator checked ++(nuint value) => checked(value + 1);
    public static nuint operator --(nuint value) => value - 1;
    public static nuint operator checked --(nuint value) => checked(value - 1);

    public int CompareTo(nuint value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<nuint>(value));
    public bool Equals(nuint other) => this == other;
    public override bool Equals(object obj) => obj is nuint other && this == other;
    public override int GetHashCode() => value.GetHashCode();

    public override string ToString() => value.ToString();
    public string ToString(string format) => value.ToString(format);
    public string ToString(IFormatProvider provider) => value.ToString(provider);
    public string ToString(string format, IFormatProvider provider) => value.ToString(format, provider);

    public static nuint Parse(string s) => Parse(s, NumberStyles.Integer);
    public static nuint Parse(string s, IFormatProvider provider) => Parse(s, NumberStyles.Integer, provider);
    public static bool TryParse(string s, out nuint result) => TryParse(s, NumberStyles.Integer, null, out result);
    public static bool TryParse(string s, IFormatProvider provider, out nuint result) => TryParse(s, NumberStyles.Integer, provider, out result);
    public static nuint Parse(string s, NumberStyles style, IFormatProvider provider = null) => new(ulong.Parse(s, style, provider));

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out nuint result)
    {
        bool parsed = ulong.TryParse(s, style, provider, out ulong value);
        result = new(value);
        return parsed;
    }

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.IsEmpty ? null : format.ToString(), provider), destination, out charsWritten);
}
