static IEnumerable<int> Indexes() { for (int i = 0; i < 3; i++) yield return i; }
var squares = new int[3];
Parallel.ForEach(Indexes(), i => squares[i] = i * i);
await Parallel.ForEachAsync(Indexes(), async (i, token) => { await Task.Yield(); squares[i]++; });
Console.WriteLine(string.Join(" ", squares));
