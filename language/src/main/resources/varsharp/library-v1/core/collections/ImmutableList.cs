namespace System.Collections.Immutable;

public static class ImmutableList
{
    public static ImmutableList<T> Create<T>(params T[] items) => CreateRange(items);
    public static ImmutableList<T> CreateRange<T>(IEnumerable<T> items) => new ImmutableList<T>(items.ToArray());
    public static ImmutableList<T>.Builder CreateBuilder<T>(int initialCapacity = 0) => new ImmutableList<T>.Builder();
    public static ImmutableList<T> ToImmutableList<T>(this IEnumerable<T> source) => CreateRange(source);
}

public sealed class ImmutableList<T> : IReadOnlyList<T>, ILibraryCollection<T>
{
    public static readonly ImmutableList<T> Empty = new ImmutableList<T>(new T[0]);

    [Items] private readonly T[] items;

    internal ImmutableList(T[] items) => this.items = items;

    public int Count => items.Length;
    public bool IsEmpty => items.Length == 0;
    public T this[int index] => ArrayInterfaces.get_Item(items, index);
    public bool Contains(T item) => IndexOf(item) >= 0;
    public int IndexOf(T item) => Array.IndexOf(items, item);
    public IEnumerator<T> GetEnumerator() => new ArrayEnumerator<T>(items);
    public void ForEach(Action<T> action) => Array.ForEach(items, action);

    public ImmutableList<T> Add(T item) => With(list => list.Add(item));
    public ImmutableList<T> AddRange(IEnumerable<T> added) => With(list => list.AddRange(added));
    public ImmutableList<T> Insert(int index, T item) => With(list => list.Insert(index, item));
    public ImmutableList<T> SetItem(int index, T item) => With(list => list[index] = item);
    public ImmutableList<T> Replace(T oldValue, T newValue) => With(list => list[list.IndexOf(oldValue)] = newValue);
    public ImmutableList<T> Remove(T item) => With(list => list.Remove(item));
    public ImmutableList<T> RemoveAt(int index) => With(list => list.RemoveAt(index));
    public ImmutableList<T> RemoveAll(Predicate<T> match) => With(list => list.RemoveAll(match));
    public ImmutableList<T> Sort(IComparer<T> comparer = null) => With(list => list.Sort(comparer));
    public ImmutableList<T> Sort(Comparison<T> comparison) => With(list => list.Sort(comparison));
    public ImmutableList<T> Reverse() => With(list => list.Reverse());
    public ImmutableList<T> Clear() => Empty;
    public Builder ToBuilder() => new Builder(items);

    private ImmutableList<T> With(Action<List<T>> change)
    {
        Builder builder = ToBuilder();
        change(builder);
        return builder.ToImmutable();
    }

    public sealed class Builder : List<T>
    {
        internal Builder(params T[] items) : base(items) { }

        public ImmutableList<T> ToImmutable() => new ImmutableList<T>(ToArray());
    }
}
