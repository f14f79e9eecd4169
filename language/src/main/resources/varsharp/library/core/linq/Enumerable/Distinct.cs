namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> Distinct<TSource>(this IEnumerable<TSource> source) => source.Distinct(null);

    public static IEnumerable<TSource> Distinct<TSource>(
        this IEnumerable<TSource> source, IEqualityComparer<TSource> comparer) =>
        IsEmptyArray(Source(source)) ? Empty<TSource>() : new DistinctIterator<TSource>(source, comparer);

    public static IEnumerable<TSource> DistinctBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)
    {
        Given(source, keySelector, "keySelector");
        return IsEmptyArray(source) ? Empty<TSource>() : DistinctByIterator(source, keySelector, comparer);
    }

    private static IEnumerable<T> DistinctByIterator<T, TKey>(
        IEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer)
    {
        var seen = new KeyTable<TKey>(comparer);
        foreach (T item in source)
        {
            if (seen.Add(keySelector(item)) >= 0) yield return item;
        }
    }

    [Called("Distinct")]
    internal sealed class DistinctIterator<T> : StreamingQuery<T, T>
    {
        private readonly IEqualityComparer<T> comparer;
        private KeyTable<T> seen;

        public DistinctIterator(IEnumerable<T> source, IEqualityComparer<T> comparer) : base(source) =>
            this.comparer = comparer;

        protected override Query<T> Copy() => new DistinctIterator<T>(source, comparer);

        public override bool MoveNext()
        {
            while (Advance())
            {
                T item = items.Current;
                if ((seen ??= new KeyTable<T>(comparer)).Add(item) >= 0) return Yield(item);
            }
            return Finish();
        }

        public override void Dispose()
        {
            seen = null;
            base.Dispose();
        }

        public override bool TryFirst(out T item) => Enumerable.TryFirst(source, out item);
        public override bool Contains(T value) => comparer == null ? source.Contains(value) : base.Contains(value);
    }
}
