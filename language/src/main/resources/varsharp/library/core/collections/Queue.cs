namespace System.Collections.Generic;

public class Queue<T> : IReadOnlyCollection<T>, ILibraryCollection<T>
{
    // A ring.
    [Items] private T[] items;
    [Head] private int head;
    [Used] private int size;
    private int version;

    public Queue() => items = new T[0];

    public Queue(int capacity)
    {
        Require.NotNegative(capacity, "capacity");
        items = new T[capacity];
    }

    public Queue(IEnumerable<T> collection)
    {
        var list = new List<T>(collection);
        items = list.Store;
        size = list.Count;
    }

    public int Count => size;
    public int Capacity => items.Length;
    internal int Version => version;

    public void Enqueue(T item)
    {
        if (size == items.Length) EnsureCapacity(size + 1);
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
        result = size > 0 ? items[head] : default(T);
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
        while (size > 0) items[Slot(--size)] = default(T);
        head = 0;
        version++;
    }

    public bool Contains(T item)
    {
        for (int i = 0; i < size; i++)
        {
            if (Comparing.Equal(items[Slot(i)], item)) return true;
        }
        return false;
    }

    public void CopyTo(T[] array, int arrayIndex)
    {
        Require.NotNull(array, "array");
        Require.Position(arrayIndex, array.Length, "arrayIndex");
        Require.Range(arrayIndex, size, array.Length);
        int beforeEnd = size < items.Length - head ? size : items.Length - head;
        Array.Move(items, head, array, arrayIndex, beforeEnd);
        Array.Move(items, 0, array, arrayIndex + beforeEnd, size - beforeEnd);
    }

    public T[] ToArray() => size == 0 ? Array.Empty<T>() : InArrayOf(size);

    public int EnsureCapacity(int capacity)
    {
        Require.NotNegative(capacity, "capacity");
        int grown = items.Length < 4 ? items.Length + 4 : items.Length * 2;
        if (capacity > items.Length) Resize(grown > capacity ? grown : capacity);
        return items.Length;
    }

    public void TrimExcess()
    {
        if (size < (int)(items.Length * 0.9)) Resize(size);
    }

    public void TrimExcess(int capacity)
    {
        Require.NotNegative(capacity, "capacity");
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, size, "capacity");
        if (capacity != items.Length) Resize(capacity);
    }

    private int Slot(int position)
    {
        int first = head, length = items.Length;
        return position < length - first ? first + position : position - (length - first);
    }

    private T[] InArrayOf(int length)
    {
        var array = new T[length];
        CopyTo(array, 0);
        return array;
    }

    private void Resize(int capacity)
    {
        items = InArrayOf(capacity);
        head = 0;
        version++;
    }

    public Enumerator GetEnumerator() => new Enumerator(this);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => size == 0 ? Items.None<T>() : GetEnumerator();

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
            if (version != owner.version) throw Require.Modified();
            bool more = next < owner.size;
            Current = more ? owner.items[owner.Slot(next++)] : default(T);
            return more;
        }

        void IEnumerator.Reset() => this = version == owner.version ? new Enumerator(owner) : throw Require.Modified();

        public void Dispose()
        {
            next = int.MaxValue;
            Current = default(T);
        }
    }
}
