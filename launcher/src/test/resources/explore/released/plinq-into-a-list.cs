var seen = new List<int>();
Enumerable.Range(0, 2).AsParallel().Select(x => x + 1).ForAll(x => seen.Insert(0, x));
Console.WriteLine(string.Join(",", seen.ToArray()));
