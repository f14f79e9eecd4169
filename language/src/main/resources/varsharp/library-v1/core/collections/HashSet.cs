namespace System.Collections.Generic;

public class HashSet<T> : SetOperations<T>
{
    [Items] private readonly KeyTable<T> table;

    public HashSet() => table = new KeyTable<T>(null);
    public HashSet(IEqualityComparer<T> comparer) => table = new KeyTable<T>(comparer);
    public HashSet(int capacity, IEqualityComparer<T> comparer = null) : this(comparer) { }

    public HashSet(IEnumerable<T> collection, IEqualityComparer<T> comparer = null)
    {
        Require.NotNull(collection, "collection");
        var set = collection as HashSet<T>;
        // A copy of a set keeps its free slots, as in .NET, and so orders later additions alike.
        bool copies = set != null && set.table.Comparer == comparer;
        table = copies ? set.table.Copy() : new KeyTable<T>(comparer);
        if (!copies) UnionWith(collection);
    }

    public sealed override int Count => table.Count;
    public IEqualityComparer<T> Comparer => table.Comparer ?? EqualityComparer<T>.Default;

    public sealed override bool Add(T item) => table.Add(item) >= 0;
    public sealed override bool Contains(T item) => table.Find(item, table.Hash(item)) >= 0;

    public bool TryGetValue(T equalValue, out T actualValue)
    {
        int slot = table.Find(equalValue, table.Hash(equalValue));
        actualValue = Arrays.AtOrDefault(table.Keys, slot);
        return slot >= 0;
    }

    public sealed override bool Remove(T item)
    {
        int slot = table.Find(item, table.Hash(item));
        if (slot < 0) return false;
        table.RemoveAt(slot);
        table.Version++;
        if (table.Count == 0) table.Clear();
        return true;
    }

    public sealed override void Clear()
    {
        table.Clear();
        table.Version++;
    }

    public int EnsureCapacity(int capacity) => Math.Max(capacity, table.Keys.Length);
    public void TrimExcess() { }

    internal override SetOperations<T> Like(IEnumerable<T> items) => new HashSet<T>(items, table.Comparer);
    internal override IEnumerator<T> Enumerate() => GetEnumerator();
    public Enumerator GetEnumerator() => new Enumerator(table);

    public struct Enumerator : IEnumerator<T>
    {
        private readonly KeyTable<T> table;
        private readonly int version;
        private int next;

        internal Enumerator(KeyTable<T> table)
        {
            this.table = table;
            version = table.Version;
            next = 0;
            Current = default(T);
        }

        public T Current { get; private set; }
        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            Require.SameVersion(version, table.Version);
            int slot = table.NextUsed(next);
            if (slot >= 0) next = slot + 1;
            Current = Arrays.AtOrDefault(table.Keys, slot);
            return slot >= 0;
        }

        void IEnumerator.Reset() => this = new Enumerator(table);
        public void Dispose() { }
    }
}
