using System.Collections.Generic;

namespace System.Linq;

// Making sequences, joining them end to end, and taking parts of them.
public static partial class Enumerable
{
    public static IEnumerable<TResult> Empty<TResult>() => Array.Empty<TResult>();
    public static IEnumerable<TSource> AsEnumerable<TSource>(this IEnumerable<TSource> source) => source;

    public static IEnumerable<int> Range(int start, int count)
    {
        if (count < 0 || (long)start + count - 1 > int.MaxValue) throw new ArgumentOutOfRangeException("count");
        return Counting(start, count);
    }

    private static IEnumerable<int> Counting(int start, int count)
    {
        for (int i = 0; i < count; i++) yield return start + i;
    }

    public static IEnumerable<TResult> Repeat<TResult>(TResult element, int count) =>
        Map(Range(0, count), i => element);

    public static IEnumerable<TSource> Concat<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second) =>
        Flatten(new[] { Given(first, "first"), Given(second, "second") });

    public static IEnumerable<TSource> Append<TSource>(this IEnumerable<TSource> source, TSource element) =>
        Source(source).Concat(new[] { element });

    public static IEnumerable<TSource> Prepend<TSource>(this IEnumerable<TSource> source, TSource element) =>
        new[] { element }.Concat(Source(source));

    public static IEnumerable<TSource> DefaultIfEmpty<TSource>(
        this IEnumerable<TSource> source, TSource defaultValue = default(TSource)) =>
        OrElse(Source(source), defaultValue);

    private static IEnumerable<T> OrElse<T>(IEnumerable<T> source, T fallback)
    {
        bool any = false;
        foreach (T item in source)
        {
            any = true;
            yield return item;
        }
        if (!any) yield return fallback;
    }

    public static IEnumerable<TSource> Reverse<TSource>(this IEnumerable<TSource> source) => Backwards(Source(source));

    private static IEnumerable<T> Backwards<T>(IEnumerable<T> source)
    {
        T[] items = source.ToArray();
        for (int i = items.Length - 1; i >= 0; i--) yield return items[i];
    }

    public static IEnumerable<TSource> Take<TSource>(this IEnumerable<TSource> source, int count) =>
        Leading(Source(source), count);

    private static IEnumerable<T> Leading<T>(IEnumerable<T> source, int count)
    {
        if (count <= 0) yield break;
        foreach (T item in source)
        {
            yield return item;
            if (--count == 0) yield break;
        }
    }

    public static IEnumerable<TSource> Take<TSource>(this IEnumerable<TSource> source, Range range) => Deferred(() =>
    {
        TSource[] items = source.ToArray();
        return items.Take(range.End.GetOffset(items.Length)).Skip(range.Start.GetOffset(items.Length));
    });

    public static IEnumerable<TSource> Skip<TSource>(this IEnumerable<TSource> source, int count) =>
        Trailing(Source(source), Math.Max(count, 0));

    private static IEnumerable<T> Trailing<T>(IEnumerable<T> source, int count)
    {
        var list = source as IList<T>;
        if (list != null)
        {
            for (int i = count; i < list.Count; i++) yield return list[i];
            yield break;
        }
        foreach (T item in source)
        {
            if (count == 0) yield return item;
            else count--;
        }
    }

    public static IEnumerable<TSource> TakeLast<TSource>(this IEnumerable<TSource> source, int count) =>
        Source(source).Take(System.Range.StartAt(new Index(Math.Max(count, 0), true)));

    public static IEnumerable<TSource> SkipLast<TSource>(this IEnumerable<TSource> source, int count) =>
        Source(source).Take(System.Range.EndAt(new Index(Math.Max(count, 0), true)));

    public static IEnumerable<TSource> TakeWhile<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        While(Source(source), Given(predicate, "predicate"));

    public static IEnumerable<TSource> TakeWhile<TSource>(
        this IEnumerable<TSource> source, Func<TSource, int, bool> predicate) =>
        Indexed(source, predicate, While);

    private static IEnumerable<T> While<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        foreach (T item in source)
        {
            if (!predicate(item)) yield break;
            yield return item;
        }
    }

    public static IEnumerable<TSource> SkipWhile<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        After(Source(source), Given(predicate, "predicate"));

    public static IEnumerable<TSource> SkipWhile<TSource>(
        this IEnumerable<TSource> source, Func<TSource, int, bool> predicate) =>
        Indexed(source, predicate, After);

    private static IEnumerable<T> After<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        bool skipping = true;
        foreach (T item in source)
        {
            skipping = skipping && predicate(item);
            if (!skipping) yield return item;
        }
    }

    public static IEnumerable<TSource[]> Chunk<TSource>(this IEnumerable<TSource> source, int size) =>
        size > 0 ? Chunks(Source(source), size) : throw new ArgumentOutOfRangeException("size");

    private static IEnumerable<T[]> Chunks<T>(IEnumerable<T> source, int size)
    {
        var chunk = new List<T>();
        foreach (T item in source)
        {
            chunk.Add(item);
            if (chunk.Count < size) continue;
            yield return chunk.ToArray();
            chunk.Clear();
        }
        if (chunk.Count > 0) yield return chunk.ToArray();
    }
}
