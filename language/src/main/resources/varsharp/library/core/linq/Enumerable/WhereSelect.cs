namespace System.Linq;

// Select over a source that has to be walked, perhaps with a Where between them.
public static partial class Enumerable
{
    private static Query<TResult> WhereSelect<T, TResult>(
        IEnumerable<T> source, Func<T, bool> predicate, Func<T, TResult> selector)
    {
        if (predicate == null) return new IEnumerableSelectIterator<T, TResult>(source, null, selector);
        if (source is List<T>) return new ListWhereSelectIterator<T, TResult>(source, predicate, selector);
        if (source is T[] array) return new ArrayWhereSelectIterator<T, TResult>(array, predicate, selector);
        return new IEnumerableWhereSelectIterator<T, TResult>(source, predicate, selector);
    }

    [Called("Select")]
    internal class IEnumerableSelectIterator<T, TResult> : StreamingQuery<T, TResult>
    {
        // Null without a Where.
        protected readonly Func<T, bool> predicate;
        protected readonly Func<T, TResult> selector;

        public IEnumerableSelectIterator(IEnumerable<T> source, Func<T, bool> predicate, Func<T, TResult> selector)
            : base(source)
        {
            this.predicate = predicate;
            this.selector = selector;
        }

        protected override Query<TResult> Copy() => WhereSelect(source, predicate, selector);

        public override bool MoveNext()
        {
            while (Advance())
            {
                T item = items.Current;
                if (predicate == null || predicate(item)) return Yield(selector(item));
            }
            return Finish();
        }

        public override IEnumerable<TNext> Select<TNext>(Func<TResult, TNext> next) =>
            WhereSelect(source, predicate, Then(selector, next));

        public override bool TryFirst(out TResult item) => TryAt(0, out item);

        // The selector runs before the source is disposed.
        public override bool TryAt(int index, out TResult item)
        {
            if (index < 0) return Missing(out item);
            using IEnumerator<T> walk = source.GetEnumerator();
            while (walk.MoveNext())
            {
                T next = walk.Current;
                if ((predicate == null || predicate(next)) && index-- == 0) return Found(selector(next), out item);
            }
            return Missing(out item);
        }

        public override bool TryLast(out TResult item)
        {
            using IEnumerator<T> walk = source.GetEnumerator();
            bool any = false;
            T last = default;
            while (walk.MoveNext())
            {
                T next = walk.Current;
                if (predicate == null || predicate(next)) any = Found(next, out last);
            }
            return any ? Found(selector(last), out item) : Missing(out item);
        }
    }

    [Called("Where + Select")]
    internal class IEnumerableWhereSelectIterator<T, TResult> : IEnumerableSelectIterator<T, TResult>
    {
        public IEnumerableWhereSelectIterator(IEnumerable<T> source, Func<T, bool> predicate, Func<T, TResult> selector)
            : base(source, predicate, selector) { }
    }

    internal class ListWhereSelectIterator<T, TResult> : IEnumerableWhereSelectIterator<T, TResult>
    {
        private List<T>.Enumerator walk;

        public ListWhereSelectIterator(IEnumerable<T> source, Func<T, bool> predicate, Func<T, TResult> selector)
            : base(source, predicate, selector) { }

        public override bool MoveNext()
        {
            if (state == Ready)
            {
                walk = ((List<T>)source).GetEnumerator();
                state = Running;
            }
            while (state == Running && walk.MoveNext())
            {
                T item = walk.Current;
                if (predicate(item)) return Yield(selector(item));
            }
            return Finish();
        }

        public override int CountAll() => this.ToList().Count;

        public override bool Contains(TResult value) =>
            source.Any(item => predicate(item) && Comparing.Equal(selector(item), value));

        public override bool TryAt(int index, out TResult item) =>
            TryMatch(source, predicate, index, out T match) ? Found(selector(match), out item) : Missing(out item);

        public override bool TryLast(out TResult item) =>
            TryLastMatch(source, predicate, true, out T match) ? Found(selector(match), out item) : Missing(out item);

        public override void AddTo(List<TResult> list)
        {
            T[] stored = Stored(source, out int count);
            for (int i = 0; i < count; i++)
            {
                T item = stored[i];
                if (predicate(item)) list.Add(selector(item));
            }
        }
    }

    internal sealed class ArrayWhereSelectIterator<T, TResult> : ListWhereSelectIterator<T, TResult>
    {
        private readonly T[] array;
        private int next;

        public ArrayWhereSelectIterator(T[] array, Func<T, bool> predicate, Func<T, TResult> selector)
            : base(array, predicate, selector) => this.array = array;

        public override bool MoveNext()
        {
            while (state == Ready && next < array.Length)
            {
                T item = array[next++];
                if (predicate(item)) return Yield(selector(item));
            }
            return Finish();
        }
    }
}
