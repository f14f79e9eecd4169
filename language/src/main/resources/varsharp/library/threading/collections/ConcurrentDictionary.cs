namespace System.Collections.Concurrent
{
    // Enumerates by bucket, as .NET does, so small integer keys come out in ascending order. Factories run outside
    // the gate, and so may run more than once for a key.
    public partial class ConcurrentDictionary<TKey, TValue> : ILibraryDictionary<TKey, TValue>
    {
        private const int FirstBucketCount = 31;

        private readonly Gate gate = new Gate(0, "a ConcurrentDictionary");
        private readonly IEqualityComparer<TKey> comparer;
        private readonly int firstLength;
        [Items] private Entry[] buckets;
        [Count] private int count;

        public ConcurrentDictionary() : this((IEqualityComparer<TKey>)null) { }

        public ConcurrentDictionary(IEqualityComparer<TKey> comparer) : this(1, FirstBucketCount, comparer) { }

        public ConcurrentDictionary(int concurrencyLevel, int capacity) : this(concurrencyLevel, capacity, null) { }

        public ConcurrentDictionary(int concurrencyLevel, int capacity, IEqualityComparer<TKey> comparer)
        {
            if (concurrencyLevel == 0 || concurrencyLevel < -1)
            {
                throw new ArgumentOutOfRangeException(
                    "concurrencyLevel",
                    "The concurrencyLevel argument must be positive, or -1 to indicate a default level.");
            }
            ArgumentOutOfRangeException.ThrowIfNegative(capacity);
            this.comparer = comparer ?? EqualityComparer<TKey>.Default;
            firstLength = BucketCounts.AtLeast(Math.Max(capacity, concurrencyLevel));
            buckets = new Entry[firstLength];
        }

        public ConcurrentDictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection) : this(collection, null) { }

        public ConcurrentDictionary(
            IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey> comparer)
            : this(1, collection, comparer) { }

        public ConcurrentDictionary(
            int concurrencyLevel, IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey> comparer)
            : this(concurrencyLevel, FirstBucketCount, comparer)
        {
            Require.NotNull(collection, "collection");
            foreach (KeyValuePair<TKey, TValue> pair in collection)
            {
                if (TryAdd(pair.Key, pair.Value)) continue;
                throw new ArgumentException("The source argument contains duplicate keys.");
            }
        }

        public IEqualityComparer<TKey> Comparer => comparer;

        public int Count
        {
            get
            {
                using (gate.Reading()) return count;
            }
        }

        public bool IsEmpty => Count == 0;

        public ICollection<TKey> Keys => Column(pair => pair.Key);

        public ICollection<TValue> Values => Column(pair => pair.Value);

        public TValue this[TKey key]
        {
            get
            {
                if (TryGetValue(key, out TValue value)) return value;
                throw new KeyNotFoundException("The given key '" + key + "' was not present in the dictionary.");
            }
            set => Put(key, value, true);
        }

        public bool ContainsKey(TKey key) => TryGetValue(key, out _);

        public bool TryAdd(TKey key, TValue value) => Put(key, value, false);

        public bool TryGetValue(TKey key, out TValue value)
        {
            int hash = HashOf(key);
            Entry entry;
            TValue found;
            using (gate.Reading())
            {
                entry = Find(key, hash);
                found = entry == null ? default(TValue) : entry.Value;
            }
            value = found;
            return entry != null;
        }

        public bool TryUpdate(TKey key, TValue newValue, TValue comparisonValue)
        {
            int hash = HashOf(key);
            using (gate.Writing())
            {
                Entry entry = Find(key, hash);
                if (entry == null || !EqualityComparer<TValue>.Default.Equals(entry.Value, comparisonValue))
                {
                    return false;
                }
                entry.Value = newValue;
                return true;
            }
        }

        public bool TryRemove(TKey key, out TValue value)
        {
            int hash = HashOf(key);
            Entry entry;
            using (gate.Writing())
            {
                entry = Find(key, hash);
                if (entry != null) Unlink(entry);
            }
            value = entry == null ? default(TValue) : entry.Value;
            return entry != null;
        }

        public bool TryRemove(KeyValuePair<TKey, TValue> item)
        {
            int hash = HashOf(item.Key);
            using (gate.Writing())
            {
                Entry entry = Find(item.Key, hash);
                if (entry == null || !EqualityComparer<TValue>.Default.Equals(entry.Value, item.Value)) return false;
                Unlink(entry);
                return true;
            }
        }

        public TValue GetOrAdd(TKey key, Func<TKey, TValue> valueFactory)
        {
            Require.NotNull(valueFactory, "valueFactory");
            return TryGetValue(key, out TValue present) ? present : GetOrAdd(key, valueFactory(key));
        }

        public TValue GetOrAdd<TArg>(TKey key, Func<TKey, TArg, TValue> valueFactory, TArg factoryArgument) =>
            TryGetValue(key, out TValue present) ? present : GetOrAdd(key, valueFactory(key, factoryArgument));

        public TValue AddOrUpdate<TArg>(
            TKey key,
            Func<TKey, TArg, TValue> addValueFactory,
            Func<TKey, TValue, TArg, TValue> updateValueFactory,
            TArg factoryArgument)
        {
            Func<TKey, TValue> add = added => addValueFactory(added, factoryArgument);
            return AddOrUpdate(key, add, (updated, old) => updateValueFactory(updated, old, factoryArgument));
        }

        public TValue GetOrAdd(TKey key, TValue value)
        {
            int hash = HashOf(key);
            using (gate.Writing()) return (Find(key, hash) ?? Link(key, hash, value)).Value;
        }

        public TValue AddOrUpdate(TKey key, TValue addValue, Func<TKey, TValue, TValue> updateValueFactory)
        {
            Func<TKey, TValue> constant = unused => addValue;
            return AddOrUpdate(key, constant, updateValueFactory);
        }

        public TValue AddOrUpdate(
            TKey key, Func<TKey, TValue> addValueFactory, Func<TKey, TValue, TValue> updateValueFactory)
        {
            Require.NotNull(addValueFactory, "addValueFactory");
            Require.NotNull(updateValueFactory, "updateValueFactory");
            while (true)
            {
                bool present = TryGetValue(key, out TValue old);
                TValue value = present ? updateValueFactory(key, old) : addValueFactory(key);
                if (present ? TryUpdate(key, value, old) : TryAdd(key, value)) return value;
            }
        }

        public void Clear()
        {
            using (gate.Writing())
            {
                buckets = new Entry[firstLength];
                count = 0;
            }
        }

        public KeyValuePair<TKey, TValue>[] ToArray()
        {
            using (gate.Reading())
            {
                var pairs = new KeyValuePair<TKey, TValue>[count];
                int i = 0;
                foreach (Entry first in buckets)
                {
                    for (Entry entry = first; entry != null; entry = entry.Next)
                    {
                        pairs[i++] = new KeyValuePair<TKey, TValue>(entry.Key, entry.Value);
                    }
                }
                return pairs;
            }
        }

        // No snapshot: it sees changes that are made ahead of it, until the table is replaced by growth or Clear.
        public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator()
        {
            Entry[] table = null;
            Entry entry = null;
            int bucket = 0;
            while (true)
            {
                KeyValuePair<TKey, TValue> pair;
                using (gate.Reading())
                {
                    table ??= buckets;
                    entry = entry?.Next;
                    while (entry == null && bucket < table.Length) entry = table[bucket++];
                    if (entry == null) yield break;
                    pair = new KeyValuePair<TKey, TValue>(entry.Key, entry.Value);
                }
                yield return pair;
            }
        }

        private ICollection<T> Column<T>(Func<KeyValuePair<TKey, TValue>, T> select)
        {
            var column = new List<T>();
            foreach (KeyValuePair<TKey, TValue> pair in ToArray()) column.Add(select(pair));
            return column.AsReadOnly();
        }

        private int HashOf(TKey key)
        {
            if (key == null) throw new ArgumentNullException("key");
            return comparer.GetHashCode(key);
        }

        private bool Put(TKey key, TValue value, bool replace)
        {
            int hash = HashOf(key);
            using (gate.Writing())
            {
                Entry entry = Find(key, hash);
                if (entry == null) Link(key, hash, value);
                else if (replace) entry.Value = value;
                return entry == null;
            }
        }

        private void Add(TKey key, TValue value)
        {
            if (!TryAdd(key, value)) throw new ArgumentException("The key already existed in the dictionary.");
        }

        void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => Add(key, value);

        bool IDictionary<TKey, TValue>.Remove(TKey key) => TryRemove(key, out _);

        bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) => TryRemove(item);
    }
}
