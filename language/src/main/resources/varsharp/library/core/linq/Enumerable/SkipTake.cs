namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> Skip<TSource>(this IEnumerable<TSource> source, int count)
    {
        if (IsEmptyArray(Source(source))) return Empty<TSource>();
        if (source is Query<TSource> query) return count > 0 ? query.Skip(count) : query;
        return Window(source, count > 0 ? count : 0, -1);
    }

    public static IEnumerable<TSource> Take<TSource>(this IEnumerable<TSource> source, int count)
    {
        if (IsEmptyArray(Source(source)) || count <= 0) return Empty<TSource>();
        return source is Query<TSource> query ? query.Take(count) : Window(source, 0, count);
    }

    public static IEnumerable<TSource> Take<TSource>(this IEnumerable<TSource> source, Range range) =>
        TakeRange(Source(source), range.Start, range.End);

    // Here and below, a limit of -1 is none.
    private static IEnumerable<T> Window<T>(IEnumerable<T> source, int skipped, int limit) => source is IList<T> list
        ? new IListSkipTakeIterator<T>(list, skipped, limit)
        : new IEnumerableSkipTakeIterator<T>(source, skipped, limit);

    // These work out the window that a further Skip or Take leaves, and how much of a source is in a window.
    private static bool SkipsAll(int limit, int count) => limit >= 0 && count >= limit;
    private static int Further(int skipped, int count) =>
        count > int.MaxValue - skipped ? int.MaxValue : skipped + count;
    private static int Lessened(int limit, int count) => limit < 0 ? -1 : limit - count;
    private static int Tightened(int limit, int count) => limit < 0 || count < limit ? count : limit;
    private static int Within(int total, int skipped, int limit) =>
        total <= skipped ? 0 : Tightened(limit, total - skipped);

    [Called("Skip or Take")]
    internal sealed class IListSkipTakeIterator<T> : ListQuery<T>
    {
        private readonly IList<T> source;
        private readonly int skipped;
        private readonly int limit;

        public IListSkipTakeIterator(IList<T> source, int skipped, int limit)
        {
            this.source = source;
            this.skipped = skipped;
            this.limit = limit;
        }

        public override int Count => Within(source.Count, skipped, limit);
        protected override T At(int index) => source[skipped + index];
        protected override Query<T> Copy() => new IListSkipTakeIterator<T>(source, skipped, limit);
        public override IEnumerable<T> Take(int count) => Window(source, skipped, Tightened(limit, count));

        public override IEnumerable<T> Skip(int count) =>
            SkipsAll(limit, count) ? Empty<T>() : Window(source, Further(skipped, count), Lessened(limit, count));

        public override IEnumerable<TResult> Select<TResult>(Func<T, TResult> selector) =>
            new IListSkipTakeSelectIterator<T, TResult>(Copy(), selector);
    }

    [Called("Skip or Take")]
    internal sealed class IEnumerableSkipTakeIterator<T> : StreamingQuery<T, T>
    {
        private readonly int skipped;
        private readonly int limit;
        private int given;

        public IEnumerableSkipTakeIterator(IEnumerable<T> source, int skipped, int limit) : base(source)
        {
            this.skipped = skipped;
            this.limit = limit;
        }

        protected override Query<T> Copy() => new IEnumerableSkipTakeIterator<T>(source, skipped, limit);

        public override bool MoveNext()
        {
            for (int left = state == Ready ? skipped : 0; left > 0; left--)
            {
                if (!Advance()) return Finish();
            }
            return (limit < 0 || given++ < limit) && Advance() ? Yield(items.Current) : Finish();
        }

        public override IEnumerable<T> Take(int count) =>
            new IEnumerableSkipTakeIterator<T>(source, skipped, Tightened(limit, count));

        public override IEnumerable<T> Skip(int count) => SkipsAll(limit, count)
            ? Empty<T>()
            : new IEnumerableSkipTakeIterator<T>(source, Further(skipped, count), Lessened(limit, count));

        public override int CountAll() => limit < 0 ? Within(source.Count(), skipped, limit) : base.CountAll();
        public override bool TryFirst(out T item) => TryAt(0, out item);

        public override bool TryAt(int index, out T item) => index < 0 || SkipsAll(limit, index)
            ? Missing(out item)
            : Enumerable.TryAt(source, Further(skipped, index), out item);

        public override bool TryLast(out T item)
        {
            if (source is not Query<T> query || query.KnownCount() <= skipped) return base.TryLast(out item);
            bool reachesEnd = limit < 0 || query.KnownCount() - skipped < limit;
            return reachesEnd ? query.TryLast(out item) : query.TryAt(skipped + limit - 1, out item);
        }
    }

    internal sealed class IListSkipTakeSelectIterator<T, TResult> : IteratorSelectIterator<T, TResult>
    {
        public IListSkipTakeSelectIterator(IEnumerable<T> window, Func<T, TResult> selector)
            : base(window, selector) { }
    }
}
