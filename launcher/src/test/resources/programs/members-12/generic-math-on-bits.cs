// Through IBinaryInteger, shifts and bit counts use the type's own width.
using System.Numerics;

Show<sbyte>(); Show<byte>(); Show<short>(); Show<int>(); Show<ulong>(); Show<nint>(); Show<Int128>(); Show<UInt128>();
Console.WriteLine($"{Gcd<BigInteger>(84, 36)} {Gcd(84L, 36)} {int.PopCount(255)} {long.Log2(1024)} {uint.IsPow2(64)} {int.DivRem(17, 5)}");
Console.WriteLine($"{int.IsPositive(0)} {byte.CreateSaturating(300)} {int.CreateTruncating(1e20)} {int.Sign(-4)} {long.CopySign(3, -1)}");

static T Gcd<T>(T a, T b) where T : IBinaryInteger<T> => T.IsZero(b) ? a : Gcd(b, a % b);

static void Show<T>() where T : IBinaryInteger<T>
{
    T bits = T.CreateTruncating(-12), five = T.CreateChecked(5);
    Console.WriteLine($"{bits >>> 2} {bits >> 2} {five << 5} {bits & five} {bits ^ five} {~five} {T.PopCount(bits)} {T.LeadingZeroCount(five)}"
        + $" {T.TrailingZeroCount(bits)} {T.RotateRight(five, 1)} {T.Log2(five)} {T.AllBitsSet} {bits.GetByteCount()} {bits.GetShortestBitLength()}");
}
