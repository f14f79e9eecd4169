namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TResult> Select<TSource, TResult>(
        this IEnumerable<TSource> source, Func<TSource, TResult> selector)
    {
        Given(source, selector, "selector");
        if (source is List<TSource> list) return new ListSelectIterator<TSource, TResult>(list, selector);
        if (source is TSource[] array)
        {
            return array.Length == 0 ? Empty<TResult>() : new ArraySelectIterator<TSource, TResult>(array, selector);
        }
        if (source is Query<TSource> query) return query.Select(selector);
        if (source is IList<TSource>) return new IListSelectIterator<TSource, TResult>(source, selector);
        return new IEnumerableSelectIterator<TSource, TResult>(source, null, selector);
    }

    public static IEnumerable<TResult> Select<TSource, TResult>(
        this IEnumerable<TSource> source, Func<TSource, int, TResult> selector)
    {
        Given(source, selector, "selector");
        return IsEmptyArray(source) ? Empty<TResult>() : SelectIterator(source, selector);
    }

    private static IEnumerable<TResult> SelectIterator<T, TResult>(
        IEnumerable<T> source, Func<T, int, TResult> selector)
    {
        int index = 0;
        foreach (T item in source) yield return selector(item, index++);
    }

    private static Func<T, TResult> Then<T, TMiddle, TResult>(Func<T, TMiddle> first, Func<TMiddle, TResult> second) =>
        item => second(first(item));

    // Over a source that can find its own items, so that the selector runs only on those that are asked for.
    [Called("Select")]
    internal class IteratorSelectIterator<T, TResult> : StreamingQuery<T, TResult>
    {
        protected readonly Func<T, TResult> selector;

        public IteratorSelectIterator(IEnumerable<T> source, Func<T, TResult> selector) : base(source) =>
            this.selector = selector;

        protected override Query<TResult> Copy() => (Query<TResult>)source.Select(selector);
        public override bool MoveNext() => Advance() ? Yield(selector(items.Current)) : Finish();

        public override IEnumerable<TNext> Select<TNext>(Func<TResult, TNext> next) =>
            source.Select(Then(selector, next));
        public override IEnumerable<TResult> Skip(int count) => source.Skip(count).Select(selector);
        public override IEnumerable<TResult> Take(int count) => source.Take(count).Select(selector);
        public override int KnownCount() => Enumerable.KnownCount(source);

        public override bool TryFirst(out TResult item) =>
            Enumerable.TryFirst(source, out T first) ? Found(selector(first), out item) : Missing(out item);

        public override bool TryLast(out TResult item) =>
            Enumerable.TryLast(source, out T last) ? Found(selector(last), out item) : Missing(out item);

        public override bool TryAt(int index, out TResult item) =>
            Enumerable.TryAt(source, index, out T there) ? Found(selector(there), out item) : Missing(out item);

        public override void AddTo(List<TResult> list)
        {
            T[] stored = Stored(source, out int count);
            if (stored == null) base.AddTo(list);
            for (int i = 0; i < count; i++) list.Add(selector(stored[i]));
        }
    }

    internal sealed class IListSelectIterator<T, TResult> : IteratorSelectIterator<T, TResult>
    {
        public IListSelectIterator(IEnumerable<T> list, Func<T, TResult> selector) : base(list, selector) { }
    }

    internal sealed class ArraySelectIterator<T, TResult> : IteratorSelectIterator<T, TResult>
    {
        private readonly T[] array;
        private int next;

        public ArraySelectIterator(T[] array, Func<T, TResult> selector) : base(array, selector) => this.array = array;

        public override bool MoveNext() =>
            state == Ready && next < array.Length ? Yield(selector(array[next++])) : Finish();
    }

    internal sealed class ListSelectIterator<T, TResult> : IteratorSelectIterator<T, TResult>
    {
        private List<T>.Enumerator walk;

        public ListSelectIterator(List<T> list, Func<T, TResult> selector) : base(list, selector) { }

        public override bool MoveNext()
        {
            if (state == Ready)
            {
                walk = ((List<T>)source).GetEnumerator();
                state = Running;
            }
            return state == Running && walk.MoveNext() ? Yield(selector(walk.Current)) : Finish();
        }

        public override int CountAll()
        {
            var list = (List<T>)source;
            int count = list.Count;
            for (int i = 0; i < count; i++) selector(list[i]);
            return count;
        }

        public override bool Contains(TResult value) => source.Any(item => Comparing.Equal(selector(item), value));
    }
}
