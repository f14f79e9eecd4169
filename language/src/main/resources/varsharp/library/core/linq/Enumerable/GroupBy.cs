namespace System.Linq;

public static partial class Enumerable
{
    public static ILookup<TKey, TSource> ToLookup<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null) =>
        source.ToLookup(keySelector, item => item, comparer);

    public static ILookup<TKey, TElement> ToLookup<TSource, TKey, TElement>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        Given(source, keySelector, "keySelector");
        Require.NotNull(elementSelector, "elementSelector");
        var lookup = new Lookup<TKey, TElement>(comparer);
        foreach (TSource item in source) lookup.GroupFor(keySelector(item)).Include(elementSelector(item));
        return lookup;
    }

    public static IEnumerable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null)
    {
        Given(source, keySelector, "keySelector");
        if (IsEmptyArray(source)) return Empty<IGrouping<TKey, TSource>>();
        return new GroupByIterator<TSource, TKey>(source, keySelector, comparer);
    }

    public static IEnumerable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        Given(source, keySelector, "keySelector");
        Require.NotNull(elementSelector, "elementSelector");
        if (IsEmptyArray(source)) return Empty<IGrouping<TKey, TElement>>();
        return new GroupByIterator<TSource, TKey, TElement>(source, keySelector, elementSelector, comparer);
    }

    public static IEnumerable<TResult> GroupBy<TSource, TKey, TResult>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector,
        Func<TKey, IEnumerable<TSource>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null) =>
        source.GroupBy(keySelector, item => item, resultSelector, comparer);

    public static IEnumerable<TResult> GroupBy<TSource, TKey, TElement, TResult>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        Func<TKey, IEnumerable<TElement>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null)
    {
        Given(source, keySelector, "keySelector");
        Require.NotNull(elementSelector, "elementSelector");
        Require.NotNull(resultSelector, "resultSelector");
        if (IsEmptyArray(source)) return Empty<TResult>();
        return new GroupByResultIterator<TSource, TKey, TElement, TResult>(
            source, keySelector, elementSelector, group => resultSelector(group.Key, group), comparer);
    }

    // As in .NET 10, an enumerator never lets go of its groups; and the first enumerator is the query itself.
    [Called("GroupBy")]
    internal class GroupByResultIterator<T, TKey, TElement, TResult> : Query<TResult>
    {
        private readonly IEnumerable<T> source;
        private readonly Func<T, TKey> keySelector;
        private readonly Func<T, TElement> elementSelector;
        private readonly Func<IGrouping<TKey, TElement>, TResult> resultSelector;
        private readonly IEqualityComparer<TKey> comparer;
        private Lookup<TKey, TElement> groups;
        private int next;

        public GroupByResultIterator(
            IEnumerable<T> source, Func<T, TKey> keySelector, Func<T, TElement> elementSelector,
            Func<IGrouping<TKey, TElement>, TResult> resultSelector, IEqualityComparer<TKey> comparer)
        {
            this.source = source;
            this.keySelector = keySelector;
            this.elementSelector = elementSelector;
            this.resultSelector = resultSelector;
            this.comparer = comparer;
        }

        protected override Query<TResult> Copy() =>
            new GroupByResultIterator<T, TKey, TElement, TResult>(
                source, keySelector, elementSelector, resultSelector, comparer);

        public override bool MoveNext() =>
            state == Ready && next < (groups ??= Group()).Count
                ? Yield(resultSelector(groups.GroupAt(next++)))
                : Finish();

        public override int CountAll() => Group().Count;

        public override void AddTo(List<TResult> list)
        {
            foreach (IGrouping<TKey, TElement> group in Group()) list.Add(resultSelector(group));
        }

        private Lookup<TKey, TElement> Group() =>
            (Lookup<TKey, TElement>)source.ToLookup(keySelector, elementSelector, comparer);
    }

    internal class GroupByIterator<T, TKey, TElement>
        : GroupByResultIterator<T, TKey, TElement, IGrouping<TKey, TElement>>
    {
        public GroupByIterator(
            IEnumerable<T> source, Func<T, TKey> keySelector, Func<T, TElement> elementSelector,
            IEqualityComparer<TKey> comparer) : base(source, keySelector, elementSelector, group => group, comparer) { }
    }

    internal sealed class GroupByIterator<T, TKey> : GroupByIterator<T, TKey, T>
    {
        public GroupByIterator(IEnumerable<T> source, Func<T, TKey> keySelector, IEqualityComparer<TKey> comparer)
            : base(source, keySelector, item => item, comparer) { }
    }
}
