namespace System.Collections;

public class Stack : ICollection, ICloneable
{
    private readonly Stack<object> items;

    public Stack(int initialCapacity = 0) => items = new Stack<object>(initialCapacity);
    public Stack(ICollection col) => items = new Stack<object>(col.Cast<object>());

    public virtual int Count => items.Count;
    public virtual bool IsSynchronized => false;
    public virtual object SyncRoot => this;
    public virtual void Push(object obj) => items.Push(obj);
    public virtual object Clone() => new Stack(new Stack(this));
    public virtual object Pop() => items.Pop();
    public virtual object Peek() => items.Peek();
    public virtual bool Contains(object obj) => items.Contains(obj);
    public virtual void Clear() => items.Clear();
    public virtual object[] ToArray() => items.ToArray();
    public virtual void CopyTo(Array array, int index) => ToArray().CopyTo(array, index);
    public virtual IEnumerator GetEnumerator() => new StrictEnumerator(items);
}

public class Queue : ICollection, ICloneable
{
    private readonly Queue<object> items;

    public Queue(int capacity = 0) => items = new Queue<object>(capacity);
    public Queue(ICollection col) => items = new Queue<object>(col.Cast<object>());

    public virtual int Count => items.Count;
    public virtual bool IsSynchronized => false;
    public virtual object SyncRoot => this;
    public virtual void TrimToSize() => items.TrimExcess(Count);
    public virtual void Enqueue(object obj) => items.Enqueue(obj);
    public virtual object Clone() => new Queue(this);
    public virtual object Dequeue() => items.Dequeue();
    public virtual object Peek() => items.Peek();
    public virtual bool Contains(object obj) => items.Contains(obj);
    public virtual void Clear() => items.Clear();
    public virtual object[] ToArray() => items.ToArray();
    public virtual void CopyTo(Array array, int index) => ToArray().CopyTo(array, index);
    public virtual IEnumerator GetEnumerator() => new StrictEnumerator(Walk());

    // The generic queue words this fault differently.
    private IEnumerable Walk()
    {
        int expected = items.Version;
        foreach (object item in items.ToArray())
        {
            yield return item;
            Require.SameVersion(expected, items.Version);
        }
    }
}
