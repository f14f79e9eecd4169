const int N = 6;
var solutions = Place(new List<int>()).ToList();
Console.WriteLine($"{solutions.Count} solutions");
foreach (var column in solutions.First()) Console.WriteLine("Q".PadLeft(column + 1, '.').PadRight(N, '.'));
Console.WriteLine(string.Join(" ", Combinations("abcd", 2).Select(c => string.Concat(c))));
Console.WriteLine(string.Join(" ", Chunk(Enumerable.Range(1, 7), 3).Select(c => c.Sum())));
return solutions.Count;

IEnumerable<List<int>> Place(List<int> placed) =>
    placed.Count == N
        ? Enumerable.Repeat(placed, 1)
        : from column in Enumerable.Range(0, N)
          where !placed.Where((other, row) => other == column || Math.Abs(other - column) == placed.Count - row).Any()
          from solution in Place(placed.Concat(new[] { column }).ToList())
          select solution;

static IEnumerable<IEnumerable<T>> Combinations<T>(IEnumerable<T> items, int k) =>
    k == 0 ? new[] { Enumerable.Empty<T>() } : items.SelectMany((x, i) => Combinations(items.Skip(i + 1), k - 1), (x, rest) => rest.Prepend(x));

static IEnumerable<T[]> Chunk<T>(IEnumerable<T> source, int size)
{
    using var e = source.GetEnumerator();
    var chunk = new List<T>(size);
    while (e.MoveNext())
    {
        chunk.Add(e.Current);
        if (chunk.Count < size) continue;
        yield return chunk.ToArray();
        chunk.Clear();
    }
    if (chunk.Any()) yield return chunk.ToArray();
}
