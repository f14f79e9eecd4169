namespace System.Collections.Specialized;

public interface IOrderedDictionary : IDictionary
{
    object this[int index] { get; set; }
    void Insert(int index, object key, object value);
    void RemoveAt(int index);
}

public class OrderedDictionary : ListDictionary, IOrderedDictionary
{
    public OrderedDictionary(int capacity = 0, IEqualityComparer comparer = null) : base(comparer) { }
    public OrderedDictionary(IEqualityComparer comparer) : base(comparer) { }

    public object this[int index]
    {
        get => Pairs.GetAt(index).Value;
        set => Pairs.SetAt(index, value);
    }

    public void Insert(int index, object key, object value)
    {
        if (Contains(key)) throw KeyFaults.DuplicateEntry(Pairs.GetAt(Pairs.IndexOf(key)).Key, key);
        Pairs.Insert(index, key, value);
    }

    public void RemoveAt(int index) => Pairs.RemoveAt(index);
    internal override void AddNew(object key, object value) => Insert(Count, key, value);
}

// Enumerates in the order of addition.
public class ListDictionary : IDictionary
{
    [Items] internal readonly OrderedDictionary<object, object> Pairs;

    public ListDictionary() : this(null) { }

    internal ListDictionary(IEqualityComparer comparer) => Pairs = new OrderedDictionary<object, object>(
        comparer == null ? null : EqualityComparer<object>.Create(comparer.Equals, comparer.GetHashCode));

    public int Count => Pairs.Count;
    public bool IsReadOnly => false;
    public bool IsFixedSize => false;
    public bool IsSynchronized => false;
    public object SyncRoot => this;
    public ICollection Keys => Pairs.Keys;
    public ICollection Values => Pairs.Values;

    public object this[object key]
    {
        get => Pairs.GetValueOrDefault(key);
        set => Pairs[key] = value;
    }

    public void Add(object key, object value) => AddNew(key, value);
    public void Remove(object key) => Pairs.Remove(key);
    public void Clear() => Pairs.Clear();
    public bool Contains(object key) => Pairs.ContainsKey(key);
    public void CopyTo(Array array, int index) =>
        this.Cast<object>().Select(entry => entry).ToArray().CopyTo(array, index);
    public virtual IDictionaryEnumerator GetEnumerator() => ((IDictionary)Pairs).GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal virtual void AddNew(object key, object value)
    {
        if (!Pairs.TryAdd(key, value)) throw KeyFaults.Duplicate(key);
    }
}
