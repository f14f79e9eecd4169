namespace System.Linq;

public static partial class Enumerable
{
    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey> comparer = null) =>
        new Dictionary<TKey, TValue>(Source(source), comparer);

    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey> comparer = null) =>
        source.ToDictionary(pair => pair.Key, pair => pair.Value, comparer);

    public static Dictionary<TKey, TSource> ToDictionary<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null) =>
        source.ToDictionary(keySelector, item => item, comparer);

    public static Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector,
        IEqualityComparer<TKey> comparer = null)
    {
        Given(source, keySelector, "keySelector");
        Require.NotNull(elementSelector, "elementSelector");
        TSource[] stored = Stored(source, out int count);
        var dictionary = new Dictionary<TKey, TElement>(count, comparer);
        for (int i = 0; i < count; i++)
        {
            TSource item = stored[i];
            dictionary.Add(keySelector(item), elementSelector(item));
        }
        if (stored != null) return dictionary;
        foreach (TSource item in source) dictionary.Add(keySelector(item), elementSelector(item));
        return dictionary;
    }
}
