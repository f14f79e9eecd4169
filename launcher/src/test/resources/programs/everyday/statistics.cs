using System;
using System.Collections.Generic;
using System.Linq;

struct Vector
{
    public double X, Y;
    public Vector(double x, double y) : this() { X = x; Y = y; }
    public readonly double Length => Math.Sqrt(X * X + Y * Y);
    public static Vector operator +(in Vector a, in Vector b) => new Vector(a.X + b.X, a.Y + b.Y);
    public static Vector operator *(Vector a, double k) => new Vector(a.X * k, a.Y * k);
    public override string ToString() => FormattableString.Invariant($"({X:0.00}, {Y:+0.00;-0.00})");
}

static class Statistics
{
    static double Median<T>(this IEnumerable<T> source) where T : struct, IConvertible
    {
        var sorted = source.Select(x => x.ToDouble(null)).OrderBy(x => x).ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    static (double Mean, double Deviation) Describe(IReadOnlyCollection<double> xs)
    {
        var mean = xs.Average();
        return (mean, Math.Sqrt(xs.Sum(x => Math.Pow(x - mean, 2)) / (xs.Count - 1)));
    }

    static void Main()
    {
        var random = new Random(1);
        var samples = Enumerable.Range(0, 200).Select(_ => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble())).ToArray();
        var stats = Describe(samples);
        Console.WriteLine($"mean {stats.Mean:F4} deviation {stats.Deviation:F4} median {samples.Median():F4} {new[] { 3, 1, 4, 2 }.Median()}");
        foreach (var bin in samples.GroupBy(x => Math.Clamp((int)Math.Floor(x), -2, 1)).OrderBy(g => g.Key))
            Console.WriteLine($"{bin.Key,2} {new string('#', (int)Math.Ceiling(bin.Count() / 10f))}");
        Vector position = default, velocity = new Vector(Math.Cos(Math.PI / 4), Math.Sin(Math.PI / 4)) * 20;
        do
        {
            position += velocity * 0.1;
            velocity.Y -= 9.81 * 0.1;
        } while (position.Y > 0);
        Console.WriteLine(position + " " + Math.Round(velocity.Length, 3) + " " + Math.Truncate(-2.7) + " " + Math.Atan2(1, 1) * 180 / Math.PI);
    }
}
