using System.Linq;

namespace System.Collections.Generic;

public class SortedDictionary<TKey, TValue> : ILibraryDictionary<TKey, TValue>
{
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
    public KeyCollection Keys => new KeyCollection(this);
    public ValueCollection Values => new ValueCollection(this);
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

    public Enumerator GetEnumerator() =>
        new Enumerator(tree.Walk(true).Select(node => KeyValuePair.Create(node.Key, node.Value)));

    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator() => GetEnumerator();

    private SortedTree<TKey, TValue>.Node Find(TKey key) => tree.Find(KeyFaults.NotNull(key));

    public readonly struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
    {
        private readonly IEnumerator<KeyValuePair<TKey, TValue>> walk;

        internal Enumerator(IEnumerable<KeyValuePair<TKey, TValue>> items) => walk = items.GetEnumerator();

        public KeyValuePair<TKey, TValue> Current => walk.Current;
        object IEnumerator.Current => Current;
        public bool MoveNext() => walk.MoveNext();
        void IEnumerator.Reset() => walk.Reset();
        public void Dispose() => walk.Dispose();
    }

    public sealed class KeyCollection : IDictionaryView<TKey>
    {
        private readonly SortedDictionary<TKey, TValue> owner;

        public KeyCollection(SortedDictionary<TKey, TValue> dictionary) => owner = dictionary;

        public int Count => owner.Count;
        public bool Contains(TKey item) => owner.ContainsKey(item);
        public void CopyTo(TKey[] array, int index) => Items.CopyTo(this, Count, array, index);
        public IEnumerator<TKey> GetEnumerator() => owner.tree.Walk(true).Select(node => node.Key).GetEnumerator();
    }

    public sealed class ValueCollection : IDictionaryView<TValue>
    {
        private readonly SortedDictionary<TKey, TValue> owner;

        public ValueCollection(SortedDictionary<TKey, TValue> dictionary) => owner = dictionary;

        public int Count => owner.Count;
        public bool Contains(TValue item) => Enumerable.Contains(this, item, null);
        public void CopyTo(TValue[] array, int index) => Items.CopyTo(this, Count, array, index);
        public IEnumerator<TValue> GetEnumerator() => owner.tree.Walk(true).Select(node => node.Value).GetEnumerator();
    }
}
