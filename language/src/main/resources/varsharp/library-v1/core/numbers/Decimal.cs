using System.Globalization;

namespace System;

public readonly struct Decimal : IComparable, IComparable<decimal>, IEquatable<decimal>, IFormattable, IConvertible
{
    public const decimal MinValue = -79228162514264337593543950335m;
    public const decimal MaxValue = 79228162514264337593543950335m;
    public const decimal Zero = 0m;
    public const decimal One = 1m;
    public const decimal MinusOne = -1m;

    public Decimal(int value) => this = value;
    public Decimal(uint value) => this = value;
    public Decimal(long value) => this = value;
    public Decimal(ulong value) => this = value;
    public Decimal(float value) => this = (decimal)value;
    public Decimal(double value) => this = (decimal)value;
    public Decimal(int[] bits) => this = new decimal(bits[0], bits[1], bits[2], bits[3] < 0, (byte)(bits[3] >> 16));

    public Decimal(int lo, int mid, int hi, bool isNegative, byte scale)
    {
        Require.That(scale <= 28, "scale", "Decimal's scale value must be between 0 and 28, inclusive.");
        this = FromWords(lo, mid, hi, scale << 16 | (isNegative ? int.MinValue : 0));
    }

    public byte Scale => (byte)(Word(this, 3) >> 16);
    public static int[] GetBits(decimal d) => new int[] { Word(d, 0), Word(d, 1), Word(d, 2), Word(d, 3) };

    public static decimal Add(decimal d1, decimal d2) => d1 + d2;
    public static decimal Subtract(decimal d1, decimal d2) => d1 - d2;
    public static decimal Multiply(decimal d1, decimal d2) => d1 * d2;
    public static decimal Divide(decimal d1, decimal d2) => d1 / d2;
    public static decimal Remainder(decimal d1, decimal d2) => d1 % d2;
    public static decimal Negate(decimal d) => -d;
    public static int Compare(decimal d1, decimal d2) => d1.CompareTo(d2);
    public static bool Equals(decimal d1, decimal d2) => d1 == d2;

    public static decimal Floor(decimal d) => Round(d, MidpointRounding.ToNegativeInfinity);
    public static decimal Ceiling(decimal d) => Round(d, MidpointRounding.ToPositiveInfinity);
    public static decimal Truncate(decimal d) => Round(d, MidpointRounding.ToZero);
    public static decimal Round(decimal d, MidpointRounding mode) => Round(d, 0, mode);

    public static decimal Round(decimal d, int decimals = 0, MidpointRounding mode = MidpointRounding.ToEven)
    {
        Require.That(
            (uint)decimals <= 28, "decimals", "Decimal can only round to between 0 and 28 digits of precision.");
        return Rounded(d, decimals, (int)mode);
    }

    public static byte ToByte(decimal value) => (byte)value;
    public static short ToInt16(decimal value) => (short)value;
    public static int ToInt32(decimal d) => (int)d;
    public static long ToInt64(decimal d) => (long)d;
    public static float ToSingle(decimal d) => (float)d;
    public static double ToDouble(decimal d) => (double)d;

    public int CompareTo(decimal value) => this < value ? -1 : this > value ? 1 : 0;
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<decimal>(value));
    public bool Equals(decimal value) => this == value;
    public override bool Equals(object value) => value is decimal && this == (decimal)value;
    public override int GetHashCode() => Hash(this);
    public TypeCode GetTypeCode() => TypeCode.Decimal;

    public override string ToString() => Number.DecimalText(this);
    public string ToString(string format) => Number.Valid(Number.FormatDecimal(this, format));
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public static decimal Parse(string s) => Parse(s, NumberStyles.Number);
    public static decimal Parse(ReadOnlySpan<char> s) => Parse(s.ToString());
    public static decimal Parse(string s, IFormatProvider provider) => Parse(s);

    public static decimal Parse(string s, NumberStyles style, IFormatProvider provider = null)
    {
        Require.NotNull(s, "s");
        object numeral = Parsing.Numeral(s, (int)style);
        if (numeral == null) throw Require.BadFormat();
        if (!Parsing.FitsDecimal(numeral)) throw Require.Overflow("a Decimal");
        return Parsing.ToDecimal(numeral);
    }

    public static bool TryParse(string s, out decimal result) => TryParse(s, NumberStyles.Number, null, out result);
    public static bool TryParse(ReadOnlySpan<char> s, out decimal result) => TryParse(s.ToString(), out result);
    public static bool TryParse(string s, IFormatProvider provider, out decimal result) => TryParse(s, out result);

    public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out decimal result)
    {
        object numeral = s == null ? null : Parsing.Numeral(s, (int)style);
        bool parsed = numeral != null && Parsing.FitsDecimal(numeral);
        result = parsed ? Parsing.ToDecimal(numeral) : 0;
        return parsed;
    }

    private static extern decimal FromWords(int low, int middle, int high, int flags);
    private static extern int Word(decimal value, int index);
    private static extern decimal Rounded(decimal value, int places, int mode);
    private static extern int Hash(decimal value);
}

public enum MidpointRounding { ToEven, AwayFromZero, ToZero, ToNegativeInfinity, ToPositiveInfinity }
