namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> Append<TSource>(this IEnumerable<TSource> source, TSource element) =>
        Source(source) is AppendPrepend1Iterator<TSource> query
            ? query.With(element, true)
            : new AppendPrepend1Iterator<TSource>(source, null, new AddedItem<TSource>(element, null));

    public static IEnumerable<TSource> Prepend<TSource>(this IEnumerable<TSource> source, TSource element) =>
        Source(source) is AppendPrepend1Iterator<TSource> query
            ? query.With(element, false)
            : new AppendPrepend1Iterator<TSource>(source, new AddedItem<TSource>(element, null), null);

    // The items at one end, outermost first.
    internal sealed class AddedItem<T>
    {
        public readonly T Item;
        public readonly AddedItem<T> Inner;
        public readonly int Count;

        public AddedItem(T item, AddedItem<T> inner)
        {
            Item = item;
            Inner = inner;
            Count = inner == null ? 1 : inner.Count + 1;
        }
    }

    [Called("Append or Prepend")]
    internal class AppendPrepend1Iterator<T> : StreamingQuery<T, T>
    {
        private readonly AddedItem<T> front;
        private readonly AddedItem<T> back;
        private AddedItem<T> waiting;
        private bool sourceEnded;

        public AppendPrepend1Iterator(IEnumerable<T> source, AddedItem<T> front, AddedItem<T> back) : base(source)
        {
            this.front = waiting = front;
            this.back = back;
        }

        private int Added => (front?.Count ?? 0) + (back?.Count ?? 0);

        public Query<T> With(T item, bool appends) => new AppendPrependN<T>(
            source, appends ? front : new AddedItem<T>(item, front), appends ? new AddedItem<T>(item, back) : back);

        protected override Query<T> Copy() => new AppendPrepend1Iterator<T>(source, front, back);

        public override bool MoveNext()
        {
            if (state == Done) return false;
            if (waiting == null && !sourceEnded)
            {
                if (Advance()) return Yield(items.Current);
                items.Dispose();
                items = null;
                sourceEnded = true;
                for (AddedItem<T> next = back; next != null; next = next.Inner) waiting = new(next.Item, waiting);
            }
            if (waiting == null) return Finish();
            current = waiting.Item;
            waiting = waiting.Inner;
            return true;
        }

        public override int KnownCount() => Enumerable.KnownCount(source) is int count and >= 0 ? count + Added : -1;
        public override int CountAll() => source.Count() + Added;

        public override bool TryFirst(out T item)
        {
            if (Added > 1) return base.TryFirst(out item);
            return (front == null && Enumerable.TryFirst(source, out item)) || Found((front ?? back).Item, out item);
        }

        public override bool TryLast(out T item)
        {
            if (Added > 1) return base.TryLast(out item);
            return (back == null && Enumerable.TryLast(source, out item)) || Found((back ?? front).Item, out item);
        }

        public override bool TryAt(int index, out T item) =>
            Added == 1 && front != null && index > 0
                ? Enumerable.TryAt(source, index - 1, out item)
                : base.TryAt(index, out item);

        public override bool Contains(T value)
        {
            if (Added > 1) return Holds(back, value) || Holds(front, value) || source.Contains(value);
            return Holds(front, value) || source.Contains(value) || Holds(back, value);
        }

        private static bool Holds(AddedItem<T> added, T value)
        {
            while (added != null && !Comparing.Equal(added.Item, value)) added = added.Inner;
            return added != null;
        }
    }

    internal sealed class AppendPrependN<T> : AppendPrepend1Iterator<T>
    {
        public AppendPrependN(IEnumerable<T> source, AddedItem<T> front, AddedItem<T> back)
            : base(source, front, back) { }
    }
}
