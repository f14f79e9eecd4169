namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> Concat<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
        if (IsEmptyArray(first)) return second;
        if (IsEmptyArray(second)) return first;
        return first is Concat2Iterator<TSource>
            ? new ConcatNIterator<TSource>(first, second)
            : new Concat2Iterator<TSource>(first, second);
    }

    // Sequences end to end. When the first is such a chain itself, its parts are walked directly, however many they
    // are.
    internal abstract class ChainedQuery<T> : Query<T>
    {
        protected readonly IEnumerable<T> first;
        protected readonly IEnumerable<T> second;
        private readonly int length;
        private IEnumerable<T>[] parts;
        private IEnumerator<T> items;
        private int next;

        protected ChainedQuery(IEnumerable<T> first, IEnumerable<T> second, bool extendsFirst)
        {
            this.first = first;
            this.second = second;
            length = extendsFirst ? ((ChainedQuery<T>)first).length + 1 : 2;
        }

        protected IEnumerable<T>[] Parts()
        {
            var all = new IEnumerable<T>[length];
            ChainedQuery<T> link = this;
            for (; link.length > 2; link = (ChainedQuery<T>)link.first) all[link.length - 1] = link.second;
            all[0] = link.first;
            all[1] = link.second;
            return all;
        }

        public override bool MoveNext()
        {
            if (state != Ready) return false;
            while (items == null || !items.MoveNext())
            {
                if (next == length) return Finish();
                items?.Dispose();
                items = null;
                items = (parts ??= Parts())[next++].GetEnumerator();
            }
            return Yield(items.Current);
        }

        public override void Dispose()
        {
            items?.Dispose();
            items = null;
            base.Dispose();
        }

        public override bool Contains(T value) => Array.Exists(Parts(), part => part.Contains(value));

        public override bool TryFirst(out T item)
        {
            foreach (IEnumerable<T> part in Parts())
            {
                if (Enumerable.TryFirst(part, out item)) return true;
            }
            return Missing(out item);
        }
    }

    [Called("Concat")]
    internal class Concat2Iterator<T> : ChainedQuery<T>
    {
        public Concat2Iterator(IEnumerable<T> first, IEnumerable<T> second)
            : base(first, second, first is Concat2Iterator<T>) { }

        protected override Query<T> Copy() => (Query<T>)first.Concat(second);

        public override int KnownCount()
        {
            int before = Enumerable.KnownCount(first), after = Enumerable.KnownCount(second);
            return before < 0 || after < 0 ? -1 : checked(before + after);
        }

        public override int CountAll() => checked(CountOf(first) + CountOf(second));

        public override bool TryAt(int index, out T item)
        {
            if (index < 0) return Missing(out item);
            foreach (IEnumerable<T> part in Parts())
            {
                int count = Enumerable.KnownCount(part);
                if (index < count) return Found(part.ElementAt(index), out item);
                if (count >= 0)
                {
                    index -= count;
                    continue;
                }
                foreach (T next in part)
                {
                    if (index-- == 0) return Found(next, out item);
                }
            }
            return Missing(out item);
        }

        public override bool TryLast(out T item)
        {
            IEnumerable<T>[] all = Parts();
            for (int i = all.Length - 1; i >= 0; i--)
            {
                if (Enumerable.TryLast(all[i], out item)) return true;
            }
            return Missing(out item);
        }

        public override void AddTo(List<T> list) => Array.ForEach(Parts(), list.AddRange);

        private static int CountOf(IEnumerable<T> part) =>
            part.TryGetNonEnumeratedCount(out int count) ? count : part.Count();
    }

    internal sealed class ConcatNIterator<T> : Concat2Iterator<T>
    {
        public ConcatNIterator(IEnumerable<T> first, IEnumerable<T> second) : base(first, second) { }

        public override int KnownCount() => Array.TrueForAll(Parts(), part => part is ICollection<T>) ? CountAll() : -1;
        public override int CountAll() => Parts().Reverse().Sum(part => part.Count());
    }
}
