using System.Collections.Concurrent;

using var pipe = new BlockingCollection<int>(2);
Task producer = Task.Run(() => { for (int i = 0; i < 6; i++) pipe.Add(i); pipe.CompleteAdding(); });
Console.WriteLine(string.Join(",", pipe.GetConsumingEnumerable()) + " " + pipe.IsCompleted);

var numbers = new ConcurrentDictionary<int, string>();
foreach (int key in new[] { 5, 36, 3, 100, 67, -4 }) numbers[key] = "n" + key;
Console.WriteLine(string.Join(",", numbers.Keys));
Console.WriteLine($"{numbers.TryAdd(5, "x")} {numbers.GetOrAdd(6, k => "six")} {numbers.TryRemove(36, out var gone)} {gone} {numbers.Count}");

var queue = new ConcurrentQueue<int>(new[] { 1, 2 });
var stack = new ConcurrentStack<int>(new[] { 1, 2 });
queue.TryDequeue(out int oldest);
stack.TryPop(out int newest);
Console.WriteLine($"{oldest} {newest} {queue.Count} {string.Join(",", new ConcurrentBag<int> { 1, 2, 3 })}");

using var mine = new ThreadLocal<int>(() => 10, true);
mine.Value++;
var other = new Thread(() => mine.Value += 5);
other.Start();
other.Join();
Console.WriteLine($"{mine.Value} {mine.Values.Sum()}");
