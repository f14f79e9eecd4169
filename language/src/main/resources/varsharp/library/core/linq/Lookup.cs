using System.Collections;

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
    [Items] private readonly List<Grouping<TKey, TElement>> groups = new();

    internal Lookup(IEqualityComparer<TKey> comparer) => keys = new KeyTable<TKey>(comparer);

    public int Count => groups.Count;
    public IEnumerable<TElement> this[TKey key] => Find(key) ?? Enumerable.Empty<TElement>();
    public bool Contains(TKey key) => Find(key) != null;
    public IEnumerator<IGrouping<TKey, TElement>> GetEnumerator() => groups.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public IEnumerable<TResult> ApplyResultSelector<TResult>(Func<TKey, IEnumerable<TElement>, TResult> resultSelector)
    {
        foreach (Grouping<TKey, TElement> group in groups) yield return resultSelector(group.Key, group);
    }

    internal Grouping<TKey, TElement> GroupAt(int index) => groups[index];

    internal Grouping<TKey, TElement> Find(TKey key)
    {
        int slot = keys.Find(key, keys.Hash(key));
        return slot < 0 ? null : groups[slot];
    }

    internal Grouping<TKey, TElement> GroupFor(TKey key)
    {
        int slot = keys.Add(key);
        if (slot < 0) return groups[~slot];
        var group = new Grouping<TKey, TElement>(key);
        groups.Add(group);
        group.Next = groups[0];
        if (slot > 0) groups[slot - 1].Next = group;
        return group;
    }
}

[Called("group")]
internal sealed class Grouping<TKey, TElement> : IGrouping<TKey, TElement>, IList<TElement>
{
    // As in .NET, the groups of a query form a ring, so any one of them keeps them all alive.
    [Shown("next group")] public Grouping<TKey, TElement> Next;

    [Shown("Key")] private readonly TKey key;
    [Items] private TElement[] elements = new TElement[1];
    [Used] private int count;

    public Grouping(TKey key) => this.key = key;

    public TKey Key => key;
    public int Count => count;
    public bool IsReadOnly => true;

    public TElement this[int index]
    {
        get => (uint)index < (uint)count ? elements[index] : throw Require.OutOfRange("index");
        set => throw new NotSupportedException();
    }

    public void Include(TElement element)
    {
        if (count == elements.Length) Array.Resize(ref elements, count * 2);
        elements[count++] = element;
    }

    public bool Contains(TElement item) => IndexOf(item) >= 0;
    public int IndexOf(TElement item) => Array.IndexOf(elements, item, 0, count);
    public void CopyTo(TElement[] array, int arrayIndex) => Array.Copy(elements, 0, array, arrayIndex, count);
    public IEnumerator<TElement> GetEnumerator() => new Enumerator(this);
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    void ICollection<TElement>.Add(TElement item) => throw new NotSupportedException();
    void ICollection<TElement>.Clear() => throw new NotSupportedException();
    bool ICollection<TElement>.Remove(TElement item) => throw new NotSupportedException();
    void IList<TElement>.Insert(int index, TElement item) => throw new NotSupportedException();
    void IList<TElement>.RemoveAt(int index) => throw new NotSupportedException();

    private sealed class Enumerator : IEnumerator<TElement>
    {
        private readonly Grouping<TKey, TElement> group;
        private int next;

        public Enumerator(Grouping<TKey, TElement> group) => this.group = group;

        public TElement Current => next > 0 ? group.elements[next - 1] : default;
        object IEnumerator.Current => Current;
        public bool MoveNext() => next < group.count && ++next > 0;
        public void Reset() => next = 0;
        public void Dispose() { }
    }
}
