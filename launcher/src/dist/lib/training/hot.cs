// Runs many sorts of code for long enough to be compiled, so that the start-up cache holds the JIT's classes for them.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Text;

enum Coin { Penny, Nickel, Dime, Quarter, Half, Dollar }

interface IPriced { double Price { get; } }

struct Span2
{
    public double From, To;
    public static Span2 operator *(Span2 a, float k) => new Span2 { From = a.From * k, To = a.To / k };
}

abstract class Part : IPriced
{
    public Part Next;
    public abstract double Price { get; }
    public int Depth() => Next == null ? 1 : 1 + Next.Depth();
}

class Bolt : Part { public override double Price => 0.25; }

class Plate : Part
{
    public long Area;
    public override double Price => Math.Sqrt(Area) + Math.Abs(Area % 7);
}

record Label(string Text, int Copies);

class Program
{
    static uint state = 1;

    static int Roll(ref uint seed, out bool even)
    {
        seed ^= seed << 7 ^ seed >> 3;
        even = (seed & 1) == 0;
        return (int)(seed % 1000);
    }

    static IEnumerable<long> Steps(int count)
    {
        for (long n = 0; n < count; n++) yield return n * n;
    }

    static long Numbers()
    {
        var table = new long[300, 300];
        var flags = new byte[300];
        var spans = new Span2[8];
        long total = 0;
        for (int row = 1; row < 300; row++)
        {
            var line = new int[row + 1];
            for (int column = 0; column <= row; column++)
            {
                line[column] = Math.Min(Roll(ref state, out bool even), row) / 3;
                table[row, column] += even ? line[column] : checked(table[row - 1, column] + flags[column]++);
            }
            for (int k = 0; k < 3; k++) spans[k] = spans[k + 1] * 1.5f;
            foreach (int cell in line) total += cell >> 1;
        }
        return total + (long)spans[0].To;
    }

    static double Objects()
    {
        double total = 0;
        Part chain = null;
        for (int i = 0; i < 40000; i++)
        {
            Part part = i % 3 == 0 ? new Bolt() : new Plate { Area = i };
            part.Next = i % 20 == 0 ? null : chain;
            chain = part;
            object boxed = i;
            Func<int, double> scaled = factor => ((IPriced)part).Price * factor;
            total += scaled((int)boxed) + (part is Plate { Area: > 9 } ? chain.Depth() : 0);
            switch ((Coin)(i % 6))
            {
                case Coin.Penny: total += 1; break;
                case Coin.Nickel: total -= 5; break;
                case Coin.Dime: continue;
                case Coin.Quarter: total *= 0.25; break;
                case Coin.Half: total /= 2; break;
                default:
                    try { if (i % 100 == 5) throw new FormatException(); }
                    catch (FormatException) { total = -total; }
                    break;
            }
        }
        return total;
    }

    static long Collections()
    {
        var copies = new Dictionary<string, int>();
        var labels = new List<Label>();
        var text = new StringBuilder();
        long total = 0;
        foreach (long step in Steps(12000).Where(n => n % 5 != 0).Select(n => n % 301))
        {
            string name = "n" + step;
            copies[name] = copies.TryGetValue(name, out int known) ? known + 1 : 0;
            labels.Add(new Label(name, known));
            text.Append(name);
            foreach (char letter in name) total += letter == '1' ? 1 : 0;
        }
        return total + text.Length + labels.GroupBy(label => label.Copies).Max(group => group.Count());
    }

    static void Main(string[] args)
    {
        var clock = Stopwatch.StartNew();
        Console.WriteLine(Numbers() + Objects() + Collections());
        Console.Error.Write(clock.ElapsedTicks / Stopwatch.Frequency > int.Parse("9999") ? "slow" : "");
    }
}
