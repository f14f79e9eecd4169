// One generic method serves every number type, each at its own width.
using System.Numerics;

Show<sbyte>(); Show<byte>(); Show<short>(); Show<ushort>(); Show<int>(); Show<uint>(); Show<long>(); Show<ulong>();
Show<float>(); Show<double>(); Show<decimal>(); Show<nint>(); Show<nuint>(); Show<Int128>(); Show<UInt128>();
Console.WriteLine($"{Sum<BigInteger>([long.MaxValue, long.MaxValue])} {Sum([new Complex(1, 2), Complex.One]).Real} {(int)Sum(['a', 'b'])}");

static T Sum<T>(T[] items) where T : INumberBase<T>
{
    T total = T.Zero;
    foreach (T item in items) total += item;
    return total;
}

static void Show<T>() where T : INumber<T>, IMinMaxValue<T>
{
    T seven = T.Parse("7", null), two = T.One + T.One, count = seven;
    count++;
    Console.Write($"{typeof(T).Name} {seven / two} {seven % two} {-two} {count} {seven > two} {T.Max(seven, two)} {T.Sign(two)} {T.IsOddInteger(seven)}");
    Console.Write($" {T.MinValue} {T.CreateSaturating(-1e30)} {T.CreateTruncating(-300L)} {T.CreateChecked(2.9)} {T.MaxMagnitude(T.MinValue, two)}");
    try { Console.Write($" {checked(T.MaxValue + T.One)}"); } catch (OverflowException) { Console.Write(" overflow"); }
    try { Console.WriteLine($" {T.CreateChecked(70000)} {T.Abs(T.MinValue)}"); } catch (OverflowException) { Console.WriteLine(" too wide"); }
}
