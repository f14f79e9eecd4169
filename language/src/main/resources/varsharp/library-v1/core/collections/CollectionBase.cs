namespace System.Collections;

// How typed collections were written before generics.
public abstract class CollectionBase : IList
{
    [Items] protected ArrayList InnerList { get; } = new ArrayList();
    protected IList List => this;
    public int Count => InnerList.Count;

    bool IList.IsFixedSize => false;
    bool IList.IsReadOnly => false;
    bool ICollection.IsSynchronized => false;
    object ICollection.SyncRoot => InnerList;

    object IList.this[int index]
    {
        get => InnerList[index];
        set
        {
            object old = InnerList[index];
            OnValidate(value);
            OnSet(index, old, value);
            InnerList[index] = value;
        }
    }

    int IList.Add(object value)
    {
        List.Insert(Count, value);
        return Count - 1;
    }

    void IList.Insert(int index, object value)
    {
        Require.Position(index, Count, "index");
        OnValidate(value);
        OnInsert(index, value);
        InnerList.Insert(index, value);
    }

    void IList.Remove(object value)
    {
        int index = InnerList.IndexOf(value);
        if (index < 0)
        {
            throw new ArgumentException(
                "Cannot remove the specified item because it was not found in the specified Collection.");
        }
        RemoveAt(index);
    }

    public void RemoveAt(int index)
    {
        OnValidate(InnerList[index]);
        OnRemove(index, InnerList[index]);
        InnerList.RemoveAt(index);
    }

    public void Clear()
    {
        OnClear();
        InnerList.Clear();
    }

    bool IList.Contains(object value) => InnerList.Contains(value);
    int IList.IndexOf(object value) => InnerList.IndexOf(value);
    void ICollection.CopyTo(Array array, int index) => InnerList.CopyTo(array, index);
    public IEnumerator GetEnumerator() => InnerList.GetEnumerator();

    protected virtual void OnValidate(object value) => Require.NotNull(value, "value");
    protected virtual void OnInsert(int index, object value) { }
    protected virtual void OnSet(int index, object oldValue, object newValue) { }
    protected virtual void OnRemove(int index, object value) { }
    protected virtual void OnClear() { }
}
