namespace System.Linq;

public static partial class Enumerable
{
    public static TSource First<TSource>(this IEnumerable<TSource> source) =>
        TryFirst(Source(source), out TSource item) ? item : throw NoElements();

    public static TSource First<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TryMatch(source, predicate, 0, out TSource item) ? item : throw NoMatch();

    public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source) =>
        TryFirst(Source(source), out TSource item) ? item : default;

    public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue) =>
        TryFirst(Source(source), out TSource item) ? item : defaultValue;

    public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TryMatch(source, predicate, 0, out TSource item) ? item : default;

    public static TSource FirstOrDefault<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue) =>
        TryMatch(source, predicate, 0, out TSource item) ? item : defaultValue;

    private static bool TryFirst<T>(IEnumerable<T> source, out T item) =>
        source is Query<T> query ? query.TryFirst(out item) : TryAt(source, 0, out item);

    private static bool TryAt<T>(IEnumerable<T> source, int index, out T item)
    {
        if (source is not IList<T> list)
        {
            return source is Query<T> query ? query.TryAt(index, out item) : WalkTo(source, index, out item);
        }
        return (uint)index < (uint)list.Count ? Found(list[index], out item) : Missing(out item);
    }

    internal static bool WalkTo<T>(IEnumerable<T> source, int index, out T item)
    {
        if (index < 0) return Missing(out item);
        using IEnumerator<T> items = source.GetEnumerator();
        while (items.MoveNext())
        {
            if (index-- == 0) return Found(items.Current, out item);
        }
        return Missing(out item);
    }

    // The match that comes after a number of others.
    private static bool TryMatch<T>(IEnumerable<T> source, Func<T, bool> predicate, int others, out T item)
    {
        Given(source, predicate, "predicate");
        T[] stored = Stored(source, out int count);
        for (int i = 0; i < count && others >= 0; i++)
        {
            item = stored[i];
            if (predicate(item) && others-- == 0) return true;
        }
        if (stored != null || others < 0) return Missing(out item);
        foreach (T next in source)
        {
            if (predicate(next) && others-- == 0) return Found(next, out item);
        }
        return Missing(out item);
    }
}
