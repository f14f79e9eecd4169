// With two workers for three iterations, the iterations can still come in any order.
var order = new List<int>();
var gate = new object();
Parallel.For(0, 3, new ParallelOptions { MaxDegreeOfParallelism = 2 }, i => { lock (gate) order.Add(i); });
Console.WriteLine(string.Concat(order));
