namespace System.Linq;

public static partial class Enumerable
{
    public static TSource Single<TSource>(this IEnumerable<TSource> source) =>
        TrySingle(source, out TSource item) ? item : throw NoElements();

    public static TSource Single<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TrySingle(source, predicate, out TSource item) ? item : throw NoMatch();

    public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source) =>
        TrySingle(source, out TSource item) ? item : default;

    public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue) =>
        TrySingle(source, out TSource item) ? item : defaultValue;

    public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        TrySingle(source, predicate, out TSource item) ? item : default;

    public static TSource SingleOrDefault<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue) =>
        TrySingle(source, predicate, out TSource item) ? item : defaultValue;

    private static bool TrySingle<T>(IEnumerable<T> source, out T item)
    {
        if (Source(source) is IList<T> list)
        {
            int count = list.Count;
            if (count <= 1) return count == 1 ? Found(list[0], out item) : Missing(out item);
        }
        else
        {
            using IEnumerator<T> items = source.GetEnumerator();
            if (!items.MoveNext()) return Missing(out item);
            item = items.Current;
            if (!items.MoveNext()) return true;
        }
        throw new InvalidOperationException("Sequence contains more than one element");
    }

    private static bool TrySingle<T>(IEnumerable<T> source, Func<T, bool> predicate, out T item)
    {
        Given(source, predicate, "predicate");
        bool any = Missing(out item);
        T[] stored = Stored(source, out int count);
        foreach (T next in stored == null ? source : Window(stored, 0, count))
        {
            if (!predicate(next)) continue;
            if (any) throw new InvalidOperationException("Sequence contains more than one matching element");
            any = Found(next, out item);
        }
        return any;
    }
}
