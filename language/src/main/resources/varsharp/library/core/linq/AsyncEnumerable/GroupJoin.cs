using System.Runtime.CompilerServices;

namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IAsyncEnumerable<TResult> GroupJoin<T, TInner, TKey, TResult>(
        this IAsyncEnumerable<T> outer, IAsyncEnumerable<TInner> inner, Func<T, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<T, IEnumerable<TInner>, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        Require.NotNull(outer, "outer");
        Require.NotNull(inner, "inner");
        return GroupJoinIterator(outer, inner, outerKeySelector, innerKeySelector, resultSelector, comparer);
    }

    public static IAsyncEnumerable<TResult> LeftJoin<T, TInner, TKey, TResult>(
        this IAsyncEnumerable<T> outer, IAsyncEnumerable<TInner> inner, Func<T, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<T, TInner, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null) => outer
        .GroupJoin(inner, outerKeySelector, innerKeySelector, (item, matches) => (item, matches), comparer)
        .SelectMany(pair => pair.matches.DefaultIfEmpty(), (pair, match) => resultSelector(pair.item, match));

    public static IAsyncEnumerable<TResult> RightJoin<T, TInner, TKey, TResult>(
        this IAsyncEnumerable<T> outer, IAsyncEnumerable<TInner> inner, Func<T, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<T, TInner, TResult> resultSelector,
        IEqualityComparer<TKey> comparer = null) =>
        inner.LeftJoin(
            outer, innerKeySelector, outerKeySelector, (right, left) => resultSelector(left, right), comparer);

    private static async IAsyncEnumerable<TResult> GroupJoinIterator<T, TInner, TKey, TResult>(
        IAsyncEnumerable<T> outer, IAsyncEnumerable<TInner> inner, Func<T, TKey> outerKeySelector,
        Func<TInner, TKey> innerKeySelector, Func<T, IEnumerable<TInner>, TResult> resultSelector,
        IEqualityComparer<TKey> comparer, [EnumeratorCancellation] CancellationToken token = default)
    {
        ILookup<TKey, TInner> lookup = null;
        await foreach (T item in outer.WithCancellation(token))
        {
            lookup ??= await inner.ToLookupAsync(innerKeySelector, comparer, token);
            yield return resultSelector(item, outerKeySelector(item) is TKey key ? lookup[key] : Array.Empty<TInner>());
        }
    }
}
