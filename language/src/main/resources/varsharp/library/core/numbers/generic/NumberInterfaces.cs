using System.Globalization;

namespace System.Numerics;

public interface INumberBase<TSelf> :
    IAdditionOperators<TSelf, TSelf, TSelf>, ISubtractionOperators<TSelf, TSelf, TSelf>,
    IMultiplyOperators<TSelf, TSelf, TSelf>, IDivisionOperators<TSelf, TSelf, TSelf>,
    IIncrementOperators<TSelf>, IDecrementOperators<TSelf>,
    IUnaryPlusOperators<TSelf, TSelf>, IUnaryNegationOperators<TSelf, TSelf>,
    IAdditiveIdentity<TSelf, TSelf>, IMultiplicativeIdentity<TSelf, TSelf>,
    IEqualityOperators<TSelf, TSelf, bool>, IEquatable<TSelf>, ISpanFormattable, ISpanParsable<TSelf>
    where TSelf : INumberBase<TSelf>
{
    static abstract TSelf Zero { get; }
    static abstract TSelf One { get; }
    static abstract int Radix { get; }

    static abstract TSelf Abs(TSelf value);
    static abstract bool IsCanonical(TSelf value);
    static abstract bool IsComplexNumber(TSelf value);
    static abstract bool IsEvenInteger(TSelf value);
    static abstract bool IsFinite(TSelf value);
    static abstract bool IsImaginaryNumber(TSelf value);
    static abstract bool IsInfinity(TSelf value);
    static abstract bool IsInteger(TSelf value);
    static abstract bool IsNaN(TSelf value);
    static abstract bool IsNegative(TSelf value);
    static abstract bool IsNegativeInfinity(TSelf value);
    static abstract bool IsNormal(TSelf value);
    static abstract bool IsOddInteger(TSelf value);
    static abstract bool IsPositive(TSelf value);
    static abstract bool IsPositiveInfinity(TSelf value);
    static abstract bool IsRealNumber(TSelf value);
    static abstract bool IsSubnormal(TSelf value);
    static abstract bool IsZero(TSelf value);
    static abstract TSelf MaxMagnitude(TSelf x, TSelf y);
    static abstract TSelf MaxMagnitudeNumber(TSelf x, TSelf y);
    static abstract TSelf MinMagnitude(TSelf x, TSelf y);
    static abstract TSelf MinMagnitudeNumber(TSelf x, TSelf y);
    static virtual TSelf MultiplyAddEstimate(TSelf left, TSelf right, TSelf addend) => left * right + addend;

    static abstract TSelf Parse(string s, NumberStyles style, IFormatProvider provider);
    static abstract TSelf Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider);
    static abstract bool TryParse(string s, NumberStyles style, IFormatProvider provider, out TSelf result);
    static abstract bool TryParse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider provider, out TSelf result);

    static virtual TSelf CreateChecked<TOther>(TOther value) where TOther : INumberBase<TOther>
    {
        if (typeof(TOther) == typeof(TSelf)) return (TSelf)(object)value;
        return TSelf.TryConvertFromChecked(value, out TSelf result) || TOther.TryConvertToChecked(value, out result)
            ? result
            : throw new NotSupportedException();
    }

    static virtual TSelf CreateSaturating<TOther>(TOther value) where TOther : INumberBase<TOther>
    {
        if (typeof(TOther) == typeof(TSelf)) return (TSelf)(object)value;
        return TSelf.TryConvertFromSaturating(value, out TSelf result) || TOther.TryConvertToSaturating(value, out result)
            ? result
            : throw new NotSupportedException();
    }

    static virtual TSelf CreateTruncating<TOther>(TOther value) where TOther : INumberBase<TOther>
    {
        if (typeof(TOther) == typeof(TSelf)) return (TSelf)(object)value;
        return TSelf.TryConvertFromTruncating(value, out TSelf result) || TOther.TryConvertToTruncating(value, out result)
            ? result
            : throw new NotSupportedException();
    }

    protected static abstract bool TryConvertFromChecked<TOther>(TOther value, out TSelf result) where TOther : INumberBase<TOther>;
    protected static abstract bool TryConvertFromSaturating<TOther>(TOther value, out TSelf result) where TOther : INumberBase<TOther>;
    protected static abstract bool TryConvertFromTruncating<TOther>(TOther value, out TSelf result) where TOther : INumberBase<TOther>;
    protected static abstract bool TryConvertToChecked<TOther>(TSelf value, out TOther result) where TOther : INumberBase<TOther>;
    protected static abstract bool TryConvertToSaturating<TOther>(TSelf value, out TOther result) where TOther : INumberBase<TOther>;
    protected static abstract bool TryConvertToTruncating<TOther>(TSelf value, out TOther result) where TOther : INumberBase<TOther>;

    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider provider) =>
        Strings.TryWrite(((IFormattable)this).ToString(format.ToString(), provider), destination, out charsWritten);
}

public interface INumber<TSelf> :
    INumberBase<TSelf>, IComparisonOperators<TSelf, TSelf, bool>, IModulusOperators<TSelf, TSelf, TSelf>,
    IComparable, IComparable<TSelf>
    where TSelf : INumber<TSelf>
{
    // A NaN wins, and of two zeros the positive one is the greater.
    static virtual TSelf Max(TSelf x, TSelf y) => x > y || TSelf.IsNaN(x) || (x == y && TSelf.IsNegative(y)) ? x : y;
    static virtual TSelf Min(TSelf x, TSelf y) => x < y || TSelf.IsNaN(x) || (x == y && TSelf.IsNegative(x)) ? x : y;
    static virtual TSelf MaxNumber(TSelf x, TSelf y) => TSelf.IsNaN(y) ? x : TSelf.IsNaN(x) ? y : TSelf.Max(x, y);
    static virtual TSelf MinNumber(TSelf x, TSelf y) => TSelf.IsNaN(y) ? x : TSelf.IsNaN(x) ? y : TSelf.Min(x, y);
    static virtual TSelf MaxNative(TSelf x, TSelf y) => x > y ? x : y;
    static virtual TSelf MinNative(TSelf x, TSelf y) => x < y ? x : y;
    static virtual TSelf ClampNative(TSelf value, TSelf min, TSelf max) => TSelf.Clamp(value, min, max);

    static virtual TSelf Clamp(TSelf value, TSelf min, TSelf max) =>
        min > max ? throw new ArgumentException($"'{min}' cannot be greater than {max}.") : TSelf.Min(TSelf.Max(value, min), max);

    static virtual TSelf CopySign(TSelf value, TSelf sign) =>
        TSelf.IsNegative(value) == TSelf.IsNegative(sign) ? value : TSelf.IsNegative(value) ? TSelf.Abs(value) : -value;

    static virtual int Sign(TSelf value) =>
        TSelf.IsNaN(value) ? Math.Sign(double.NaN) : value == TSelf.Zero ? 0 : TSelf.IsNegative(value) ? -1 : 1;
}

public interface ISignedNumber<TSelf> : INumberBase<TSelf> where TSelf : ISignedNumber<TSelf>
{
    static abstract TSelf NegativeOne { get; }
}

public interface IUnsignedNumber<TSelf> : INumberBase<TSelf> where TSelf : IUnsignedNumber<TSelf> { }

public interface IBinaryNumber<TSelf> : INumber<TSelf>, IBitwiseOperators<TSelf, TSelf, TSelf> where TSelf : IBinaryNumber<TSelf>
{
    static virtual TSelf AllBitsSet => ~TSelf.Zero;
    static abstract bool IsPow2(TSelf value);
    static abstract TSelf Log2(TSelf value);
}

public interface IBinaryInteger<TSelf> : IBinaryNumber<TSelf>, IShiftOperators<TSelf, int, TSelf> where TSelf : IBinaryInteger<TSelf>
{
    int GetByteCount();
    int GetShortestBitLength();
    bool TryWriteBigEndian(Span<byte> destination, out int bytesWritten);
    bool TryWriteLittleEndian(Span<byte> destination, out int bytesWritten);
    static abstract bool TryReadBigEndian(ReadOnlySpan<byte> source, bool isUnsigned, out TSelf value);
    static abstract bool TryReadLittleEndian(ReadOnlySpan<byte> source, bool isUnsigned, out TSelf value);
    static abstract TSelf PopCount(TSelf value);
    static abstract TSelf TrailingZeroCount(TSelf value);

    static virtual (TSelf Quotient, TSelf Remainder) DivRem(TSelf left, TSelf right) => (left / right, left % right);

    static virtual TSelf LeadingZeroCount(TSelf value) =>
        TSelf.IsNegative(value) ? TSelf.Zero : TSelf.CreateChecked(value.GetByteCount() * 8 - value.GetShortestBitLength());

    static virtual TSelf RotateLeft(TSelf value, int rotateAmount)
    {
        int width = value.GetByteCount() * 8;
        int distance = (rotateAmount % width + width) % width;
        return distance == 0 ? value : value << distance | value >>> width - distance;
    }

    static virtual TSelf RotateRight(TSelf value, int rotateAmount) => TSelf.RotateLeft(value, -rotateAmount);

    int WriteBigEndian(byte[] destination) => WriteBigEndian(destination.AsSpan());
    int WriteBigEndian(byte[] destination, int startIndex) => WriteBigEndian(destination.AsSpan(startIndex));

    int WriteBigEndian(Span<byte> destination) =>
        TryWriteBigEndian(destination, out int written) ? written : throw new ArgumentException("Destination is too short.", nameof(destination));

    static virtual TSelf ReadBigEndian(byte[] source, bool isUnsigned) => TSelf.ReadBigEndian(source, 0, isUnsigned);
    static virtual TSelf ReadBigEndian(byte[] source, int startIndex, bool isUnsigned) => TSelf.ReadBigEndian(source.AsSpan(startIndex), isUnsigned);

    static virtual TSelf ReadBigEndian(ReadOnlySpan<byte> source, bool isUnsigned) =>
        TSelf.TryReadBigEndian(source, isUnsigned, out TSelf value) ? value : throw new OverflowException();

    int WriteLittleEndian(byte[] destination) => WriteLittleEndian(destination.AsSpan());
    int WriteLittleEndian(byte[] destination, int startIndex) => WriteLittleEndian(destination.AsSpan(startIndex));

    int WriteLittleEndian(Span<byte> destination) =>
        TryWriteLittleEndian(destination, out int written) ? written : throw new ArgumentException("Destination is too short.", nameof(destination));

    static virtual TSelf ReadLittleEndian(byte[] source, bool isUnsigned) => TSelf.ReadLittleEndian(source, 0, isUnsigned);
    static virtual TSelf ReadLittleEndian(byte[] source, int startIndex, bool isUnsigned) => TSelf.ReadLittleEndian(source.AsSpan(startIndex), isUnsigned);

    static virtual TSelf ReadLittleEndian(ReadOnlySpan<byte> source, bool isUnsigned) =>
        TSelf.TryReadLittleEndian(source, isUnsigned, out TSelf value) ? value : throw new OverflowException();
}
