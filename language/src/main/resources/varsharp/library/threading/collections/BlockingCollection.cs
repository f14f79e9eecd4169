namespace System.Collections.Concurrent
{
    public class BlockingCollection<T> : IReadOnlyCollection<T>, ILibraryCollection<T>, IDisposable
    {
        private const int HasItem = 1, HasRoom = 2, Closed = 4;

        [Items] private readonly IProducerConsumerCollection<T> items;
        private readonly Gate gate;
        private int count;
        private bool closed;
        private bool disposed;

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
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(boundedCapacity);
            if (count > boundedCapacity)
            {
                throw new ArgumentException(
                    "The collection argument contains more items than are allowed by the boundedCapacity.");
            }
            BoundedCapacity = boundedCapacity;
            gate.Set(State);
        }

        private int State =>
            (count > 0 ? HasItem : 0) | (BoundedCapacity < 0 || count < BoundedCapacity ? HasRoom : 0)
            | (closed ? Closed : 0);

        public int BoundedCapacity { get; }

        public bool IsAddingCompleted
        {
            get
            {
                using (Reading()) return closed;
            }
        }

        public bool IsCompleted
        {
            get
            {
                using (Reading()) return closed && count == 0;
            }
        }

        public int Count
        {
            get
            {
                using (Reading()) return count;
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
            ThrowIfDisposed();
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
                if (!items.TryAdd(item))
                {
                    throw new InvalidOperationException("The underlying collection didn't accept the item.");
                }
                count++;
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
            ThrowIfDisposed();
            T taken = default(T);
            bool found = false;
            if (gate.EnterWhen(HasItem | Closed, Timeout.Checked(millisecondsTimeout), cancellationToken))
            {
                try
                {
                    found = count > 0;
                    if (found && !items.TryTake(out taken))
                    {
                        throw new InvalidOperationException(
                            "The underlying collection was modified from outside of the BlockingCollection<T>.");
                    }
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
            ThrowIfDisposed();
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
            using (Reading()) return items.ToArray();
        }

        IEnumerator<T> IEnumerable<T>.GetEnumerator() => ((IEnumerable<T>)ToArray()).GetEnumerator();

        public void CopyTo(T[] array, int index) => ToArray().CopyTo(array, index);

        public void Dispose()
        {
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        protected virtual void Dispose(bool disposing)
        {
            if (disposing) gate.Retire(ref disposed);
        }

        private void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(disposed, this);

        private Gate.Section Reading()
        {
            ThrowIfDisposed();
            return gate.Reading();
        }
    }
}
