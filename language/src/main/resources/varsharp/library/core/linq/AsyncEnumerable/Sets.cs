using System.Runtime.CompilerServices;

namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IAsyncEnumerable<T> Distinct<T>(
        this IAsyncEnumerable<T> source, IEqualityComparer<T> comparer = null) =>
            source.DistinctBy(item => item, comparer);

    public static IAsyncEnumerable<T> Union<T>(
        this IAsyncEnumerable<T> first, IAsyncEnumerable<T> second, IEqualityComparer<T> comparer = null) =>
            first.Concat(second).Distinct(comparer);

    public static IAsyncEnumerable<T> DistinctBy<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer = null)
    {
        Require.NotNull(source, "source");
        Require.NotNull(keySelector, "keySelector");
        return DistinctByIterator(source, keySelector, comparer);
    }

    private static async IAsyncEnumerable<T> DistinctByIterator<T, TKey>(
        IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        var seen = new HashSet<TKey>(comparer);
        await foreach (T item in source.WithCancellation(token))
        {
            if (seen.Add(keySelector(item))) yield return item;
        }
    }

    public static IAsyncEnumerable<T> Except<T>(
        this IAsyncEnumerable<T> first, IAsyncEnumerable<T> second, IEqualityComparer<T> comparer = null)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
        return ExceptIterator(first, second, comparer);
    }

    private static async IAsyncEnumerable<T> ExceptIterator<T>(
        IAsyncEnumerable<T> first, IAsyncEnumerable<T> second, IEqualityComparer<T> comparer,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        HashSet<T> others = await second.ToHashSetAsync(comparer, token);
        await foreach (T item in first.WithCancellation(token))
        {
            if (others.Add(item)) yield return item;
        }
    }

    public static IAsyncEnumerable<T> Intersect<T>(
        this IAsyncEnumerable<T> first, IAsyncEnumerable<T> second, IEqualityComparer<T> comparer = null)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
        return IntersectIterator(first, second, comparer);
    }

    private static async IAsyncEnumerable<T> IntersectIterator<T>(
        IAsyncEnumerable<T> first, IAsyncEnumerable<T> second, IEqualityComparer<T> comparer,
        [EnumeratorCancellation] CancellationToken token = default)
    {
        HashSet<T> others = await second.ToHashSetAsync(comparer, token);
        await foreach (T item in first.WithCancellation(token))
        {
            if (others.Remove(item)) yield return item;
        }
    }
}
