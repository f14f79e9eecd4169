namespace System.Collections.Immutable;

public static class ImmutableHashSet
{
    public static ImmutableHashSet<T> Create<T>(params T[] items) => new(items);
    public static ImmutableHashSet<T> CreateRange<T>(IEnumerable<T> items) => new(items);
    public static ImmutableHashSet<T> ToImmutableHashSet<T>(this IEnumerable<T> source) => new(source);
}

// Each change copies the set. Like .NET's, it enumerates in the order of the hash codes.
public sealed class ImmutableHashSet<T> : IReadOnlyCollection<T>, ILibraryCollection<T>
{
    public static readonly ImmutableHashSet<T> Empty = ImmutableHashSet.Create<T>();

    [Items] private readonly HashSet<T> items;

    internal ImmutableHashSet(IEnumerable<T> items) => this.items = new HashSet<T>(items);

    public int Count => items.Count;
    public bool IsEmpty => Count == 0;
    public bool Contains(T item) => items.Contains(item);
    public bool SetEquals(IEnumerable<T> other) => items.SetEquals(other);
    public IEnumerator<T> GetEnumerator() => items.OrderBy(HashCode.Of).GetEnumerator();

    public ImmutableHashSet<T> Add(T item) => Contains(item) ? this : Union(new[] { item });
    public ImmutableHashSet<T> Remove(T item) => Contains(item) ? Except(new[] { item }) : this;
    public ImmutableHashSet<T> Union(IEnumerable<T> other) => new(items.Concat(other));
    public ImmutableHashSet<T> Except(IEnumerable<T> other) => new(items.Except(other));
    public ImmutableHashSet<T> Intersect(IEnumerable<T> other) => new(items.Intersect(other));
}
