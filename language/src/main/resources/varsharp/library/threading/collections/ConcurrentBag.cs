namespace System.Collections.Concurrent
{
    public class ConcurrentBag<T> : IProducerConsumerCollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
    {
        [Items] private readonly GuardedChain<T> chain = new OwnedChain();

        public ConcurrentBag() { }

        public ConcurrentBag(IEnumerable<T> collection)
        {
            Require.NotNull(collection, "collection");
            foreach (T item in collection) Add(item);
        }

        public int Count => chain.Count;

        public bool IsEmpty => Count == 0;

        public void Add(T item) => chain.AddFirst(new[] { item });

        public bool TryTake(out T result) => chain.TryTake(out result);

        public bool TryPeek(out T result) => chain.TryPeek(out result);

        public void Clear() => chain.Clear();

        public T[] ToArray() => chain.ToArray();

        public void CopyTo(T[] array, int index) => ToArray().CopyTo(array, index);

        public IEnumerator<T> GetEnumerator() => chain.GetEnumerator();

        bool IProducerConsumerCollection<T>.TryAdd(T item)
        {
            Add(item);
            return true;
        }

        // A thread takes the newest of its own items, and when it has none, the oldest of the others'.
        private sealed class OwnedChain : GuardedChain<T>
        {
            private Owner owners;

            protected override object TagOfNewLink()
            {
                Owner me = Caller() ?? (owners = new Owner { Strand = Thread.CurrentStrand(), Next = owners });
                me.Items++;
                return me;
            }

            protected override Link Next(Link first, Link last)
            {
                Owner me = Caller();
                if (me == null || me.Items == 0) return last;
                while (first.Tag != me) first = first.After;
                return first;
            }

            protected override void Taken(Link link) => ((Owner)link.Tag).Items--;

            protected override void Cleared() => owners = null;

            private Owner Caller()
            {
                object strand = Thread.CurrentStrand();
                Owner each = owners;
                while (each != null && each.Strand != strand) each = each.Next;
                return each;
            }
        }

        private sealed class Owner
        {
            internal object Strand;
            internal int Items;
            internal Owner Next;
        }
    }
}
