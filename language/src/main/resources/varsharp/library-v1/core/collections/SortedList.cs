namespace System.Collections.Generic;

public class SortedList<TKey, TValue> : ILibraryDictionary<TKey, TValue>
{
    [Keys] private readonly List<TKey> keys = new List<TKey>();
    [Items] private readonly List<TValue> values = new List<TValue>();
    private readonly IComparer<TKey> comparer;
    private int version;

    public SortedList() { }
    public SortedList(IComparer<TKey> comparer) => this.comparer = comparer;
    public SortedList(int capacity, IComparer<TKey> comparer = null) : this(comparer) => Capacity = capacity;

    public SortedList(IDictionary<TKey, TValue> dictionary, IComparer<TKey> comparer = null)
        : this(dictionary.Count, comparer)
    {
        foreach (KeyValuePair<TKey, TValue> pair in dictionary) Add(pair.Key, pair.Value);
    }

    public int Count => keys.Count;
    public int Capacity { get => keys.Capacity; set => keys.Capacity = value; }
    public IComparer<TKey> Comparer => comparer ?? Comparer<TKey>.Default;
    public IList<TKey> Keys => keys.AsReadOnly();
    public IList<TValue> Values => values.AsReadOnly();
    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Keys;
    ICollection<TValue> IDictionary<TKey, TValue>.Values => Values;

    public TValue this[TKey key]
    {
        get
        {
            int index = Search(key);
            return index >= 0 ? values[index] : throw KeyFaults.Missing(key);
        }
        set
        {
            int index = Search(key);
            if (index >= 0) SetValueAtIndex(index, value);
            else Insert(~index, key, value);
        }
    }

    public void Add(TKey key, TValue value)
    {
        int index = Search(key);
        if (index >= 0) throw KeyFaults.Duplicate(key, "key");
        Insert(~index, key, value);
    }

    public bool TryGetValue(TKey key, out TValue value)
    {
        int index = Search(key);
        value = index >= 0 ? values[index] : default(TValue);
        return index >= 0;
    }

    public bool ContainsKey(TKey key) => Search(key) >= 0;
    public bool ContainsValue(TValue value) => values.Contains(value);
    public int IndexOfKey(TKey key) => Math.Max(Search(key), -1);
    public int IndexOfValue(TValue value) => values.IndexOf(value);
    public TKey GetKeyAtIndex(int index) => keys[index];
    public TValue GetValueAtIndex(int index) => values[index];

    public void SetValueAtIndex(int index, TValue value)
    {
        values[index] = value;
        version++;
    }

    public bool Remove(TKey key)
    {
        int index = Search(key);
        if (index >= 0) RemoveAt(index);
        return index >= 0;
    }

    public void RemoveAt(int index)
    {
        keys.RemoveAt(index);
        values.RemoveAt(index);
        version++;
    }

    public void Clear()
    {
        keys.Clear();
        values.Clear();
        version++;
    }

    public void TrimExcess() => keys.TrimExcess();
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => Pairs(version);

    private IEnumerator<KeyValuePair<TKey, TValue>> Pairs(int expected)
    {
        for (int i = 0; i < Count; i++)
        {
            yield return KeyValuePair.Create(keys[i], values[i]);
            Require.SameVersion(expected, version);
        }
    }

    private int Search(TKey key) => keys.BinarySearch(KeyFaults.NotNull(key), comparer);

    private void Insert(int index, TKey key, TValue value)
    {
        keys.Insert(index, key);
        values.Insert(index, value);
        version++;
    }
}
