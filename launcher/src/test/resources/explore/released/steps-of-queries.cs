// The other thread's "T" lands among the dots by the number of steps that each line takes.
int n = 0;
var other = new Thread(() => Console.Write("T"));
other.Start();
int[] numbers = Enumerable.Range(0, 4).Select(x => x * x).ToArray();
Console.Write(".");
n += numbers.Where(x => x > 0).OrderByDescending(x => x).Skip(1).First();
Console.Write(".");
n += numbers.GroupBy(x => x % 2).ToDictionary(g => g.Key, g => g.Sum()).Count;
Console.Write(".");
n += numbers.Concat(numbers).Distinct().Zip(numbers, (a, b) => a + b).ToList().Max();
Console.Write(".");
n += numbers.AsParallel().Select(x => x + 1).Sum();
Console.Write(".");
other.Join();
Console.WriteLine(n);
