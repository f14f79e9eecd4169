using System.Globalization;

namespace System;

// Every half is exactly a double, so an operation is done in double and rounded once.
[Written("{bits:half}")]
public readonly struct Half : IComparable, IComparable<Half>, IEquatable<Half>, ISpanFormattable
{
    private const int SignBit = 0x8000, InfinityBits = 0x7C00, FractionBits = 10, Hidden = 1 << FractionBits;

    // The exponent of the last place of the smallest numbers.
    private const int LeastExponent = -24;

    internal readonly ushort bits;

    internal Half(int bits) => this.bits = (ushort)bits;

    public static Half MaxValue => new(InfinityBits - 1);
    public static Half MinValue => -MaxValue;
    public static Half NaN => new(SignBit | InfinityBits | Hidden / 2);
    public static Half Zero => default;
    public static Half One => (Half)1;
    public static Half NegativeOne => -One;
    public static Half MultiplicativeIdentity => One;

    private int Magnitude => bits & ~SignBit;

    private double Value
    {
        get
        {
            int exponent = Magnitude >> FractionBits, fraction = bits & Hidden - 1;
            double size = Magnitude >= InfinityBits ? (fraction == 0 ? double.PositiveInfinity : double.NaN)
                : exponent == 0 ? Math.ScaleB(fraction, LeastExponent)
                : Math.ScaleB(Hidden + fraction, LeastExponent + exponent - 1);
            return IsNegative(this) ? -size : size;
        }
    }

    public static explicit operator Half(double value)
    {
        if (double.IsNaN(value)) return NaN;
        int exponent = Math.Max((int)(BitConverter.DoubleToInt64Bits(value) >> 52 & 0x7FF) - 1023 - FractionBits, LeastExponent);
        // Rounding up to the next power of two carries into the exponent by itself.
        double magnitude = (exponent - LeastExponent) * Hidden + Math.Round(Math.ScaleB(Math.Abs(value), -exponent));
        return new((int)Math.Min(magnitude, InfinityBits) | (double.IsNegative(value) ? SignBit : 0));
    }

    // A standard conversion before or after one of these reaches each of the other number types.
    public static implicit operator Half(byte value) => (Half)(double)value;
    public static implicit operator Half(sbyte value) => (Half)(double)value;
    public static explicit operator Half(ushort value) => (Half)(double)value;
    public static explicit operator Half(int value) => (Half)(double)value;
    public static explicit operator Half(uint value) => (Half)(double)value;
    public static explicit operator Half(long value) => (Half)(double)value;
    public static explicit operator Half(ulong value) => (Half)(double)value;
    public static explicit operator Half(decimal value) => (Half)(double)value;
    public static explicit operator double(Half value) => value.Value;
    public static explicit operator ushort(Half value) => (ushort)value.Value;
    public static explicit operator checked ushort(Half value) => checked((ushort)value.Value);
    public static explicit operator int(Half value) => (int)value.Value;
    public static explicit operator checked int(Half value) => checked((int)value.Value);
    public static explicit operator uint(Half value) => (uint)value.Value;
    public static explicit operator checked uint(Half value) => checked((uint)value.Value);
    public static explicit operator long(Half value) => (long)value.Value;
    public static explicit operator checked long(Half value) => checked((long)value.Value);
    public static explicit operator ulong(Half value) => (ulong)value.Value;
    public static explicit operator checked ulong(Half value) => checked((ulong)value.Value);
    public static explicit operator float(Half value) => (float)value.Value;
    public static explicit operator decimal(Half value) => (decimal)(float)value.Value;

    public static Half operator +(Half value) => value;
    public static Half operator -(Half value) => new(value.bits ^ SignBit);
    public static Half operator ++(Half value) => value + One;
    public static Half operator --(Half value) => value - One;
    public static Half operator +(Half left, Half right) => (Half)(left.Value + right.Value);
    public static Half operator -(Half left, Half right) => (Half)(left.Value - right.Value);
    public static Half operator *(Half left, Half right) => (Half)(left.Value * right.Value);
    public static Half operator /(Half left, Half right) => (Half)(left.Value / right.Value);
    public static Half operator %(Half left, Half right) => (Half)(left.Value % right.Value);
    public static bool operator ==(Half left, Half right) => left.Value == right.Value;
    public static bool operator !=(Half left, Half right) => left.Value != right.Value;
    public static bool operator <(Half left, Half right) => left.Value < right.Value;
    public static bool operator <=(Half left, Half right) => left.Value <= right.Value;
    public static bool operator >(Half left, Half right) => left.Value > right.Value;
    public static bool operator >=(Half left, Half right) => left.Value >= right.Value;

    public static bool IsNaN(Half value) => value.Magnitude > InfinityBits;
    public static bool IsFinite(Half value) => value.Magnitude < InfinityBits;
    public static bool IsInfinity(Half value) => value.Magnitude == InfinityBits;
    public static bool IsPositiveInfinity(Half value) => IsInfinity(value) && !IsNegative(value);
    public static bool IsNegativeInfinity(Half value) => IsInfinity(value) && IsNegative(value);
    public static bool IsNegative(Half value) => value.bits >= SignBit;
    public static bool IsNormal(Half value) => IsFinite(value) && value.Magnitude >= Hidden;
    public static bool IsSubnormal(Half value) => value.Magnitude is > 0 and < Hidden;

    public int CompareTo(Half other) => Value.CompareTo(other.Value);
    public int CompareTo(object obj) => obj == null ? 1 : CompareTo(Require.OfType<Half>(obj));
    public bool Equals(Half other) => Value.Equals(other.Value);
    public override bool Equals(object obj) => obj is Half other && Equals(other);
    public override int GetHashCode() => Magnitude == 0 || IsNaN(this) ? bits & InfinityBits : bits;

    public override string ToString() => ToString(null, null);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);

    public string ToString(string format, IFormatProvider provider) =>
        (format is null or "" or "G" or "g" or "R" or "r" ? Shortest() : Value).ToString(format, provider);

    // The number with the fewest digits that reads back as this one.
    private double Shortest()
    {
        for (int decimals = 0; ; decimals++)
        {
            double rounded = double.Parse(Value.ToString("E" + decimals, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
            if (Equals((Half)rounded)) return rounded;
        }
    }

    public static Half Parse(string s) => (Half)double.Parse(s);
    public static Half Parse(string s, NumberStyles style) => Parse(s, style, null);
    public static Half Parse(string s, IFormatProvider provider) => (Half)double.Parse(s, provider);
    public static Half Parse(string s, NumberStyles style, IFormatProvider provider) => (Half)double.Parse(s, style, provider);
    public static bool TryParse(string s, out Half result) => TryParse(s, null, out result);

    public static bool TryParse(string s, IFormatProvider provider, out Half result) =>
        TryParse(s, NumberStyles.Float | NumberStyles.AllowThousands, provider, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out Half result)
    {
        bool isValid = double.TryParse(s, style, provider, out double wide);
        result = (Half)wide;
        return isValid;
    }

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.IsEmpty ? null : format.ToString(), provider), destination, out charsWritten);
}
