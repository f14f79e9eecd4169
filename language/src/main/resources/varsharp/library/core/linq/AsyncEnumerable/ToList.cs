namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static async ValueTask<List<T>> ToListAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default)
    {
        var list = new List<T>();
        await foreach (T item in Source(source).WithCancellation(cancellationToken)) list.Add(item);
        return list;
    }

    public static async ValueTask<T[]> ToArrayAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).ToArray();

    public static async ValueTask<HashSet<T>> ToHashSetAsync<T>(
        this IAsyncEnumerable<T> source, IEqualityComparer<T> comparer = null,
        CancellationToken cancellationToken = default)
    {
        var set = new HashSet<T>(comparer);
        await foreach (T item in Source(source).WithCancellation(cancellationToken)) set.Add(item);
        return set;
    }

    public static async ValueTask<Dictionary<TKey, T>> ToDictionaryAsync<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer = null,
        CancellationToken cancellationToken = default) =>
            await source.ToDictionaryAsync(keySelector, item => item, comparer, cancellationToken);

    public static async ValueTask<Dictionary<TKey, TElement>> ToDictionaryAsync<T, TKey, TElement>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, Func<T, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default)
    {
        var dictionary = new Dictionary<TKey, TElement>(comparer);
        await foreach (T item in Source(source).WithCancellation(cancellationToken)) dictionary.Add(
            keySelector(item), elementSelector(item));
        return dictionary;
    }
}
