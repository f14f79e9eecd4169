using System;
using System.Collections.Generic;
using System.Drawing;
using System.Linq;
using System.Numerics;

class Robot
{
    static readonly Dictionary<char, Size> Steps = new() { ['^'] = new(0, -1), ['v'] = new(0, 1), ['<'] = new(-1, 0), ['>'] = new(1, 0) };

    static IEnumerable<TState> Scan<T, TState>(IEnumerable<T> items, TState state, Func<TState, T, TState> next)
    {
        yield return state;
        foreach (T item in items) yield return state = next(state, item);
    }

    static void Main()
    {
        List<Point> path = Scan(">>^^<v<<v>", Point.Empty, (p, c) => p + Steps[c]).ToList();
        Console.WriteLine(path.Last() + " " + path.ToHashSet().Count);
        var bounds = Rectangle.FromLTRB(path.Min(p => p.X), path.Min(p => p.Y), path.Max(p => p.X) + 1, path.Max(p => p.Y) + 1);
        Console.WriteLine(bounds + " " + bounds.Contains(2, -2));
        Complex heading = Complex.ImaginaryOne, at = 0;
        foreach (string move in "R2 L3 L1".Split()) at += (heading *= move[0] == 'R' ? -Complex.ImaginaryOne : Complex.ImaginaryOne) * (move[1] - '0');
        Console.WriteLine(at + " " + at.Magnitude.ToString("F3"));
        Vector2 push = Vector2.Normalize(new Vector2(3, 4)) * 10;
        Console.WriteLine(push + " " + Vector2.Dot(push, Vector2.UnitX) + " " + BigInteger.GreatestCommonDivisor(BigInteger.Pow(6, 40), BigInteger.One << 70).ToString("N0"));
    }
}
