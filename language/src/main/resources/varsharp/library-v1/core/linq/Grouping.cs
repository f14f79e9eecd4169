using System.Collections.Generic;

namespace System.Linq;

// Grouping, joins and the set operators.
public static partial class Enumerable
{
    public static ILookup<TKey, TSource> ToLookup<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null) =>
        source.ToLookup(keySelector, item => item, comparer);

    public static ILookup<TKey, TElement> ToLookup<TSource, TKey, TElement>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        var lookup = new Lookup<TKey, TElement>(comparer);
        foreach (TSource item in Source(source)) lookup.GroupFor(keySelector(item)).Add(elementSelector(item));
        return lookup;
    }

    public static IEnumerable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null) =>
        source.GroupBy(keySelector, item => item, comparer);

    public static IEnumerable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        Source(source);
        return Deferred<IGrouping<TKey, TElement>>(() => source.ToLookup(keySelector, elementSelector, comparer));
    }

    public static IEnumerable<TResult> GroupBy<TSource, TKey, TResult>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector,
        Func<TKey, IEnumerable<TSource>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null) =>
        source.GroupBy(keySelector, comparer).Select(group => resultSelector(group.Key, group));

    public static IEnumerable<TResult> GroupBy<TSource, TKey, TElement, TResult>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        Func<TKey, IEnumerable<TElement>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null) =>
        source.GroupBy(keySelector, elementSelector, comparer).Select(group => resultSelector(group.Key, group));

    public static IEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null) =>
        source.GroupBy(keySelector, comparer).Select(group => KeyValuePair.Create(group.Key, group.Count()));

    public static IEnumerable<TResult> Join<TOuter, TInner, TKey, TResult>(
        this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null) =>
        Flatten(outer.GroupJoin(
            inner, outerKeySelector, innerKeySelector,
            (item, matches) => matches.Select(match => resultSelector(item, match)), comparer));

    public static IEnumerable<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(
        this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        Given(outer, "outer");
        Given(inner, "inner");
        return Deferred(() =>
        {
            ILookup<TKey, TInner> lookup = null;
            return outer.Select(item =>
            {
                if (lookup == null) lookup = inner.ToLookup(innerKeySelector, comparer);
                TKey key = outerKeySelector(item);
                return resultSelector(item, key == null ? Empty<TInner>() : lookup[key]);
            });
        });
    }

    public static IEnumerable<TSource> Distinct<TSource>(
        this IEnumerable<TSource> source, IEqualityComparer<TSource> comparer = null) =>
        source.DistinctBy(item => item, comparer);

    public static IEnumerable<TSource> DistinctBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null) =>
        Source(source).ExceptBy(Empty<TKey>(), keySelector, comparer);

    public static IEnumerable<TSource> Union<TSource>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null) =>
        first.Concat(second).Distinct(comparer);

    public static IEnumerable<TSource> UnionBy<TSource, TKey>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey> comparer = null) =>
        first.Concat(second).DistinctBy(keySelector, comparer);

    public static IEnumerable<TSource> Except<TSource>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null) =>
        first.ExceptBy(second, item => item, comparer);

    public static IEnumerable<TSource> ExceptBy<TSource, TKey>(
        this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey> comparer = null) =>
        Sift(Given(first, "first"), Given(second, "second"), keySelector, comparer, false);

    public static IEnumerable<TSource> Intersect<TSource>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null) =>
        first.IntersectBy(second, item => item, comparer);

    public static IEnumerable<TSource> IntersectBy<TSource, TKey>(
        this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey> comparer = null) =>
        Sift(Given(first, "first"), Given(second, "second"), keySelector, comparer, true);

    // The first item for each key that is among the given keys, or for each that is not.
    private static IEnumerable<T> Sift<T, TKey>(
        IEnumerable<T> source, IEnumerable<TKey> keys, Func<T, TKey> keyOf, IEqualityComparer<TKey> comparer,
        bool among)
    {
        var set = new HashSet<TKey>(keys, comparer);
        foreach (T item in source)
        {
            if (among ? set.Remove(keyOf(item)) : set.Add(keyOf(item))) yield return item;
        }
    }
}
