namespace System.Collections.Concurrent
{
    public class BlockingCollection<T> : IReadOnlyCollection<T>, ILibraryCollection<T>, IDisposable
    {
        private const int HasItem = 1, HasRoom = 2, Closed = 4;

        [Items] private readonly IProducerConsumerCollection<T> items;
        private readonly Gate gate;
        private int count;
        private bool closed;

        public BlockingCollection() : this(new ConcurrentQueue<T>()) { }

        public BlockingCollection(int boundedCapacity) : this(new ConcurrentQueue<T>(), boundedCapacity) { }

        public BlockingCollection(IProducerConsumerCollection<T> collection)
        {
            items = collection ?? throw new ArgumentNullException("collection");
            count = items.Count;
            BoundedCapacity = -1;
            gate = new Gate(State, "a BlockingCollection");
        }

        public BlockingCollection(IProducerConsumerCollection<T> collection, int boundedCapacity) : this(collection)
        {
            if (boundedCapacity < 1) throw new ArgumentOutOfRangeException("boundedCapacity");
            BoundedCapacity = boundedCapacity;
            gate.Set(State);
        }

        private int State =>
            (count > 0 ? HasItem : 0) | (BoundedCapacity < 0 || count < BoundedCapacity ? HasRoom : 0)
            | (closed ? Closed : 0);

        public int BoundedCapacity { get; }

        public bool IsAddingCompleted => gate.Has(Closed);

        public bool IsCompleted
        {
            get
            {
                using (gate.Reading()) return closed && count == 0;
            }
        }

        public int Count
        {
            get
            {
                using (gate.Reading()) return count;
            }
        }

        public void Add(T item) => TryAdd(item, Timeout.Infinite);

        public void Add(T item, CancellationToken cancellationToken) =>
            TryAdd(item, Timeout.Infinite, cancellationToken);

        public bool TryAdd(T item) => TryAdd(item, 0);

        public bool TryAdd(T item, TimeSpan timeout) => TryAdd(item, Timeout.Of(timeout));

        public bool TryAdd(T item, int millisecondsTimeout) =>
            TryAdd(item, millisecondsTimeout, default(CancellationToken));

        public bool TryAdd(T item, int millisecondsTimeout, CancellationToken cancellationToken)
        {
            if (!gate.EnterWhen(HasRoom | Closed, Timeout.Checked(millisecondsTimeout), cancellationToken))
            {
                return false;
            }
            try
            {
                if (closed)
                {
                    throw new InvalidOperationException(
                        "The collection has been marked as complete with regards to additions.");
                }
                if (items.TryAdd(item)) count++;
                return true;
            }
            finally
            {
                gate.Exit(State);
            }
        }

        public T Take() => Take(default(CancellationToken));

        public T Take(CancellationToken cancellationToken)
        {
            if (TryTake(out T item, Timeout.Infinite, cancellationToken)) return item;
            throw new InvalidOperationException(
                "The collection argument is empty and has been marked as complete with regards to additions.");
        }

        public bool TryTake(out T item) => TryTake(out item, 0);

        public bool TryTake(out T item, TimeSpan timeout) => TryTake(out item, Timeout.Of(timeout));

        public bool TryTake(out T item, int millisecondsTimeout) =>
            TryTake(out item, millisecondsTimeout, default(CancellationToken));

        public bool TryTake(out T item, int millisecondsTimeout, CancellationToken cancellationToken)
        {
            T taken = default(T);
            bool found = false;
            if (gate.EnterWhen(HasItem | Closed, Timeout.Checked(millisecondsTimeout), cancellationToken))
            {
                try
                {
                    found = count > 0 && items.TryTake(out taken);
                    if (found) count--;
                }
                finally
                {
                    gate.Exit(State);
                }
            }
            item = taken;
            return found;
        }

        public void CompleteAdding()
        {
            gate.Enter();
            closed = true;
            gate.Exit(State);
        }

        public IEnumerable<T> GetConsumingEnumerable() => GetConsumingEnumerable(default(CancellationToken));

        public IEnumerable<T> GetConsumingEnumerable(CancellationToken cancellationToken)
        {
            while (TryTake(out T item, Timeout.Infinite, cancellationToken)) yield return item;
        }

        public T[] ToArray()
        {
            using (gate.Reading()) return items.ToArray();
        }

        IEnumerator<T> IEnumerable<T>.GetEnumerator() => ((IEnumerable<T>)ToArray()).GetEnumerator();

        public void Dispose() { }
    }
}
