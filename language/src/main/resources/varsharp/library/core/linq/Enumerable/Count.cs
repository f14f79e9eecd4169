using System.Collections;

namespace System.Linq;

public static partial class Enumerable
{
    public static int Count<TSource>(this IEnumerable<TSource> source)
    {
        if (source is ICollection<TSource> collection) return collection.Count;
        if (source is Query<TSource> query) return query.CountAll();
        return source is ICollection untyped ? untyped.Count : checked((int)source.LongCount());
    }

    public static int Count<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)
    {
        Given(source, predicate, "predicate");
        TSource[] stored = Stored(source, out int length);
        if (stored == null) return checked((int)source.LongCount(predicate));
        int count = 0;
        for (int i = 0; i < length; i++)
        {
            if (predicate(stored[i])) count++;
        }
        return count;
    }

    public static long LongCount<TSource>(this IEnumerable<TSource> source)
    {
        long count = 0;
        using IEnumerator<TSource> items = Source(source).GetEnumerator();
        while (items.MoveNext()) count++;
        return count;
    }

    public static long LongCount<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)
    {
        Given(source, predicate, "predicate");
        long count = 0;
        foreach (TSource item in source)
        {
            if (predicate(item)) count++;
        }
        return count;
    }

    public static bool TryGetNonEnumeratedCount<TSource>(this IEnumerable<TSource> source, out int count)
    {
        int known = KnownCount(Source(source));
        count = known < 0 ? 0 : known;
        return known >= 0;
    }

    internal static int KnownCount<T>(IEnumerable<T> source)
    {
        if (source is ICollection<T> collection) return collection.Count;
        if (source is Query<T> query) return query.KnownCount();
        return source is ICollection untyped ? untyped.Count : -1;
    }
}
