namespace System.Collections.ObjectModel;

public class ReadOnlyCollection<T> : IList<T>, IReadOnlyList<T>, ILibraryList<T>
{
    public ReadOnlyCollection(IList<T> list) => Items = list ?? throw new ArgumentNullException("list");

    [Items] protected IList<T> Items { get; }
    public int Count => Items.Count;
    public T this[int index] => Items[index];
    public bool Contains(T value) => Items.Contains(value);
    public int IndexOf(T value) => Items.IndexOf(value);
    public void CopyTo(T[] array, int index) => Items.CopyTo(array, index);
    public IEnumerator<T> GetEnumerator() => Items.GetEnumerator();

    bool ICollection<T>.IsReadOnly => true;
    T IList<T>.this[int index] { get => Items[index]; set => throw Require.ReadOnly(); }
    void ICollection<T>.Add(T item) => throw Require.ReadOnly();
    void ICollection<T>.Clear() => throw Require.ReadOnly();
    bool ICollection<T>.Remove(T item) => throw Require.ReadOnly();
    void IList<T>.Insert(int index, T item) => throw Require.ReadOnly();
    void IList<T>.RemoveAt(int index) => throw Require.ReadOnly();
}

public class ReadOnlyDictionary<TKey, TValue> : ILibraryDictionary<TKey, TValue>
{
    public ReadOnlyDictionary(IDictionary<TKey, TValue> dictionary) =>
        Dictionary = dictionary ?? throw new ArgumentNullException("dictionary");

    [Items] protected IDictionary<TKey, TValue> Dictionary { get; }
    public int Count => Dictionary.Count;
    public TValue this[TKey key] => Dictionary[key];
    public ICollection<TKey> Keys => Dictionary.Keys;
    public ICollection<TValue> Values => Dictionary.Values;
    public bool ContainsKey(TKey key) => Dictionary.ContainsKey(key);
    public bool TryGetValue(TKey key, out TValue value) => Dictionary.TryGetValue(key, out value);
    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => Dictionary.GetEnumerator();

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => true;
    TValue IDictionary<TKey, TValue>.this[TKey key] { get => this[key]; set => throw Require.ReadOnly(); }
    void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => throw Require.ReadOnly();
    bool IDictionary<TKey, TValue>.Remove(TKey key) => throw Require.ReadOnly();
    void ICollection<KeyValuePair<TKey, TValue>>.Clear() => throw Require.ReadOnly();
}
