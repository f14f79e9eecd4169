using System.Collections;

namespace System.Runtime.CompilerServices;

// A value lives as long as its key, even if it refers to the key. So the key holds the value, and the table holds
// neither: it has only weak handles, and its finalizer takes its values off the keys that outlive it.
public sealed class ConditionalWeakTable<TKey, TValue> : IEnumerable<KeyValuePair<TKey, TValue>>
    where TKey : class where TValue : class
{
    private const int FewEntries = 8;

    private readonly Dictionary<int, List<WeakTableEntry>> byHash = new();
    private readonly List<WeakTableEntry> entries = new();
    private int sweepAt = FewEntries;

    public delegate TValue CreateValueCallback(TKey key);

    ~ConditionalWeakTable()
    {
        foreach (WeakTableEntry entry in entries) entry.Release();
    }

    public bool TryGetValue(TKey key, out TValue value)
    {
        lock (entries)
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
        lock (entries)
        {
            if (Find(key) != null) return false;
            if (entries.Count >= sweepAt) Sweep();
            var entry = new WeakTableEntry(key, value);
            entries.Add(entry);
            Index(entry);
            return true;
        }
    }

    public void AddOrUpdate(TKey key, TValue value)
    {
        lock (entries)
        {
            if (!TryAdd(key, value)) Find(key).Value = value;
        }
    }

    public bool Remove(TKey key) => Remove(key, out _);

    public bool Remove(TKey key, out TValue value)
    {
        lock (entries)
        {
            WeakTableEntry entry = Find(key);
            value = (TValue)entry?.Value;
            entry?.Release();
            return entry != null;
        }
    }

    public void Clear()
    {
        lock (entries)
        {
            foreach (WeakTableEntry entry in entries) entry.Release();
        }
    }

    public TValue GetOrAdd(TKey key, TValue value)
    {
        lock (entries) return TryAdd(key, value) ? value : (TValue)Find(key).Value;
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
        lock (entries) present = entries.ToArray();
        foreach (WeakTableEntry entry in present)
        {
            if (entry.Key is TKey key) yield return new KeyValuePair<TKey, TValue>(key, (TValue)entry.Value);
        }
    }

    private WeakTableEntry Find(TKey key)
    {
        Require.NotNull(key, "key");
        if (!byHash.TryGetValue(RuntimeHelpers.GetHashCode(key), out List<WeakTableEntry> alike)) return null;
        foreach (WeakTableEntry entry in alike)
        {
            if (entry.Key == key) return entry;
        }
        return null;
    }

    private void Index(WeakTableEntry entry)
    {
        if (!byHash.TryGetValue(entry.Hash, out List<WeakTableEntry> alike)) byHash[entry.Hash] = alike = new();
        alike.Add(entry);
    }

    private void Sweep()
    {
        entries.RemoveAll(entry => !entry.IsAlive);
        byHash.Clear();
        entries.ForEach(Index);
        sweepAt = entries.Count * 2 + FewEntries;
    }
}

// What a table knows of one key. Where keys never die, as in a run that is not observed, it simply holds both.
internal sealed class WeakTableEntry
{
    public readonly int Hash;
    private object keyHandle;
    private object valueHandle;
    private object lastingKey;
    private WeakTableValue lastingValue;

    public WeakTableEntry(object key, object value)
    {
        Hash = RuntimeHelpers.GetHashCode(key);
        var holder = new WeakTableValue { Value = value };
        if (WeakTableValue.CanDie(key))
        {
            holder.Attach(key);
            keyHandle = GC.Weak(key, true);
            valueHandle = GC.Weak(holder, true);
        }
        else
        {
            lastingKey = key;
            lastingValue = holder;
        }
    }

    public bool IsAlive => keyHandle == null ? lastingKey != null : GC.IsAlive(keyHandle);
    public object Key => keyHandle == null ? lastingKey : GC.TargetOf(keyHandle);
    public object Value { get => Holder.Value; set => Holder.Value = value; }
    private WeakTableValue Holder => lastingValue ?? (WeakTableValue)GC.TargetOf(valueHandle);

    public void Release()
    {
        if (keyHandle != null && IsAlive) Holder.Detach(Key);
        keyHandle = valueHandle = lastingKey = lastingValue = null;
    }
}

// One link of the list that a key holds, with a link for each table that it is in.
[Called("the value attached by a ConditionalWeakTable")]
internal sealed class WeakTableValue
{
    public object Value;
    private WeakTableValue Next;

    public void Attach(object key)
    {
        Next = FirstOf(key);
        SetFirst(key, this);
    }

    public void Detach(object key)
    {
        WeakTableValue before = FirstOf(key);
        if (before == this)
        {
            SetFirst(key, Next);
            return;
        }
        while (before.Next != this) before = before.Next;
        before.Next = Next;
    }

    public static extern bool CanDie(object key);
    private static extern WeakTableValue FirstOf(object key);
    private static extern void SetFirst(object key, WeakTableValue first);
}
