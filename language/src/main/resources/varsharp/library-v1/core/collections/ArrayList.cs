namespace System.Collections;

public class ArrayList : IList, ICloneable
{
    [Items] private readonly List<object> items;

    public ArrayList() : this(0) { }
    public ArrayList(int capacity) => items = new List<object>(capacity);
    public ArrayList(ICollection c) : this(c.Count) => AddRange(c);

    public virtual int Count => items.Count;
    public virtual int Capacity { get => items.Capacity; set => items.Capacity = value; }
    public virtual bool IsFixedSize => false;
    public virtual bool IsReadOnly => false;
    public virtual bool IsSynchronized => false;
    public virtual object SyncRoot => this;
    public virtual object this[int index] { get => items[index]; set => items[index] = value; }

    public virtual int Add(object value)
    {
        items.Add(value);
        return items.Count - 1;
    }

    public virtual void AddRange(ICollection c) => InsertRange(Count, c);
    public virtual void InsertRange(int index, ICollection c) => items.InsertRange(index, c.Cast<object>().ToArray());

    public virtual void Insert(int index, object value)
    {
        Require.Position(index, Count, "index");
        items.Insert(index, value);
    }

    public virtual void Remove(object obj) => items.Remove(obj);
    public virtual void RemoveAt(int index) => items.RemoveAt(index);
    public virtual void RemoveRange(int index, int count) => items.RemoveRange(index, count);
    public virtual void Clear() => items.Clear();
    public virtual bool Contains(object item) => items.Contains(item);
    public virtual int IndexOf(object value) => items.IndexOf(value);
    public virtual int IndexOf(object value, int startIndex) => items.IndexOf(value, startIndex);
    public virtual int IndexOf(object value, int startIndex, int count) => items.IndexOf(value, startIndex, count);
    public virtual int LastIndexOf(object value) => items.LastIndexOf(value);

    public virtual int BinarySearch(object value, IComparer comparer = null) =>
        items.BinarySearch(value, Comparing.Typed(comparer));

    public virtual void Sort(IComparer comparer = null) => items.Sort(Comparing.Typed(comparer));

    public virtual void Sort(int index, int count, IComparer comparer) =>
        items.Sort(index, count, Comparing.Typed(comparer));

    public virtual void Reverse() => items.Reverse();
    public virtual void Reverse(int index, int count) => items.Reverse(index, count);
    public virtual void TrimToSize() => Capacity = Count == 0 ? 4 : Count;
    public virtual object Clone() => new ArrayList(this);
    public virtual void CopyTo(Array array) => CopyTo(array, 0);
    public virtual void CopyTo(Array array, int arrayIndex) => ToArray().CopyTo(array, arrayIndex);
    public virtual object[] ToArray() => items.ToArray();

    public virtual Array ToArray(Type type)
    {
        Array array = Array.CreateInstance(type, Count);
        CopyTo(array);
        return array;
    }

    public virtual IEnumerator GetEnumerator() => items.GetEnumerator();
}

public class Stack : ICollection, ICloneable
{
    [Items] private readonly Stack<object> items;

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
    public virtual IEnumerator GetEnumerator() => items.GetEnumerator();
}

public class Queue : ICollection, ICloneable
{
    [Items] private readonly Queue<object> items;

    public Queue(int capacity = 0) => items = new Queue<object>(capacity);
    public Queue(ICollection col) => items = new Queue<object>(col.Cast<object>());

    public virtual int Count => items.Count;
    public virtual bool IsSynchronized => false;
    public virtual object SyncRoot => this;
    public virtual void Enqueue(object obj) => items.Enqueue(obj);
    public virtual object Clone() => new Queue(this);
    public virtual object Dequeue() => items.Dequeue();
    public virtual object Peek() => items.Peek();
    public virtual bool Contains(object obj) => items.Contains(obj);
    public virtual void Clear() => items.Clear();
    public virtual object[] ToArray() => items.ToArray();
    public virtual void CopyTo(Array array, int index) => ToArray().CopyTo(array, index);
    public virtual IEnumerator GetEnumerator() => items.GetEnumerator();
}
