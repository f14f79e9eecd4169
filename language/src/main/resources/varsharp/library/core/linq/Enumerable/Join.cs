namespace System.Linq;

// The inner sequence is read only once the outer one has given an item. Null keys match nothing.
public static partial class Enumerable
{
    public static IEnumerable<TResult> Join<TOuter, TInner, TKey, TResult>(
        this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        GivenJoin(outer, inner, outerKeySelector, innerKeySelector, resultSelector);
        if (IsEmptyArray(outer)) return Empty<TResult>();
        return JoinIterator(outer, inner, outerKeySelector, innerKeySelector, resultSelector, comparer, false);
    }

    public static IEnumerable<TResult> LeftJoin<TOuter, TInner, TKey, TResult>(
        this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        GivenJoin(outer, inner, outerKeySelector, innerKeySelector, resultSelector);
        if (IsEmptyArray(outer)) return Empty<TResult>();
        return JoinIterator(outer, inner, outerKeySelector, innerKeySelector, resultSelector, comparer, true);
    }

    public static IEnumerable<TResult> RightJoin<TOuter, TInner, TKey, TResult>(
        this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        GivenJoin(outer, inner, outerKeySelector, innerKeySelector, resultSelector);
        return inner.LeftJoin(
            outer, innerKeySelector, outerKeySelector, (right, left) => resultSelector(left, right), comparer);
    }

    public static IEnumerable<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(
        this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        GivenJoin(outer, inner, outerKeySelector, innerKeySelector, resultSelector);
        if (IsEmptyArray(outer)) return Empty<TResult>();
        return GroupJoinIterator(outer, inner, outerKeySelector, innerKeySelector, resultSelector, comparer);
    }

    private static void GivenJoin(object outer, object inner, object outerKey, object innerKey, object result)
    {
        Require.NotNull(outer, "outer");
        Require.NotNull(inner, "inner");
        Require.NotNull(outerKey, "outerKeySelector");
        Require.NotNull(innerKey, "innerKeySelector");
        Require.NotNull(result, "resultSelector");
    }

    private static Lookup<TKey, T> JoinLookup<T, TKey>(
        IEnumerable<T> inner, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer)
    {
        var lookup = new Lookup<TKey, T>(comparer);
        foreach (T item in inner)
        {
            TKey key = keySelector(item);
            if (key != null) lookup.GroupFor(key).Include(item);
        }
        return lookup;
    }

    private static IEnumerable<TResult> JoinIterator<TOuter, TInner, TKey, TResult>(
        IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector,
        IEqualityComparer<TKey> comparer, bool keepsUnmatched)
    {
        Lookup<TKey, TInner> lookup = null;
        foreach (TOuter item in outer)
        {
            lookup ??= JoinLookup(inner, innerKeySelector, comparer);
            if (lookup.Count == 0 && !keepsUnmatched) yield break;
            Grouping<TKey, TInner> matches = lookup.Find(outerKeySelector(item));
            if (matches == null && keepsUnmatched) yield return resultSelector(item, default);
            for (int i = 0; matches != null && i < matches.Count; i++) yield return resultSelector(item, matches[i]);
        }
    }

    private static IEnumerable<TResult> GroupJoinIterator<TOuter, TInner, TKey, TResult>(
        IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector,
        IEqualityComparer<TKey> comparer)
    {
        Lookup<TKey, TInner> lookup = null;
        foreach (TOuter item in outer)
        {
            lookup ??= JoinLookup(inner, innerKeySelector, comparer);
            yield return resultSelector(item, lookup[outerKeySelector(item)]);
        }
    }
}
