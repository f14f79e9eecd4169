namespace System.Collections.Specialized;

public class OrderedDictionary : IDictionary
{
    [Items] private readonly Hashtable values = new Hashtable();
    private readonly List<object> order = new List<object>();

    public int Count => order.Count;
    public bool IsReadOnly => false;
    public ICollection Keys => order.AsReadOnly();
    public ICollection Values => order.ConvertAll(key => values[key]).AsReadOnly();
    bool IDictionary.IsFixedSize => false;
    bool ICollection.IsSynchronized => false;
    object ICollection.SyncRoot => this;

    public object this[int index] { get => values[order[index]]; set => values[order[index]] = value; }

    public object this[object key]
    {
        get => values[key];
        set
        {
            if (!Contains(key)) order.Add(key);
            values[key] = value;
        }
    }

    public void Add(object key, object value) => Insert(Count, key, value);

    public void Insert(int index, object key, object value)
    {
        Require.Position(index, Count, "index");
        values.Add(key, value);
        order.Insert(index, key);
    }

    public void Remove(object key)
    {
        values.Remove(key);
        order.Remove(key);
    }

    public void Clear()
    {
        values.Clear();
        order.Clear();
    }

    public void RemoveAt(int index) => Remove(order[index]);
    public bool Contains(object key) => values.Contains(key);
    public void CopyTo(Array array, int index) => Entries.ToArray().CopyTo(array, index);
    public virtual IDictionaryEnumerator GetEnumerator() => new EntryEnumerator(Entries);
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private IEnumerable<DictionaryEntry> Entries => order.Select(key => new DictionaryEntry(key, values[key]));
}
