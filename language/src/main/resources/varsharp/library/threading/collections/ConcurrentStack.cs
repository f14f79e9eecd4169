namespace System.Collections.Concurrent
{
    public class ConcurrentStack<T> : IProducerConsumerCollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
    {
        [Items] private readonly GuardedChain<T> chain = new GuardedChain<T>();

        public ConcurrentStack() { }

        public ConcurrentStack(IEnumerable<T> collection)
        {
            Require.NotNull(collection, "collection");
            foreach (T item in collection) Push(item);
        }

        public int Count => chain.Count;

        public bool IsEmpty => Count == 0;

        public void Push(T item) => chain.AddFirst(new[] { item });

        public void PushRange(T[] items) => chain.AddFirst(items ?? throw new ArgumentNullException("items"));

        public void PushRange(T[] items, int startIndex, int count)
        {
            CheckRange(items, startIndex, count);
            var range = new T[count];
            Array.Copy(items, startIndex, range, 0, count);
            chain.AddFirst(range);
        }

        public int TryPopRange(T[] items) => TryPopRange(items, 0, items?.Length ?? 0);

        public int TryPopRange(T[] items, int startIndex, int count)
        {
            CheckRange(items, startIndex, count);
            T[] taken = chain.TakeUpTo(count);
            taken.CopyTo(items, startIndex);
            return taken.Length;
        }

        private static void CheckRange(T[] items, int startIndex, int count)
        {
            Require.NotNull(items, "items");
            ArgumentOutOfRangeException.ThrowIfNegative(count);
            ArgumentOutOfRangeException.ThrowIfNegative(startIndex);
            if (items.Length - count >= startIndex) return;
            throw new ArgumentException(
                "The sum of the startIndex and count arguments must be less than or equal to the collection's Count.");
        }

        public bool TryPop(out T result) => chain.TryTake(out result);

        public bool TryPeek(out T result) => chain.TryPeek(out result);

        public void Clear() => chain.Clear();

        public T[] ToArray() => chain.ToArray();

        public void CopyTo(T[] array, int index) => ToArray().CopyTo(array, index);

        public IEnumerator<T> GetEnumerator() => chain.GetEnumerator();

        bool IProducerConsumerCollection<T>.TryTake(out T item) => TryPop(out item);

        bool IProducerConsumerCollection<T>.TryAdd(T item)
        {
            Push(item);
            return true;
        }
    }
}
