namespace System.Collections.Immutable;

public static class ImmutableDictionary
{
    public static ImmutableDictionary<TKey, TValue> Create<TKey, TValue>() => ImmutableDictionary<TKey, TValue>.Empty;

    public static ImmutableDictionary<TKey, TValue> ToImmutableDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source) =>
        Create<TKey, TValue>().AddRange(source);

    public static ImmutableDictionary<TKey, TValue> ToImmutableDictionary<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector) =>
        source.Select(item => KeyValuePair.Create(keySelector(item), elementSelector(item))).ToImmutableDictionary();
}

// Each change copies the table. Like .NET's, it enumerates in the order of the keys' hash codes.
public sealed class ImmutableDictionary<TKey, TValue>
    : IReadOnlyDictionary<TKey, TValue>, ILibraryCollection<KeyValuePair<TKey, TValue>>
{
    public static readonly ImmutableDictionary<TKey, TValue> Empty = new(new Dictionary<TKey, TValue>());

    [Items] private readonly Dictionary<TKey, TValue> pairs;

    private ImmutableDictionary(Dictionary<TKey, TValue> pairs) => this.pairs = pairs;

    public int Count => pairs.Count;
    public bool IsEmpty => Count == 0;
    public TValue this[TKey key] => pairs[key];
    public IEnumerable<TKey> Keys => this.Select(pair => pair.Key);
    public IEnumerable<TValue> Values => this.Select(pair => pair.Value);
    public bool ContainsKey(TKey key) => pairs.ContainsKey(key);
    public bool TryGetValue(TKey key, out TValue value) => pairs.TryGetValue(key, out value);

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() =>
        pairs.OrderBy(pair => pair.Key.GetHashCode()).GetEnumerator();

    public ImmutableDictionary<TKey, TValue> Add(TKey key, TValue value) =>
        AddRange(new[] { KeyValuePair.Create(key, value) });

    public ImmutableDictionary<TKey, TValue> SetItem(TKey key, TValue value) => With(copy => copy[key] = value);
    public ImmutableDictionary<TKey, TValue> Remove(TKey key) => With(copy => copy.Remove(key));
    public ImmutableDictionary<TKey, TValue> Clear() => Empty;

    public ImmutableDictionary<TKey, TValue> AddRange(IEnumerable<KeyValuePair<TKey, TValue>> added) => With(copy =>
    {
        foreach (var (key, value) in added)
        {
            if (copy.TryAdd(key, value) || Comparing.Equal(copy[key], value)) continue;
            throw new ArgumentException(
                "An element with the same key but a different value already exists. Key: '" + key + "'");
        }
    });

    private ImmutableDictionary<TKey, TValue> With(Action<Dictionary<TKey, TValue>> change)
    {
        var copy = new Dictionary<TKey, TValue>(pairs);
        change(copy);
        return new(copy);
    }
}
