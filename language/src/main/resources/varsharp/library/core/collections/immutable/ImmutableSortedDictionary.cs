namespace System.Collections.Immutable;

public static class ImmutableSortedDictionary
{
    public static ImmutableSortedDictionary<TKey, TValue> Create<TKey, TValue>(
        IComparer<TKey> keyComparer = null, IEqualityComparer<TValue> valueComparer = null) =>
        ImmutableSortedDictionary<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    public static ImmutableSortedDictionary<TKey, TValue>.Builder CreateBuilder<TKey, TValue>(
        IComparer<TKey> keyComparer = null, IEqualityComparer<TValue> valueComparer = null) =>
        Create(keyComparer, valueComparer).ToBuilder();

    public static ImmutableSortedDictionary<TKey, TValue> CreateRange<TKey, TValue>(
        IEnumerable<KeyValuePair<TKey, TValue>> items) => items.ToImmutableSortedDictionary();

    public static ImmutableSortedDictionary<TKey, TValue> CreateRange<TKey, TValue>(
        IComparer<TKey> keyComparer, IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        items.ToImmutableSortedDictionary(keyComparer);

    public static ImmutableSortedDictionary<TKey, TValue> ToImmutableSortedDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IComparer<TKey> keyComparer = null,
        IEqualityComparer<TValue> valueComparer = null) => Create(keyComparer, valueComparer).AddRange(source);

    public static ImmutableSortedDictionary<TKey, TValue> ToImmutableSortedDictionary<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector,
        IComparer<TKey> keyComparer = null, IEqualityComparer<TValue> valueComparer = null) =>
        source.Select(item => KeyValuePair.Create(keySelector(item), elementSelector(item)))
            .ToImmutableSortedDictionary(keyComparer, valueComparer);
}

public sealed class ImmutableSortedDictionary<TKey, TValue>
    : ImmutableDictionaryBase<TKey, TValue, ImmutableSortedDictionary<TKey, TValue>>
{
    public static readonly ImmutableSortedDictionary<TKey, TValue> Empty = new(null, KeyOrder<TKey>.Sorted(null), null);

    private ImmutableSortedDictionary(
        ImmutableNode<TKey, TValue> root, KeyOrder<TKey> order, IEqualityComparer<TValue> valueComparer)
        : base(root, order, valueComparer) { }

    public IComparer<TKey> KeyComparer => Order.Sorting;
    public Builder ToBuilder() => new Builder(this);

    public ImmutableSortedDictionary<TKey, TValue> WithComparers(
        IComparer<TKey> keyComparer, IEqualityComparer<TValue> valueComparer = null) =>
        In(KeyOrder<TKey>.Sorted(keyComparer), valueComparer);

    internal override ImmutableSortedDictionary<TKey, TValue> Over(
        ImmutableNode<TKey, TValue> root, KeyOrder<TKey> order, IEqualityComparer<TValue> valueComparer) =>
        root == null && valueComparer == null && order.IsLike(Empty.Order) ? Empty : new(root, order, valueComparer);

    public sealed class Builder : ImmutableDictionaryBuilder<TKey, TValue, ImmutableSortedDictionary<TKey, TValue>>
    {
        internal Builder(ImmutableSortedDictionary<TKey, TValue> pairs) : base(pairs) { }
    }
}
