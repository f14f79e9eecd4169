namespace System.Collections.Concurrent
{
    public class ConcurrentStack<T> : IProducerConsumerCollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
    {
        [Items] private readonly GuardedChain<T> chain = new GuardedChain<T>();

        public ConcurrentStack() { }

        public ConcurrentStack(IEnumerable<T> collection)
        {
            foreach (T item in collection) Push(item);
        }

        public int Count => chain.Count;

        public bool IsEmpty => Count == 0;

        public void Push(T item) => chain.AddFirst(new[] { item });

        public void PushRange(T[] items) => chain.AddFirst(items);

        public bool TryPop(out T result) => chain.TryTake(out result);

        public bool TryPeek(out T result) => chain.TryPeek(out result);

        public void Clear() => chain.Clear();

        public T[] ToArray() => chain.ToArray();

        public IEnumerator<T> GetEnumerator() => chain.GetEnumerator();

        bool IProducerConsumerCollection<T>.TryTake(out T item) => TryPop(out item);

        bool IProducerConsumerCollection<T>.TryAdd(T item)
        {
            Push(item);
            return true;
        }
    }

    // Last in, first out, which is what one thread sees in .NET.
    public class ConcurrentBag<T> : IProducerConsumerCollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
    {
        [Items] private readonly ConcurrentStack<T> stack;

        public ConcurrentBag() { stack = new ConcurrentStack<T>(); }

        public ConcurrentBag(IEnumerable<T> collection) { stack = new ConcurrentStack<T>(collection); }

        public int Count => stack.Count;

        public bool IsEmpty => stack.IsEmpty;

        public void Add(T item) => stack.Push(item);

        public bool TryTake(out T result) => stack.TryPop(out result);

        public bool TryPeek(out T result) => stack.TryPeek(out result);

        public void Clear() => stack.Clear();

        public T[] ToArray() => stack.ToArray();

        public IEnumerator<T> GetEnumerator() => stack.GetEnumerator();

        bool IProducerConsumerCollection<T>.TryAdd(T item)
        {
            Add(item);
            return true;
        }
    }
}
