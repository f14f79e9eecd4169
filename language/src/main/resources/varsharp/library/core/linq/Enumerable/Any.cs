namespace System.Linq;

public static partial class Enumerable
{
    public static bool Any<TSource>(this IEnumerable<TSource> source)
    {
        int count = KnownCount(Source(source));
        if (count >= 0) return count > 0;
        if (source is Query<TSource> query) return query.TryFirst(out _);
        using IEnumerator<TSource> items = source.GetEnumerator();
        return items.MoveNext();
    }

    public static bool Any<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        AnyGives(source, predicate, true);

    public static bool All<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        !AnyGives(source, predicate, false);

    private static bool AnyGives<T>(IEnumerable<T> source, Func<T, bool> predicate, bool answer)
    {
        Given(source, predicate, "predicate");
        T[] stored = Stored(source, out int count);
        for (int i = 0; i < count; i++)
        {
            if (predicate(stored[i]) == answer) return true;
        }
        if (stored != null) return false;
        foreach (T item in source)
        {
            if (predicate(item) == answer) return true;
        }
        return false;
    }
}
