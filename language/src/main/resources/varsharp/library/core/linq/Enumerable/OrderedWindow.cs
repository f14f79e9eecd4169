namespace System.Linq;

public static partial class Enumerable
{
    // Skip and Take after OrderBy, which sort no more than they need.
    [Called("OrderBy")]
    internal sealed class SkipTakeOrderedIterator<T> : BufferedQuery<T>
    {
        private readonly OrderedIterator<T> order;
        private readonly int skipped;
        private readonly int limit;

        public SkipTakeOrderedIterator(OrderedIterator<T> order, IEnumerable<T> source, int skipped, int limit)
            : base(source)
        {
            this.order = order;
            this.skipped = skipped;
            this.limit = limit;
        }

        protected override Query<T> Copy() => new SkipTakeOrderedIterator<T>(order, source, skipped, limit);

        protected override T[] Fill(out int start, out int end)
        {
            T[] items = source.ToArray();
            start = skipped;
            end = skipped + Within(items.Length, skipped, limit);
            return start < end ? order.Keys(null).Sort(items, start, end, true) : items;
        }

        public override IEnumerable<T> Take(int count) =>
            new SkipTakeOrderedIterator<T>(order, source, skipped, Tightened(limit, count));

        public override IEnumerable<T> Skip(int count) => SkipsAll(limit, count)
            ? Empty<T>()
            : new SkipTakeOrderedIterator<T>(order, source, Further(skipped, count), Lessened(limit, count));

        public override int KnownCount() =>
            order.KnownCount() is int count and >= 0 ? Within(count, skipped, limit) : -1;
        public override int CountAll() => Within(source.Count(), skipped, limit);
        public override bool Contains(T value) => this.Contains(value, null);
        public override bool TryFirst(out T item) => TryAt(0, out item);

        public override bool TryAt(int index, out T item) =>
            index < 0 || SkipsAll(limit, index) ? Missing(out item) : order.TryAt(Further(skipped, index), out item);

        public override bool TryLast(out T item)
        {
            T[] items = source.ToArray();
            int end = skipped + Within(items.Length, skipped, limit);
            if (end == skipped) return Missing(out item);
            SortKeys<T> keys = order.Keys(null);
            if (end < items.Length) return Found(keys.Sort(items, end - 1, end, true)[end - 1], out item);
            keys.Lead(item = items[0]);
            for (int i = 1; i < items.Length; i++)
            {
                if (keys.Overtakes(items[i], true)) item = items[i];
            }
            return true;
        }
    }
}
