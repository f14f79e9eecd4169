namespace System.Collections.ObjectModel;

public abstract class KeyedCollection<TKey, TItem> : Collection<TItem>
{
    private readonly Dictionary<TKey, TItem> byKey;

    protected KeyedCollection(IEqualityComparer<TKey> comparer = null) => byKey = new Dictionary<TKey, TItem>(comparer);

    public IEqualityComparer<TKey> Comparer => byKey.Comparer;
    protected IDictionary<TKey, TItem> Dictionary => byKey;
    public TItem this[TKey key] => byKey[key];

    public bool Contains(TKey key) => byKey.ContainsKey(key);
    public bool TryGetValue(TKey key, out TItem item) => byKey.TryGetValue(key, out item);
    public bool Remove(TKey key) => TryGetValue(key, out TItem item) && Remove(item);

    protected abstract TKey GetKeyForItem(TItem item);

    protected override void InsertItem(int index, TItem item)
    {
        byKey.Add(GetKeyForItem(item), item);
        base.InsertItem(index, item);
    }

    protected override void SetItem(int index, TItem item)
    {
        TKey oldKey = GetKeyForItem(Items[index]);
        TKey newKey = GetKeyForItem(item);
        if (Comparer.Equals(oldKey, newKey))
        {
            byKey[newKey] = item;
        }
        else
        {
            byKey.Add(newKey, item);
            byKey.Remove(oldKey);
        }
        base.SetItem(index, item);
    }

    protected override void RemoveItem(int index)
    {
        byKey.Remove(GetKeyForItem(Items[index]));
        base.RemoveItem(index);
    }

    protected override void ClearItems()
    {
        byKey.Clear();
        base.ClearItems();
    }
}
