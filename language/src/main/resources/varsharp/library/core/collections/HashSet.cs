namespace System.Collections.Generic;

public class HashSet<T> : SetOperations<T>
{
    [Items] private readonly KeyTable<T> table;

    public HashSet() => table = new KeyTable<T>(null);
    public HashSet(IEqualityComparer<T> comparer) => table = new KeyTable<T>(comparer);
    public HashSet(int capacity, IEqualityComparer<T> comparer = null) : this(comparer) => table.Expect(capacity);

    public HashSet(IEnumerable<T> collection, IEqualityComparer<T> comparer = null)
    {
        Require.NotNull(collection, "collection");
        // A copy of a fairly full set keeps its free slots, as in .NET, and so orders later additions alike.
        if (collection is HashSet<T> set && set.table.Comparer == comparer && set.Count > 0
            && (set.Count == set.table.Used || TableSizes.AtLeast(2 * set.Count + 2) >= set.Capacity))
        {
            table = set.table.Copy();
            return;
        }
        table = new KeyTable<T>(comparer);
        int offered = collection is ICollection<T> counted ? counted.Count : 0;
        foreach (T item in collection) table.Add(item);
        table.Expect(offered > 0 && offered / table.Count > 3 ? table.Count : offered);
    }

    public sealed override int Count => table.Count;
    public int Capacity => table.Capacity;
    public IEqualityComparer<T> Comparer => table.Comparer ?? EqualityComparer<T>.Default;

    public sealed override bool Add(T item) => table.Add(item) >= 0;
    public sealed override bool Contains(T item) => table.Find(item, table.Hash(item)) >= 0;
    public sealed override bool Remove(T item) => RemoveAt(table.Find(item, table.Hash(item)));
    public sealed override void Clear() => table.Clear();

    public bool TryGetValue(T equalValue, out T actualValue) =>
        TryGetAt(table.Find(equalValue, table.Hash(equalValue)), out actualValue);

    public int EnsureCapacity(int capacity) => table.Reserve(capacity);
    public void TrimExcess() => TrimExcess(Count);

    public void TrimExcess(int capacity)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(capacity, Count, "capacity");
        table.Trim<bool>(capacity, null);
    }

    public static IEqualityComparer<HashSet<T>> CreateSetComparer() => SetComparer<HashSet<T>>(null);

    public AlternateLookup<TAlternate> GetAlternateLookup<TAlternate>() where TAlternate : allows ref struct =>
        TryGetAlternateLookup(out AlternateLookup<TAlternate> lookup) ? lookup : throw AlternateKeys.Unsuitable();

    public bool TryGetAlternateLookup<TAlternate>(out AlternateLookup<TAlternate> lookup)
        where TAlternate : allows ref struct
    {
        bool suits = AlternateKeys.Comparer<TAlternate, T>(table) != null;
        lookup = new AlternateLookup<TAlternate>(suits ? this : null);
        return suits;
    }

    private bool RemoveAt(int slot)
    {
        if (slot >= 0) table.RemoveAt(slot);
        return slot >= 0;
    }

    private bool TryGetAt(int slot, out T item)
    {
        item = Arrays.AtOrDefault(table.Keys, slot);
        return slot >= 0;
    }

    internal override SetOperations<T> Like(IEnumerable<T> items) => new HashSet<T>(items, table.Comparer);
    internal override IEnumerator<T> Enumerate() => Count == 0 ? Items.None<T>() : GetEnumerator();
    public Enumerator GetEnumerator() => new Enumerator(this);

    public struct Enumerator : IEnumerator<T>
    {
        private readonly HashSet<T> set;
        private KeyCursor cursor;
        private T current;

        internal Enumerator(HashSet<T> set)
        {
            this.set = set;
            cursor = new KeyCursor(set.table.Version);
            current = default(T);
        }

        public T Current => current;
        object IEnumerator.Current => cursor.IsOnItem ? current : throw Require.NoCurrent();

        public bool MoveNext()
        {
            int slot = cursor.Advance(set.table);
            current = slot < 0 ? default(T) : set.table.Keys[slot];
            return slot >= 0;
        }

        void IEnumerator.Reset() => cursor.Rewind(set.table);
        public void Dispose() { }
    }

    public readonly struct AlternateLookup<TAlternate> where TAlternate : allows ref struct
    {
        internal AlternateLookup(HashSet<T> set) => Set = set;

        public HashSet<T> Set { get; }
        public bool Add(TAlternate item) => Set.Add(AlternateKeys.Own(Set.table, item));
        public bool Contains(TAlternate item) => AlternateKeys.Find(Set.table, item) >= 0;
        public bool Remove(TAlternate item) => Set.RemoveAt(AlternateKeys.Find(Set.table, item));

        public bool TryGetValue(TAlternate equalValue, out T actualValue) =>
            Set.TryGetAt(AlternateKeys.Find(Set.table, equalValue), out actualValue);
    }
}
