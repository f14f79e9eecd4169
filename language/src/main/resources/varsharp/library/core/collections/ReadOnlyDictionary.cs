namespace System.Collections.ObjectModel;

public class ReadOnlyDictionary<TKey, TValue> : ILibraryDictionary<TKey, TValue>
{
    // Volatile, so that threads which only read the table are not said to race.
    private volatile KeyCollection keyView;
    private volatile ValueCollection valueView;

    public ReadOnlyDictionary(IDictionary<TKey, TValue> dictionary) =>
        Dictionary = dictionary ?? throw new ArgumentNullException("dictionary");

    public static ReadOnlyDictionary<TKey, TValue> Empty { get; } = new(new Dictionary<TKey, TValue>());

    [Items] protected IDictionary<TKey, TValue> Dictionary { get; }
    public int Count => Dictionary.Count;
    public TValue this[TKey key] => Dictionary[key];
    public KeyCollection Keys => keyView ??= new KeyCollection(Dictionary.Keys);
    public ValueCollection Values => valueView ??= new ValueCollection(Dictionary.Values);
    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Keys;
    ICollection<TValue> IDictionary<TKey, TValue>.Values => Values;
    public bool ContainsKey(TKey key) => Dictionary.ContainsKey(key);
    public bool TryGetValue(TKey key, out TValue value) => Dictionary.TryGetValue(key, out value);
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => Dictionary.GetEnumerator();

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => true;
    TValue IDictionary<TKey, TValue>.this[TKey key] { get => this[key]; set => throw Require.ReadOnly(); }
    void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => throw Require.ReadOnly();
    bool IDictionary<TKey, TValue>.Remove(TKey key) => throw Require.ReadOnly();
    void ICollection<KeyValuePair<TKey, TValue>>.Clear() => throw Require.ReadOnly();

    public sealed class KeyCollection : ReadOnlyView<TKey>
    {
        internal KeyCollection(ICollection<TKey> items) : base(items) { }
    }

    public sealed class ValueCollection : ReadOnlyView<TValue>
    {
        internal ValueCollection(ICollection<TValue> items) : base(items) { }
    }
}

internal abstract class ReadOnlyView<T> : ICollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
{
    private readonly ICollection<T> items;

    protected ReadOnlyView(ICollection<T> items) => this.items = items;

    public int Count => items.Count;
    public bool Contains(T item) => items.Contains(item);
    public void CopyTo(T[] array, int arrayIndex) => items.CopyTo(array, arrayIndex);
    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();
    bool ICollection<T>.IsReadOnly => true;
    void ICollection<T>.Add(T item) => throw Require.ReadOnly();
    void ICollection<T>.Clear() => throw Require.ReadOnly();
    bool ICollection<T>.Remove(T item) => throw Require.ReadOnly();
}
