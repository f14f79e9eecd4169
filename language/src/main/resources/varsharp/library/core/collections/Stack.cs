namespace System.Collections.Generic;

public class Stack<T> : IReadOnlyCollection<T>, ILibraryCollection<T>
{
    [Items, Reversed] private T[] items;
    [Used] private int size;
    private int version;

    public Stack() : this(0) { }

    public Stack(int capacity)
    {
        Require.NotNegative(capacity, "capacity");
        items = new T[capacity];
    }

    public Stack(IEnumerable<T> collection)
    {
        var list = new List<T>(collection);
        items = list.Store;
        size = list.Count;
    }

    public int Count => size;
    public int Capacity => items.Length;

    public void Push(T item)
    {
        if (size == items.Length) Array.Resize(ref items, Math.Max(4, size * 2));
        items[size++] = item;
        version++;
    }

    public T Peek() => size > 0 ? items[size - 1] : throw new InvalidOperationException("Stack empty.");

    public T Pop()
    {
        T top = Peek();
        items[--size] = default(T);
        version++;
        return top;
    }

    public bool TryPeek(out T result)
    {
        result = size > 0 ? Peek() : default(T);
        return size > 0;
    }

    public bool TryPop(out T result)
    {
        bool any = size > 0;
        result = any ? Pop() : default(T);
        return any;
    }

    public void Clear()
    {
        Array.Clear(items, 0, size);
        size = 0;
        version++;
    }

    public bool Contains(T item) => Array.IndexOf(items, item, 0, size) >= 0;

    public void CopyTo(T[] array, int arrayIndex)
    {
        Require.NotNull(array, "array");
        Require.Range(arrayIndex, size, array.Length);
        for (int i = 0; i < size; i++) array[arrayIndex + i] = items[size - 1 - i];
    }

    public int EnsureCapacity(int capacity)
    {
        Require.NotNegative(capacity, "capacity");
        int doubled = items.Length == 0 ? 4 : items.Length * 2;
        if (capacity > items.Length) Array.Resize(ref items, doubled > capacity ? doubled : capacity);
        return items.Length;
    }

    public void TrimExcess()
    {
        if (size < (int)(items.Length * 0.9)) TrimExcess(size);
    }

    public void TrimExcess(int capacity)
    {
        Require.NotNegative(capacity, "capacity");
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, size, "capacity");
        Array.Resize(ref items, capacity);
    }

    public T[] ToArray()
    {
        T[] copy = Array.Slice(items, 0, size);
        Array.Reverse(copy);
        return copy;
    }

    public Enumerator GetEnumerator() => new Enumerator(this);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => size == 0 ? Items.None<T>() : GetEnumerator();

    public struct Enumerator : IEnumerator<T>
    {
        private readonly Stack<T> owner;
        private readonly int version;
        private int next;

        internal Enumerator(Stack<T> owner) : this()
        {
            this.owner = owner;
            version = owner.version;
            next = owner.size - 1;
        }

        public T Current { get; private set; }
        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            Require.SameVersion(version, owner.version);
            Current = Arrays.AtOrDefault(owner.items, next);
            return next >= 0 && next-- >= 0;
        }

        void IEnumerator.Reset() => this = new Enumerator(owner);
        public void Dispose() => next = -1;
    }
}
