using System.Runtime.CompilerServices;

namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IAsyncEnumerable<TResult> SelectMany<T, TResult>(
        this IAsyncEnumerable<T> source, Func<T, IEnumerable<TResult>> selector)
    {
        Require.NotNull(source, "source");
        Require.NotNull(selector, "selector");
        return SelectManyIterator(source, selector);
    }

    private static async IAsyncEnumerable<TResult> SelectManyIterator<T, TResult>(
        IAsyncEnumerable<T> source, Func<T, IEnumerable<TResult>> selector,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token))
        {
            foreach (TResult inner in selector(item)) yield return inner;
        }
    }

    public static IAsyncEnumerable<TResult> SelectMany<T, TResult>(
        this IAsyncEnumerable<T> source, Func<T, IAsyncEnumerable<TResult>> selector)
    {
        Require.NotNull(source, "source");
        Require.NotNull(selector, "selector");
        return SelectManyIterator(source, selector);
    }

    private static async IAsyncEnumerable<TResult> SelectManyIterator<T, TResult>(
        IAsyncEnumerable<T> source, Func<T, IAsyncEnumerable<TResult>> selector,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token))
        {
            await foreach (TResult inner in selector(item).WithCancellation(token)) yield return inner;
        }
    }

    public static IAsyncEnumerable<TResult> SelectMany<T, TItem, TResult>(
        this IAsyncEnumerable<T> source, Func<T, IEnumerable<TItem>> collectionSelector,
        Func<T, TItem, TResult> resultSelector) =>
            source.SelectMany(outer => collectionSelector(outer).Select(inner => resultSelector(outer, inner)));

    public static IAsyncEnumerable<TResult> SelectMany<T, TItem, TResult>(
        this IAsyncEnumerable<T> source, Func<T, IAsyncEnumerable<TItem>> collectionSelector,
        Func<T, TItem, TResult> resultSelector) =>
            source.SelectMany(outer => collectionSelector(outer).Select(inner => resultSelector(outer, inner)));

    public static IAsyncEnumerable<TResult> Cast<TResult>(this IAsyncEnumerable<object> source) =>
        source.Select(item => (TResult)item);
    public static IAsyncEnumerable<TResult> OfType<TResult>(this IAsyncEnumerable<object> source) =>
        source.Where(item => item is TResult).Cast<TResult>();
}
