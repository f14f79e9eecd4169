// foreach uses a method of the type, an interface, or an extension method, and disposes.
foreach (var i in new Pair()) Console.Write(i);
foreach (var i in 5..8) Console.Write(i);
foreach (int i in new System.Collections.ArrayList { 8, 9 }) Console.Write(i);
foreach (var (key, value) in new Dictionary<int, string> { [1] = "a" }) Console.WriteLine(key + value);

class Pair
{
    public Cursor GetEnumerator() => new();

    public struct Cursor : IDisposable
    {
        public int Current { get; private set; }
        public bool MoveNext() => ++Current < 3;
        public void Dispose() => Console.Write($"(disposed at {Current})");
    }
}

static class Ranges
{
    public static IEnumerator<int> GetEnumerator(this Range range)
    {
        for (int i = range.Start.Value; i < range.End.Value; i++) yield return i;
    }
}
