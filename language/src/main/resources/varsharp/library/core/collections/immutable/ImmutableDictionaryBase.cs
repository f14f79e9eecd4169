namespace System.Collections.Immutable;

public interface IImmutableDictionary<TKey, TValue> : IReadOnlyDictionary<TKey, TValue>
{
    IImmutableDictionary<TKey, TValue> Add(TKey key, TValue value);
    IImmutableDictionary<TKey, TValue> AddRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs);
    IImmutableDictionary<TKey, TValue> SetItem(TKey key, TValue value);
    IImmutableDictionary<TKey, TValue> SetItems(IEnumerable<KeyValuePair<TKey, TValue>> items);
    IImmutableDictionary<TKey, TValue> Remove(TKey key);
    IImmutableDictionary<TKey, TValue> RemoveRange(IEnumerable<TKey> keys);
    IImmutableDictionary<TKey, TValue> Clear();
    bool Contains(KeyValuePair<TKey, TValue> pair);
    bool TryGetKey(TKey equalKey, out TKey actualKey);
}

// The hashed and the sorted dictionary differ only in their order. A change that changes nothing gives the same one.
internal abstract class ImmutableDictionaryBase<TKey, TValue, TSelf>
    : IImmutableDictionary<TKey, TValue>, IUnchangingDictionary<TKey, TValue>
    where TSelf : ImmutableDictionaryBase<TKey, TValue, TSelf>
{
    [Items] private readonly ImmutableNode<TKey, TValue> root;
    private readonly IEqualityComparer<TValue> valueComparer;
    internal readonly KeyOrder<TKey> Order;

    internal ImmutableDictionaryBase(
        ImmutableNode<TKey, TValue> root, KeyOrder<TKey> order, IEqualityComparer<TValue> valueComparer)
    {
        this.root = root;
        this.valueComparer = valueComparer;
        Order = order;
    }

    internal abstract TSelf Over(
        ImmutableNode<TKey, TValue> root, KeyOrder<TKey> order, IEqualityComparer<TValue> valueComparer);

    public int Count => ImmutableNode<TKey, TValue>.CountOf(root);
    public bool IsEmpty => root == null;
    public IEqualityComparer<TValue> ValueComparer => valueComparer ?? EqualityComparer<TValue>.Default;
    public IEnumerable<TKey> Keys => ImmutableNode<TKey, TValue>.Walk(root, node => node.Key);
    public IEnumerable<TValue> Values => ImmutableNode<TKey, TValue>.Walk(root, node => node.Value);
    public TValue this[TKey key] => (NodeOf(key) ?? throw KeyFaults.Missing(key)).Value;

    public bool ContainsKey(TKey key) => NodeOf(key) != null;
    public bool ContainsValue(TValue value) => Values.Contains(value, valueComparer);
    public bool Contains(KeyValuePair<TKey, TValue> pair) =>
        TryGetValue(pair.Key, out TValue held) && Same(held, pair.Value);

    public bool TryGetValue(TKey key, out TValue value)
    {
        ImmutableNode<TKey, TValue> node = NodeOf(key);
        value = node == null ? default : node.Value;
        return node != null;
    }

    public bool TryGetKey(TKey equalKey, out TKey actualKey)
    {
        ImmutableNode<TKey, TValue> node = NodeOf(equalKey);
        actualKey = node == null ? equalKey : node.Key;
        return node != null;
    }

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
        ImmutableNode<TKey, TValue>.Walk(root, node => KeyValuePair.Create(node.Key, node.Value)).GetEnumerator();

    public TSelf Add(TKey key, TValue value) => Put(key, value, false);
    public TSelf SetItem(TKey key, TValue value) => Put(key, value, true);
    public TSelf Remove(TKey key) => Find(key, out _) is int index and >= 0 ? Over(root.Remove(index)) : (TSelf)this;
    public TSelf RemoveRange(IEnumerable<TKey> keys) => keys.Aggregate((TSelf)this, (rest, key) => rest.Remove(key));
    public TSelf Clear() => IsEmpty ? (TSelf)this : Over(null);

    public TSelf AddRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs) =>
        IsEmpty && pairs is TSelf same && same.Order.IsLike(Order) && same.valueComparer == valueComparer
            ? same
            : pairs.Aggregate((TSelf)this, (all, pair) => all.Add(pair.Key, pair.Value));

    public TSelf SetItems(IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        items.Aggregate((TSelf)this, (all, pair) => all.SetItem(pair.Key, pair.Value));

    internal TSelf In(KeyOrder<TKey> order, IEqualityComparer<TValue> values) =>
        order.IsLike(Order) && (values ?? valueComparer) == valueComparer
            ? (TSelf)this
            : Over(null, order, values ?? valueComparer).AddRange(this);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Add(TKey key, TValue value) =>
        Add(key, value);
    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.SetItem(TKey key, TValue value) =>
        SetItem(key, value);
    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Remove(TKey key) => Remove(key);
    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.RemoveRange(IEnumerable<TKey> keys) =>
        RemoveRange(keys);
    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.Clear() => Clear();

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.AddRange(
        IEnumerable<KeyValuePair<TKey, TValue>> pairs) => AddRange(pairs);

    IImmutableDictionary<TKey, TValue> IImmutableDictionary<TKey, TValue>.SetItems(
        IEnumerable<KeyValuePair<TKey, TValue>> items) => SetItems(items);

    private TSelf Over(ImmutableNode<TKey, TValue> changed) => Over(changed, Order, valueComparer);
    private bool Same(TValue x, TValue y) => Comparing.Equal(valueComparer, x, y);
    private int Find(TKey key, out int hash) =>
        ImmutableNode<TKey, TValue>.Find(root, KeyFaults.NotNull(key), Order, out hash);
    private ImmutableNode<TKey, TValue> NodeOf(TKey key) =>
        Find(key, out _) is int index and >= 0 ? root.At(index) : null;

    private TSelf Put(TKey key, TValue value, bool replaces)
    {
        int index = Find(key, out int hash);
        if (index < 0) return Over(ImmutableNode<TKey, TValue>.Insert(root, ~index, new(key, value, hash)));
        if (Same(root.At(index).Value, value)) return (TSelf)this;
        if (replaces) return Over(root.Replace(index, key, value));
        throw new ArgumentException(
            "An element with the same key but a different value already exists. Key: '" + key + "'");
    }
}

internal class ImmutableDictionaryBuilder<TKey, TValue, TDictionary> : ILibraryDictionary<TKey, TValue>
    where TDictionary : ImmutableDictionaryBase<TKey, TValue, TDictionary>
{
    [Items] private TDictionary pairs;

    internal ImmutableDictionaryBuilder(TDictionary pairs) => this.pairs = pairs;

    public int Count => pairs.Count;
    public IEnumerable<TKey> Keys => this.Select(pair => pair.Key);
    public IEnumerable<TValue> Values => this.Select(pair => pair.Value);
    public TValue this[TKey key] { get => pairs[key]; set => pairs = pairs.SetItem(key, value); }
    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Keys.ToList().AsReadOnly();
    ICollection<TValue> IDictionary<TKey, TValue>.Values => Values.ToList().AsReadOnly();

    public void Add(TKey key, TValue value) => pairs = pairs.Add(key, value);
    public void Add(KeyValuePair<TKey, TValue> item) => Add(item.Key, item.Value);
    public void AddRange(IEnumerable<KeyValuePair<TKey, TValue>> items) => pairs = pairs.AddRange(items);
    public bool Remove(TKey key) => pairs != (pairs = pairs.Remove(key));
    public void RemoveRange(IEnumerable<TKey> keys) => pairs = pairs.RemoveRange(keys);
    public void Clear() => pairs = pairs.Clear();
    public bool ContainsKey(TKey key) => pairs.ContainsKey(key);
    public bool ContainsValue(TValue value) => pairs.ContainsValue(value);
    public bool TryGetValue(TKey key, out TValue value) => pairs.TryGetValue(key, out value);
    public TDictionary ToImmutable() => pairs;

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator()
    {
        TDictionary walked = pairs;
        foreach (KeyValuePair<TKey, TValue> pair in walked)
        {
            yield return pair;
            if (pairs != walked) throw Require.Modified();
        }
    }
}
