namespace System.Collections.Generic;

public class OrderedDictionary<TKey, TValue>
    : ILibraryDictionary<TKey, TValue>, IList<KeyValuePair<TKey, TValue>>, IReadOnlyList<KeyValuePair<TKey, TValue>>
{
    // Volatile, so that threads which only read the table are not said to race.
    private volatile KeyCollection keyView;
    private volatile ValueCollection valueView;

    [Keys] private readonly List<TKey> keys = new();
    [Items] private readonly List<TValue> values = new();
    private readonly Dictionary<TKey, int> positions;
    private int version;

    public OrderedDictionary() : this(0, null) { }
    public OrderedDictionary(IEqualityComparer<TKey> comparer) : this(0, comparer) { }

    public OrderedDictionary(int capacity, IEqualityComparer<TKey> comparer = null)
    {
        Require.NotNegative(capacity, "capacity");
        positions = new Dictionary<TKey, int>(capacity, comparer);
    }

    public OrderedDictionary(
        IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey> comparer = null)
        : this((collection as ICollection<KeyValuePair<TKey, TValue>>)?.Count ?? 0, comparer)
    {
        Require.NotNull(collection, "collection");
        foreach (KeyValuePair<TKey, TValue> pair in collection) Add(pair.Key, pair.Value);
    }

    public int Count => keys.Count;
    public int Capacity => positions.Capacity;
    public IEqualityComparer<TKey> Comparer => positions.Comparer;
    public KeyCollection Keys => keyView ??= new KeyCollection(this);
    public ValueCollection Values => valueView ??= new ValueCollection(this);
    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Keys;
    ICollection<TValue> IDictionary<TKey, TValue>.Values => Values;

    public TValue this[TKey key]
    {
        get => values[positions[key]];
        set
        {
            if (!TryAdd(key, value, out int index)) values[index] = value;
        }
    }

    public void Add(TKey key, TValue value) => Insert(Count, key, value);
    public bool TryAdd(TKey key, TValue value) => TryAdd(key, value, out _);

    public bool TryAdd(TKey key, TValue value, out int index)
    {
        if (positions.TryGetValue(key, out index)) return false;
        Insert(index = Count, key, value);
        return true;
    }

    public void Insert(int index, TKey key, TValue value)
    {
        if ((uint)index > (uint)Count) throw new ArgumentOutOfRangeException("index");
        if (!positions.TryAdd(key, index)) throw KeyFaults.Duplicate(key, "key");
        keys.Insert(index, key);
        values.Insert(index, value);
        Renumber(index + 1);
    }

    public bool ContainsKey(TKey key) => positions.ContainsKey(key);
    public bool ContainsValue(TValue value) => values.Contains(value);
    public int IndexOf(TKey key) => positions.TryGetValue(key, out int index) ? index : -1;
    public KeyValuePair<TKey, TValue> GetAt(int index) => new(keys[Checked(index)], values[index]);
    public bool TryGetValue(TKey key, out TValue value) => TryGetValue(key, out value, out _);

    public bool TryGetValue(TKey key, out TValue value, out int index)
    {
        index = IndexOf(key);
        value = index < 0 ? default : values[index];
        return index >= 0;
    }

    public void SetAt(int index, TValue value) => values[Checked(index)] = value;

    public void SetAt(int index, TKey key, TValue value)
    {
        if (IndexOf(key) != Checked(index))
        {
            if (!positions.TryAdd(key, index)) throw KeyFaults.Duplicate(key, "key");
            positions.Remove(keys[index]);
            keys[index] = key;
            version++;
        }
        values[index] = value;
    }

    public bool Remove(TKey key) => Remove(key, out _);

    public bool Remove(TKey key, out TValue value)
    {
        if (!TryGetValue(key, out value, out int index)) return false;
        RemoveAt(index);
        return true;
    }

    public void RemoveAt(int index)
    {
        positions.Remove(keys[Checked(index)]);
        keys.RemoveAt(index);
        values.RemoveAt(index);
        Renumber(index);
    }

    public void Clear()
    {
        if (Count > 0) version++;
        positions.Clear();
        keys.Clear();
        values.Clear();
    }

    public int EnsureCapacity(int capacity) => positions.EnsureCapacity(capacity);
    public void TrimExcess() => positions.TrimExcess();
    public void TrimExcess(int capacity) => positions.TrimExcess(capacity);
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => Enumerate(GetAt);

    KeyValuePair<TKey, TValue> IReadOnlyList<KeyValuePair<TKey, TValue>>.this[int index] => GetAt(index);

    KeyValuePair<TKey, TValue> IList<KeyValuePair<TKey, TValue>>.this[int index]
    {
        get => GetAt(index);
        set => SetAt(index, value.Key, value.Value);
    }

    int IList<KeyValuePair<TKey, TValue>>.IndexOf(KeyValuePair<TKey, TValue> item) =>
        TryGetValue(item.Key, out TValue value, out int index) && Comparing.Equal(value, item.Value) ? index : -1;

    void IList<KeyValuePair<TKey, TValue>>.Insert(int index, KeyValuePair<TKey, TValue> item) =>
        Insert(index, item.Key, item.Value);

    private int Checked(int index) =>
        (uint)index < (uint)Count ? index : throw new ArgumentOutOfRangeException("index");

    private void Renumber(int from)
    {
        for (int i = from; i < Count; i++) positions[keys[i]] = i;
        version++;
    }

    private IEnumerator<T> Enumerate<T>(Func<int, T> itemAt)
    {
        int expected = version;
        return new PositionEnumerator<T>(itemAt, () =>
        {
            Require.SameVersion(expected, version);
            return Count;
        });
    }

    public sealed class KeyCollection : ListView<TKey>
    {
        private readonly OrderedDictionary<TKey, TValue> owner;

        internal KeyCollection(OrderedDictionary<TKey, TValue> owner) => this.owner = owner;

        public override int Count => owner.Count;
        protected override TKey At(int index) => owner.GetAt(index).Key;
        public override int IndexOf(TKey key) => owner.IndexOf(key);
        public override IEnumerator<TKey> GetEnumerator() => owner.Enumerate(At);
    }

    public sealed class ValueCollection : ListView<TValue>
    {
        private readonly OrderedDictionary<TKey, TValue> owner;

        internal ValueCollection(OrderedDictionary<TKey, TValue> owner) => this.owner = owner;

        public override int Count => owner.Count;
        protected override TValue At(int index) => owner.GetAt(index).Value;
        public override int IndexOf(TValue value) => owner.values.IndexOf(value);
        public override IEnumerator<TValue> GetEnumerator() => owner.Enumerate(At);
    }
}
