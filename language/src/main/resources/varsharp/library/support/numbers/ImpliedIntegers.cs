namespace System.Numerics;

internal interface IImpliedInteger<T> : IImpliedReal<T>, IBinaryInteger<T> where T : IBinaryInteger<T>
{
    int IBinaryInteger<T>.GetByteCount() =>
        NumberKind<T>.Width > 0 ? NumberKind<T>.Width / 8 : Math.Max((GetShortestBitLength() + 31) / 32, 1) * 4;

    int IBinaryInteger<T>.GetShortestBitLength()
    {
        T value = (T)(object)this;
        return T.IsNegative(value) ? Length(~value) + 1 : Length(value);
    }

    bool IBinaryInteger<T>.TryWriteLittleEndian(Span<byte> destination, out int bytesWritten)
    {
        bytesWritten = GetByteCount() <= destination.Length ? GetByteCount() : 0;
        for (int i = 0; i < bytesWritten; i++) destination[i] = byte.CreateTruncating((T)(object)this >> 8 * i);
        return bytesWritten > 0;
    }

    bool IBinaryInteger<T>.TryWriteBigEndian(Span<byte> destination, out int bytesWritten)
    {
        bool fits = TryWriteLittleEndian(destination, out bytesWritten);
        destination[..bytesWritten].Reverse();
        return fits;
    }

    static bool IBinaryInteger<T>.TryReadBigEndian(ReadOnlySpan<byte> source, bool isUnsigned, out T value)
    {
        BigInteger whole = !isUnsigned && source is [> 127, ..] ? -1 : 0;
        foreach (byte next in source) whole = whole * 256 + next;
        value = T.CreateSaturating(whole);
        if (BigInteger.CreateChecked(value) == whole) return true;
        value = default;
        return false;
    }

    static bool IBinaryInteger<T>.TryReadLittleEndian(ReadOnlySpan<byte> source, bool isUnsigned, out T value)
    {
        byte[] reversed = source.ToArray();
        Array.Reverse(reversed);
        return T.TryReadBigEndian(reversed, isUnsigned, out value);
    }

    static bool IBinaryNumber<T>.IsPow2(T value) => value > T.Zero && (value & value - T.One) == T.Zero;

    static T IBinaryNumber<T>.Log2(T value) =>
        T.IsNegative(value)
            ? throw new ArgumentOutOfRangeException(nameof(value), "Non-negative number required.")
            : T.CreateTruncating(Math.Max(Length(value) - 1, 0));

    static T IBinaryInteger<T>.PopCount(T value)
    {
        int ones = 0;
        for (T rest = T.IsNegative(value) ? ~value : value; rest != T.Zero; rest &= rest - T.One) ones++;
        return T.CreateTruncating(T.IsNegative(value) ? value.GetByteCount() * 8 - ones : ones);
    }

    static T IBinaryInteger<T>.TrailingZeroCount(T value) =>
        T.CreateTruncating(value == T.Zero ? value.GetByteCount() * 8 : Length(~value & value - T.One));

    private static int Length(T notNegative)
    {
        int bits = 0;
        for (; notNegative != T.Zero; notNegative >>= 1) bits++;
        return bits;
    }
}

internal interface IImpliedSignedInteger<T> : IImpliedInteger<T>, IImpliedSigned<T>, IImpliedBounded<T>
    where T : IBinaryInteger<T>, ISignedNumber<T>, IMinMaxValue<T> { }

internal interface IImpliedUnsignedInteger<T> : IImpliedInteger<T>, IUnsignedNumber<T>, IImpliedBounded<T>
    where T : IBinaryInteger<T>, IUnsignedNumber<T>, IMinMaxValue<T>
{
    static T IUnaryNegationOperators<T, T>.operator -(T value) => T.Zero - value;
    static T IUnaryNegationOperators<T, T>.operator checked -(T value) => checked(T.Zero - value);
}

internal interface IImpliedBigInteger<T> : IImpliedInteger<T>, IImpliedSigned<T> where T : IBinaryInteger<T>, ISignedNumber<T>
{
    static T IShiftOperators<T, int, T>.operator >>>(T value, int shiftAmount) =>
        (T.IsNegative(value) && shiftAmount > 0 ? value + (T.One << value.GetByteCount() * 8) : value) >> shiftAmount;
}
