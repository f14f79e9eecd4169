namespace System.Collections.Immutable;

public interface IImmutableSet<T> : IReadOnlyCollection<T>
{
    IImmutableSet<T> Add(T value);
    IImmutableSet<T> Remove(T value);
    IImmutableSet<T> Clear();
    IImmutableSet<T> Union(IEnumerable<T> other);
    IImmutableSet<T> Except(IEnumerable<T> other);
    IImmutableSet<T> Intersect(IEnumerable<T> other);
    IImmutableSet<T> SymmetricExcept(IEnumerable<T> other);
    bool Contains(T value);
    bool TryGetValue(T equalValue, out T actualValue);
    bool IsSubsetOf(IEnumerable<T> other);
    bool IsSupersetOf(IEnumerable<T> other);
    bool IsProperSubsetOf(IEnumerable<T> other);
    bool IsProperSupersetOf(IEnumerable<T> other);
    bool Overlaps(IEnumerable<T> other);
    bool SetEquals(IEnumerable<T> other);
}

// The hashed and the sorted set differ only in their order. A change that changes nothing gives the same set.
internal abstract class ImmutableSetBase<T, TSelf> : UnchangingSet<T>, IImmutableSet<T>
    where TSelf : ImmutableSetBase<T, TSelf>
{
    [Keys] internal readonly ImmutableNode<T, bool> Root;
    internal readonly KeyOrder<T> Order;

    internal ImmutableSetBase(ImmutableNode<T, bool> root, KeyOrder<T> order)
    {
        Root = root;
        Order = order;
    }

    internal abstract TSelf Over(ImmutableNode<T, bool> root, KeyOrder<T> order);

    public sealed override int Count => ImmutableNode<T, bool>.CountOf(Root);
    public bool IsEmpty => Root == null;
    public sealed override bool Contains(T item) => Find(item) >= 0;
    public IEnumerator<T> GetEnumerator() => ImmutableNode<T, bool>.Walk(Root, node => node.Key).GetEnumerator();

    public bool TryGetValue(T equalValue, out T actualValue)
    {
        int index = Find(equalValue);
        actualValue = index < 0 ? equalValue : Root.At(index).Key;
        return index >= 0;
    }

    public TSelf Add(T item)
    {
        int index = ImmutableNode<T, bool>.Find(Root, item, Order, out int hash);
        return index >= 0
            ? (TSelf)this
            : Over(ImmutableNode<T, bool>.Insert(Root, ~index, new(item, false, hash)), Order);
    }

    public TSelf Remove(T item) => Find(item) is int index and >= 0 ? Over(Root.Remove(index), Order) : (TSelf)this;
    public TSelf Clear() => IsEmpty ? (TSelf)this : Over(null, Order);

    public TSelf Union(IEnumerable<T> other) => IsEmpty && other is TSelf same && same.Order.IsLike(Order)
        ? same
        : Other(other).Aggregate((TSelf)this, (set, item) => set.Add(item));

    public TSelf Except(IEnumerable<T> other) => Other(other).Aggregate((TSelf)this, (set, item) => set.Remove(item));
    public TSelf Intersect(IEnumerable<T> other) => Clear().Union(Other(other).Where(Contains));

    public TSelf SymmetricExcept(IEnumerable<T> other) =>
        Clear().Union(other).Aggregate((TSelf)this, (set, item) => Contains(item) ? set.Remove(item) : set.Add(item));

    internal TSelf In(KeyOrder<T> order) => order.IsLike(Order) ? (TSelf)this : Over(null, order).Union(this);
    internal int Find(T item) => ImmutableNode<T, bool>.Find(Root, item, Order, out _);
    internal override ISet<T> AsSet() => new ImmutableSetBuilder<T, TSelf>((TSelf)this);
    internal override IEnumerator<T> Enumerate() => GetEnumerator();

    IImmutableSet<T> IImmutableSet<T>.Add(T value) => Add(value);
    IImmutableSet<T> IImmutableSet<T>.Remove(T value) => Remove(value);
    IImmutableSet<T> IImmutableSet<T>.Clear() => Clear();
    IImmutableSet<T> IImmutableSet<T>.Union(IEnumerable<T> other) => Union(other);
    IImmutableSet<T> IImmutableSet<T>.Except(IEnumerable<T> other) => Except(other);
    IImmutableSet<T> IImmutableSet<T>.Intersect(IEnumerable<T> other) => Intersect(other);
    IImmutableSet<T> IImmutableSet<T>.SymmetricExcept(IEnumerable<T> other) => SymmetricExcept(other);

    private static IEnumerable<T> Other(IEnumerable<T> other) => other ?? throw new ArgumentNullException("other");
}

internal class ImmutableSetBuilder<T, TSet> : SetOperations<T> where TSet : ImmutableSetBase<T, TSet>
{
    [Items] private TSet set;

    internal ImmutableSetBuilder(TSet set) => this.set = set;

    public sealed override int Count => set.Count;
    public sealed override bool Add(T item) => Become(set.Add(item));
    public sealed override bool Remove(T item) => Become(set.Remove(item));
    public sealed override void Clear() => Become(set.Clear());
    public sealed override bool Contains(T item) => set.Contains(item);
    public bool TryGetValue(T equalValue, out T actualValue) => set.TryGetValue(equalValue, out actualValue);
    public TSet ToImmutable() => set;

    public IEnumerator<T> GetEnumerator()
    {
        TSet walked = set;
        foreach (T item in walked)
        {
            yield return item;
            if (set != walked) throw Require.Modified();
        }
    }

    internal override SetOperations<T> Like(IEnumerable<T> items) =>
        new ImmutableSetBuilder<T, TSet>(set.Clear().Union(items));
    internal override IEnumerator<T> Enumerate() => GetEnumerator();

    private bool Become(TSet next) => set != (set = next);
}

public static class ImmutableHashSet
{
    public static ImmutableHashSet<T> Create<T>(T item) => ImmutableHashSet<T>.Empty.Add(item);
    public static ImmutableHashSet<T> Create<T>(params T[] items) => CreateRange(items);
    public static ImmutableHashSet<T> Create<T>(IEqualityComparer<T> equalityComparer, params T[] items) =>
        CreateRange(equalityComparer, items);
    public static ImmutableHashSet<T> CreateRange<T>(IEnumerable<T> items) => items.ToImmutableHashSet();
    public static ImmutableHashSet<T> CreateRange<T>(IEqualityComparer<T> equalityComparer, IEnumerable<T> items) =>
        items.ToImmutableHashSet(equalityComparer);
    public static ImmutableHashSet<T>.Builder CreateBuilder<T>(IEqualityComparer<T> equalityComparer = null) =>
        ImmutableHashSet<T>.Empty.WithComparer(equalityComparer).ToBuilder();

    public static ImmutableHashSet<TSource> ToImmutableHashSet<TSource>(
        this IEnumerable<TSource> source, IEqualityComparer<TSource> equalityComparer = null) =>
        ImmutableHashSet<TSource>.Empty.WithComparer(equalityComparer).Union(source);
}

public sealed class ImmutableHashSet<T> : ImmutableSetBase<T, ImmutableHashSet<T>>
{
    public static readonly ImmutableHashSet<T> Empty = new(null, KeyOrder<T>.Hashed(null));

    private ImmutableHashSet(ImmutableNode<T, bool> root, KeyOrder<T> order) : base(root, order) { }

    public IEqualityComparer<T> KeyComparer => Order.Equality;
    public ImmutableHashSet<T> WithComparer(IEqualityComparer<T> equalityComparer) =>
        In(KeyOrder<T>.Hashed(equalityComparer));
    public Builder ToBuilder() => new Builder(this);

    internal override ImmutableHashSet<T> Over(ImmutableNode<T, bool> root, KeyOrder<T> order) =>
        root == null && order.IsLike(Empty.Order) ? Empty : new(root, order);

    public sealed class Builder : ImmutableSetBuilder<T, ImmutableHashSet<T>>
    {
        internal Builder(ImmutableHashSet<T> set) : base(set) { }
    }
}

public static class ImmutableSortedSet
{
    public static ImmutableSortedSet<T> Create<T>(T item) => ImmutableSortedSet<T>.Empty.Add(item);
    public static ImmutableSortedSet<T> Create<T>(params T[] items) => CreateRange(items);
    public static ImmutableSortedSet<T> Create<T>(IComparer<T> comparer, params T[] items) =>
        CreateRange(comparer, items);
    public static ImmutableSortedSet<T> CreateRange<T>(IEnumerable<T> items) => items.ToImmutableSortedSet();
    public static ImmutableSortedSet<T> CreateRange<T>(IComparer<T> comparer, IEnumerable<T> items) =>
        items.ToImmutableSortedSet(comparer);
    public static ImmutableSortedSet<T>.Builder CreateBuilder<T>(IComparer<T> comparer = null) =>
        ImmutableSortedSet<T>.Empty.WithComparer(comparer).ToBuilder();

    public static ImmutableSortedSet<TSource> ToImmutableSortedSet<TSource>(
        this IEnumerable<TSource> source, IComparer<TSource> comparer = null) =>
        ImmutableSortedSet<TSource>.Empty.WithComparer(comparer).Union(source);
}

public sealed class ImmutableSortedSet<T> : ImmutableSetBase<T, ImmutableSortedSet<T>>, IReadOnlyList<T>
{
    public static readonly ImmutableSortedSet<T> Empty = new(null, KeyOrder<T>.Sorted(null));

    private ImmutableSortedSet(ImmutableNode<T, bool> root, KeyOrder<T> order) : base(root, order) { }

    public IComparer<T> KeyComparer => Order.Sorting;
    public T Min => IsEmpty ? default : this[0];
    public T Max => IsEmpty ? default : this[Count - 1];
    public T this[int index] =>
        (uint)index < (uint)Count ? Root.At(index).Key : throw new ArgumentOutOfRangeException("index");
    public int IndexOf(T item) => Find(item);
    public IEnumerable<T> Reverse() => Enumerable.Reverse(this);
    public ImmutableSortedSet<T> WithComparer(IComparer<T> comparer) => In(KeyOrder<T>.Sorted(comparer));
    public Builder ToBuilder() => new Builder(this);

    internal override ImmutableSortedSet<T> Over(ImmutableNode<T, bool> root, KeyOrder<T> order) =>
        root == null && order.IsLike(Empty.Order) ? Empty : new(root, order);

    public sealed class Builder : ImmutableSetBuilder<T, ImmutableSortedSet<T>>
    {
        internal Builder(ImmutableSortedSet<T> set) : base(set) { }

        public T Min => ToImmutable().Min;
        public T Max => ToImmutable().Max;
        public T this[int index] => ToImmutable()[index];
    }
}
