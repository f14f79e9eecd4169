using System.Runtime.CompilerServices;

namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IAsyncEnumerable<T> Take<T>(this IAsyncEnumerable<T> source, int count)
    {
        Require.NotNull(source, "source");
        return TakeIterator(source, count);
    }

    private static async IAsyncEnumerable<T> TakeIterator<T>(
        IAsyncEnumerable<T> source, int count, [EnumeratorCancellation] CancellationToken token = default)
    {
        if (count <= 0) yield break;
        await foreach (T item in source.WithCancellation(token))
        {
            yield return item;
            if (--count == 0) yield break;
        }
    }

    public static IAsyncEnumerable<T> Skip<T>(this IAsyncEnumerable<T> source, int count)
    {
        Require.NotNull(source, "source");
        return SkipIterator(source, count);
    }

    private static async IAsyncEnumerable<T> SkipIterator<T>(
        IAsyncEnumerable<T> source, int count, [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token))
        {
            if (count > 0) count--;
            else yield return item;
        }
    }

    public static IAsyncEnumerable<T> TakeWhile<T>(this IAsyncEnumerable<T> source, Func<T, bool> predicate)
    {
        Require.NotNull(source, "source");
        Require.NotNull(predicate, "predicate");
        return TakeWhileIterator(source, predicate);
    }

    private static async IAsyncEnumerable<T> TakeWhileIterator<T>(
        IAsyncEnumerable<T> source, Func<T, bool> predicate, [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token))
        {
            if (!predicate(item)) yield break;
            yield return item;
        }
    }

    public static IAsyncEnumerable<T> SkipWhile<T>(this IAsyncEnumerable<T> source, Func<T, bool> predicate)
    {
        Require.NotNull(source, "source");
        Require.NotNull(predicate, "predicate");
        return SkipWhileIterator(source, predicate);
    }

    private static async IAsyncEnumerable<T> SkipWhileIterator<T>(
        IAsyncEnumerable<T> source, Func<T, bool> predicate, [EnumeratorCancellation] CancellationToken token = default)
    {
        bool skipping = true;
        await foreach (T item in source.WithCancellation(token))
        {
            skipping = skipping && predicate(item);
            if (!skipping) yield return item;
        }
    }

    public static IAsyncEnumerable<T> TakeLast<T>(this IAsyncEnumerable<T> source, int count)
    {
        Require.NotNull(source, "source");
        return TakeLastIterator(source, count);
    }

    private static async IAsyncEnumerable<T> TakeLastIterator<T>(
        IAsyncEnumerable<T> source, int count, [EnumeratorCancellation] CancellationToken token = default)
    {
        if (count <= 0) yield break;
        var tail = new Queue<T>();
        await foreach (T item in source.WithCancellation(token))
        {
            if (tail.Count == count) tail.Dequeue();
            tail.Enqueue(item);
        }
        while (tail.Count > 0) yield return tail.Dequeue();
    }

    public static IAsyncEnumerable<T> SkipLast<T>(this IAsyncEnumerable<T> source, int count)
    {
        Require.NotNull(source, "source");
        return SkipLastIterator(source, count);
    }

    private static async IAsyncEnumerable<T> SkipLastIterator<T>(
        IAsyncEnumerable<T> source, int count, [EnumeratorCancellation] CancellationToken token = default)
    {
        var waiting = new Queue<T>();
        await foreach (T item in source.WithCancellation(token))
        {
            waiting.Enqueue(item);
            if (waiting.Count > count) yield return waiting.Dequeue();
        }
    }

    public static IAsyncEnumerable<T[]> Chunk<T>(this IAsyncEnumerable<T> source, int size) =>
        size < 1 ? throw new ArgumentOutOfRangeException("size") : ChunkIterator(Source(source), size);

    private static async IAsyncEnumerable<T[]> ChunkIterator<T>(
        IAsyncEnumerable<T> source, int size, [EnumeratorCancellation] CancellationToken token = default)
    {
        var chunk = new List<T>();
        await foreach (T item in source.WithCancellation(token))
        {
            chunk.Add(item);
            if (chunk.Count < size) continue;
            yield return chunk.ToArray();
            chunk.Clear();
        }
        if (chunk.Count > 0) yield return chunk.ToArray();
    }
}
