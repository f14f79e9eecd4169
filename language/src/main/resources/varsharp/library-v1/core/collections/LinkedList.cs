namespace System.Collections.Generic;

public sealed class LinkedListNode<T>
{
    [Item, Shown("Value")] private T item;

    public LinkedListNode(T value) => item = value;

    public LinkedList<T> List { get; internal set; }
    [After] public LinkedListNode<T> Next { get; internal set; }
    public LinkedListNode<T> Previous { get; internal set; }
    public T Value { get => item; set => item = value; }
    public ref T ValueRef => ref item;
}

public class LinkedList<T> : ICollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
{
    private int version;

    public LinkedList() { }

    public LinkedList(IEnumerable<T> collection)
    {
        Require.NotNull(collection, "collection");
        foreach (T item in collection) AddLast(item);
    }

    [Count] public int Count { get; private set; }
    [Items] public LinkedListNode<T> First { get; private set; }
    public LinkedListNode<T> Last { get; private set; }
    bool ICollection<T>.IsReadOnly => false;

    void ICollection<T>.Add(T value) => AddLast(value);
    public LinkedListNode<T> AddFirst(T value) => Link(null, new LinkedListNode<T>(value), First);
    public LinkedListNode<T> AddLast(T value) => Link(Last, new LinkedListNode<T>(value), null);

    public LinkedListNode<T> AddAfter(LinkedListNode<T> node, T value) =>
        Link(Own(node), new LinkedListNode<T>(value), node.Next);

    public LinkedListNode<T> AddBefore(LinkedListNode<T> node, T value) =>
        Link(Own(node).Previous, new LinkedListNode<T>(value), node);

    public void AddFirst(LinkedListNode<T> node) => Link(null, node, First);
    public void AddLast(LinkedListNode<T> node) => Link(Last, node, null);
    public void AddAfter(LinkedListNode<T> node, LinkedListNode<T> newNode) => Link(Own(node), newNode, node.Next);
    public void AddBefore(LinkedListNode<T> node, LinkedListNode<T> newNode) => Link(Own(node).Previous, newNode, node);

    public void RemoveFirst() => Remove(First ?? throw Empty());
    public void RemoveLast() => Remove(Last ?? throw Empty());

    public bool Remove(T value)
    {
        LinkedListNode<T> node = Find(value);
        if (node != null) Remove(node);
        return node != null;
    }

    public void Remove(LinkedListNode<T> node)
    {
        Join(Own(node).Previous, node.Next);
        node.List = null;
        node.Next = node.Previous = null;
        Count--;
    }

    public void Clear()
    {
        while (First != null) Remove(First);
    }

    public bool Contains(T value) => Find(value) != null;

    public LinkedListNode<T> Find(T value)
    {
        LinkedListNode<T> node = First;
        while (node != null && !Comparing.Equal(node.Value, value)) node = node.Next;
        return node;
    }

    public LinkedListNode<T> FindLast(T value)
    {
        LinkedListNode<T> node = Last;
        while (node != null && !Comparing.Equal(node.Value, value)) node = node.Previous;
        return node;
    }

    public void CopyTo(T[] array, int index) => Items.CopyTo(this, Count, array, index);

    private LinkedListNode<T> Link(LinkedListNode<T> before, LinkedListNode<T> node, LinkedListNode<T> after)
    {
        Require.NotNull(node, "node");
        if (node.List != null)
        {
            throw new InvalidOperationException("The LinkedList node already belongs to a LinkedList.");
        }
        node.List = this;
        Join(before, node);
        Join(node, after);
        Count++;
        return node;
    }

    // Null stands for an end of the list.
    private void Join(LinkedListNode<T> before, LinkedListNode<T> after)
    {
        if (before == null) First = after;
        else before.Next = after;
        if (after == null) Last = before;
        else after.Previous = before;
        version++;
    }

    private LinkedListNode<T> Own(LinkedListNode<T> node)
    {
        Require.NotNull(node, "node");
        if (node.List == this) return node;
        throw new InvalidOperationException("The LinkedList node does not belong to current LinkedList.");
    }

    private static Exception Empty() => new InvalidOperationException("The LinkedList is empty.");

    public Enumerator GetEnumerator() => new Enumerator(this);
    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    public struct Enumerator : IEnumerator<T>
    {
        private readonly LinkedList<T> owner;
        private readonly int version;
        private LinkedListNode<T> next;

        internal Enumerator(LinkedList<T> owner) : this()
        {
            this.owner = owner;
            version = owner.version;
            next = owner.First;
        }

        public T Current { get; private set; }
        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            Require.SameVersion(version, owner.version);
            if (next == null) return false;
            Current = next.Value;
            next = next.Next;
            return true;
        }

        void IEnumerator.Reset() => this = new Enumerator(owner);
        public void Dispose() { }
    }
}
