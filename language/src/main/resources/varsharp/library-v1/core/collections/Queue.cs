namespace System.Collections.Generic;

public class Queue<T> : IReadOnlyCollection<T>, ILibraryCollection<T>
{
    // A ring whose length is a power of two.
    [Items] private T[] items = new T[4];
    [Head] private int head;
    [Used] private int size;
    private int version;

    public Queue() { }
    public Queue(int capacity) => Require.NonNegative(capacity, "capacity");

    public Queue(IEnumerable<T> collection)
    {
        Require.NotNull(collection, "collection");
        foreach (T item in collection) Enqueue(item);
    }

    public int Count => size;

    public void Enqueue(T item)
    {
        if (size == items.Length) Grow();
        items[Slot(size++)] = item;
        version++;
    }

    public T Peek() => size > 0 ? items[head] : throw new InvalidOperationException("Queue empty.");

    public T Dequeue()
    {
        T first = Peek();
        items[head] = default(T);
        head = Slot(1);
        size--;
        version++;
        return first;
    }

    public bool TryPeek(out T result)
    {
        result = items[head];
        return size > 0;
    }

    public bool TryDequeue(out T result)
    {
        if (!TryPeek(out result)) return false;
        Dequeue();
        return true;
    }

    public void Clear()
    {
        while (size > 0) Dequeue();
        version++;
    }

    public bool Contains(T item) => Linq.Enumerable.Contains(this, item);
    public void CopyTo(T[] array, int arrayIndex) => Items.CopyTo(this, size, array, arrayIndex);
    public T[] ToArray() => Linq.Enumerable.ToArray(this);
    public void TrimExcess() { }

    private int Slot(int position) => head + position & items.Length - 1;

    private void Grow()
    {
        var larger = new T[size * 2];
        Array.Move(items, head, larger, 0, size - head);
        Array.Move(items, 0, larger, size - head, head);
        items = larger;
        head = 0;
    }

    public Enumerator GetEnumerator() => new Enumerator(this);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    public struct Enumerator : IEnumerator<T>
    {
        private readonly Queue<T> owner;
        private readonly int version;
        private int next;

        internal Enumerator(Queue<T> owner) : this()
        {
            this.owner = owner;
            version = owner.version;
        }

        public T Current { get; private set; }
        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            Require.SameVersion(version, owner.version);
            bool more = next < owner.size;
            Current = more ? owner.items[owner.Slot(next++)] : default(T);
            return more;
        }

        void IEnumerator.Reset() => this = new Enumerator(owner);
        public void Dispose() { }
    }
}
