var squares = from n in Enumerable.Range(1, 20).AsParallel().AsOrdered() where n % 3 == 0 select n * n;
Console.WriteLine(string.Join(" ", squares));
int total = 0;
ParallelEnumerable.Range(1, 100).WithDegreeOfParallelism(3).ForAll(n => Interlocked.Add(ref total, n));
Console.WriteLine($"{total} {squares.Sum()} {squares.Count(n => n > 100)}");
try { squares.Select(n => 1 / (n - 9)).ToList(); }
catch (AggregateException e) { Console.WriteLine(e.InnerException.GetType().Name); }
