using System.Collections;
using System.Collections.Generic;

namespace System.Linq;

// Reducing a sequence to one value or to a collection.
public static partial class Enumerable
{
    public static int Count<TSource>(this IEnumerable<TSource> source)
    {
        if (source is ICollection<TSource>) return ((ICollection<TSource>)source).Count;
        return source is ICollection ? ((ICollection)source).Count : checked((int)source.LongCount());
    }

    public static int Count<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)
    {
        Given(predicate, "predicate");
        int count = 0;
        foreach (TSource item in Source(source))
        {
            if (predicate(item)) count++;
        }
        return count;
    }

    public static long LongCount<TSource>(this IEnumerable<TSource> source)
    {
        long count = 0;
        using (IEnumerator<TSource> items = Source(source).GetEnumerator())
        {
            while (items.MoveNext()) count++;
        }
        return count;
    }

    public static long LongCount<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate) =>
        source.Where(predicate).LongCount();

    public static bool TryGetNonEnumeratedCount<TSource>(this IEnumerable<TSource> source, out int count)
    {
        bool known = source is ICollection<TSource> || source is ICollection;
        count = known ? source.Count() : 0;
        return known;
    }

    public static TSource Aggregate<TSource>(this IEnumerable<TSource> source, Func<TSource, TSource, TSource> func)
    {
        using (IEnumerator<TSource> items = Source(source).GetEnumerator())
        {
            TSource result = items.MoveNext() ? items.Current : throw NoElements();
            while (items.MoveNext()) result = func(result, items.Current);
            return result;
        }
    }

    public static TAccumulate Aggregate<TSource, TAccumulate>(
        this IEnumerable<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func)
    {
        foreach (TSource item in Source(source)) seed = func(seed, item);
        return seed;
    }

    public static TResult Aggregate<TSource, TAccumulate, TResult>(
        this IEnumerable<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func,
        Func<TAccumulate, TResult> resultSelector) =>
        resultSelector(source.Aggregate(seed, func));

    public static TSource Min<TSource>(this IEnumerable<TSource> source, IComparer<TSource> comparer = null) =>
        Extreme(source, item => item, comparer, -1);

    public static TResult Min<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector) =>
        source.Select(selector).Min();

    public static TSource MinBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null) =>
        Extreme(source, Given(keySelector, "keySelector"), comparer, -1);

    public static TSource Max<TSource>(this IEnumerable<TSource> source, IComparer<TSource> comparer = null) =>
        Extreme(source, item => item, comparer, 1);

    public static TResult Max<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector) =>
        source.Select(selector).Max();

    public static TSource MaxBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null) =>
        Extreme(source, Given(keySelector, "keySelector"), comparer, 1);

    // The first item with the least (direction -1) or greatest (1) key. Null keys lose to any other.
    private static T Extreme<T, TKey>(
        IEnumerable<T> source, Func<T, TKey> keyOf, IComparer<TKey> comparer, int direction)
    {
        bool any = false;
        T best = default(T);
        TKey bestKey = default(TKey);
        foreach (T item in Source(source))
        {
            TKey key = keyOf(item);
            if (any && key == null) continue;
            if (any && bestKey != null && Math.Sign(Comparing.Compare(comparer, key, bestKey)) != direction) continue;
            any = true;
            best = item;
            bestKey = key;
        }
        return any || best == null ? best : throw NoElements();
    }

    public static List<TSource> ToList<TSource>(this IEnumerable<TSource> source) => new List<TSource>(Source(source));
    public static TSource[] ToArray<TSource>(this IEnumerable<TSource> source) => source.ToList().ToArray();

    public static HashSet<TSource> ToHashSet<TSource>(
        this IEnumerable<TSource> source, IEqualityComparer<TSource> comparer = null) =>
        new HashSet<TSource>(Source(source), comparer);

    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey> comparer = null) =>
        new Dictionary<TKey, TValue>(Source(source), comparer);

    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey> comparer = null) =>
        source.ToDictionary(pair => pair.Key, pair => pair.Value, comparer);

    public static Dictionary<TKey, TSource> ToDictionary<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null) =>
        source.ToDictionary(keySelector, item => item, comparer);

    public static Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        var dictionary = new Dictionary<TKey, TElement>(comparer);
        foreach (TSource item in Source(source)) dictionary.Add(keySelector(item), elementSelector(item));
        return dictionary;
    }
}
