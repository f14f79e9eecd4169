namespace System.Collections.Immutable;

public static class ImmutableArray
{
    public static ImmutableArray<T> Create<T>(params T[] items) => CreateRange(items);
    public static ImmutableArray<T> CreateRange<T>(IEnumerable<T> items) => new ImmutableArray<T>(items.ToArray());

    public static ImmutableArray<T>.Builder CreateBuilder<T>(int initialCapacity = 0) =>
        new ImmutableArray<T>.Builder();

    public static ImmutableArray<T> ToImmutableArray<T>(this IEnumerable<T> source) => CreateRange(source);
}

public readonly struct ImmutableArray<T> : IReadOnlyList<T>, ILibraryCollection<T>
{
    public static readonly ImmutableArray<T> Empty = new ImmutableArray<T>(new T[0]);

    [Items] private readonly T[] items;

    internal ImmutableArray(T[] items) => this.items = items;

    public int Length => items.Length;
    public bool IsDefault => items == null;
    public bool IsDefaultOrEmpty => IsDefault || IsEmpty;
    int IReadOnlyCollection<T>.Count => Length;
    int ICollection.Count => Length;
    public static bool operator ==(ImmutableArray<T> left, ImmutableArray<T> right) => left.items == right.items;
    public static bool operator !=(ImmutableArray<T> left, ImmutableArray<T> right) => left.items != right.items;
    public bool IsEmpty => items.Length == 0;
    public T this[int index] => items[index];
    public bool Contains(T item) => IndexOf(item) >= 0;
    public int IndexOf(T item) => Array.IndexOf(items, item);
    public IEnumerator<T> GetEnumerator() => new ArrayEnumerator<T>(items);

    public ImmutableArray<T> Add(T item) => With(list => list.Add(item));
    public ImmutableArray<T> AddRange(IEnumerable<T> added) => With(list => list.AddRange(added));
    public ImmutableArray<T> Insert(int index, T item) => With(list => list.Insert(index, item));
    public ImmutableArray<T> SetItem(int index, T item) => With(list => list[index] = item);
    public ImmutableArray<T> Replace(T oldValue, T newValue) => With(list => list[list.IndexOf(oldValue)] = newValue);
    public ImmutableArray<T> Remove(T item) => With(list => list.Remove(item));
    public ImmutableArray<T> RemoveAt(int index) => With(list => list.RemoveAt(index));
    public ImmutableArray<T> RemoveAll(Predicate<T> match) => With(list => list.RemoveAll(match));
    public ImmutableArray<T> Sort(IComparer<T> comparer = null) => With(list => list.Sort(comparer));
    public ImmutableArray<T> Sort(Comparison<T> comparison) => With(list => list.Sort(comparison));
    public ImmutableArray<T> Clear() => Empty;
    public Builder ToBuilder() => new Builder(items);

    private ImmutableArray<T> With(Action<List<T>> change)
    {
        Builder builder = ToBuilder();
        change(builder);
        return builder.ToImmutable();
    }

    public sealed class Builder : List<T>
    {
        internal Builder(params T[] items) : base(items) { }

        public ImmutableArray<T> ToImmutable() => new ImmutableArray<T>(ToArray());
    }
}
