namespace System.Linq;

public static partial class Enumerable
{
    public static TSource Last<TSource>(this IEnumerable<TSource> source) =>
        TryLast(Source(source), out TSource item) ? item : throw NoElements();

    public static TSource Last<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TryLast(source, predicate, out TSource item) ? item : throw NoMatch();

    public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source) =>
        TryLast(Source(source), out TSource item) ? item : default;

    public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue) =>
        TryLast(Source(source), out TSource item) ? item : defaultValue;

    public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TryLast(source, predicate, out TSource item) ? item : default;

    public static TSource LastOrDefault<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue) =>
        TryLast(source, predicate, out TSource item) ? item : defaultValue;

    private static bool TryLast<T>(IEnumerable<T> source, out T item)
    {
        if (source is Query<T> query) return query.TryLast(out item);
        if (source is not IList<T> list) return WalkToEnd(source, out item);
        int count = list.Count;
        return count > 0 ? Found(list[count - 1], out item) : Missing(out item);
    }

    private static bool TryLast<T>(IEnumerable<T> source, Func<T, bool> predicate, out T item)
    {
        Given(source, predicate, "predicate");
        if (source is IOrderedEnumerable<T> && source is OrderedIterator<T> ordered)
        {
            return ordered.TryEnd(predicate, true, out item);
        }
        return TryLastMatch(source, predicate, source is IList<T>, out item);
    }

    private static bool TryLastMatch<T>(IEnumerable<T> source, Func<T, bool> predicate, bool backwards, out T item)
    {
        bool any = Missing(out item);
        if (backwards)
        {
            var list = (IList<T>)source;
            for (int i = list.Count - 1; i >= 0; i--)
            {
                T next = list[i];
                if (predicate(next)) return Found(next, out item);
            }
            return false;
        }
        foreach (T next in source)
        {
            if (predicate(next)) any = Found(next, out item);
        }
        return any;
    }

    internal static bool WalkToEnd<T>(IEnumerable<T> source, out T item)
    {
        bool any = Missing(out item);
        foreach (T next in source) any = Found(next, out item);
        return any;
    }
}
