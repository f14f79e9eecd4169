namespace System.Collections.Generic;

public class Stack<T> : IReadOnlyCollection<T>, ILibraryCollection<T>
{
    [Items, Reversed] private T[] items;
    [Used] private int size;
    private int version;

    public Stack() : this(0) { }

    public Stack(int capacity)
    {
        Require.NonNegative(capacity, "capacity");
        items = new T[capacity];
    }

    public Stack(IEnumerable<T> collection)
    {
        items = new List<T>(collection).ToArray();
        size = items.Length;
    }

    public int Count => size;

    public void Push(T item)
    {
        if (size == items.Length) Array.Resize(ref items, size * 2 + 4);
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
    public void CopyTo(T[] array, int arrayIndex) => Items.CopyTo(this, size, array, arrayIndex);
    public void TrimExcess() => Array.Resize(ref items, size);

    public T[] ToArray()
    {
        T[] copy = Array.Slice(items, 0, size);
        Array.Reverse(copy);
        return copy;
    }

    public Enumerator GetEnumerator() => new Enumerator(this);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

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
        public void Dispose() { }
    }
}
