using System.Collections;

namespace System.Runtime.CompilerServices;

// A value lives as long as its key, even if it refers to the key. So the key holds the value, and the table holds
// neither: it has only weak handles.
public sealed class ConditionalWeakTable<TKey, TValue> : IEnumerable<KeyValuePair<TKey, TValue>>
    where TKey : class where TValue : class
{
    private readonly object gate = new();
    private WeakTableEntries entries = new();

    public delegate TValue CreateValueCallback(TKey key);

    public bool TryGetValue(TKey key, out TValue value)
    {
        lock (gate)
        {
            WeakTableEntry entry = Find(key);
            value = (TValue)entry?.Value;
            return entry != null;
        }
    }

    public void Add(TKey key, TValue value)
    {
        if (!TryAdd(key, value)) throw new ArgumentException("An item with the same key has already been added.");
    }

    public bool TryAdd(TKey key, TValue value)
    {
        lock (gate)
        {
            if (Find(key) != null) return false;
            entries.Add(new WeakTableEntry(key, value));
            return true;
        }
    }

    public void AddOrUpdate(TKey key, TValue value)
    {
        lock (gate)
        {
            if (!TryAdd(key, value)) Find(key).Value = value;
        }
    }

    public bool Remove(TKey key) => Remove(key, out _);

    public bool Remove(TKey key, out TValue value)
    {
        lock (gate)
        {
            WeakTableEntry entry = Find(key);
            value = (TValue)entry?.Value;
            entry?.Release();
            return entry != null;
        }
    }

    public void Clear()
    {
        lock (gate) entries = new();
    }

    public TValue GetOrAdd(TKey key, TValue value)
    {
        lock (gate) return TryAdd(key, value) ? value : (TValue)Find(key).Value;
    }

    public TValue GetOrAdd(TKey key, Func<TKey, TValue> valueFactory)
    {
        Require.NotNull(valueFactory, "valueFactory");
        return TryGetValue(key, out TValue value) ? value : GetOrAdd(key, valueFactory(key));
    }

    public TValue GetOrAdd<TArg>(TKey key, Func<TKey, TArg, TValue> valueFactory, TArg factoryArgument)
    {
        Require.NotNull(valueFactory, "valueFactory");
        return TryGetValue(key, out TValue value) ? value : GetOrAdd(key, valueFactory(key, factoryArgument));
    }

    public TValue GetValue(TKey key, CreateValueCallback createValueCallback)
    {
        Require.NotNull(createValueCallback, "createValueCallback");
        return TryGetValue(key, out TValue value) ? value : GetOrAdd(key, createValueCallback(key));
    }

    public TValue GetOrCreateValue(TKey key) =>
        TryGetValue(key, out TValue value) ? value : GetOrAdd(key, Activator.CreateInstance<TValue>());

    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<KeyValuePair<TKey, TValue>>)this).GetEnumerator();

    IEnumerator<KeyValuePair<TKey, TValue>> IEnumerable<KeyValuePair<TKey, TValue>>.GetEnumerator()
    {
        WeakTableEntry[] present;
        lock (gate) present = entries.ToArray();
        foreach (WeakTableEntry entry in present)
        {
            if (entry.Key is TKey key) yield return new KeyValuePair<TKey, TValue>(key, (TValue)entry.Value);
        }
    }

    private WeakTableEntry Find(TKey key) => entries.Find(key ?? throw new ArgumentNullException("key"));
}
