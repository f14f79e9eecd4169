namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> Union<TSource>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null)
    {
        GivenBoth(first, second);
        return new UnionIterator2<TSource>(first, second, comparer);
    }

    public static IEnumerable<TSource> UnionBy<TSource, TKey>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey> comparer = null)
    {
        GivenBoth(first, second);
        return first.Concat(second).DistinctBy(keySelector, comparer);
    }

    public static IEnumerable<TSource> Except<TSource>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null) =>
        first.ExceptBy(second, item => item, comparer);

    public static IEnumerable<TSource> ExceptBy<TSource, TKey>(
        this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey> comparer = null)
    {
        GivenBoth(first, second);
        Require.NotNull(keySelector, "keySelector");
        return ExceptIterator(first, second, keySelector, comparer);
    }

    public static IEnumerable<TSource> Intersect<TSource>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null) =>
        first.IntersectBy(second, item => item, comparer);

    public static IEnumerable<TSource> IntersectBy<TSource, TKey>(
        this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey> comparer = null)
    {
        GivenBoth(first, second);
        Require.NotNull(keySelector, "keySelector");
        return IntersectIterator(first, second, keySelector, comparer);
    }

    private static void GivenBoth(object first, object second)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
    }

    private static IEnumerable<T> ExceptIterator<T, TKey>(
        IEnumerable<T> first, IEnumerable<TKey> second, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer)
    {
        var unwanted = new HashSet<TKey>(second, comparer);
        foreach (T item in first)
        {
            if (unwanted.Add(keySelector(item))) yield return item;
        }
    }

    private static IEnumerable<T> IntersectIterator<T, TKey>(
        IEnumerable<T> first, IEnumerable<TKey> second, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer)
    {
        var wanted = new HashSet<TKey>(second, comparer);
        foreach (T item in first)
        {
            if (wanted.Remove(keySelector(item))) yield return item;
        }
    }

    [Called("Union")]
    internal sealed class UnionIterator2<T> : ChainedQuery<T>
    {
        private readonly IEqualityComparer<T> comparer;
        private KeyTable<T> seen;

        public UnionIterator2(IEnumerable<T> first, IEnumerable<T> second, IEqualityComparer<T> comparer)
            : base(first, second, first is UnionIterator2<T> union && union.comparer == comparer) =>
            this.comparer = comparer;

        protected override Query<T> Copy() => new UnionIterator2<T>(first, second, comparer);

        public override bool MoveNext()
        {
            while (base.MoveNext())
            {
                if ((seen ??= new KeyTable<T>(comparer)).Add(current) >= 0) return true;
            }
            return false;
        }

        public override void Dispose()
        {
            seen = null;
            base.Dispose();
        }

        public override bool Contains(T value) => comparer == null ? base.Contains(value) : this.Contains(value, null);
    }
}
