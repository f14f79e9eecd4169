using System.Runtime.CompilerServices;

namespace System.Linq;

public static partial class AsyncEnumerable
{
    public static IOrderedAsyncEnumerable<T> OrderBy<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IComparer<TKey> comparer = null) =>
            new OrderedIterator<T>(Source(source), items => items.OrderBy(keySelector, comparer));

    public static IOrderedAsyncEnumerable<T> OrderByDescending<T, TKey>(
        this IAsyncEnumerable<T> source, Func<T, TKey> keySelector, IComparer<TKey> comparer = null) =>
            new OrderedIterator<T>(Source(source), items => items.OrderByDescending(keySelector, comparer));

    public static IOrderedAsyncEnumerable<T> Order<T>(this IAsyncEnumerable<T> source, IComparer<T> comparer = null) =>
        new OrderedIterator<T>(Source(source), items => items.Order(comparer));

    public static IOrderedAsyncEnumerable<T> OrderDescending<T>(
        this IAsyncEnumerable<T> source, IComparer<T> comparer = null) =>
            new OrderedIterator<T>(Source(source), items => items.OrderDescending(comparer));

    public static IOrderedAsyncEnumerable<T> ThenBy<T, TKey>(
        this IOrderedAsyncEnumerable<T> source, Func<T, TKey> keySelector, IComparer<TKey> comparer = null) =>
            source.CreateOrderedAsyncEnumerable(keySelector, comparer, false);

    public static IOrderedAsyncEnumerable<T> ThenByDescending<T, TKey>(
        this IOrderedAsyncEnumerable<T> source, Func<T, TKey> keySelector, IComparer<TKey> comparer = null) =>
            source.CreateOrderedAsyncEnumerable(keySelector, comparer, true);

    public static IAsyncEnumerable<T> Reverse<T>(this IAsyncEnumerable<T> source)
    {
        Require.NotNull(source, "source");
        return ReverseIterator(source);
    }

    private static async IAsyncEnumerable<T> ReverseIterator<T>(
        IAsyncEnumerable<T> source, [EnumeratorCancellation] CancellationToken token = default)
    {
        foreach (T item in Enumerable.Reverse(await source.ToListAsync(token))) yield return item;
    }

    public static IAsyncEnumerable<T> Shuffle<T>(this IAsyncEnumerable<T> source)
    {
        Require.NotNull(source, "source");
        return ShuffleIterator(source);
    }

    private static async IAsyncEnumerable<T> ShuffleIterator<T>(
        IAsyncEnumerable<T> source, [EnumeratorCancellation] CancellationToken token = default)
    {
        foreach (T item in Enumerable.Shuffle(await source.ToListAsync(token))) yield return item;
    }

    [Called("OrderBy")]
    private sealed class OrderedIterator<T> : IOrderedAsyncEnumerable<T>
    {
        private readonly IAsyncEnumerable<T> source;
        private readonly Func<List<T>, IOrderedEnumerable<T>> sort;

        public OrderedIterator(IAsyncEnumerable<T> source, Func<List<T>, IOrderedEnumerable<T>> sort) =>
            (this.source, this.sort) = (source, sort);

        public IOrderedAsyncEnumerable<T> CreateOrderedAsyncEnumerable<TKey>(
            Func<T, TKey> keySelector, IComparer<TKey> comparer, bool descending) =>
            new OrderedIterator<T>(
                source, items => sort(items).CreateOrderedEnumerable(keySelector, comparer, descending));

        public async IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken)
        {
            foreach (T item in sort(await source.ToListAsync(cancellationToken))) yield return item;
        }
    }
}
