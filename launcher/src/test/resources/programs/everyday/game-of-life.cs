using System;
using System.Collections.Generic;
using System.Linq;

readonly record struct Cell(int X, int Y)
{
    public IEnumerable<Cell> Neighbours()
    {
        var self = this;
        return from dx in new[] { -1, 0, 1 }
               from dy in new[] { -1, 0, 1 }
               where (dx, dy) != (0, 0)
               select self with { X = self.X + dx, Y = self.Y + dy };
    }
}

static class Life
{
    static HashSet<Cell> Step(ISet<Cell> live) =>
        live.SelectMany(c => c.Neighbours())
            .GroupBy(c => c, (cell, all) => new { cell, count = all.Count() })
            .Where(x => x.count == 3 || x.count == 2 && live.Contains(x.cell))
            .Select(x => x.cell)
            .ToHashSet();

    static void Main()
    {
        var glider = new HashSet<Cell> { new(1, 0), new(2, 1), new(0, 2), new(1, 2), new(2, 2) };
        var live = glider;
        for (int generation = 0; generation < 4; generation++) live = Step(live);
        for (int y = 0; y < 4; y++)
            Console.WriteLine(string.Concat(Enumerable.Range(0, 4).Select(x => live.Contains(new Cell(x, y)) ? '█' : '·')));
        Console.WriteLine(live.SetEquals(glider.Select(c => new Cell(c.X + 1, c.Y + 1))));
        live.IntersectWith(glider);
        Console.WriteLine(string.Join("; ", live));
    }
}
