namespace System.Collections.Immutable;

public static class ImmutableDictionary
{
    public static ImmutableDictionary<TKey, TValue> Create<TKey, TValue>(
        IEqualityComparer<TKey> keyComparer = null, IEqualityComparer<TValue> valueComparer = null) =>
        ImmutableDictionary<TKey, TValue>.Empty.WithComparers(keyComparer, valueComparer);

    public static ImmutableDictionary<TKey, TValue>.Builder CreateBuilder<TKey, TValue>(
        IEqualityComparer<TKey> keyComparer = null, IEqualityComparer<TValue> valueComparer = null) =>
        Create(keyComparer, valueComparer).ToBuilder();

    public static ImmutableDictionary<TKey, TValue> CreateRange<TKey, TValue>(
        IEnumerable<KeyValuePair<TKey, TValue>> items) => items.ToImmutableDictionary();

    public static ImmutableDictionary<TKey, TValue> CreateRange<TKey, TValue>(
        IEqualityComparer<TKey> keyComparer, IEnumerable<KeyValuePair<TKey, TValue>> items) =>
        items.ToImmutableDictionary(keyComparer);

    public static ImmutableDictionary<TKey, TValue> ToImmutableDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey> keyComparer = null,
        IEqualityComparer<TValue> valueComparer = null) => Create(keyComparer, valueComparer).AddRange(source);

    public static ImmutableDictionary<TKey, TSource> ToImmutableDictionary<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey> keyComparer = null) =>
        source.ToImmutableDictionary(keySelector, item => item, keyComparer);

    public static ImmutableDictionary<TKey, TValue> ToImmutableDictionary<TSource, TKey, TValue>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TValue> elementSelector,
        IEqualityComparer<TKey> keyComparer = null, IEqualityComparer<TValue> valueComparer = null) =>
        source.Select(item => KeyValuePair.Create(keySelector(item), elementSelector(item)))
            .ToImmutableDictionary(keyComparer, valueComparer);
}

public sealed class ImmutableDictionary<TKey, TValue>
    : ImmutableDictionaryBase<TKey, TValue, ImmutableDictionary<TKey, TValue>>
{
    public static readonly ImmutableDictionary<TKey, TValue> Empty = new(null, KeyOrder<TKey>.Hashed(null), null);

    private ImmutableDictionary(
        ImmutableNode<TKey, TValue> root, KeyOrder<TKey> order, IEqualityComparer<TValue> valueComparer)
        : base(root, order, valueComparer) { }

    public IEqualityComparer<TKey> KeyComparer => Order.Equality;
    public Builder ToBuilder() => new Builder(this);

    public ImmutableDictionary<TKey, TValue> WithComparers(
        IEqualityComparer<TKey> keyComparer, IEqualityComparer<TValue> valueComparer = null) =>
        In(KeyOrder<TKey>.Hashed(keyComparer), valueComparer);

    internal override ImmutableDictionary<TKey, TValue> Over(
        ImmutableNode<TKey, TValue> root, KeyOrder<TKey> order, IEqualityComparer<TValue> valueComparer) =>
        root == null && valueComparer == null && order.IsLike(Empty.Order) ? Empty : new(root, order, valueComparer);

    public sealed class Builder : ImmutableDictionaryBuilder<TKey, TValue, ImmutableDictionary<TKey, TValue>>
    {
        internal Builder(ImmutableDictionary<TKey, TValue> pairs) : base(pairs) { }
    }
}
