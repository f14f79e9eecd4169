// Touches the common constructs, so that the start-up cache holds their classes.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

enum Suit { Clubs, Hearts }

interface IShape { double Area { get; } }

struct Point
{
    public int X, Y;
    public Point(int x, int y) { X = x; Y = y; }
    public static Point operator +(Point a, Point b) => new Point(a.X + b.X, a.Y + b.Y);
}

record Card(Suit Suit, int Rank);

abstract class Shape : IShape, IDisposable
{
    protected static int made = 1;
    public abstract double Area { get; }
    public void Dispose() { made--; }
    public override string ToString() => $"{GetType().Name} {Area,8:F2}";
}

class Circle : Shape
{
    readonly double radius;
    public Circle(double radius) { this.radius = radius; made++; }
    public override double Area => Math.PI * radius * radius;
}

class Program
{
    static void Swap<T>(ref T a, ref T b) { T kept = a; a = b; b = kept; }

    static int Fibonacci(int n) => n < 2 ? n : Fibonacci(n - 1) + Fibonacci(n - 2);

    static IEnumerable<int> Squares(int count)
    {
        for (int i = 0; i < count; i++) yield return i * i;
    }

    static long Work(int rounds, IShape shape)
    {
        var cells = new int[64];
        var points = new List<Point> { new Point(1, 2) };
        long total = 0;
        Func<int, int> add = x => x + (int)(total & 7);
        for (int i = 0; i < rounds; i++)
        {
            Swap(ref cells[i % 64], ref cells[0]);
            Point sum = points[0] + new Point(i, 1);
            total += add(sum.X) / 3 + (long)shape.Area + Fibonacci(i & 3);
            if (total > 1000000 && i != 5) total -= new Circle(i).Area > 1.5 ? 1000 : 1;
        }
        return total;
    }

    static void Main(string[] args)
    {
        int count = 0;
        Action bump = () => count++;
        bump();
        Console.WriteLine(count);

        var ages = new Dictionary<string, int> { ["Ada"] = 36 };
        if (ages.TryGetValue("Ada", out var age) && int.TryParse("12", out int parsed))
            Console.WriteLine("{0} {1}", age, parsed);
        foreach (var (name, years) in ages.Select(pair => (pair.Key, pair.Value))) Console.Write(name + years);
        Console.WriteLine(string.Join(", ", Squares(5).Where(n => n % 2 == 0).OrderBy(n => -n).ToList()));

        var grid = new double[2, 2];
        decimal price = 1.50m * 3;
        int? missing = null;
        object boxed = new Card(Suit.Hearts, 7) with { Rank = 8 };
        var text = new StringBuilder().Append(grid[1, 1] + 0.1).Append(price).Append(missing ?? 'x').Append(boxed);
        Console.WriteLine(boxed switch { Card { Rank: > 7 } card => card.Suit.ToString(), _ => null });
        switch (Console.ReadLine()?.Trim())
        {
            case "a": break;
            default: Console.WriteLine(text.ToString().ToUpper().Substring(1).Split(' ').Length > 1); break;
        }

        try
        {
            using var circle = new Circle(2);
            Console.WriteLine(circle);
            Console.WriteLine(Work(args.Length + 2, circle));
            throw new InvalidOperationException("done");
        }
        catch (Exception e) when (e is not ArgumentException)
        {
            Console.WriteLine(e.Message);
        }
        finally
        {
            lock (ages) checked { count += 1; }
        }
    }
}
