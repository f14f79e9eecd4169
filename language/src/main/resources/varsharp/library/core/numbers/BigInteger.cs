using System.Globalization;

namespace System.Numerics;

[Written("{digits:bare}", "0")]
public readonly struct BigInteger : IComparable, IComparable<BigInteger>, IEquatable<BigInteger>, ISpanFormattable
{
    // The interpreter's own big integer; null in the default value.
    private readonly object digits;

    public BigInteger(int value) => digits = OfLong(value);
    public BigInteger(uint value) => digits = OfLong(value);
    public BigInteger(long value) => digits = OfLong(value);
    public BigInteger(ulong value) => digits = OfULong(value);
    public BigInteger(float value) : this((double)value) { }

    public BigInteger(decimal value) =>
        this = Parse(Number.DecimalText(Math.Truncate(value)), CultureInfo.InvariantCulture);

    public BigInteger(byte[] value) : this((value ?? throw new ArgumentNullException("value")).AsSpan()) { }
    private BigInteger(object digits) => this.digits = digits;

    public BigInteger(double value) => digits = double.IsFinite(value)
        ? OfDouble(value)
        : throw new OverflowException(
            double.IsNaN(value) ? "The value is not a number." : "BigInteger cannot represent infinity.");

    public BigInteger(ReadOnlySpan<byte> value, bool isUnsigned = false, bool isBigEndian = false)
    {
        int padding = isUnsigned || value.IsEmpty ? 1 : 0;
        var bytes = new byte[padding + value.Length];
        for (int i = 0; i < value.Length; i++) bytes[padding + i] = value[isBigEndian ? i : value.Length - 1 - i];
        digits = OfBytes(bytes);
    }

    public static BigInteger Zero => 0;
    public static BigInteger One => 1;
    public static BigInteger MinusOne => -1;

    public int Sign => SignOf(Digits);
    public bool IsZero => Sign == 0;
    public bool IsOne => this == One;
    public bool IsEven => (LowBits(Digits) & 1) == 0;
    public bool IsPowerOfTwo => Sign > 0 && (this & this - 1).IsZero;
    public long GetBitLength() => BitLength(Digits);

    public int GetByteCount(bool isUnsigned = false)
    {
        if (isUnsigned && Sign < 0)
        {
            throw new OverflowException("Negative values do not have an unsigned representation.");
        }
        return isUnsigned ? Math.Max((BitLength(Digits) + 7) / 8, 1) : BitLength(Digits) / 8 + 1;
    }

    public byte[] ToByteArray(bool isUnsigned = false, bool isBigEndian = false)
    {
        var signed = new byte[GetByteCount()];
        CopyBytes(Digits, signed);
        byte[] bytes = signed[^GetByteCount(isUnsigned)..];
        if (!isBigEndian) Array.Reverse(bytes);
        return bytes;
    }

    public static implicit operator BigInteger(sbyte value) => new BigInteger((long)value);
    public static implicit operator BigInteger(short value) => new BigInteger((long)value);
    public static implicit operator BigInteger(char value) => new BigInteger((long)value);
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
    public static explicit operator long(BigInteger value) => LowBits(value.Signed(64, "an Int64").Digits);
    public static explicit operator ulong(BigInteger value) => (ulong)LowBits(value.Unsigned(64, "a UInt64").Digits);
    public static explicit operator uint(BigInteger value) => (uint)LowBits(value.Unsigned(32, "a UInt32").Digits);
    public static explicit operator int(BigInteger value) => checked((int)LowBits(value.Within(32, "an Int32").Digits));
    public static explicit operator short(BigInteger value) => checked((short)(int)value);
    public static explicit operator ushort(BigInteger value) => checked((ushort)(int)value);
    public static explicit operator sbyte(BigInteger value) => checked((sbyte)(int)value);
    public static explicit operator byte(BigInteger value) => checked((byte)(int)value);
    public static explicit operator char(BigInteger value) => checked((char)(int)value);

    public static explicit operator decimal(BigInteger value) =>
        decimal.Parse(Format(value.Within(96, "a Decimal").Digits, null, null), CultureInfo.InvariantCulture);

    public static BigInteger operator +(BigInteger left, BigInteger right) => left.With('+', right);
    public static BigInteger operator -(BigInteger left, BigInteger right) => left.With('-', right);
    public static BigInteger operator *(BigInteger left, BigInteger right) => left.With('*', right);
    public static BigInteger operator &(BigInteger left, BigInteger right) => left.With('&', right);
    public static BigInteger operator |(BigInteger left, BigInteger right) => left.With('|', right);
    public static BigInteger operator ^(BigInteger left, BigInteger right) => left.With('^', right);
    public static BigInteger operator /(BigInteger left, BigInteger right) => left.With('/', right.AsDivisor());
    public static BigInteger operator %(BigInteger left, BigInteger right) => left.With('%', right.AsDivisor());
    public static BigInteger operator <<(BigInteger value, int shift) => value.With('<', shift);
    public static BigInteger operator >>(BigInteger value, int shift) => value.With('<', -(long)shift);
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
    public static BigInteger Pow(BigInteger value, int exponent) => value.With('p', NotNegative(exponent, "exponent"));
    public static int Compare(BigInteger left, BigInteger right) => left.CompareTo(right);

    public static BigInteger CopySign(BigInteger value, BigInteger sign) => sign.Sign < 0 ? -Abs(value) : Abs(value);
    public static BigInteger Log2(BigInteger value) => Math.Max(BitLength(NotNegative(value, "value").Digits) - 1, 0);
    public static BigInteger TrailingZeroCount(BigInteger value) => value.IsZero ? 32 : LowestBit(value.Digits);

    public static BigInteger Clamp(BigInteger value, BigInteger min, BigInteger max) => min > max
        ? throw new ArgumentException("'" + min + "' cannot be greater than " + max + ".")
        : Min(Max(value, min), max);

    public static (BigInteger Quotient, BigInteger Remainder) DivRem(BigInteger left, BigInteger right) =>
        (left / right, left % right);

    public static BigInteger DivRem(BigInteger dividend, BigInteger divisor, out BigInteger remainder)
    {
        remainder = dividend % divisor;
        return dividend / divisor;
    }

    public static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)
    {
        object power = PowerModulo(
            Abs(value).Digits, NotNegative(exponent, "exponent").Digits, Abs(modulus.AsDivisor()).Digits);
        return new BigInteger(power) * (value.Sign < 0 && !exponent.IsEven ? -1 : 1);
    }

    public static double Log10(BigInteger value) => Log(value, 10);

    public static double Log(BigInteger value, double baseValue = Math.E)
    {
        int excess = Math.Max(BitLength(value.Digits) - 64, 0);
        return Math.Log((double)(value >> excess), baseValue) + excess / Math.Log(baseValue, 2);
    }

    public int CompareTo(BigInteger other) => Order(Digits, other.Digits);

    public int CompareTo(object obj) => obj == null ? 1
        : obj is BigInteger other ? CompareTo(other)
        : throw new ArgumentException("The parameter must be a BigInteger.", "obj");

    public int CompareTo(long other) => CompareTo(new BigInteger(other));
    public bool Equals(BigInteger other) => this == other;
    public bool Equals(long other) => CompareTo(other) == 0;
    public override bool Equals(object obj) => obj is BigInteger && this == (BigInteger)obj;
    public override int GetHashCode() => BitLength(Digits) < 32 ? (int)LowBits(Digits) : Hash(Digits);

    public override string ToString() => ToString(null, null);
    public string ToString(string format) => ToString(format, null);
    public string ToString(IFormatProvider provider) => ToString(null, provider);

    public string ToString(string format, IFormatProvider provider) =>
        Number.Valid(Format(Digits, format, Culture.Numbers(provider)));

    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default,
        IFormatProvider provider = null) =>
        Strings.TryWrite(ToString(format.ToString(), provider), destination, out charsWritten);

    public static BigInteger Parse(string value) => Parse(value, NumberStyles.Integer, null);
    public static BigInteger Parse(string value, NumberStyles style) => Parse(value, style, null);

    public static BigInteger Parse(string value, IFormatProvider provider) =>
        Parse(value, NumberStyles.Integer, provider);

    public static BigInteger Parse(ReadOnlySpan<char> value, IFormatProvider provider) =>
        Parse(value.ToString(), provider);

    public static BigInteger Parse(
        ReadOnlySpan<char> value, NumberStyles style = NumberStyles.Integer, IFormatProvider provider = null) =>
        Parse(value.ToString(), style, provider);

    public static BigInteger Parse(string value, NumberStyles style, IFormatProvider provider) =>
        TryParse(Strings.Value(value), style, provider, out BigInteger result)
            ? result
            : throw new FormatException("The value could not be parsed.");

    public static bool TryParse(string value, out BigInteger result) =>
        TryParse(value, NumberStyles.Integer, null, out result);

    public static bool TryParse(ReadOnlySpan<char> value, out BigInteger result) =>
        TryParse(value.ToString(), out result);

    public static bool TryParse(string value, IFormatProvider provider, out BigInteger result) =>
        TryParse(value, NumberStyles.Integer, provider, out result);

    public static bool TryParse(ReadOnlySpan<char> value, IFormatProvider provider, out BigInteger result) =>
        TryParse(value.ToString(), provider, out result);

    public static bool TryParse(
        ReadOnlySpan<char> value, NumberStyles style, IFormatProvider provider, out BigInteger result) =>
        TryParse(value.ToString(), style, provider, out result);

    public static bool TryParse(string value, NumberStyles style, IFormatProvider provider, out BigInteger result)
    {
        object whole = Parsing.Whole(value ?? "", style, provider) is object numeral ? OfNumeral(numeral) : null;
        result = new BigInteger(whole);
        return whole != null;
    }

    private object Digits => digits ?? OfLong(0);
    private BigInteger With(char operation, BigInteger other) => new BigInteger(Apply(operation, Digits, other.Digits));
    private BigInteger AsDivisor() => IsZero ? throw new DivideByZeroException() : this;

    // .NET words the failure in one way when the magnitude is too wide, and in another when only the sign does not fit.
    private BigInteger Within(int bits, string type) =>
        BitLength(Abs(this).Digits) <= bits ? this : throw Require.Overflow(type);

    private BigInteger Signed(int bits, string type) => BitLength(Digits) < bits ? this : throw Require.Overflow(type);

    private BigInteger Unsigned(int bits, string type) =>
        Within(bits, type).Sign >= 0 ? this : throw new OverflowException();

    private static BigInteger NotNegative(BigInteger value, string name) => value.Sign >= 0
        ? value
        : throw new ArgumentOutOfRangeException(name, value, name + " ('" + value + "') must be a non-negative value.");

    private static extern object OfLong(long value);
    private static extern object OfDouble(double value);
    private static extern object OfULong(ulong value);
    private static extern object OfNumeral(object numeral);
    private static extern object OfBytes(byte[] bigEndian);
    private static extern void CopyBytes(object value, byte[] bigEndian);
    private static extern int LowestBit(object value);
    private static extern int Hash(object value);
    private static extern object Apply(char operation, object x, object y);
    private static extern object PowerModulo(object value, object exponent, object modulus);
    private static extern int Order(object x, object y);
    private static extern int SignOf(object value);
    private static extern int BitLength(object value);
    private static extern long LowBits(object value);
    private static extern double Approximate(object value);
    private static extern string Format(object value, string format, object culture);
}
