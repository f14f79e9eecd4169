namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TResult> SelectMany<TSource, TResult>(
        this IEnumerable<TSource> source, Func<TSource, IEnumerable<TResult>> selector)
    {
        Given(source, selector, "selector");
        if (IsEmptyArray(source)) return Empty<TResult>();
        return new SelectManySingleSelectorIterator<TSource, TResult>(source, selector);
    }

    public static IEnumerable<TResult> SelectMany<TSource, TResult>(
        this IEnumerable<TSource> source, Func<TSource, int, IEnumerable<TResult>> selector)
    {
        Given(source, selector, "selector");
        return source.SelectMany(selector, (_, inner) => inner);
    }

    public static IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(
        this IEnumerable<TSource> source, Func<TSource, IEnumerable<TCollection>> collectionSelector,
        Func<TSource, TCollection, TResult> resultSelector)
    {
        Given(source, collectionSelector, "collectionSelector");
        return source.SelectMany((outer, _) => collectionSelector(outer), resultSelector);
    }

    public static IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(
        this IEnumerable<TSource> source, Func<TSource, int, IEnumerable<TCollection>> collectionSelector,
        Func<TSource, TCollection, TResult> resultSelector)
    {
        Given(source, collectionSelector, "collectionSelector");
        Require.NotNull(resultSelector, "resultSelector");
        return IsEmptyArray(source) ? Empty<TResult>() : SelectManyIterator(source, collectionSelector, resultSelector);
    }

    private static IEnumerable<TResult> SelectManyIterator<T, TInner, TResult>(
        IEnumerable<T> source, Func<T, int, IEnumerable<TInner>> collectionSelector,
        Func<T, TInner, TResult> resultSelector)
    {
        int index = 0;
        foreach (T outer in source)
        {
            foreach (TInner inner in collectionSelector(outer, index++)) yield return resultSelector(outer, inner);
        }
    }

    [Called("SelectMany")]
    internal sealed class SelectManySingleSelectorIterator<T, TResult> : StreamingQuery<T, TResult>
    {
        private readonly Func<T, IEnumerable<TResult>> selector;
        private IEnumerator<TResult> inner;

        public SelectManySingleSelectorIterator(IEnumerable<T> source, Func<T, IEnumerable<TResult>> selector)
            : base(source) => this.selector = selector;

        protected override Query<TResult> Copy() => new SelectManySingleSelectorIterator<T, TResult>(source, selector);

        public override bool MoveNext()
        {
            while (inner == null || !inner.MoveNext())
            {
                DisposeInner();
                if (!Advance()) return Finish();
                inner = selector(items.Current).GetEnumerator();
            }
            return Yield(inner.Current);
        }

        public override void Dispose()
        {
            DisposeInner();
            base.Dispose();
        }

        public override int CountAll() => source.Sum(item => selector(item).Count());
        public override bool Contains(TResult value) => source.Any(item => selector(item).Contains(value));

        public override void AddTo(List<TResult> list)
        {
            foreach (T item in source) list.AddRange(selector(item));
        }

        private void DisposeInner()
        {
            inner?.Dispose();
            inner = null;
        }
    }
}
