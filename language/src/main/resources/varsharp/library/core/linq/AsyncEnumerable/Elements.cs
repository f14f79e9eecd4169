namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static async ValueTask<T> FirstAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            (await source.Take(1).ToListAsync(cancellationToken)).First();

    public static async ValueTask<T> FirstAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            (await source.Where(predicate).Take(1).ToListAsync(cancellationToken)).First(_ => true);

    public static async ValueTask<T> FirstOrDefaultAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            (await source.Take(1).ToListAsync(cancellationToken)).FirstOrDefault();

    public static async ValueTask<T> FirstOrDefaultAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            (await source.Where(predicate).Take(1).ToListAsync(cancellationToken)).FirstOrDefault(_ => true);

    public static async ValueTask<T> LastAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            (await source.TakeLast(1).ToListAsync(cancellationToken)).Last();

    public static async ValueTask<T> LastAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            (await source.Where(predicate).TakeLast(1).ToListAsync(cancellationToken)).Last(_ => true);

    public static async ValueTask<T> LastOrDefaultAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            (await source.TakeLast(1).ToListAsync(cancellationToken)).LastOrDefault();

    public static async ValueTask<T> LastOrDefaultAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            (await source.Where(predicate).TakeLast(1).ToListAsync(cancellationToken)).LastOrDefault(_ => true);

    public static async ValueTask<T> SingleAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            (await source.Take(2).ToListAsync(cancellationToken)).Single();

    public static async ValueTask<T> SingleAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            (await source.Where(predicate).Take(2).ToListAsync(cancellationToken)).Single(_ => true);

    public static async ValueTask<T> SingleOrDefaultAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default) =>
            (await source.Take(2).ToListAsync(cancellationToken)).SingleOrDefault();

    public static async ValueTask<T> SingleOrDefaultAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            (await source.Where(predicate).Take(2).ToListAsync(cancellationToken)).SingleOrDefault(_ => true);

    public static async ValueTask<T> ElementAtAsync<T>(
        this IAsyncEnumerable<T> source, int index, CancellationToken cancellationToken = default)
    {
        if (index >= 0)
        {
            await foreach (T item in Source(source).WithCancellation(cancellationToken))
            {
                if (index-- == 0) return item;
            }
        }
        throw new ArgumentOutOfRangeException("index");
    }

    public static async ValueTask<T> ElementAtOrDefaultAsync<T>(
        this IAsyncEnumerable<T> source, int index, CancellationToken cancellationToken = default) =>
            index < 0 ? default : await source.Skip(index).FirstOrDefaultAsync(cancellationToken);

    public static async ValueTask<bool> AnyAsync<T>(
        this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default)
    {
        await foreach (T item in Source(source).WithCancellation(cancellationToken)) return true;
        return false;
    }

    public static async ValueTask<bool> AnyAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            await source.Where(predicate).AnyAsync(cancellationToken);

    public static async ValueTask<bool> AllAsync<T>(
        this IAsyncEnumerable<T> source, Func<T, bool> predicate, CancellationToken cancellationToken = default) =>
            !await source.AnyAsync(item => !predicate(item), cancellationToken);

    public static async ValueTask<bool> ContainsAsync<T>(
        this IAsyncEnumerable<T> source, T value, IEqualityComparer<T> comparer = null,
        CancellationToken cancellationToken = default) =>
            await source.AnyAsync(item => Comparing.Equal(comparer, item, value), cancellationToken);

    public static async ValueTask<bool> SequenceEqualAsync<T>(
        this IAsyncEnumerable<T> first, IAsyncEnumerable<T> second, IEqualityComparer<T> comparer = null,
        CancellationToken cancellationToken = default)
    {
        await using IAsyncEnumerator<T> left = first.GetAsyncEnumerator(cancellationToken);
        await using IAsyncEnumerator<T> right = second.GetAsyncEnumerator(cancellationToken);
        while (await left.MoveNextAsync())
        {
            if (!await right.MoveNextAsync() || !Comparing.Equal(comparer, left.Current, right.Current)) return false;
        }
        return !await right.MoveNextAsync();
    }
}
