namespace System.Collections.Concurrent
{
    public class ConcurrentQueue<T> : IProducerConsumerCollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
    {
        [Items] private readonly GuardedChain<T> chain =
            Scheduling.IsObserved() ? new SegmentedChain<T>() : new GuardedChain<T>();

        public ConcurrentQueue() { }

        public ConcurrentQueue(IEnumerable<T> collection)
        {
            Require.NotNull(collection, "collection");
            foreach (T item in collection) Enqueue(item);
        }

        public int Count => chain.Count;

        public bool IsEmpty => Count == 0;

        public void Enqueue(T item) => chain.AddLast(item);

        public bool TryDequeue(out T result) => chain.TryTake(out result);

        public bool TryPeek(out T result) => chain.TryPeek(out result);

        public void Clear() => chain.Clear();

        public T[] ToArray() => chain.ToArray();

        public void CopyTo(T[] array, int index) => ToArray().CopyTo(array, index);

        public IEnumerator<T> GetEnumerator() => Scheduling.IsObserved() ? Walk(ToArray()) : chain.GetEnumerator();

        // .NET's enumerator holds the queue, and so the items that come after its snapshot.
        private IEnumerator<T> Walk(T[] snapshot)
        {
            foreach (T item in snapshot) yield return item;
            GC.KeepAlive(this);
        }

        bool IProducerConsumerCollection<T>.TryTake(out T item) => TryDequeue(out item);

        bool IProducerConsumerCollection<T>.TryAdd(T item)
        {
            Enqueue(item);
            return true;
        }
    }
}
