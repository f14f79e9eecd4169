namespace System.Collections;

public class SortedList : IDictionary, ICloneable
{
    [Items] private readonly SortedList<object, object> pairs;

    public SortedList() : this((IComparer)null) { }
    public SortedList(int initialCapacity) : this((IComparer)null, initialCapacity) { }

    public SortedList(IComparer comparer, int capacity = 0) =>
        pairs = new SortedList<object, object>(capacity, Comparing.Typed(comparer));

    public SortedList(IDictionary d, IComparer comparer = null) : this(comparer, d.Count)
    {
        foreach (DictionaryEntry entry in d) Add(entry.Key, entry.Value);
    }

    public virtual int Count => pairs.Count;
    public virtual int Capacity { get => pairs.Capacity; set => pairs.Capacity = value; }
    public virtual bool IsFixedSize => false;
    public virtual bool IsReadOnly => false;
    public virtual bool IsSynchronized => false;
    public virtual object SyncRoot => this;
    public virtual ICollection Keys => GetKeyList();
    public virtual ICollection Values => GetValueList();
    public virtual object this[object key] { get => pairs.GetValueOrDefault(key); set => Roomy[key] = value; }

    public virtual void Add(object key, object value)
    {
        if (!Roomy.TryAdd(key, value)) throw KeyFaults.DuplicateEntry(GetKey(IndexOfKey(key)), key);
    }

    public virtual IList GetKeyList() => (IList)pairs.Keys;
    public virtual IList GetValueList() => (IList)pairs.Values;
    public virtual object GetKey(int index) => pairs.GetKeyAtIndex(index);
    public virtual object GetByIndex(int index) => pairs.GetValueAtIndex(index);
    public virtual void SetByIndex(int index, object value) => pairs[GetKey(index)] = value;
    public virtual int IndexOfKey(object key) => pairs.IndexOfKey(key);
    public virtual int IndexOfValue(object value) => pairs.IndexOfValue(value);
    public virtual bool Contains(object key) => ContainsKey(key);
    public virtual bool ContainsKey(object key) => pairs.ContainsKey(key);
    public virtual bool ContainsValue(object value) => pairs.ContainsValue(value);
    public virtual void Remove(object key) => pairs.Remove(key);
    public virtual void RemoveAt(int index) => pairs.RemoveAt(index);
    public virtual void TrimToSize() => Capacity = Count;
    public virtual object Clone() => new SortedList(this, (IComparer)pairs.Comparer);
    public virtual void Clear() => pairs.Clear();
    public virtual void CopyTo(Array array, int arrayIndex) => this.Cast<object>().ToArray().CopyTo(array, arrayIndex);
    public virtual IDictionaryEnumerator GetEnumerator() => ((IDictionary)pairs).GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // The first array has room for this many.
    private const int FirstCapacity = 16;

    private SortedList<object, object> Roomy
    {
        get
        {
            if (Capacity == 0) Capacity = FirstCapacity;
            return pairs;
        }
    }
}
