namespace System.Collections.ObjectModel;

public class ReadOnlyCollection<T> : IList<T>, IReadOnlyList<T>, ILibraryList<T>
{
    public ReadOnlyCollection(IList<T> list) => Items = list ?? throw new ArgumentNullException("list");

    public static ReadOnlyCollection<T> Empty => EmptyList.Value;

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

    private static class EmptyList
    {
        public static readonly ReadOnlyCollection<T> Value = new(Array.Empty<T>());
    }
}
