namespace System.Collections.Immutable;

public interface IImmutableList<T> : IReadOnlyList<T>
{
    IImmutableList<T> Add(T value);
    IImmutableList<T> AddRange(IEnumerable<T> items);
    IImmutableList<T> Insert(int index, T element);
    IImmutableList<T> InsertRange(int index, IEnumerable<T> items);
    IImmutableList<T> SetItem(int index, T value);
    IImmutableList<T> Replace(T oldValue, T newValue, IEqualityComparer<T> equalityComparer = null);
    IImmutableList<T> Remove(T value, IEqualityComparer<T> equalityComparer = null);
    IImmutableList<T> RemoveAt(int index);
    IImmutableList<T> RemoveRange(int index, int count);
    IImmutableList<T> RemoveAll(Predicate<T> match);
    IImmutableList<T> Clear();
}

public static class ImmutableList
{
    public static ImmutableList<T> Create<T>(T item) => ImmutableList<T>.Empty.Add(item);
    public static ImmutableList<T> Create<T>(params T[] items) => CreateRange(items);
    public static ImmutableList<T> CreateRange<T>(IEnumerable<T> items) => ImmutableList<T>.Empty.AddRange(items);
    public static ImmutableList<T>.Builder CreateBuilder<T>() => ImmutableList<T>.Empty.ToBuilder();
    public static ImmutableList<T> ToImmutableList<T>(this IEnumerable<T> source) => CreateRange(source);
}

public sealed class ImmutableList<T> : IImmutableList<T>, IUnchangingList<T>
{
    public static readonly ImmutableList<T> Empty = new ImmutableList<T>(null);

    [Keys] private readonly ImmutableNode<T, bool> root;

    private ImmutableList(ImmutableNode<T, bool> root) => this.root = root;

    public int Count => ImmutableNode<T, bool>.CountOf(root);
    public bool IsEmpty => root == null;
    public T this[int index] => NodeAt(index).Key;
    public ref readonly T ItemRef(int index) => ref NodeAt(index).Key;
    public IEnumerator<T> GetEnumerator() => ImmutableNode<T, bool>.Walk(root, node => node.Key).GetEnumerator();

    public bool Contains(T value) => IndexOf(value) >= 0;
    public int IndexOf(T value) => IndexOf(value, null);
    public int IndexOf(T item, IEqualityComparer<T> equalityComparer) =>
        FindIndex(held => Comparing.Equal(equalityComparer, held, item));
    public int LastIndexOf(T item) => ToBuilder().LastIndexOf(item);
    public int BinarySearch(T item, IComparer<T> comparer = null) =>
        ImmutableNode<T, bool>.Find(root, item, KeyOrder<T>.Sorted(comparer), out _);
    public bool Exists(Predicate<T> match) => FindIndex(match) >= 0;
    public bool TrueForAll(Predicate<T> match) => ToBuilder().TrueForAll(match);
    public T Find(Predicate<T> match) => FindIndex(match) is int index and >= 0 ? this[index] : default;
    public T FindLast(Predicate<T> match) => ToBuilder().FindLast(match);
    public int FindLastIndex(Predicate<T> match) => ToBuilder().FindLastIndex(match);
    public ImmutableList<T> FindAll(Predicate<T> match) => Of(ToBuilder().FindAll(match));
    public ImmutableList<T> GetRange(int index, int count) =>
        Of(ToBuilder().GetRange(Checked(index, Count), Checked(count, Count - index, "count")));
    public ImmutableList<TOutput> ConvertAll<TOutput>(Func<T, TOutput> converter) =>
        this.Select(converter).ToImmutableList();
    public void ForEach(Action<T> action) => ToBuilder().ForEach(action);
    public void CopyTo(T[] array, int arrayIndex = 0) => Items.CopyTo(this, Count, array, arrayIndex);

    public int FindIndex(Predicate<T> match)
    {
        Require.NotNull(match, "match");
        int index = 0;
        foreach (T item in this)
        {
            if (match(item)) return index;
            index++;
        }
        return -1;
    }

    public ImmutableList<T> Add(T value) => Insert(Count, value);
    public ImmutableList<T> AddRange(IEnumerable<T> items) => InsertRange(Count, items);
    public ImmutableList<T> Insert(int index, T item) =>
        new(ImmutableNode<T, bool>.Insert(root, Checked(index, Count), new(item, false)));

    public ImmutableList<T> InsertRange(int index, IEnumerable<T> items)
    {
        Checked(index, Count);
        Require.NotNull(items, "items");
        if (IsEmpty) return items as ImmutableList<T> ?? Of(new List<T>(items));
        ImmutableList<T> longer = new(root);
        foreach (T item in items) longer = longer.Insert(index++, item);
        return longer;
    }

    public ImmutableList<T> SetItem(int index, T value)
    {
        Checked(index, Count - 1);
        return new(root.Replace(index, value, false));
    }

    public ImmutableList<T> Replace(T oldValue, T newValue, IEqualityComparer<T> equalityComparer = null) =>
        IndexOf(oldValue, equalityComparer) is int index and >= 0
            ? SetItem(index, newValue)
            : throw new ArgumentException("Cannot find the old value", "oldValue");

    public ImmutableList<T> Remove(T value, IEqualityComparer<T> equalityComparer = null) =>
        IndexOf(value, equalityComparer) is int index and >= 0 ? RemoveAt(index) : this;

    public ImmutableList<T> RemoveAt(int index)
    {
        Checked(index, Count - 1);
        return Count == 1 ? Empty : new(root.Remove(index));
    }

    public ImmutableList<T> RemoveRange(int index, int count)
    {
        ImmutableList<T> shorter = this;
        for (int left = Checked(count, Count - Checked(index, Count), "count"); left > 0; left--)
        {
            shorter = shorter.RemoveAt(index);
        }
        return shorter;
    }

    public ImmutableList<T> RemoveRange(IEnumerable<T> items) =>
        items.Aggregate(this, (list, item) => list.Remove(item));

    public ImmutableList<T> RemoveAll(Predicate<T> match)
    {
        Builder kept = ToBuilder();
        return kept.RemoveAll(match) == 0 ? this : Of(kept);
    }

    public ImmutableList<T> Sort(IComparer<T> comparer = null) => With(list => list.Sort(comparer));
    public ImmutableList<T> Sort(Comparison<T> comparison) => With(list => list.Sort(comparison));
    public ImmutableList<T> Reverse() => With(list => list.Reverse());
    public ImmutableList<T> Clear() => Empty;
    public Builder ToBuilder() => new Builder(this);

    IImmutableList<T> IImmutableList<T>.Add(T value) => Add(value);
    IImmutableList<T> IImmutableList<T>.AddRange(IEnumerable<T> items) => AddRange(items);
    IImmutableList<T> IImmutableList<T>.Insert(int index, T element) => Insert(index, element);
    IImmutableList<T> IImmutableList<T>.InsertRange(int index, IEnumerable<T> items) => InsertRange(index, items);
    IImmutableList<T> IImmutableList<T>.SetItem(int index, T value) => SetItem(index, value);
    IImmutableList<T> IImmutableList<T>.Replace(T old, T value, IEqualityComparer<T> by) => Replace(old, value, by);
    IImmutableList<T> IImmutableList<T>.Remove(T value, IEqualityComparer<T> by) => Remove(value, by);
    IImmutableList<T> IImmutableList<T>.RemoveAt(int index) => RemoveAt(index);
    IImmutableList<T> IImmutableList<T>.RemoveRange(int index, int count) => RemoveRange(index, count);
    IImmutableList<T> IImmutableList<T>.RemoveAll(Predicate<T> match) => RemoveAll(match);
    IImmutableList<T> IImmutableList<T>.Clear() => Clear();

    private ImmutableNode<T, bool> NodeAt(int index)
    {
        Checked(index, Count - 1);
        return root.At(index);
    }

    private static int Checked(int value, int most, string name = "index") =>
        value >= 0 && value <= most ? value : throw new ArgumentOutOfRangeException(name);

    private static ImmutableList<T> Of(List<T> items) =>
        items.Count == 0 ? Empty : new(ImmutableNode<T, bool>.Of(items, 0, items.Count));

    private ImmutableList<T> With(Action<List<T>> change)
    {
        Builder builder = ToBuilder();
        change(builder);
        return Of(builder);
    }

    public sealed class Builder : List<T>
    {
        internal Builder(IEnumerable<T> items) : base(items) { }

        public ImmutableList<T> ToImmutable() => Of(this);
    }
}

// IList's changes, refused.
internal interface IUnchangingList<T> : IList<T>, IReadOnlyList<T>, ILibraryList<T>
{
    bool ICollection<T>.IsReadOnly => true;
    T IList<T>.this[int index] { get => ((IReadOnlyList<T>)this)[index]; set => throw new NotSupportedException(); }
    void ICollection<T>.Add(T item) => throw new NotSupportedException();
    void ICollection<T>.Clear() => throw new NotSupportedException();
    bool ICollection<T>.Remove(T item) => throw new NotSupportedException();
    void IList<T>.Insert(int index, T item) => throw new NotSupportedException();
    void IList<T>.RemoveAt(int index) => throw new NotSupportedException();
}
