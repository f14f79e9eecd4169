namespace System.Collections.Concurrent
{
    // Enumerates by bucket, as .NET does, so small integer keys come out in ascending order. Factories run outside
    // the gate, and so may run more than once for a key.
    public class ConcurrentDictionary<TKey, TValue> : ILibraryDictionary<TKey, TValue>
    {
        private const int FirstBucketCount = 31;

        private readonly Gate gate = new Gate(0, "a ConcurrentDictionary");
        private readonly IEqualityComparer<TKey> comparer;
        [Items] private Entry[] buckets = new Entry[FirstBucketCount];
        [Count] private int count;

        public ConcurrentDictionary() { comparer = EqualityComparer<TKey>.Default; }

        public ConcurrentDictionary(int concurrencyLevel, int capacity) : this() { }

        public ConcurrentDictionary(IEqualityComparer<TKey> comparer)
        {
            this.comparer = comparer ?? EqualityComparer<TKey>.Default;
        }

        public ConcurrentDictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection) : this()
        {
            foreach (KeyValuePair<TKey, TValue> pair in collection) Add(pair.Key, pair.Value);
        }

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

        public TValue GetOrAdd(TKey key, Func<TKey, TValue> valueFactory) =>
            TryGetValue(key, out TValue present) ? present : GetOrAdd(key, valueFactory(key));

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
                buckets = new Entry[FirstBucketCount];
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

        public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
            ((IEnumerable<KeyValuePair<TKey, TValue>>)ToArray()).GetEnumerator();

        private List<T> Column<T>(Func<KeyValuePair<TKey, TValue>, T> select)
        {
            var column = new List<T>();
            foreach (KeyValuePair<TKey, TValue> pair in ToArray()) column.Add(select(pair));
            return column;
        }

        private int HashOf(TKey key)
        {
            if (key == null) throw new ArgumentNullException("key");
            return comparer.GetHashCode(key) & int.MaxValue;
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

        private Entry Find(TKey key, int hash)
        {
            Entry entry = buckets[hash % buckets.Length];
            while (entry != null && !(entry.Hash == hash && comparer.Equals(entry.Key, key))) entry = entry.Next;
            return entry;
        }

        private Entry Link(TKey key, int hash, TValue value)
        {
            if (++count > buckets.Length) Grow();
            var entry = new Entry { Key = key, Hash = hash, Value = value };
            Push(entry);
            return entry;
        }

        private void Push(Entry entry)
        {
            int bucket = entry.Hash % buckets.Length;
            entry.Next = buckets[bucket];
            buckets[bucket] = entry;
        }

        private void Unlink(Entry entry)
        {
            int bucket = entry.Hash % buckets.Length;
            count--;
            if (buckets[bucket] == entry)
            {
                buckets[bucket] = entry.Next;
                return;
            }
            Entry before = buckets[bucket];
            while (before.Next != entry) before = before.Next;
            before.Next = entry.Next;
        }

        private void Grow()
        {
            Entry[] old = buckets;
            int length = old.Length * 2 + 1;
            while (length % 3 == 0 || length % 5 == 0 || length % 7 == 0) length += 2;
            buckets = new Entry[length];
            foreach (Entry first in old)
            {
                for (Entry entry = first, next; entry != null; entry = next)
                {
                    next = entry.Next;
                    Push(entry);
                }
            }
        }

        void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => Add(key, value);

        bool IDictionary<TKey, TValue>.Remove(TKey key) => TryRemove(key, out _);

        bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) => TryRemove(item);

        private sealed class Entry
        {
            [Key] internal TKey Key;
            internal int Hash;
            [Item] internal TValue Value;
            [After] internal Entry Next;
        }
    }
}
