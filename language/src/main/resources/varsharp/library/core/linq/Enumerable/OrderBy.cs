namespace System.Linq;

public static partial class Enumerable
{
    public static IOrderedEnumerable<T> Order<T>(this IEnumerable<T> source, IComparer<T> comparer = null) =>
        source.OrderBy(item => item, comparer);

    public static IOrderedEnumerable<T> OrderDescending<T>(this IEnumerable<T> source, IComparer<T> comparer = null) =>
        source.OrderByDescending(item => item, comparer);

    public static IOrderedEnumerable<TSource> OrderBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null) =>
        new OrderedIterator<TSource, TKey>(Source(source), null, keySelector, comparer, false);

    public static IOrderedEnumerable<TSource> OrderByDescending<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null) =>
        new OrderedIterator<TSource, TKey>(Source(source), null, keySelector, comparer, true);

    public static IOrderedEnumerable<TSource> ThenBy<TSource, TKey>(
        this IOrderedEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null) =>
        ((IOrderedEnumerable<TSource>)Source(source)).CreateOrderedEnumerable(keySelector, comparer, false);

    public static IOrderedEnumerable<TSource> ThenByDescending<TSource, TKey>(
        this IOrderedEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null) =>
        ((IOrderedEnumerable<TSource>)Source(source)).CreateOrderedEnumerable(keySelector, comparer, true);

    // Sorts the positions of the items, breaking ties by position, which makes the sort stable.
    [Called("OrderBy")]
    internal abstract class OrderedIterator<T> : BufferedQuery<T>, IOrderedEnumerable<T>
    {
        protected OrderedIterator(IEnumerable<T> source) : base(source) { }

        // The keys of this level and of those before it, the first level first, with a later one to break its ties.
        public abstract SortKeys<T> Keys(SortKeys<T> tieBreak);

        public IOrderedEnumerable<T> CreateOrderedEnumerable<TKey>(
            Func<T, TKey> keySelector, IComparer<TKey> comparer, bool descending) =>
            new OrderedIterator<T, TKey>(source, this, keySelector, comparer, descending);

        protected override T[] Fill(out int start, out int end)
        {
            T[] items = source.ToArray();
            start = 0;
            end = items.Length;
            return Keys(null).Sort(items, start, end, false);
        }

        public override IEnumerable<T> Skip(int count) => new SkipTakeOrderedIterator<T>(this, source, count, -1);
        public override IEnumerable<T> Take(int count) => new SkipTakeOrderedIterator<T>(this, source, 0, count);
        public override bool TryFirst(out T item) => TryEnd(null, false, out item);
        public override bool TryLast(out T item) => TryEnd(null, true, out item);

        public override bool TryAt(int index, out T item)
        {
            if (index <= 0) return index == 0 ? TryFirst(out item) : Missing(out item);
            T[] items = source.ToArray();
            if (index >= items.Length) return Missing(out item);
            return Found(Keys(null).Sort(items, index, index + 1, true)[index], out item);
        }

        // One pass finds the first or the last of the items that match.
        public bool TryEnd(Func<T, bool> predicate, bool last, out T item)
        {
            SortKeys<T> keys = Keys(null);
            bool any = Missing(out item);
            foreach (T next in source)
            {
                if (predicate != null && !predicate(next)) continue;
                if (!any) keys.Lead(next);
                if (!any || keys.Overtakes(next, last)) any = Found(next, out item);
            }
            return any;
        }
    }

    internal sealed class OrderedIterator<T, TKey> : OrderedIterator<T>
    {
        private readonly OrderedIterator<T> earlier;
        private readonly Func<T, TKey> keySelector;
        private readonly IComparer<TKey> comparer;
        private readonly bool descending;

        public OrderedIterator(
            IEnumerable<T> source, OrderedIterator<T> earlier, Func<T, TKey> keySelector, IComparer<TKey> comparer,
            bool descending) : base(source)
        {
            Require.NotNull(keySelector, "keySelector");
            this.earlier = earlier;
            this.keySelector = keySelector;
            this.comparer = comparer;
            this.descending = descending;
        }

        protected override Query<T> Copy() =>
            new OrderedIterator<T, TKey>(source, earlier, keySelector, comparer, descending);

        public override SortKeys<T> Keys(SortKeys<T> tieBreak)
        {
            var keys = new SortKeys<T, TKey>(keySelector, comparer, descending, tieBreak);
            return earlier == null ? keys : earlier.Keys(keys);
        }
    }
}
