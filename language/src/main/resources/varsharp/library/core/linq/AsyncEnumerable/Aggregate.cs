namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static async ValueTask<int> CountAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            await source.AggregateAsync(0, (count, _) => checked(count + 1), cancellationToken);

    public static async ValueTask<int> CountAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            await source.Where(predicate).CountAsync(cancellationToken);

    public static async ValueTask<long> LongCountAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            await source.AggregateAsync(0L, (count, _) => count + 1, cancellationToken);

    public static async ValueTask<TAccumulate> AggregateAsync<T, TAccumulate>(
        this IAsyncEnumerable<T> source, TAccumulate seed, Func<TAccumulate, T, TAccumulate> func,
        CancellationToken cancellationToken = default)
    {
        await foreach (T item in Source(source).WithCancellation(cancellationToken)) seed = func(seed, item);
        return seed;
    }

    public static async ValueTask<T> AggregateAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, T, T> func, CancellationToken cancellationToken = default)
    {
        bool any = false;
        T result = default;
        await foreach (T item in Source(source).WithCancellation(cancellationToken))
        {
            result = any ? func(result, item) : item;
            any = true;
        }
        return any ? result : throw NoElements();
    }

    public static async ValueTask<T> MinAsync<T>(
        this IAsyncEnumerable<T> source, IComparer<T> comparer = null, CancellationToken cancellationToken = default) =>
            await source.MinByAsync(item => item, comparer, cancellationToken);

    public static async ValueTask<T> MinByAsync<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IComparer<TKey> comparer = null,
        CancellationToken cancellationToken = default)
    {
        var best = new List<(T Item, TKey Key)>();
        await foreach (T item in Source(source).WithCancellation(cancellationToken))
        {
            best.Add((item, keySelector(item)));
            best = new() { best.MinBy(each => each.Key, comparer) };
        }
        return best.Count > 0 ? best[0].Item : default(T) == null ? default : throw NoElements();
    }

    public static async ValueTask<T> MaxAsync<T>(
        this IAsyncEnumerable<T> source, IComparer<T> comparer = null, CancellationToken cancellationToken = default) =>
            await source.MaxByAsync(item => item, comparer, cancellationToken);

    public static async ValueTask<T> MaxByAsync<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IComparer<TKey> comparer = null,
        CancellationToken cancellationToken = default)
    {
        var best = new List<(T Item, TKey Key)>();
        await foreach (T item in Source(source).WithCancellation(cancellationToken))
        {
            best.Add((item, keySelector(item)));
            best = new() { best.MaxBy(each => each.Key, comparer) };
        }
        return best.Count > 0 ? best[0].Item : default(T) == null ? default : throw NoElements();
    }

    public static async ValueTask<int> SumAsync(
        this IAsyncEnumerable<int> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<double> AverageAsync(
        this IAsyncEnumerable<int> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<long> SumAsync(
        this IAsyncEnumerable<long> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<double> AverageAsync(
        this IAsyncEnumerable<long> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<float> SumAsync(
        this IAsyncEnumerable<float> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<float> AverageAsync(
        this IAsyncEnumerable<float> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<double> SumAsync(
        this IAsyncEnumerable<double> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<double> AverageAsync(
        this IAsyncEnumerable<double> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<decimal> SumAsync(
        this IAsyncEnumerable<decimal> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<decimal> AverageAsync(
        this IAsyncEnumerable<decimal> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<int?> SumAsync(
        this IAsyncEnumerable<int?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<double?> AverageAsync(
        this IAsyncEnumerable<int?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<long?> SumAsync(
        this IAsyncEnumerable<long?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<double?> AverageAsync(
        this IAsyncEnumerable<long?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<float?> SumAsync(
        this IAsyncEnumerable<float?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<float?> AverageAsync(
        this IAsyncEnumerable<float?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<double?> SumAsync(
        this IAsyncEnumerable<double?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<double?> AverageAsync(
        this IAsyncEnumerable<double?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();

    public static async ValueTask<decimal?> SumAsync(
        this IAsyncEnumerable<decimal?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Sum();

    public static async ValueTask<decimal?> AverageAsync(
        this IAsyncEnumerable<decimal?> source, CancellationToken cancellationToken = default) =>
            (await source.ToListAsync(cancellationToken)).Average();
}
