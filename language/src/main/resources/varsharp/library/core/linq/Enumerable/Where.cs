namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> Where<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate)
    {
        Given(source, predicate, "predicate");
        if (source is List<TSource> list) return new ListWhereIterator<TSource>(list, predicate);
        if (source is TSource[] array)
        {
            return array.Length == 0 ? Empty<TSource>() : new ArrayWhereIterator<TSource>(array, predicate);
        }
        if (source is Query<TSource> query) return query.Where(predicate);
        return new IEnumerableWhereIterator<TSource>(source, predicate);
    }

    public static IEnumerable<TSource> Where<TSource>(
        this IEnumerable<TSource> source, Func<TSource, int, bool> predicate)
    {
        Given(source, predicate, "predicate");
        return IsEmptyArray(source) ? Empty<TSource>() : WhereIterator(source, predicate);
    }

    private static IEnumerable<T> WhereIterator<T>(IEnumerable<T> source, Func<T, int, bool> predicate)
    {
        int index = 0;
        foreach (T item in source)
        {
            if (predicate(item, index++)) yield return item;
        }
    }

    [Called("Where")]
    internal class IEnumerableWhereIterator<T> : StreamingQuery<T, T>
    {
        protected readonly Func<T, bool> predicate;

        public IEnumerableWhereIterator(IEnumerable<T> source, Func<T, bool> predicate) : base(source) =>
            this.predicate = predicate;

        protected override Query<T> Copy() => new IEnumerableWhereIterator<T>(source, predicate);

        public override bool MoveNext()
        {
            while (Advance())
            {
                T item = items.Current;
                if (predicate(item)) return Yield(item);
            }
            return Finish();
        }

        public override IEnumerable<T> Where(Func<T, bool> next)
        {
            Func<T, bool> first = predicate;
            Func<T, bool> both = item => first(item) && next(item);
            return source is Query<T> ? new IEnumerableWhereIterator<T>(source, both) : source.Where(both);
        }

        public override IEnumerable<TResult> Select<TResult>(Func<T, TResult> selector) =>
            WhereSelect(source, predicate, selector);

        public override int CountAll() => source.Count(predicate);
        public override bool TryFirst(out T item) => TryMatch(source, predicate, 0, out item);
        public override bool TryAt(int index, out T item) => TryMatch(source, predicate, index, out item);
        public override bool TryLast(out T item) =>
            TryLastMatch(source, predicate, Stored(source, out _) != null, out item);

        public override void AddTo(List<T> list)
        {
            T[] stored = Stored(source, out int count);
            if (stored == null) base.AddTo(list);
            for (int i = 0; i < count; i++)
            {
                T item = stored[i];
                if (predicate(item)) list.Add(item);
            }
        }
    }

    internal sealed class ArrayWhereIterator<T> : IEnumerableWhereIterator<T>
    {
        private readonly T[] array;
        private int next;

        public ArrayWhereIterator(T[] array, Func<T, bool> predicate) : base(array, predicate) => this.array = array;

        protected override Query<T> Copy() => new ArrayWhereIterator<T>(array, predicate);

        public override bool MoveNext()
        {
            while (state == Ready && next < array.Length)
            {
                T item = array[next++];
                if (predicate(item)) return Yield(item);
            }
            return Finish();
        }
    }

    internal sealed class ListWhereIterator<T> : IEnumerableWhereIterator<T>
    {
        private List<T>.Enumerator walk;

        public ListWhereIterator(List<T> list, Func<T, bool> predicate) : base(list, predicate) { }

        protected override Query<T> Copy() => new ListWhereIterator<T>((List<T>)source, predicate);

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
                if (predicate(item)) return Yield(item);
            }
            return Finish();
        }

        public override bool Contains(T value) => source.Any(item => predicate(item) && Comparing.Equal(item, value));
    }
}
