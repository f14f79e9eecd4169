using System.Collections;
using System.Collections.Generic;

namespace System.Linq;

public interface IGrouping<out TKey, out TElement> : IEnumerable<TElement>
{
    TKey Key { get; }
}

public interface ILookup<TKey, TElement> : IEnumerable<IGrouping<TKey, TElement>>
{
    int Count { get; }
    IEnumerable<TElement> this[TKey key] { get; }
    bool Contains(TKey key);
}

public class Lookup<TKey, TElement> : ILookup<TKey, TElement>
{
    // No key is ever removed, so a key's slot is its group's index.
    [Keys] private readonly KeyTable<TKey> keys;
    [Items] private readonly List<Grouping<TKey, TElement>> groups = new List<Grouping<TKey, TElement>>();

    internal Lookup(IEqualityComparer<TKey> comparer) => keys = new KeyTable<TKey>(comparer);

    public int Count => groups.Count;
    public IEnumerable<TElement> this[TKey key] => Contains(key) ? GroupFor(key) : Enumerable.Empty<TElement>();
    public bool Contains(TKey key) => keys.Find(key, keys.Hash(key)) >= 0;
    public IEnumerator<IGrouping<TKey, TElement>> GetEnumerator() => groups.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal Grouping<TKey, TElement> GroupFor(TKey key)
    {
        int slot = keys.Add(key);
        if (slot < 0) return groups[~slot];
        groups.Add(new Grouping<TKey, TElement>(key));
        return groups[slot];
    }
}

[Called("group")]
internal sealed class Grouping<TKey, TElement> : IGrouping<TKey, TElement>, ILibraryCollection<TElement>
{
    [Items] private readonly List<TElement> elements = new List<TElement>();

    public Grouping(TKey key) => Key = key;

    [Shown("Key")] public TKey Key { get; }
    public int Count => elements.Count;
    public void Add(TElement element) => elements.Add(element);
    public IEnumerator<TElement> GetEnumerator() => elements.GetEnumerator();
}
