using System.Runtime.CompilerServices;

namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IAsyncEnumerable<T> Concat<T>(this IAsyncEnumerable<T> first, IAsyncEnumerable<T> second)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
        return ConcatIterator(first, second);
    }

    private static async IAsyncEnumerable<T> ConcatIterator<T>(
        IAsyncEnumerable<T> first, IAsyncEnumerable<T> second,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in first.WithCancellation(token)) yield return item;
        await foreach (T item in second.WithCancellation(token)) yield return item;
    }

    public static IAsyncEnumerable<T> Append<T>(this IAsyncEnumerable<T> source, T element)
    {
        Require.NotNull(source, "source");
        return AppendIterator(source, element);
    }

    private static async IAsyncEnumerable<T> AppendIterator<T>(
        IAsyncEnumerable<T> source, T element, [EnumeratorCancellation] CancellationToken token = default)
    {
        await foreach (T item in source.WithCancellation(token)) yield return item;
        yield return element;
    }

    public static IAsyncEnumerable<T> Prepend<T>(this IAsyncEnumerable<T> source, T element)
    {
        Require.NotNull(source, "source");
        return PrependIterator(source, element);
    }

    private static async IAsyncEnumerable<T> PrependIterator<T>(
        IAsyncEnumerable<T> source, T element, [EnumeratorCancellation] CancellationToken token = default)
    {
        yield return element;
        await foreach (T item in source.WithCancellation(token)) yield return item;
    }

    public static IAsyncEnumerable<T> DefaultIfEmpty<T>(this IAsyncEnumerable<T> source, T defaultValue = default)
    {
        Require.NotNull(source, "source");
        return DefaultIfEmptyIterator(source, defaultValue);
    }

    private static async IAsyncEnumerable<T> DefaultIfEmptyIterator<T>(
        IAsyncEnumerable<T> source, T defaultValue, [EnumeratorCancellation] CancellationToken token = default)
    {
        bool any = false;
        await foreach (T item in source.WithCancellation(token))
        {
            any = true;
            yield return item;
        }
        if (!any) yield return defaultValue;
    }

    public static IAsyncEnumerable<(T First, TSecond Second)> Zip<T, TSecond>(
        this IAsyncEnumerable<T> first, IAsyncEnumerable<TSecond> second) => first.Zip(second, (a, b) => (a, b));

    public static IAsyncEnumerable<TResult> Zip<T, TSecond, TResult>(
        this IAsyncEnumerable<T> first, IAsyncEnumerable<TSecond> second, Func<T, TSecond, TResult> resultSelector)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
        Require.NotNull(resultSelector, "resultSelector");
        return ZipIterator(first, second, resultSelector);
    }

    private static async IAsyncEnumerable<TResult> ZipIterator<T, TSecond, TResult>(
        IAsyncEnumerable<T> first, IAsyncEnumerable<TSecond> second, Func<T, TSecond, TResult> resultSelector,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        await using IAsyncEnumerator<T> left = first.GetAsyncEnumerator(token);
        await using IAsyncEnumerator<TSecond> right = second.GetAsyncEnumerator(token);
        while (await left.MoveNextAsync() && await right.MoveNextAsync())
        {
            yield return resultSelector(left.Current, right.Current);
        }
    }
}
