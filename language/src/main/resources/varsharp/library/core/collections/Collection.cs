namespace System.Collections.ObjectModel;

public class Collection<T> : IList<T>, IReadOnlyList<T>, ILibraryList<T>
{
    public Collection() : this(new List<T>()) { }
    public Collection(IList<T> list) => Items = list ?? throw new ArgumentNullException("list");

    [Items] protected IList<T> Items { get; }
    public int Count => Items.Count;
    bool ICollection<T>.IsReadOnly => Items.IsReadOnly;

    public T this[int index]
    {
        get => Items[index];
        set
        {
            Require.Index(index, Writable.Count);
            SetItem(index, value);
        }
    }

    public void Add(T item) => InsertItem(Writable.Count, item);
    public void Clear() => Writable.ClearItems();

    public void Insert(int index, T item)
    {
        Require.Position(index, Writable.Count, "index");
        InsertItem(index, item);
    }

    public bool Remove(T item)
    {
        int index = Writable.IndexOf(item);
        if (index >= 0) RemoveItem(index);
        return index >= 0;
    }

    public void RemoveAt(int index)
    {
        Require.Index(index, Writable.Count);
        RemoveItem(index);
    }

    public bool Contains(T item) => Items.Contains(item);
    public int IndexOf(T item) => Items.IndexOf(item);
    public void CopyTo(T[] array, int index) => Items.CopyTo(array, index);
    public IEnumerator<T> GetEnumerator() => Items.GetEnumerator();

    protected virtual void InsertItem(int index, T item) => Items.Insert(index, item);
    protected virtual void SetItem(int index, T item) => Items[index] = item;
    protected virtual void RemoveItem(int index) => Items.RemoveAt(index);
    protected virtual void ClearItems() => Items.Clear();

    private Collection<T> Writable => Items.IsReadOnly ? throw Require.ReadOnly() : this;
}
