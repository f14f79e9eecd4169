// Finds shortest paths with a generic heap of structs, a struct comparer, tuples and nullables.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Text;

struct Entry<TKey, TValue>
{
    public TKey Key;
    public TValue Value;
    public Entry(TKey key, TValue value) { Key = key; Value = value; }
}

struct Ascending : IComparer<int>
{
    public int Compare(int a, int b) => a < b ? -1 : a > b ? 1 : 0;
}

class Heap<TKey, TValue, TOrder> where TOrder : struct, IComparer<TKey>
{
    readonly List<Entry<TKey, TValue>> entries = new List<Entry<TKey, TValue>>();

    bool Before(int a, int b) => default(TOrder).Compare(entries[a].Key, entries[b].Key) < 0;

    public void Add(TKey key, TValue value)
    {
        entries.Add(new Entry<TKey, TValue>(key, value));
        for (int at = entries.Count - 1; at > 0 && Before(at, (at - 1) / 2); at = (at - 1) / 2)
            (entries[at], entries[(at - 1) / 2]) = (entries[(at - 1) / 2], entries[at]);
    }

    public Entry<TKey, TValue>? Take()
    {
        if (entries.Count == 0) return null;
        var first = entries[0];
        entries[0] = entries[entries.Count - 1];
        entries.RemoveAt(entries.Count - 1);
        for (int at = 0, child = 1; child < entries.Count; at = child, child = 2 * at + 1)
        {
            if (child + 1 < entries.Count && Before(child + 1, child)) child++;
            if (!Before(child, at)) break;
            (entries[at], entries[child]) = (entries[child], entries[at]);
        }
        return first;
    }
}

class Program
{
    static readonly (int X, int Y)[] Moves = { (1, 0), (0, 1), (-1, 0), (0, -1) };

    static long Round()
    {
        const int size = 250;
        var settled = new bool[size, size];
        var heap = new Heap<int, (int X, int Y), Ascending>();
        heap.Add(0, (0, 0));
        long total = 0;
        while (heap.Take() is { } next)
        {
            var (x, y) = next.Value;
            if (settled[x, y]) continue;
            settled[x, y] = true;
            total += next.Key;
            foreach (var move in Moves)
            {
                int toX = x + move.X, toY = y + move.Y;
                if (toX >= 0 && toY >= 0 && toX < size && toY < size && !settled[toX, toY])
                    heap.Add(next.Key + 1 + (toX * 7 + toY * 13) % 9, (toX, toY));
            }
        }
        return total;
    }

    // Repeats Round for the given number of seconds; each round's microseconds go to standard error.
    static void Main(string[] args)
    {
        long budget = args.Length > 0 ? 1000L * int.Parse(args[0]) : 0, result;
        var total = Stopwatch.StartNew();
        do
        {
            var clock = Stopwatch.StartNew();
            result = Round();
            Console.Error.WriteLine(clock.ElapsedTicks * 1000000 / Stopwatch.Frequency);
        } while (total.ElapsedMilliseconds < budget);
        Console.WriteLine(result);
    }
}
