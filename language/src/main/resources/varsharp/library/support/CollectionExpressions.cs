using System.Collections;
using System.Collections.Generic;

namespace System;

// What a collection expression makes for a read-only interface. A program sees these names with "<>" before them.
internal sealed class z__ReadOnlyArray<T> : ReadOnlyItems<T>
{
    public z__ReadOnlyArray(T[] items) : base(items) { }
}

internal sealed class z__ReadOnlyList<T> : ReadOnlyItems<T>
{
    public z__ReadOnlyList(T[] items) : base(items) { }
}

internal sealed class z__ReadOnlySingleElementList<T> : ReadOnlyItems<T>
{
    public z__ReadOnlySingleElementList(T[] items) : base(items) { }
}

internal abstract class ReadOnlyItems<T> : IList<T>, IReadOnlyList<T>, IList
{
    [Items] private readonly T[] items;

    protected ReadOnlyItems(T[] items) => this.items = items;

    public int Count => items.Length;
    public bool IsReadOnly => true;
    public bool IsFixedSize => true;
    public bool IsSynchronized => false;
    public object SyncRoot => this;

    public T this[int index] { get => items[index]; set => throw new NotSupportedException(); }
    object IList.this[int index] { get => items[index]; set => throw new NotSupportedException(); }

    public bool Contains(T item) => IndexOf(item) >= 0;
    public int IndexOf(T item) => Array.IndexOf(items, item);
    public void CopyTo(T[] array, int arrayIndex) => items.CopyTo(array, arrayIndex);
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    bool IList.Contains(object value) => ((IList)items).Contains(value);
    int IList.IndexOf(object value) => ((IList)items).IndexOf(value);
    void ICollection.CopyTo(Array array, int index) => items.CopyTo(array, index);
    IEnumerator IEnumerable.GetEnumerator() => items.GetEnumerator();

    public void Add(T item) => throw new NotSupportedException();
    public void Clear() => throw new NotSupportedException();
    public void Insert(int index, T item) => throw new NotSupportedException();
    public bool Remove(T item) => throw new NotSupportedException();
    public void RemoveAt(int index) => throw new NotSupportedException();
    int IList.Add(object value) => throw new NotSupportedException();
    void IList.Insert(int index, object value) => throw new NotSupportedException();
    void IList.Remove(object value) => throw new NotSupportedException();
}
