using System.Collections.Concurrent;

long total = 0;
Parallel.For(0, 1000, () => 0L, (i, state, local) => local + i, local => Interlocked.Add(ref total, local));
var lengths = new ConcurrentDictionary<int, int>();
Parallel.ForEach("a bb cc ddd e".Split(' '), word => lengths.AddOrUpdate(word.Length, 1, (_, n) => n + 1));
Console.WriteLine(total + " " + string.Join(" ", lengths));

ParallelLoopResult broken = Parallel.For(0, 100, (i, state) => { if (i >= 40) state.Break(); });
Console.WriteLine($"{broken.IsCompleted} {broken.LowestBreakIteration}");
Parallel.For(0, 3, new ParallelOptions { MaxDegreeOfParallelism = 1 }, i => Console.Write(i));

var bag = new ConcurrentBag<string>();
Parallel.Invoke(() => bag.Add("x"), () => bag.Add("y"));
Console.WriteLine(string.Concat(bag.OrderBy(s => s)));
try { Parallel.For(0, 10, i => { if (i == 7) throw new FormatException("seven"); }); }
catch (AggregateException e) { Console.WriteLine(e.Message); }
