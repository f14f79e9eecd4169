namespace System.Collections.Generic;

// What the read-only, frozen and immutable sets share: ISet's questions, and its changes refused.
internal abstract class UnchangingSet<T> : ISet<T>, IReadOnlySet<T>, ILibraryCollection<T>
{
    public abstract int Count { get; }
    public abstract bool Contains(T item);

    // A set with the same items and comparer, which is only asked.
    internal abstract ISet<T> AsSet();
    internal abstract IEnumerator<T> Enumerate();

    public bool IsSubsetOf(IEnumerable<T> other) => AsSet().IsSubsetOf(other);
    public bool IsSupersetOf(IEnumerable<T> other) => AsSet().IsSupersetOf(other);
    public bool IsProperSubsetOf(IEnumerable<T> other) => AsSet().IsProperSubsetOf(other);
    public bool IsProperSupersetOf(IEnumerable<T> other) => AsSet().IsProperSupersetOf(other);
    public bool Overlaps(IEnumerable<T> other) => AsSet().Overlaps(other);
    public bool SetEquals(IEnumerable<T> other) => AsSet().SetEquals(other);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => Enumerate();
    bool ICollection<T>.IsReadOnly => true;
    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => Items.CopyTo(this, Count, array, arrayIndex);
    void ICollection<T>.Add(T item) => throw new NotSupportedException();
    void ICollection<T>.Clear() => throw new NotSupportedException();
    bool ICollection<T>.Remove(T item) => throw new NotSupportedException();
    bool ISet<T>.Add(T item) => throw new NotSupportedException();
    void ISet<T>.UnionWith(IEnumerable<T> other) => throw new NotSupportedException();
    void ISet<T>.IntersectWith(IEnumerable<T> other) => throw new NotSupportedException();
    void ISet<T>.ExceptWith(IEnumerable<T> other) => throw new NotSupportedException();
    void ISet<T>.SymmetricExceptWith(IEnumerable<T> other) => throw new NotSupportedException();
}

// Likewise for the frozen and immutable dictionaries.
internal interface IUnchangingDictionary<TKey, TValue> : ILibraryDictionary<TKey, TValue>
{
    private IReadOnlyDictionary<TKey, TValue> Readable => this;

    bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => true;
    ICollection<TKey> IDictionary<TKey, TValue>.Keys => Readable.Select(pair => pair.Key).ToList().AsReadOnly();
    ICollection<TValue> IDictionary<TKey, TValue>.Values => Readable.Select(pair => pair.Value).ToList().AsReadOnly();
    TValue IDictionary<TKey, TValue>.this[TKey key] { get => Readable[key]; set => throw new NotSupportedException(); }
    void IDictionary<TKey, TValue>.Add(TKey key, TValue value) => throw new NotSupportedException();
    bool IDictionary<TKey, TValue>.Remove(TKey key) => throw new NotSupportedException();
    void ICollection<KeyValuePair<TKey, TValue>>.Clear() => throw new NotSupportedException();
}
