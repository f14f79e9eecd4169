using System.Linq;

namespace System.Collections.Generic;

public class SortedDictionary<TKey, TValue> : ILibraryDictionary<TKey, TValue>
{
    // Volatile, so that threads which only read the table are not said to race.
    private volatile KeyCollection keyView;
    private volatile ValueCollection valueView;

    [Items] private readonly SortedTree<TKey, TValue> tree;

    public SortedDictionary() => tree = new SortedTree<TKey, TValue>(null);
    public SortedDictionary(IComparer<TKey> comparer) => tree = new SortedTree<TKey, TValue>(comparer);

    public SortedDictionary(IDictionary<TKey, TValue> dictionary, IComparer<TKey> comparer = null) : this(comparer)
    {
        Require.NotNull(dictionary, "dictionary");
        foreach (KeyValuePair<TKey, TValue> pair in dictionary) Add(pair.Key, pair.Value);
    }

    public int Count => tree.Count;
    public IComparer<TKey> Comparer => tree.Comparer ?? Comparer<TKey>.Default;
    public KeyCollection Keys => keyView ??= new KeyCollection(this);
    public ValueCollection Values => valueView ??= new ValueCollection(this);
    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Keys;
    ICollection<TValue> IDictionary<TKey, TValue>.Values => Values;

    public TValue this[TKey key]
    {
        get => (Find(key) ?? throw KeyFaults.Missing(key)).Value;
        set
        {
            var node = Find(key);
            if (node == null) tree.Add(key, value);
            else node.Value = value;
            tree.Version++;
        }
    }

    public void Add(TKey key, TValue value)
    {
        if (!tree.Add(KeyFaults.NotNull(key), value)) throw KeyFaults.Duplicate(KeyValuePair.Create(key, value));
    }

    public bool TryGetValue(TKey key, out TValue value)
    {
        var node = Find(key);
        value = node == null ? default(TValue) : node.Value;
        return node != null;
    }

    public bool ContainsKey(TKey key) => Find(key) != null;
    public bool ContainsValue(TValue value) => Values.Contains(value);
    public bool Remove(TKey key) => tree.Remove(KeyFaults.NotNull(key));
    public void Clear() => tree.Clear();

    public Enumerator GetEnumerator() => new Enumerator(tree);

    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => GetEnumerator();

    private SortedTree<TKey, TValue>.Node Find(TKey key) => tree.Find(KeyFaults.NotNull(key));

    public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private SortedTree<TKey, TValue>.Cursor cursor;
        internal Enumerator(SortedTree<TKey, TValue> tree) => cursor = new(tree);
        public KeyValuePair<TKey, TValue> Current => new(cursor.Key, cursor.Value);
        object IEnumerator.Current => cursor.Current == null ? throw Require.NoCurrent() : Current;
        public bool MoveNext() => cursor.MoveNext();
        void IEnumerator.Reset() => cursor.Reset();
        public void Dispose() { }
    }

    public sealed class KeyCollection : IKeyView<TKey>
    {
        private readonly SortedDictionary<TKey, TValue> owner;

        public KeyCollection(SortedDictionary<TKey, TValue> dictionary) => owner = dictionary;

        public int Count => owner.Count;
        public bool Contains(TKey item) => owner.ContainsKey(item);
        public void CopyTo(TKey[] array, int index) => Items.CopyTo(this, Count, array, index);
        public Enumerator GetEnumerator() => new Enumerator(owner.tree);
        IEnumerator<TKey> IEnumerable<TKey>.GetEnumerator() => GetEnumerator();

        public struct Enumerator : IEnumerator<TKey>
        {
            private SortedTree<TKey, TValue>.Cursor cursor;
            internal Enumerator(SortedTree<TKey, TValue> tree) => cursor = new(tree);
            public TKey Current => cursor.Key;
            object IEnumerator.Current => cursor.Current == null ? throw Require.NoCurrent() : Current;
            public bool MoveNext() => cursor.MoveNext();
            void IEnumerator.Reset() => cursor.Reset();
            public void Dispose() { }
        }
    }

    public sealed class ValueCollection : IValueView<TValue>
    {
        private readonly SortedDictionary<TKey, TValue> owner;

        public ValueCollection(SortedDictionary<TKey, TValue> dictionary) => owner = dictionary;

        public int Count => owner.Count;
        public bool Contains(TValue item) => Enumerable.Contains(this, item, null);
        public void CopyTo(TValue[] array, int index) => Items.CopyTo(this, Count, array, index);
        public Enumerator GetEnumerator() => new Enumerator(owner.tree);
        IEnumerator<TValue> IEnumerable<TValue>.GetEnumerator() => GetEnumerator();

        public struct Enumerator : IEnumerator<TValue>
        {
            private SortedTree<TKey, TValue>.Cursor cursor;
            internal Enumerator(SortedTree<TKey, TValue> tree) => cursor = new(tree);
            public TValue Current => cursor.Value;
            object IEnumerator.Current => cursor.Current == null ? throw Require.NoCurrent() : Current;
            public bool MoveNext() => cursor.MoveNext();
            void IEnumerator.Reset() => cursor.Reset();
            public void Dispose() { }
        }
    }
}
