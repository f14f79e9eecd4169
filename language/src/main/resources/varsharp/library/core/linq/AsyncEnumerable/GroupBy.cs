using System.Runtime.CompilerServices;

namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IAsyncEnumerable<IGrouping<TKey, T>> GroupBy<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer = null)
    {
        Require.NotNull(source, "source");
        Require.NotNull(keySelector, "keySelector");
        return GroupByIterator(source, keySelector, comparer);
    }

    private static async IAsyncEnumerable<IGrouping<TKey, T>> GroupByIterator<T, TKey>(
        IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        foreach (IGrouping<TKey, T> group in await source.ToLookupAsync(keySelector, comparer, token))
        {
            yield return group;
        }
    }

    public static IAsyncEnumerable<KeyValuePair<TKey, int>> CountBy<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> keyComparer = null)
    {
        Require.NotNull(source, "source");
        Require.NotNull(keySelector, "keySelector");
        return CountByIterator(source, keySelector, keyComparer);
    }

    private static async IAsyncEnumerable<KeyValuePair<TKey, int>> CountByIterator<T, TKey>(
        IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> keyComparer,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        var counts = new Dictionary<TKey, int>(keyComparer);
        await foreach (T item in source.WithCancellation(token))
        {
            TKey key = keySelector(item);
            counts[key] = counts.GetValueOrDefault(key) + 1;
        }
        foreach (KeyValuePair<TKey, int> pair in counts) yield return pair;
    }

    public static IAsyncEnumerable<TResult> Join<T, TInner, TKey, TResult>(
        this IAsyncEnumerable<T> outer, IAsyncEnumerable<TInner> inner, Func<T, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<T, TInner, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        Require.NotNull(outer, "outer");
        Require.NotNull(inner, "inner");
        Require.NotNull(outerKeySelector, "outerKeySelector");
        Require.NotNull(innerKeySelector, "innerKeySelector");
        Require.NotNull(resultSelector, "resultSelector");
        return JoinIterator(outer, inner, outerKeySelector, innerKeySelector, resultSelector, comparer);
    }

    private static async IAsyncEnumerable<TResult> JoinIterator<T, TInner, TKey, TResult>(
        IAsyncEnumerable<T> outer, IAsyncEnumerable<TInner> inner, Func<T, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<T, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        ILookup<TKey, TInner> lookup = null;
        await foreach (T item in outer.WithCancellation(token))
        {
            lookup ??= await inner.ToLookupAsync(innerKeySelector, comparer, token);
            if (lookup.Count == 0) yield break;
            if (outerKeySelector(item) is not TKey key) continue;
            foreach (TInner match in lookup[key]) yield return resultSelector(item, match);
        }
    }

    public static async ValueTask<ILookup<TKey, T>> ToLookupAsync<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer = null,
        CancellationToken cancellationToken = default)
    {
        var lookup = new Lookup<TKey, T>(comparer);
        await foreach (T item in Source(source).WithCancellation(cancellationToken)) lookup.GroupFor(
            keySelector(item)).Include(item);
        return lookup;
    }

    public static IAsyncEnumerable<IGrouping<TKey, TElement>> GroupBy<T, TKey, TElement>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, Func<T, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null) =>
        GroupByIterator(source.Select(item => (keySelector(item), elementSelector(item))), comparer);

    private static async IAsyncEnumerable<IGrouping<TKey, TElement>> GroupByIterator<TKey, TElement>(
        IAsyncEnumerable<(TKey, TElement)> pairs, IEqualityComparer<TKey> comparer,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        var lookup = new Lookup<TKey, TElement>(comparer);
        await foreach (var (key, element) in pairs.WithCancellation(token)) lookup.GroupFor(key).Include(element);
        foreach (IGrouping<TKey, TElement> group in lookup) yield return group;
    }

    public static IAsyncEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<T, TKey, TAccumulate>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, TAccumulate seed,
        Func<TAccumulate, T, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null) =>
        AggregateByIterator(Source(source), keySelector, seed, func, keyComparer);

    private static async IAsyncEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateByIterator<T, TKey, TAccumulate>(
        IAsyncEnumerable<T> source, Func<T, TKey> keySelector, TAccumulate seed, Func<TAccumulate, T, TAccumulate> func,
        IEqualityComparer<TKey> comparer, [EnumeratorCancellation] CancellationToken token = default)
    {
        var totals = new Dictionary<TKey, TAccumulate>(comparer);
        await foreach (T item in source.WithCancellation(token))
        {
            TKey key = keySelector(item);
            totals[key] = func(totals.GetValueOrDefault(key, seed), item);
        }
        foreach (KeyValuePair<TKey, TAccumulate> pair in totals) yield return pair;
    }
}
