namespace System.Collections.Generic;

// The members that every collection of the library implements alike, as default interface methods.
internal interface ILibraryCollection<T> : IEnumerable<T>, ICollection
{
    bool ICollection.IsSynchronized => false;
    object ICollection.SyncRoot => this;
    IEnumerator IEnumerable.GetEnumerator() => ((IEnumerable<T>)this).GetEnumerator();

    void ICollection.CopyTo(Array array, int index)
    {
        foreach (T item in (IEnumerable<T>)this) array.SetValue(item, index++);
    }
}

// The non-generic face of a generic list.
internal interface ILibraryList<T> : ILibraryCollection<T>, IList
{
    private IList<T> Typed => (IList<T>)this;

    bool IList.IsFixedSize => Typed.IsReadOnly;
    bool IList.IsReadOnly => Typed.IsReadOnly;

    object IList.this[int index]
    {
        get => Typed[index];
        set => Typed[index] = Require.Item<T>(value, "value");
    }

    int IList.Add(object value)
    {
        Typed.Add(Require.Item<T>(value, value == null ? "item" : "value"));
        return Typed.Count - 1;
    }

    void IList.Clear() => Typed.Clear();
    bool IList.Contains(object value) => IndexOf(value) >= 0;
    int IList.IndexOf(object value) => Require.IsItem<T>(value) ? Typed.IndexOf((T)value) : -1;
    void IList.Insert(int index, object value) => Typed.Insert(index, Require.Item<T>(value, "value"));
    void IList.RemoveAt(int index) => Typed.RemoveAt(index);

    void IList.Remove(object value)
    {
        if (Require.IsItem<T>(value)) Typed.Remove((T)value);
    }
}

internal static class Items
{
    public static void CopyTo<T>(IEnumerable<T> items, int count, T[] array, int index)
    {
        Require.NotNull(array, "array");
        Require.NonNegative(index, "index");
        if (array.Length - index < count) throw DestinationTooShort(null);
        foreach (T item in items) array[index++] = item;
    }

    public static Exception DestinationTooShort(string parameter) => new ArgumentException(
        "Destination array is not long enough to copy all the items in the collection. Check array index and length.",
        parameter);
}
