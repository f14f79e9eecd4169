using System.Linq;

namespace System.Collections.Generic;

public interface IReadOnlySet<T> : IReadOnlyCollection<T>
{
    bool Contains(T item);
    bool IsSubsetOf(IEnumerable<T> other);
    bool IsSupersetOf(IEnumerable<T> other);
    bool IsProperSubsetOf(IEnumerable<T> other);
    bool IsProperSupersetOf(IEnumerable<T> other);
    bool Overlaps(IEnumerable<T> other);
    bool SetEquals(IEnumerable<T> other);
}

public interface ISet<T> : ICollection<T>
{
    new bool Add(T item);
    void UnionWith(IEnumerable<T> other);
    void IntersectWith(IEnumerable<T> other);
    void ExceptWith(IEnumerable<T> other);
    void SymmetricExceptWith(IEnumerable<T> other);
    bool IsSubsetOf(IEnumerable<T> other);
    bool IsSupersetOf(IEnumerable<T> other);
    bool IsProperSubsetOf(IEnumerable<T> other);
    bool IsProperSupersetOf(IEnumerable<T> other);
    bool Overlaps(IEnumerable<T> other);
    bool SetEquals(IEnumerable<T> other);
}

// The set algebra of HashSet and SortedSet, over the few operations in which they differ.
internal abstract class SetOperations<T> : ISet<T>, IReadOnlySet<T>, ILibraryCollection<T>
{
    public abstract int Count { get; }
    public abstract bool Add(T item);
    public abstract bool Remove(T item);
    public abstract bool Contains(T item);
    public abstract void Clear();

    // A new set with this one's comparer.
    internal abstract SetOperations<T> Like(IEnumerable<T> items);
    internal abstract IEnumerator<T> Enumerate();

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => Enumerate();
    bool ICollection<T>.IsReadOnly => false;
    void ICollection<T>.Add(T item) => Add(item);
    public void CopyTo(T[] array) => CopyTo(array, 0);
    public void CopyTo(T[] array, int arrayIndex) => Items.CopyTo(this, Count, array, arrayIndex);

    public int RemoveWhere(Predicate<T> match)
    {
        Require.NotNull(match, "match");
        return this.ToArray().Count(item => match(item) && Remove(item));
    }

    public void UnionWith(IEnumerable<T> other)
    {
        foreach (T item in Other(other)) Add(item);
    }

    public void ExceptWith(IEnumerable<T> other)
    {
        if (other == this) Clear();
        foreach (T item in Other(other)) Remove(item);
    }

    public void IntersectWith(IEnumerable<T> other)
    {
        SetOperations<T> wanted = Like(Other(other));
        RemoveWhere(item => !wanted.Contains(item));
    }

    public void SymmetricExceptWith(IEnumerable<T> other)
    {
        // Given anything but a set, .NET removes last, which decides the slots that the new items take.
        SetOperations<T> common = Like(new T[0]);
        foreach (T item in Like(Other(other)))
        {
            if (Add(item)) continue;
            if (other is SetOperations<T>) Remove(item);
            else common.Add(item);
        }
        RemoveWhere(common.Contains);
    }

    public bool Overlaps(IEnumerable<T> other) => Other(other).Any(Contains);
    public bool IsSupersetOf(IEnumerable<T> other) => Other(other).All(Contains);
    public bool IsSubsetOf(IEnumerable<T> other) => Like(Other(other)).IsSupersetOf(this);
    public bool IsProperSubsetOf(IEnumerable<T> other) => Like(Other(other)).Exceeds(this);
    public bool IsProperSupersetOf(IEnumerable<T> other) => Exceeds(Like(Other(other)));

    public bool SetEquals(IEnumerable<T> other)
    {
        SetOperations<T> set = Like(Other(other));
        return Count == set.Count && IsSupersetOf(set);
    }

    private bool Exceeds(SetOperations<T> set) => Count > set.Count && IsSupersetOf(set);
    private static IEnumerable<T> Other(IEnumerable<T> other) => other ?? throw new ArgumentNullException("other");
}
