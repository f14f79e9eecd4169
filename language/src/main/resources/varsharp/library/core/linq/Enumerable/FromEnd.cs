namespace System.Linq;

// Parts of a sequence that may be counted from its end. No more of the source is held than has to be.
public static partial class Enumerable
{
    public static IEnumerable<TSource> TakeLast<TSource>(this IEnumerable<TSource> source, int count) =>
        TakeRange(Source(source), ^Math.Max(count, 0), ^0);

    public static IEnumerable<TSource> SkipLast<TSource>(this IEnumerable<TSource> source, int count) =>
        count <= 0 ? source.Skip(0) : TakeRange(Source(source), 0, ^count);

    private static IEnumerable<T> TakeRange<T>(IEnumerable<T> source, Index start, Index end)
    {
        if (IsEmptyArray(source)) return Empty<T>();
        if (!start.IsFromEnd && !end.IsFromEnd) return Between(source, start.Value, end.Value);
        bool isEmpty = start.IsFromEnd && (start.Value == 0 || (end.IsFromEnd && end.Value >= start.Value));
        return isEmpty ? Empty<T>() : TakeRangeFromEndIterator(source, start, end);
    }

    private static IEnumerable<T> Between<T>(IEnumerable<T> source, int start, int end) =>
        start >= end ? Empty<T>() : source.Take(end).Skip(start);

    private static IEnumerable<T> TakeRangeFromEndIterator<T>(IEnumerable<T> source, Index start, Index end)
    {
        int count = KnownCount(source);
        if (count >= 0)
        {
            int first = Math.Max(start.GetOffset(count), 0);
            foreach (T item in Between(source, first, Math.Min(end.GetOffset(count), count))) yield return item;
        }
        else if (start.IsFromEnd)
        {
            Queue<T> tail = Tail(source, start.Value, out count);
            int stop = Math.Min(end.GetOffset(count), count);
            for (int i = count - tail.Count; i < stop; i++) yield return tail.Dequeue();
        }
        else
        {
            var waiting = new Queue<T>();
            int skipped = 0;
            using IEnumerator<T> items = source.GetEnumerator();
            while (items.MoveNext())
            {
                if (skipped < start.Value) skipped++;
                else waiting.Enqueue(items.Current);
                if (waiting.Count > end.Value) yield return waiting.Dequeue();
            }
        }
    }

    // The last items of a source, up to a positive number of them.
    private static Queue<T> Tail<T>(IEnumerable<T> source, int length, out int count)
    {
        var tail = new Queue<T>();
        count = 0;
        foreach (T item in source)
        {
            if (count++ >= length) tail.Dequeue();
            tail.Enqueue(item);
        }
        return tail;
    }
}
