using System.Globalization;

namespace System.Numerics;

[Written("{digits:bare}", "0")]
public readonly struct BigInteger : IComparable, IComparable<BigInteger>, IEquatable<BigInteger>, IFormattable
{
    // The interpreter's own big integer; null in the default value.
    private readonly object digits;

    public BigInteger(long value) => digits = OfLong(value);
    public BigInteger(ulong value) => digits = OfText(value.ToString());
    public BigInteger(decimal value) => digits = OfText(Math.Truncate(value).ToString());
    private BigInteger(object digits) => this.digits = digits;

    public BigInteger(double value) => digits = double.IsFinite(value)
        ? OfDouble(value)
        : throw new OverflowException(
            double.IsNaN(value) ? "The value is not a number." : "BigInteger cannot represent infinity.");

    public static BigInteger Zero => 0;
    public static BigInteger One => 1;
    public static BigInteger MinusOne => -1;

    public int Sign => SignOf(Digits);
    public bool IsZero => Sign == 0;
    public bool IsOne => this == One;
    public bool IsEven => (LowBits(Digits) & 1) == 0;
    public bool IsPowerOfTwo => Sign > 0 && (this & this - 1).IsZero;
    public long GetBitLength() => BitLength(Digits);

    public static implicit operator BigInteger(int value) => new BigInteger((long)value);
    public static implicit operator BigInteger(uint value) => new BigInteger((long)value);
    public static implicit operator BigInteger(byte value) => new BigInteger((long)value);
    public static implicit operator BigInteger(ushort value) => new BigInteger((long)value);
    public static implicit operator BigInteger(long value) => new BigInteger(value);
    public static implicit operator BigInteger(ulong value) => new BigInteger(value);
    public static explicit operator BigInteger(double value) => new BigInteger(value);
    public static explicit operator BigInteger(decimal value) => new BigInteger(value);
    public static explicit operator double(BigInteger value) => Approximate(value.Digits);
    public static explicit operator float(BigInteger value) => (float)(double)value;
    public static explicit operator decimal(BigInteger value) => decimal.Parse(value.ToString());
    public static explicit operator ulong(BigInteger value) => ulong.Parse(value.ToString());
    public static explicit operator long(BigInteger value) => value.Narrow("an Int64");
    public static explicit operator int(BigInteger value) => Convert.ToInt32(value.Narrow("an Int32"));
    public static explicit operator uint(BigInteger value) => Convert.ToUInt32(value.Narrow("a UInt32"));
    public static explicit operator short(BigInteger value) => checked((short)(int)value);
    public static explicit operator byte(BigInteger value) => checked((byte)(int)value);

    public static BigInteger operator +(BigInteger left, BigInteger right) => left.With('+', right);
    public static BigInteger operator -(BigInteger left, BigInteger right) => left.With('-', right);
    public static BigInteger operator *(BigInteger left, BigInteger right) => left.With('*', right);
    public static BigInteger operator &(BigInteger left, BigInteger right) => left.With('&', right);
    public static BigInteger operator |(BigInteger left, BigInteger right) => left.With('|', right);
    public static BigInteger operator ^(BigInteger left, BigInteger right) => left.With('^', right);
    public static BigInteger operator /(BigInteger left, BigInteger right) => left.With('/', right.AsDivisor());
    public static BigInteger operator %(BigInteger left, BigInteger right) => left.With('%', right.AsDivisor());
    public static BigInteger operator <<(BigInteger value, int shift) => value.With('<', shift);
    public static BigInteger operator >>(BigInteger value, int shift) => value << -shift;
    public static BigInteger operator -(BigInteger value) => Zero - value;
    public static BigInteger operator +(BigInteger value) => value;
    public static BigInteger operator ~(BigInteger value) => MinusOne - value;
    public static BigInteger operator ++(BigInteger value) => value + One;
    public static BigInteger operator --(BigInteger value) => value - One;
    public static bool operator ==(BigInteger left, BigInteger right) => left.CompareTo(right) == 0;
    public static bool operator !=(BigInteger left, BigInteger right) => left.CompareTo(right) != 0;
    public static bool operator <(BigInteger left, BigInteger right) => left.CompareTo(right) < 0;
    public static bool operator <=(BigInteger left, BigInteger right) => left.CompareTo(right) <= 0;
    public static bool operator >(BigInteger left, BigInteger right) => left.CompareTo(right) > 0;
    public static bool operator >=(BigInteger left, BigInteger right) => left.CompareTo(right) >= 0;

    public static BigInteger Add(BigInteger left, BigInteger right) => left + right;
    public static BigInteger Subtract(BigInteger left, BigInteger right) => left - right;
    public static BigInteger Multiply(BigInteger left, BigInteger right) => left * right;
    public static BigInteger Divide(BigInteger dividend, BigInteger divisor) => dividend / divisor;
    public static BigInteger Remainder(BigInteger dividend, BigInteger divisor) => dividend % divisor;
    public static BigInteger Negate(BigInteger value) => -value;
    public static BigInteger Abs(BigInteger value) => value.Sign < 0 ? -value : value;
    public static BigInteger Max(BigInteger left, BigInteger right) => left < right ? right : left;
    public static BigInteger Min(BigInteger left, BigInteger right) => left > right ? right : left;
    public static BigInteger GreatestCommonDivisor(BigInteger left, BigInteger right) => left.With('g', right);
    public static BigInteger Pow(BigInteger value, int exponent) => value.With('p', Exponent(exponent));
    public static int Compare(BigInteger left, BigInteger right) => left.CompareTo(right);

    public static BigInteger DivRem(BigInteger dividend, BigInteger divisor, out BigInteger remainder)
    {
        remainder = dividend % divisor;
        return dividend / divisor;
    }

    public static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)
    {
        object power = PowerModulo(Abs(value).Digits, Exponent(exponent).Digits, Abs(modulus.AsDivisor()).Digits);
        return new BigInteger(power) * (value.Sign < 0 && !exponent.IsEven ? -1 : 1);
    }

    public static double Log10(BigInteger value) => Log(value, 10);

    public static double Log(BigInteger value, double baseValue = Math.E)
    {
        int excess = Math.Max(BitLength(value.Digits) - 64, 0);
        return Math.Log((double)(value >> excess), baseValue) + excess / Math.Log(baseValue, 2);
    }

    public int CompareTo(BigInteger other) => Order(Digits, other.Digits);
    public int CompareTo(object obj) => obj == null ? 1 : CompareTo(Require.OfType<BigInteger>(obj));
    public int CompareTo(long other) => CompareTo(new BigInteger(other));
    public bool Equals(BigInteger other) => this == other;
    public bool Equals(long other) => CompareTo(other) == 0;
    public override bool Equals(object obj) => obj is BigInteger && this == (BigInteger)obj;
    public override int GetHashCode() => LowBits(Digits).GetHashCode();

    public override string ToString() => Format(Digits, null);
    public string ToString(IFormatProvider provider) => ToString();

    public string ToString(string format, IFormatProvider provider = null)
    {
        string text = Number.Valid(Format(Digits, format?.ToUpper() == "R" ? null : format));
        // A leading hexadecimal digit of 8 or more would read as a minus sign.
        bool hex = format != null && format.ToUpper().StartsWith('X');
        return hex && Sign > 0 && text[0] >= '8' ? "0" + text : text;
    }

    public static BigInteger Parse(string value) =>
        TryParse(Strings.Value(value), out BigInteger result)
            ? result
            : throw new FormatException("The value could not be parsed.");

    public static bool TryParse(string value, out BigInteger result)
    {
        object numeral = value == null ? null : Parsing.Numeral(value, (int)NumberStyles.Integer);
        result = new BigInteger(numeral == null ? OfLong(0) : OfNumeral(numeral));
        return numeral != null;
    }

    private static object OfText(string digits) => OfNumeral(Parsing.Numeral(digits, (int)NumberStyles.Integer));
    private object Digits => digits ?? OfLong(0);
    private BigInteger With(char operation, BigInteger other) => new BigInteger(Apply(operation, Digits, other.Digits));
    private BigInteger AsDivisor() => IsZero ? throw new DivideByZeroException() : this;
    private long Narrow(string type) => BitLength(Digits) < 64 ? LowBits(Digits) : throw Require.Overflow(type);

    private static BigInteger Exponent(BigInteger exponent)
    {
        Require.That(exponent.Sign >= 0, "exponent", "The number must be greater than or equal to zero.");
        return exponent;
    }

    private static extern object OfLong(long value);
    private static extern object OfDouble(double value);
    private static extern object OfNumeral(object numeral);
    private static extern object Apply(char operation, object x, object y);
    private static extern object PowerModulo(object value, object exponent, object modulus);
    private static extern int Order(object x, object y);
    private static extern int SignOf(object value);
    private static extern int BitLength(object value);
    private static extern long LowBits(object value);
    private static extern double Approximate(object value);
    private static extern string Format(object value, string format, object culture = null);
}
