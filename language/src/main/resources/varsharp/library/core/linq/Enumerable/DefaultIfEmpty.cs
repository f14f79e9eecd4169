namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> DefaultIfEmpty<TSource>(this IEnumerable<TSource> source) =>
        source.DefaultIfEmpty(default);

    public static IEnumerable<TSource> DefaultIfEmpty<TSource>(
        this IEnumerable<TSource> source, TSource defaultValue) =>
        Source(source) is TSource[] { Length: > 0 }
            ? source
            : new DefaultIfEmptyIterator<TSource>(source, defaultValue);

    [Called("DefaultIfEmpty")]
    internal sealed class DefaultIfEmptyIterator<T> : StreamingQuery<T, T>
    {
        private readonly T fallback;

        public DefaultIfEmptyIterator(IEnumerable<T> source, T fallback) : base(source) => this.fallback = fallback;

        protected override Query<T> Copy() => new DefaultIfEmptyIterator<T>(source, fallback);

        public override bool MoveNext()
        {
            bool isFirst = state == Ready;
            if (Advance()) return Yield(items.Current);
            if (!isFirst) return Finish();
            state = Done;
            return Yield(fallback);
        }

        public override int KnownCount() => Enumerable.KnownCount(source) is int count and not 0 ? count : 1;
        public override int CountAll() => Math.Max(source.Count(), 1);
        public override bool TryFirst(out T item) => Enumerable.TryFirst(source, out item) || Found(fallback, out item);
        public override bool TryLast(out T item) => Enumerable.TryLast(source, out item) || Found(fallback, out item);
        public override bool TryAt(int index, out T item) =>
            index == 0 ? TryFirst(out item) : Enumerable.TryAt(source, index, out item);
        public override bool Contains(T value) =>
            Enumerable.KnownCount(source) > 0 ? source.Contains(value) : base.Contains(value);
    }
}
