using System.Linq;

namespace System.Collections.Generic;

// What every generic dictionary does as a collection of pairs, and as a non-generic dictionary.
internal interface ILibraryDictionary<TKey, TValue>
    : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ILibraryCollection<KeyValuePair<TKey, TValue>>,
      IDictionary
{
    private IDictionary<TKey, TValue> Typed => this;

    IEnumerable<TKey> IReadOnlyDictionary<TKey, TValue>.Keys => Typed.Keys;
    IEnumerable<TValue> IReadOnlyDictionary<TKey, TValue>.Values => Typed.Values;

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;
    void ICollection<KeyValuePair<TKey, TValue>>.Add(KeyValuePair<TKey, TValue> item) =>
        Typed.Add(item.Key, item.Value);

    bool ICollection<KeyValuePair<TKey, TValue>>.Contains(KeyValuePair<TKey, TValue> item)
    {
        TValue value;
        return Typed.TryGetValue(item.Key, out value) && Comparing.Equal(value, item.Value);
    }

    bool ICollection<KeyValuePair<TKey, TValue>>.Remove(KeyValuePair<TKey, TValue> item) =>
        Typed.Contains(item) && Typed.Remove(item.Key);

    void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) =>
        Items.CopyTo(Typed, Typed.Count, array, arrayIndex);

    bool IDictionary.IsFixedSize => Typed.IsReadOnly;
    bool IDictionary.IsReadOnly => Typed.IsReadOnly;
    ICollection IDictionary.Keys => (ICollection)Typed.Keys;
    ICollection IDictionary.Values => (ICollection)Typed.Values;

    object IDictionary.this[object key]
    {
        get => ((IDictionary)this).Contains(key) ? (object)Typed[(TKey)key] : null;
        set => Typed[Require.Item<TKey>(key, "key")] = Require.Item<TValue>(value, "value");
    }

    void IDictionary.Add(object key, object value) =>
        Typed.Add(Require.Item<TKey>(key, "key"), Require.Item<TValue>(value, "value"));

    void IDictionary.Clear() => Typed.Clear();
    bool IDictionary.Contains(object key) => key is TKey && Typed.ContainsKey((TKey)key);

    void IDictionary.Remove(object key)
    {
        if (key is TKey) Typed.Remove((TKey)key);
    }

    IDictionaryEnumerator IDictionary.GetEnumerator() =>
        new EntryEnumerator(Typed.Select(pair => new DictionaryEntry(pair.Key, pair.Value)));
}

// A dictionary's keys or values, which cannot be changed on their own.
internal interface IDictionaryView<T> : ICollection<T>, IReadOnlyCollection<T>, ILibraryCollection<T>
{
    bool ICollection<T>.IsReadOnly => true;
    void ICollection<T>.Add(T item) => throw Require.ReadOnly();
    void ICollection<T>.Clear() => throw Require.ReadOnly();
    bool ICollection<T>.Remove(T item) => throw Require.ReadOnly();
}

internal sealed class EntryEnumerator : IDictionaryEnumerator
{
    private readonly IEnumerable<DictionaryEntry> entries;
    private IEnumerator<DictionaryEntry> position;

    public EntryEnumerator(IEnumerable<DictionaryEntry> entries)
    {
        this.entries = entries;
        Reset();
    }

    public DictionaryEntry Entry => position.Current;
    public object Current => Entry;
    public object Key => Entry.Key;
    public object Value => Entry.Value;
    public bool MoveNext() => position.MoveNext();
    public void Reset() => position = entries.GetEnumerator();
}

internal static class KeyFaults
{
    public static Exception Missing(object key) =>
        new KeyNotFoundException("The given key '" + key + "' was not present in the dictionary.");

    public static Exception Duplicate(object key, string parameter = null) =>
        new ArgumentException("An item with the same key has already been added. Key: " + key, parameter);

    public static Exception DuplicateEntry(object held, object added) => new ArgumentException(
        "Item has already been added. Key in dictionary: '" + held + "'  Key being added: '" + added + "'");

    public static TKey NotNull<TKey>(TKey key) => key == null ? throw new ArgumentNullException("key") : key;
}
