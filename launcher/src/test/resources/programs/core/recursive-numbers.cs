// Functions that call themselves pass numbers differently from the rest.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Threading;

enum Colour : byte { Red, Green, Blue }

struct Tally
{
    public long Sum;
    public void Add(int n) { if (n > 0) { Sum += n; Add(n - 1); } }
}

class Link
{
    public Link Next;
    public int Depth(int above) => Next.Next == this ? above : Next.Depth(above + 1);
    public double Halve(double x) => Next == null ? x : Next.Halve(x / 2);
}

static class Late
{
    static readonly int Base;
    static Late() { Base = Sum(3); Console.WriteLine("initialized"); }
    public static int Sum(int n) => n == 0 ? Base : n + Sum(n - 1);
}

static class Program
{
    static int Ackermann(int m, int n) => m == 0 ? n + 1 : n == 0 ? Ackermann(m - 1, 1) : Ackermann(m - 1, Ackermann(m, n - 1));

    static string Mix(bool flag, char c, string s, long l, float f, double d, uint u, sbyte b, Colour colour, decimal m, int? left) =>
        left == null
            ? $"{flag} {c} {s} {l} {f} {d} {u} {b} {colour} {m}"
            : Mix(!flag, (char)(c + 1), s + c, l * -3, f / -2, -d, u - 1, (sbyte)(b - 100), colour + 1, m * 1.5m, left == 0 ? null : left - 1);

    static bool Even(ulong n) => n == 0 || !Even(n - 1);
    static float Root(float x, float guess, int steps) => steps == 0 ? guess : Root(steps: steps - 1, guess: (guess + x / guess) / 2, x: x);
    static int Changed(int a, int b) => a > 5 ? a * 100 + b : Changed(++a, a++ + b);
    static int Length(this IEnumerator<char> rest) => rest.MoveNext() ? 1 + rest.Length() : 0;
    static T Last<T>(T first, T second, int swaps) => swaps == 0 ? first : Last(second, first, swaps - 1);
    static int Nest<T>(T value, int n) => n == 0 ? value.ToString().Length : Nest((value, n), n - 1);
    static ref int Find(int[] items, int at) => ref items[at] < 0 ? ref items[at] : ref Find(items, at + 1);

    static void Digits(long n, ref int count, out long sum)
    {
        if (n == 0) { sum = 0; return; }
        count++;
        Digits(n / 10, ref count, out sum);
        sum += n % 10;
    }

    static int Wide(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l, int m, int n, int o) =>
        a == 0 ? o : Wide(a - 1, o, b, c, d, e, f, g, h, i, j, k, l, m, n);

    static int Wider(int a, int b, int c, int d, int e, int f, int g, int h, int i, int j, int k, int l, int m, int n, int o, int p) =>
        a == 0 ? p : Wider(a - 1, p, b, c, d, e, f, g, h, i, j, k, l, m, n, o);

    static int Guarded(int n)
    {
        try { return n == 0 ? throw new FormatException() : n + Guarded(n - 1); }
        catch (FormatException) when (n == 2 && Ackermann(1, 1) == 3) { return 1000; }
        finally { Ackermann(2, 2); }
    }

    static int Captured(int n)
    {
        Func<int> below = () => Captured(n - 1);
        return n == 0 ? 1 : below() + Captured(n / 2);
    }

    static void Main()
    {
        Console.WriteLine(Ackermann(2, 3));
        Console.WriteLine(Mix(true, 'a', "", 5_000_000_000, 1.5f, 0.0, 0, -100, Colour.Red, 2, 0));
        Console.WriteLine(Mix(true, 'a', "", 5_000_000_000, 1.5f, 0.25, 0, -100, Colour.Red, 2, 1));
        Console.WriteLine($"{Even(7)} {Even(8)} {Root(2, 1, 4)} {Changed(0, 0)} {"hello".GetEnumerator().Length()}");
        Console.WriteLine($"{Last(1.5, 2.5, 3)} {Last("a", "b", 2)} {Last(true, false, 1)} {Nest(0, 3)}");
        int[] items = { 1, 2, -3 };
        Find(items, 0) = 9;
        int count = 0;
        Digits(9_876_543_210, ref count, out long sum);
        Console.WriteLine($"{items[2]} {count} {sum}");
        Console.WriteLine(Wide(3, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15));
        Console.WriteLine(Wider(3, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16));
        Console.WriteLine($"{Guarded(4)} {Captured(6)}");

        var tally = new Tally();
        tally.Add(4);
        var chain = new Link { Next = new Link { Next = new Link() } };
        Console.WriteLine($"{tally.Sum} {chain.Halve(10)}");
        try { chain.Depth(0); }
        catch (NullReferenceException e) { Console.WriteLine(e.StackTrace.Split('\n').Count(line => line.Contains("Link.Depth"))); }

        Func<int, int> late = Late.Sum;
        Console.WriteLine(late(4));

        int step = 3;
        long Climb(int n) => n <= 0 ? step : Climb(n - step) + Climb(n - 1);
        static U Repeat<U>(Func<U, U> next, U seed, int times) => times == 0 ? seed : Repeat(next, next(seed), times - 1);
        Console.WriteLine($"{Climb(9)} {Repeat(x => x * 2, 1L, 40)} {Repeat(s => s + "!", "", 2)}");

        var results = new int[3];
        var threads = Enumerable.Range(0, 3).Select(i => new Thread(() => results[i] = Ackermann(2, 5 + i))).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Console.WriteLine(string.Join(" ", results));
    }
}
