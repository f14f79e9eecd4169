using System.Collections.Immutable;

namespace System.Collections.Frozen;

// .NET's order depends on which of many layouts it picks. Here whole numbers and enums come sorted, as they mostly do
// there, and other keys in the order given.
public static class FrozenSet
{
    public static FrozenSet<T> Create<T>(params T[] source) => source.ToFrozenSet();
    internal static FrozenSet<T> CreateRange<T>(IEnumerable<T> items) => items.ToFrozenSet();

    public static FrozenSet<T> ToFrozenSet<T>(this IEnumerable<T> source, IEqualityComparer<T> comparer = null) =>
        new FrozenSet<T>(new HashSet<T>(Arranged(source, item => item, comparer), comparer));

    internal static IEnumerable<T> Arranged<T, TKey>(IEnumerable<T> source, Func<T, TKey> keyOf, object comparer)
    {
        Require.NotNull(source, "source");
        return comparer == null && (typeof(TKey).IsPrimitive || typeof(TKey).IsEnum) ? source.OrderBy(keyOf) : source;
    }
}

public sealed class FrozenSet<T> : UnchangingSet<T>
{
    [Items] private readonly HashSet<T> items;

    internal FrozenSet(HashSet<T> items) => this.items = items;

    public static FrozenSet<T> Empty { get; } = new FrozenSet<T>(new HashSet<T>());
    public override int Count => items.Count;
    public IEqualityComparer<T> Comparer => items.Comparer;
    public ImmutableArray<T> Items => items.ToImmutableArray();
    public override bool Contains(T item) => items.Contains(item);
    public bool TryGetValue(T equalValue, out T actualValue) => items.TryGetValue(equalValue, out actualValue);
    public void CopyTo(T[] destination, int destinationIndex) => items.CopyTo(destination, destinationIndex);
    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();
    internal override ISet<T> AsSet() => items;
    internal override IEnumerator<T> Enumerate() => GetEnumerator();
}

public static class FrozenDictionary
{
    // Of pairs with one key, the last wins.
    public static FrozenDictionary<TKey, TValue> ToFrozenDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey> comparer = null)
    {
        var pairs = new Dictionary<TKey, TValue>(comparer);
        foreach (var (key, value) in FrozenSet.Arranged(source, pair => pair.Key, comparer)) pairs[key] = value;
        return new FrozenDictionary<TKey, TValue>(pairs);
    }

    public static FrozenDictionary<TKey, TSource> ToFrozenDictionary<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null) =>
        source.ToDictionary(keySelector, comparer).ToFrozenDictionary(comparer);

    public static FrozenDictionary<TKey, TElement> ToFrozenDictionary<TSource, TKey, TElement>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null) =>
        source.ToDictionary(keySelector, elementSelector, comparer).ToFrozenDictionary(comparer);
}

public sealed class FrozenDictionary<TKey, TValue> : IUnchangingDictionary<TKey, TValue>
{
    [Items] private readonly Dictionary<TKey, TValue> pairs;

    internal FrozenDictionary(Dictionary<TKey, TValue> pairs) => this.pairs = pairs;

    public static FrozenDictionary<TKey, TValue> Empty { get; } = new(new Dictionary<TKey, TValue>());
    public int Count => pairs.Count;
    public IEqualityComparer<TKey> Comparer => pairs.Comparer;
    public ImmutableArray<TKey> Keys => pairs.Keys.ToImmutableArray();
    public ImmutableArray<TValue> Values => pairs.Values.ToImmutableArray();
    public TValue this[TKey key] => TryGetValue(key, out TValue value) ? value : throw new KeyNotFoundException();
    public bool ContainsKey(TKey key) => pairs.ContainsKey(key);
    public bool TryGetValue(TKey key, out TValue value) => pairs.TryGetValue(key, out value);
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => pairs.GetEnumerator();
}
