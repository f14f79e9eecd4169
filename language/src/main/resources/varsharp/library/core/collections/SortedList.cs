namespace System.Collections.Generic;

public class SortedList<TKey, TValue> : ILibraryDictionary<TKey, TValue>
{
    // Volatile, so that threads which only read the table are not said to race.
    private volatile IList<TKey> keyView;
    private volatile IList<TValue> valueView;

    [Keys] private readonly List<TKey> keys = new List<TKey>();
    [Items] private readonly List<TValue> values = new List<TValue>();
    private readonly IComparer<TKey> comparer;
    private int version;

    public SortedList() { }
    public SortedList(IComparer<TKey> comparer) => this.comparer = comparer;

    public SortedList(int capacity, IComparer<TKey> comparer = null) : this(comparer)
    {
        Require.NotNegative(capacity, "capacity");
        Capacity = capacity;
    }

    public SortedList(IDictionary<TKey, TValue> dictionary, IComparer<TKey> comparer = null) : this(comparer)
    {
        Require.NotNull(dictionary, "dictionary");
        Capacity = dictionary.Count;
        foreach (KeyValuePair<TKey, TValue> pair in dictionary) Add(pair.Key, pair.Value);
    }

    public int Count => keys.Count;
    public int Capacity { get => keys.Capacity; set => keys.Capacity = value; }
    public IComparer<TKey> Comparer => comparer ?? Comparer<TKey>.Default;
    public IList<TKey> Keys => keyView ??= new KeyList(this);
    public IList<TValue> Values => valueView ??= new ValueList(this);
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
    public int IndexOfKey(TKey key) => Search(key) is int index and >= 0 ? index : -1;
    public int IndexOfValue(TValue value) => values.IndexOf(value);
    public TKey GetKeyAtIndex(int index) => keys[Checked(index)];
    public TValue GetValueAtIndex(int index) => values[Checked(index)];

    public void SetValueAtIndex(int index, TValue value)
    {
        values[Checked(index)] = value;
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
        keys.RemoveAt(Checked(index));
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

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
        Enumerate(index => new KeyValuePair<TKey, TValue>(keys[index], values[index]));

    private IEnumerator<T> Enumerate<T>(Func<int, T> itemAt)
    {
        int expected = version;
        return new PositionEnumerator<T>(itemAt, () =>
        {
            Require.SameVersion(expected, version);
            return Count;
        });
    }

    private int Checked(int index) => (uint)index < (uint)Count ? index : throw Require.BadIndex("index", index);
    private int Search(TKey key) => keys.BinarySearch(KeyFaults.NotNull(key), comparer);

    private void Insert(int index, TKey key, TValue value)
    {
        keys.Insert(index, key);
        values.Insert(index, value);
        version++;
    }

    private abstract class View<T> : ListView<T>
    {
        protected override Exception Refusal() => new NotSupportedException(
            "This operation is not supported on SortedList nested types because they require modifying the original "
            + "SortedList.");
    }

    private sealed class KeyList : View<TKey>
    {
        private readonly SortedList<TKey, TValue> owner;

        public KeyList(SortedList<TKey, TValue> owner) => this.owner = owner;

        public override int Count => owner.Count;
        protected override TKey At(int index) => owner.GetKeyAtIndex(index);
        public override int IndexOf(TKey key) => owner.IndexOfKey(key);
        public override IEnumerator<TKey> GetEnumerator() => owner.Enumerate(At);
    }

    private sealed class ValueList : View<TValue>
    {
        private readonly SortedList<TKey, TValue> owner;

        public ValueList(SortedList<TKey, TValue> owner) => this.owner = owner;

        public override int Count => owner.Count;
        protected override TValue At(int index) => owner.GetValueAtIndex(index);
        public override int IndexOf(TValue value) => owner.IndexOfValue(value);
        public override IEnumerator<TValue> GetEnumerator() => owner.Enumerate(At);
    }
}
