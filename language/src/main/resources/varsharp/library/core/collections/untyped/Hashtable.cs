namespace System.Collections;

// Double hashing with .NET's table sizes and probe steps, so that keys with fixed hash codes, such as numbers and
// characters, come out in the order that they do there.
public class Hashtable : IDictionary, ICloneable
{
    // Volatile, so that threads which only read the table are not said to race.
    private volatile ICollection keyView;
    private volatile ICollection valueView;

    private const float LoadFactor = 0.72f;
    private const int StepFactor = 101;

    private static readonly object Removed = new Gap();

    private readonly IEqualityComparer comparer;
    [Keys] private object[] keys;
    [Items] private object[] values;
    [Count] private int count;
    private int version;

    public Hashtable() : this(0) { }
    public Hashtable(IEqualityComparer equalityComparer) : this(0, equalityComparer) { }

    public Hashtable(int capacity, IEqualityComparer equalityComparer = null)
    {
        Require.NonNegative(capacity, "capacity");
        comparer = equalityComparer;
        Allocate((int)(capacity / LoadFactor));
    }

    public Hashtable(IDictionary d, IEqualityComparer equalityComparer = null) : this(d.Count, equalityComparer)
    {
        foreach (DictionaryEntry entry in d) Add(entry.Key, entry.Value);
    }

    public virtual int Count => count;
    public virtual bool IsFixedSize => false;
    public virtual bool IsReadOnly => false;
    public virtual bool IsSynchronized => false;
    public virtual object SyncRoot => this;
    public virtual ICollection Keys => keyView ??= new KeyCollection(this);
    public virtual ICollection Values => valueView ??= new ValueCollection(this);

    public virtual object this[object key]
    {
        get => Arrays.AtOrDefault(values, Find(key));
        set => Put(key, value, Find(key));
    }

    public virtual void Add(object key, object value)
    {
        int slot = Find(key);
        if (slot >= 0) throw KeyFaults.DuplicateEntry(keys[slot], key);
        Put(key, value, slot);
    }

    public virtual bool Contains(object key) => ContainsKey(key);
    public virtual bool ContainsKey(object key) => Find(key) >= 0;
    public virtual bool ContainsValue(object value) => Entries().Any(entry => Equals(entry.Value, value));

    public virtual void Remove(object key)
    {
        int slot = Find(key);
        if (slot < 0) return;
        keys[slot] = Removed;
        values[slot] = null;
        count--;
        version++;
    }

    public virtual void Clear()
    {
        Allocate(keys.Length);
        count = 0;
        version++;
    }

    public virtual object Clone() => new Hashtable(this, comparer);
    public virtual void CopyTo(Array array, int arrayIndex) => Entries().ToArray().CopyTo(array, arrayIndex);
    public virtual IDictionaryEnumerator GetEnumerator() => new EntryEnumerator(Entries());
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private IEnumerable<DictionaryEntry> Entries()
    {
        int expected = version;
        for (int slot = keys.Length - 1; slot >= 0; slot--)
        {
            if (IsKey(keys[slot])) yield return new DictionaryEntry(keys[slot], values[slot]);
            if (expected != version) throw Require.Modified();
        }
    }

    // The key's slot, or else the complement of the first vacant slot on its path.
    private int Find(object key)
    {
        if (key == null) throw new ArgumentNullException("key", "Key cannot be null.");
        int hash = (comparer == null ? key.GetHashCode() : comparer.GetHashCode(key)) & int.MaxValue;
        long step = 1 + (uint)(hash * StepFactor) % (keys.Length - 1);
        int vacant = -1;
        for (int tried = 0, slot = hash % keys.Length; tried < keys.Length; tried++)
        {
            object held = keys[slot];
            if (IsKey(held) && (comparer == null ? Equals(held, key) : comparer.Equals(held, key))) return slot;
            if (!IsKey(held) && vacant < 0) vacant = slot;
            if (held == null) break;
            slot = (int)((slot + step) % keys.Length);
        }
        return ~vacant;
    }

    private void Put(object key, object value, int slot)
    {
        if (count >= (int)(keys.Length * LoadFactor))
        {
            Grow();
            slot = Find(key);
        }
        if (slot < 0)
        {
            keys[slot = ~slot] = key;
            count++;
        }
        values[slot] = value;
        version++;
    }

    private void Grow()
    {
        object[] oldKeys = keys;
        object[] oldValues = values;
        Allocate(keys.Length * 2);
        for (int i = 0; i < oldKeys.Length; i++)
        {
            if (!IsKey(oldKeys[i])) continue;
            int slot = ~Find(oldKeys[i]);
            if (slot < 0) continue;
            keys[slot] = oldKeys[i];
            values[slot] = oldValues[i];
        }
    }

    private void Allocate(int least)
    {
        keys = new object[TableSizes.AtLeast(least)];
        values = new object[keys.Length];
    }

    private static bool IsKey(object held) => held != null && held != Removed;

    [Vacant]
    private sealed class Gap { }

    private abstract class View : ICollection
    {
        private readonly Hashtable table;
        private readonly Func<DictionaryEntry, object> part;

        protected View(Hashtable table, Func<DictionaryEntry, object> part)
        {
            this.table = table;
            this.part = part;
        }

        public int Count => table.Count;
        public bool IsSynchronized => false;
        public object SyncRoot => table;
        public void CopyTo(Array array, int index) => table.Entries().Select(part).ToArray().CopyTo(array, index);
        public IEnumerator GetEnumerator() => new StrictEnumerator(table.Entries().Select(part));
    }

    private sealed class KeyCollection : View
    {
        public KeyCollection(Hashtable table) : base(table, entry => entry.Key) { }
    }

    private sealed class ValueCollection : View
    {
        public ValueCollection(Hashtable table) : base(table, entry => entry.Value) { }
    }
}
