namespace System.Collections.Generic;

// The keys or the values of a dictionary that keeps them in order: a list that follows it and cannot be changed.
internal abstract class ListView<T> : IList<T>, IReadOnlyList<T>, ILibraryList<T>
{
    public abstract int Count { get; }
    public T this[int index] { get => At(index); set => throw Refusal(); }
    bool ICollection<T>.IsReadOnly => true;

    protected abstract T At(int index);
    protected virtual Exception Refusal() => new NotSupportedException();
    public abstract int IndexOf(T item);
    public abstract IEnumerator<T> GetEnumerator();
    public bool Contains(T item) => IndexOf(item) >= 0;
    public void CopyTo(T[] array, int arrayIndex) => Items.CopyTo(this, Count, array, arrayIndex);

    void ICollection<T>.Add(T item) => throw Refusal();
    void ICollection<T>.Clear() => throw Refusal();
    bool ICollection<T>.Remove(T item) => throw Refusal();
    void IList<T>.Insert(int index, T item) => throw Refusal();
    void IList<T>.RemoveAt(int index) => throw Refusal();
}

// Walks a collection by position. Asking for the count throws if the collection has changed.
internal sealed class PositionEnumerator<T> : IEnumerator<T>
{
    private readonly Func<int, T> itemAt;
    private readonly Func<int> count;
    private int next;
    private bool isOnItem;

    public PositionEnumerator(Func<int, T> itemAt, Func<int> count)
    {
        this.itemAt = itemAt;
        this.count = count;
    }

    public T Current { get; private set; }
    object IEnumerator.Current => isOnItem ? Current : throw Require.NoCurrent();

    public bool MoveNext()
    {
        isOnItem = next < count();
        Current = isOnItem ? itemAt(next++) : default;
        return isOnItem;
    }

    public void Reset()
    {
        count();
        Dispose();
    }

    public void Dispose()
    {
        next = 0;
        isOnItem = false;
        Current = default;
    }
}
