namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector,
        IEqualityComparer<TKey> keyComparer = null) =>
        source.AggregateBy(keySelector, 0, (count, _) => checked(count + 1), keyComparer);

    public static IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, TAccumulate seed,
        Func<TAccumulate, TSource, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null) =>
        AggregateBy<TSource, TKey, TAccumulate>(source, keySelector, seedSelector: _ => seed, func, keyComparer);

    public static IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TKey, TAccumulate> seedSelector,
        Func<TAccumulate, TSource, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null)
    {
        Given(source, keySelector, "keySelector");
        Require.NotNull(seedSelector, "seedSelector");
        Require.NotNull(func, "func");
        if (IsEmptyArray(source)) return Empty<KeyValuePair<TKey, TAccumulate>>();
        return AggregateByIterator(source, keySelector, seedSelector, func, keyComparer);
    }

    private static IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateByIterator<T, TKey, TAccumulate>(
        IEnumerable<T> source, Func<T, TKey> keySelector, Func<TKey, TAccumulate> seedSelector,
        Func<TAccumulate, T, TAccumulate> func, IEqualityComparer<TKey> comparer)
    {
        var totals = new Dictionary<TKey, TAccumulate>(comparer);
        using IEnumerator<T> items = source.GetEnumerator();
        while (items.MoveNext())
        {
            T item = items.Current;
            TKey key = keySelector(item);
            totals[key] = func(totals.TryGetValue(key, out TAccumulate total) ? total : seedSelector(key), item);
        }
        foreach (KeyValuePair<TKey, TAccumulate> pair in totals) yield return pair;
    }
}
