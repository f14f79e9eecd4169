// Every conversion between number types, checked and not, at the edges of their ranges. Unchecked casts of reals
// that are out of range are model-labelled, by .NET 10's rule that they stop at the limits.
class Program
{
    static string Try<T>(Func<T> compute)
    {
        try { return compute().ToString(); }
        catch (Exception e) { return e.GetType().Name[0] + "!"; }
    }

    static void Main()
    {
        foreach (double d in new[] { 0.9, -0.9, -1.5, 255.9, 256, 3e9, -3e9, 5e9, 1e19, 1e20, -1e20, double.NaN })
        {
            Console.WriteLine($"{(sbyte)d} {(byte)d} {(short)d} {(int)(char)d} {(int)d} {(uint)d} {(long)d} {(ulong)d} {(float)d} {(int)(float)d}");
            Console.WriteLine(string.Join(" ", Try(() => checked((byte)d)), Try(() => checked((int)d)), Try(() => checked((uint)d)),
                Try(() => checked((long)d)), Try(() => checked((ulong)d)), Try(() => (decimal)d), Try(() => (byte)(decimal)d)));
        }
        foreach (long n in new[] { -1, 200, int.MinValue, uint.MaxValue, long.MinValue, long.MaxValue })
        {
            ulong u = (ulong)n; int i = (int)n; uint w = (uint)n;
            Console.WriteLine($"{(sbyte)n} {(ushort)n} {(long)w} {(ulong)i} {(double)u} {(float)u} {(double)w} {(float)w} {(decimal)u} {(decimal)w} {-w} {~u} {u >> 60} {w / 7} {u % 7}");
            Console.WriteLine(string.Join(" ", Try(() => checked((uint)i)), Try(() => checked((int)w)), Try(() => checked((long)u)), Try(() => checked((ulong)i)),
                Try(() => checked(-i)), Try(() => checked(-n)), Try(() => checked(n * n)), Try(() => checked(u * u)), Try(() => checked(w * w)), Try(() => checked(i * i)),
                Try(() => checked(u + u)), Try(() => checked(w - 300)), Try(() => i / -1), Try(() => n % -1), Try(() => n / (n - n))));
        }
    }
}
