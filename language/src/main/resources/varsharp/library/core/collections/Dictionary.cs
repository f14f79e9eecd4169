namespace System.Collections.Generic;

public class Dictionary<TKey, TValue> : ILibraryDictionary<TKey, TValue>
{
    // Volatile, so that threads which only read the table are not said to race.
    private volatile KeyCollection keyView;
    private volatile ValueCollection valueView;

    [Keys] private readonly KeyTable<TKey> table;
    [Items] private TValue[] values;

    public Dictionary() : this(0, null) { }
    public Dictionary(int capacity) : this(capacity, null) { }
    public Dictionary(IEqualityComparer<TKey> comparer) : this(0, comparer) { }

    public Dictionary(int capacity, IEqualityComparer<TKey> comparer)
    {
        table = new KeyTable<TKey>(comparer);
        if (capacity != 0) table.Expect(capacity);
        values = new TValue[table.Keys.Length];
    }

    public Dictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey> comparer = null)
        : this((collection as ICollection<KeyValuePair<TKey, TValue>>)?.Count ?? 0, comparer)
    {
        Require.NotNull(collection, "collection");
        foreach (KeyValuePair<TKey, TValue> pair in collection) Add(pair.Key, pair.Value);
    }

    public int Count => table.Count;
    public int Capacity => table.Capacity;
    public IEqualityComparer<TKey> Comparer => table.Comparer ?? EqualityComparer<TKey>.Default;
    public KeyCollection Keys => keyView ??= new KeyCollection(this);
    public ValueCollection Values => valueView ??= new ValueCollection(this);
    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Keys;
    ICollection<TValue> IDictionary<TKey, TValue>.Values => Values;

    public TValue this[TKey key]
    {
        get
        {
            int slot = Find(key);
            return slot >= 0 ? values[slot] : throw KeyFaults.Missing(key);
        }
        set
        {
            int slot = Claim(key);
            values[slot < 0 ? ~slot : slot] = value;
        }
    }

    public void Add(TKey key, TValue value)
    {
        if (!TryAdd(key, value)) throw KeyFaults.Duplicate(key);
    }

    public bool TryAdd(TKey key, TValue value)
    {
        int slot = Claim(key);
        if (slot >= 0) values[slot] = value;
        return slot >= 0;
    }

    public bool ContainsKey(TKey key) => Find(key) >= 0;

    public bool ContainsValue(TValue value)
    {
        foreach (TValue held in Values)
        {
            if (Comparing.Equal(held, value)) return true;
        }
        return false;
    }

    public bool TryGetValue(TKey key, out TValue value)
    {
        int slot = Find(key);
        value = slot >= 0 ? values[slot] : default(TValue);
        return slot >= 0;
    }

    public bool Remove(TKey key)
    {
        TValue value;
        return Remove(key, out value);
    }

    public bool Remove(TKey key, out TValue value)
    {
        int slot = Find(key);
        value = slot >= 0 ? values[slot] : default(TValue);
        if (slot < 0) return false;
        table.RemoveAt(slot);
        values[slot] = default(TValue);
        return true;
    }

    public void Clear()
    {
        Array.Clear(values, 0, table.Used);
        table.Clear();
    }

    public int EnsureCapacity(int capacity)
    {
        if (capacity > Capacity) table.Version++;
        return table.Reserve(capacity);
    }

    public void TrimExcess() => TrimExcess(Count);

    public void TrimExcess(int capacity) =>
        table.Trim(capacity >= Count ? capacity : throw Require.OutOfRange("capacity"), values);

    public AlternateLookup<TAlternateKey> GetAlternateLookup<TAlternateKey>() where TAlternateKey : allows ref struct =>
        TryGetAlternateLookup(out AlternateLookup<TAlternateKey> lookup) ? lookup : throw AlternateKeys.Unsuitable();

    public bool TryGetAlternateLookup<TAlternateKey>(out AlternateLookup<TAlternateKey> lookup)
        where TAlternateKey : allows ref struct
    {
        bool suits = AlternateKeys.Comparer<TAlternateKey, TKey>(table) != null;
        lookup = new AlternateLookup<TAlternateKey>(suits ? this : null);
        return suits;
    }

    // For CollectionsMarshal. A key that is missing has the slot -1.
    internal int SlotOf(TKey key) => Find(key);
    internal ref TValue ValueAt(int slot) => ref values[slot];

    internal int SlotOrAdd(TKey key, out bool exists)
    {
        int slot = Claim(key);
        exists = slot < 0;
        return exists ? ~slot : slot;
    }

    private int Find(TKey key) =>
        key == null ? throw Require.Null("key") : table.Find(key, table.Hash(key));

    private int Claim(TKey key)
    {
        if (key == null) throw Require.Null("key");
        int slot = table.Add(key);
        if (slot >= values.Length) Array.Resize(ref values, table.Keys.Length);
        return slot;
    }

    private KeyValuePair<TKey, TValue> PairAt(int slot) =>
        new KeyValuePair<TKey, TValue>(table.Keys[slot], values[slot]);

    public Enumerator GetEnumerator() => new Enumerator(this);
    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() =>
        Count == 0 ? Items.None<KeyValuePair<TKey, TValue>>() : GetEnumerator();

    public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private readonly Dictionary<TKey, TValue> owner;
        private KeyCursor cursor;
        private KeyValuePair<TKey, TValue> current;

        internal Enumerator(Dictionary<TKey, TValue> owner)
        {
            this.owner = owner;
            cursor = new KeyCursor(owner.table.Version);
            current = default(KeyValuePair<TKey, TValue>);
        }

        public KeyValuePair<TKey, TValue> Current => current;
        object IEnumerator.Current => cursor.IsOnItem ? current : throw Require.NoCurrent();

        public bool MoveNext()
        {
            int slot = cursor.Advance(owner.table);
            current = slot < 0 ? default(KeyValuePair<TKey, TValue>) : owner.PairAt(slot);
            return slot >= 0;
        }

        void IEnumerator.Reset() => cursor.Rewind(owner.table);
        public void Dispose() { }
    }

    public sealed class KeyCollection : IKeyView<TKey>
    {
        private readonly Dictionary<TKey, TValue> owner;

        public KeyCollection(Dictionary<TKey, TValue> dictionary) => owner = dictionary;

        public int Count => owner.Count;
        public bool Contains(TKey item) => owner.ContainsKey(item);
        public void CopyTo(TKey[] array, int index) => Items.CopyTo(this, Count, array, index);
        public Enumerator GetEnumerator() => new Enumerator(owner);
        IEnumerator<TKey> IEnumerable<TKey>.GetEnumerator() => GetEnumerator();

        public struct Enumerator : IEnumerator<TKey>
        {
            private readonly Dictionary<TKey, TValue> owner;
            private KeyCursor cursor;
            private TKey current;

            internal Enumerator(Dictionary<TKey, TValue> owner)
            {
                this.owner = owner;
                cursor = new KeyCursor(owner.table.Version);
                current = default(TKey);
            }

            public TKey Current => current;
            object IEnumerator.Current => cursor.IsOnItem ? current : throw Require.NoCurrent();

            public bool MoveNext()
            {
                int slot = cursor.Advance(owner.table);
                current = slot < 0 ? default(TKey) : owner.table.Keys[slot];
                return slot >= 0;
            }

            void IEnumerator.Reset() => cursor.Rewind(owner.table);
            public void Dispose() { }
        }
    }

    public sealed class ValueCollection : IValueView<TValue>
    {
        private readonly Dictionary<TKey, TValue> owner;

        public ValueCollection(Dictionary<TKey, TValue> dictionary) => owner = dictionary;

        public int Count => owner.Count;
        public bool Contains(TValue item) => owner.ContainsValue(item);
        public void CopyTo(TValue[] array, int index) => Items.CopyTo(this, Count, array, index);
        public Enumerator GetEnumerator() => new Enumerator(owner);
        IEnumerator<TValue> IEnumerable<TValue>.GetEnumerator() => GetEnumerator();

        public struct Enumerator : IEnumerator<TValue>
        {
            private readonly Dictionary<TKey, TValue> owner;
            private KeyCursor cursor;
            private TValue current;

            internal Enumerator(Dictionary<TKey, TValue> owner)
            {
                this.owner = owner;
                cursor = new KeyCursor(owner.table.Version);
                current = default(TValue);
            }

            public TValue Current => current;
            object IEnumerator.Current => cursor.IsOnItem ? current : throw Require.NoCurrent();

            public bool MoveNext()
            {
                int slot = cursor.Advance(owner.table);
                current = slot < 0 ? default(TValue) : owner.values[slot];
                return slot >= 0;
            }

            void IEnumerator.Reset() => cursor.Rewind(owner.table);
            public void Dispose() { }
        }
    }

    public readonly struct AlternateLookup<TAlternateKey> where TAlternateKey : allows ref struct
    {
        internal AlternateLookup(Dictionary<TKey, TValue> dictionary) => Dictionary = dictionary;

        public Dictionary<TKey, TValue> Dictionary { get; }

        public TValue this[TAlternateKey key]
        {
            get => Dictionary[Own(key)];
            set => Dictionary[Own(key)] = value;
        }

        public bool ContainsKey(TAlternateKey key) => AlternateKeys.Find(Dictionary.table, key) >= 0;
        public bool TryAdd(TAlternateKey key, TValue value) => Dictionary.TryAdd(Own(key), value);
        public bool TryGetValue(TAlternateKey key, out TValue value) => TryGetValue(key, out _, out value);
        public bool Remove(TAlternateKey key) => Remove(key, out _, out _);

        public bool TryGetValue(TAlternateKey key, out TKey actualKey, out TValue value)
        {
            int slot = AlternateKeys.Find(Dictionary.table, key);
            actualKey = Arrays.AtOrDefault(Dictionary.table.Keys, slot);
            value = Arrays.AtOrDefault(Dictionary.values, slot);
            return slot >= 0;
        }

        public bool Remove(TAlternateKey key, out TKey actualKey, out TValue value) =>
            TryGetValue(key, out actualKey, out value) && Dictionary.Remove(actualKey);

        private TKey Own(TAlternateKey key) => AlternateKeys.Own(Dictionary.table, key);
    }
}
