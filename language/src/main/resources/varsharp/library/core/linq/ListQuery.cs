namespace System.Linq;

// A query whose items can be reached by position. It is a read-only list too.
internal abstract class ListQuery<T> : Query<T>, IList<T>, IReadOnlyList<T>
{
    private int next;

    public abstract int Count { get; }
    public bool IsReadOnly => true;

    public T this[int index]
    {
        get => TryAt(index, out T item) ? item : throw Require.OutOfRange("index");
        set => throw new NotSupportedException();
    }

    protected abstract T At(int index);

    public override bool MoveNext() => state == Ready && next < Count ? Yield(At(next++)) : Finish();
    public override int KnownCount() => Count;
    public override int CountAll() => Count;
    public override bool TryFirst(out T item) => TryAt(0, out item);
    public override bool TryLast(out T item) => TryAt(Count - 1, out item);
    public override bool Contains(T value) => IndexOf(value) >= 0;

    public override bool TryAt(int index, out T item)
    {
        bool found = (uint)index < (uint)Count;
        item = found ? At(index) : default;
        return found;
    }

    public override void AddTo(List<T> list)
    {
        for (int i = 0, count = Count; i < count; i++) list.Add(At(i));
    }

    public virtual int IndexOf(T item)
    {
        for (int i = 0, count = Count; i < count; i++)
        {
            if (Comparing.Equal(At(i), item)) return i;
        }
        return -1;
    }

    public void CopyTo(T[] array, int arrayIndex)
    {
        int count = Count;
        if (arrayIndex < 0 || count > array.Length - arrayIndex) throw new ArgumentOutOfRangeException();
        for (int i = 0; i < count; i++) array[arrayIndex + i] = At(i);
    }

    void ICollection<T>.Add(T item) => throw new NotSupportedException();
    void ICollection<T>.Clear() => throw new NotSupportedException();
    bool ICollection<T>.Remove(T item) => throw new NotSupportedException();
    void IList<T>.Insert(int index, T item) => throw new NotSupportedException();
    void IList<T>.RemoveAt(int index) => throw new NotSupportedException();
}
