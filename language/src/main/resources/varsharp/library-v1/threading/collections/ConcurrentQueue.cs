namespace System.Collections.Concurrent
{
    public interface IProducerConsumerCollection<T> : IEnumerable<T>, ICollection
    {
        bool TryAdd(T item);

        bool TryTake(out T item);

        T[] ToArray();
    }

    // A chain of items, taken from its head, behind one gate. The queue adds at the tail, the stack and the bag at
    // the head.
    internal sealed class GuardedChain<T>
    {
        private readonly Gate gate = new Gate(0, "a concurrent collection");
        [Items] private Link head;
        private Link tail;
        [Count] private int count;

        internal int Count
        {
            get
            {
                using (gate.Reading()) return count;
            }
        }

        internal void AddLast(T item)
        {
            using (gate.Writing())
            {
                var link = new Link { Item = item };
                if (count++ == 0) head = link;
                else tail.Next = link;
                tail = link;
            }
        }

        internal void AddFirst(params T[] items)
        {
            using (gate.Writing())
            {
                foreach (T item in items) head = new Link { Item = item, Next = head };
                count += items.Length;
            }
        }

        internal bool TryPeek(out T item)
        {
            using (gate.Reading())
            {
                item = head == null ? default(T) : head.Item;
                return head != null;
            }
        }

        internal bool TryTake(out T item)
        {
            Link taken;
            using (gate.Writing())
            {
                taken = head;
                if (taken != null)
                {
                    head = taken.Next;
                    if (--count == 0) tail = null;
                }
            }
            item = taken == null ? default(T) : taken.Item;
            return taken != null;
        }

        internal void Clear()
        {
            using (gate.Writing())
            {
                head = tail = null;
                count = 0;
            }
        }

        internal T[] ToArray()
        {
            using (gate.Reading())
            {
                var items = new T[count];
                int i = 0;
                for (Link link = head; link != null; link = link.Next) items[i++] = link.Item;
                return items;
            }
        }

        internal IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)ToArray()).GetEnumerator();

        private sealed class Link
        {
            [Item] internal T Item;
            [After] internal Link Next;
        }
    }

    public class ConcurrentQueue<T> : IProducerConsumerCollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
    {
        [Items] private readonly GuardedChain<T> chain = new GuardedChain<T>();

        public ConcurrentQueue() { }

        public ConcurrentQueue(IEnumerable<T> collection)
        {
            foreach (T item in collection) Enqueue(item);
        }

        public int Count => chain.Count;

        public bool IsEmpty => Count == 0;

        public void Enqueue(T item) => chain.AddLast(item);

        public bool TryDequeue(out T result) => chain.TryTake(out result);

        public bool TryPeek(out T result) => chain.TryPeek(out result);

        public void Clear() => chain.Clear();

        public T[] ToArray() => chain.ToArray();

        public IEnumerator<T> GetEnumerator() => chain.GetEnumerator();

        bool IProducerConsumerCollection<T>.TryTake(out T item) => TryDequeue(out item);

        bool IProducerConsumerCollection<T>.TryAdd(T item)
        {
            Enqueue(item);
            return true;
        }
    }
}
