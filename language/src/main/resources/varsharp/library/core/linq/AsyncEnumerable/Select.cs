using System.Runtime.CompilerServices;

namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IAsyncEnumerable<T> Where<T>(this IAsyncEnumerable<T> source, Func<T, bool> predicate)
    {
        Require.NotNull(source, "source");
        Require.NotNull(predicate, "predicate");
        return WhereIterator(source, predicate);
    }

    private static async IAsyncEnumerable<T> WhereIterator<T>(
        IAsyncEnumerable<T> source, Func<T, bool> predicate, [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token))
        {
            if (predicate(item)) yield return item;
        }
    }

    public static IAsyncEnumerable<T> Where<T>(this IAsyncEnumerable<T> source, Func<T, int, bool> predicate)
    {
        Require.NotNull(source, "source");
        Require.NotNull(predicate, "predicate");
        return WhereIterator(source, predicate);
    }

    private static async IAsyncEnumerable<T> WhereIterator<T>(
        IAsyncEnumerable<T> source, Func<T, int, bool> predicate,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        int index = 0;
        await foreach (T item in source.WithCancellation(token))
        {
            if (predicate(item, index++)) yield return item;
        }
    }

    public static IAsyncEnumerable<T> Where<T>(
        this IAsyncEnumerable<T> source, Func<T, CancellationToken, ValueTask<bool>> predicate)
    {
        Require.NotNull(source, "source");
        Require.NotNull(predicate, "predicate");
        return WhereIterator(source, predicate);
    }

    private static async IAsyncEnumerable<T> WhereIterator<T>(
        IAsyncEnumerable<T> source, Func<T, CancellationToken, ValueTask<bool>> predicate,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token))
        {
            if (await predicate(item, token)) yield return item;
        }
    }

    public static IAsyncEnumerable<TResult> Select<T, TResult>(
        this IAsyncEnumerable<T> source, Func<T, TResult> selector)
    {
        Require.NotNull(source, "source");
        Require.NotNull(selector, "selector");
        return SelectIterator(source, selector);
    }

    private static async IAsyncEnumerable<TResult> SelectIterator<T, TResult>(
        IAsyncEnumerable<T> source, Func<T, TResult> selector,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token)) yield return selector(item);
    }

    public static IAsyncEnumerable<TResult> Select<T, TResult>(
        this IAsyncEnumerable<T> source, Func<T, int, TResult> selector)
    {
        Require.NotNull(source, "source");
        Require.NotNull(selector, "selector");
        return SelectIterator(source, selector);
    }

    private static async IAsyncEnumerable<TResult> SelectIterator<T, TResult>(
        IAsyncEnumerable<T> source, Func<T, int, TResult> selector,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        int index = 0;
        await foreach (T item in source.WithCancellation(token)) yield return selector(item, index++);
    }

    public static IAsyncEnumerable<TResult> Select<T, TResult>(
        this IAsyncEnumerable<T> source, Func<T, CancellationToken, ValueTask<TResult>> selector)
    {
        Require.NotNull(source, "source");
        Require.NotNull(selector, "selector");
        return SelectIterator(source, selector);
    }

    private static async IAsyncEnumerable<TResult> SelectIterator<T, TResult>(
        IAsyncEnumerable<T> source, Func<T, CancellationToken, ValueTask<TResult>> selector,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token)) yield return await selector(item, token);
    }

    public static IAsyncEnumerable<(int Index, T Item)> Index<T>(this IAsyncEnumerable<T> source) =>
        source.Select((item, index) => (index, item));
}
