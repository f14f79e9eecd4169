using System.Collections.Concurrent;

var map = new ConcurrentDictionary<int, string> { [1] = "a", [2] = "b", [3] = "c" };
foreach (var pair in map)
{
    Console.Write(pair);
    if (pair.Key == 1) { map.TryRemove(2, out _); map[3] = "changed"; map[9] = "added"; map[0] = "behind"; }
}
Console.WriteLine();
foreach (int capacity in new[] { 5, 31, 100 })
{
    var sized = new ConcurrentDictionary<int, int>(1, capacity);
    foreach (int key in new[] { 3, 36, 100, -4, 5 }) sized[key] = key;
    Console.WriteLine(string.Join(" ", sized.Keys));
}
Try("keys", () => map.Keys.Add(4));
Try("duplicates", () => new ConcurrentDictionary<int, int>(new[] { KeyValuePair.Create(1, 1), KeyValuePair.Create(1, 2) }));
Try("level", () => new ConcurrentDictionary<int, int>(0, 1));
Console.WriteLine(map.GetOrAdd(7, (key, suffix) => key + suffix, "!") + map.AddOrUpdate(7, (key, n) => "", (key, old, n) => old + n, 2));

var bag = new ConcurrentBag<int> { 1, 2, 3 };
var thief = new Thread(() => { bag.TryTake(out int stolen); bag.Add(4); bag.TryTake(out int own); Console.WriteLine($"{stolen} {own}"); });
thief.Start();
thief.Join();
Console.WriteLine($"{bag.TryTake(out int mine)} {mine}");

var stack = new ConcurrentStack<int>();
stack.PushRange(new[] { 1, 2, 3, 4 }, 1, 3);
var popped = new int[5];
Console.WriteLine($"{stack.TryPopRange(popped, 1, 2)} {string.Join("", popped)} {stack.Count}");
Try("range", () => stack.TryPopRange(popped, 4, 2));
var queue = new ConcurrentQueue<int>(new[] { 1 });
var blocking = new BlockingCollection<int>(queue);
queue.Clear();
Try("behind its back", () => blocking.Take());

static void Try(string what, Action action)
{
    try { action(); Console.WriteLine(what + ": works"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message.Replace("\n", " | ")}"); }
}
