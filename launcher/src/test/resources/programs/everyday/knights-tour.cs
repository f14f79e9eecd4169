using System;
using System.Collections.Generic;
using System.Linq;

struct Square
{
    public readonly sbyte File, Rank;
    public Square(int file, int rank) { File = (sbyte)file; Rank = (sbyte)rank; }
    public bool OnBoard => File >= 0 && File < 6 && Rank >= 0 && Rank < 6;
    public static Square operator +(Square s, (int f, int r) step) => new Square(s.File + step.f, s.Rank + step.r);
    public static explicit operator Square(string name) => new Square(name[0] - 'a', name[1] - '1');
    public override string ToString() => $"{(char)('a' + File)}{Rank + 1}";
}

class Tour
{
    static readonly List<(int, int)> Jumps = (from f in Enumerable.Range(-2, 5) from r in Enumerable.Range(-2, 5) where Math.Abs(f * r) == 2 select (f, r)).ToList();
    readonly Dictionary<Square, int> visited = new Dictionary<Square, int>();

    IEnumerable<Square> Moves(Square from) => Jumps.Select(j => from + j).Where(s => s.OnBoard && !visited.ContainsKey(s));

    bool Extend(Square at)
    {
        visited.Add(at, visited.Count + 1);
        if (visited.Count == 36 || Moves(at).OrderBy(s => Moves(s).Count()).Any(Extend)) return true;
        visited.Remove(at);
        return false;
    }

    static void Main()
    {
        var tour = new Tour();
        Console.WriteLine(tour.Extend((Square)"b1") ? "ends on " + tour.visited.Last().Key : "no tour");
        for (int rank = 5; rank >= 0; rank--)
        {
            for (int file = 0; file < 6; file++) Console.Write(tour.visited[new Square(file, rank)].ToString().PadLeft(3));
            Console.WriteLine();
        }
    }
}
