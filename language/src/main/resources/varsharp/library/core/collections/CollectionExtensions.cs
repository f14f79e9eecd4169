namespace System.Collections.Generic;

public static class CollectionExtensions
{
    public static void AddRange<T>(this List<T> list, params ReadOnlySpan<T> source) => list.AddRange(source.ToArray());
    public static void CopyTo<T>(this List<T> list, Span<T> destination) => list.AsSpan().CopyTo(destination);

    public static void InsertRange<T>(this List<T> list, int index, params ReadOnlySpan<T> source) =>
        list.InsertRange(index, source.ToArray());

    public static TValue GetValueOrDefault<TKey, TValue>(
        this IReadOnlyDictionary<TKey, TValue> dictionary, TKey key, TValue defaultValue = default(TValue))
    {
        TValue value;
        return dictionary.TryGetValue(key, out value) ? value : defaultValue;
    }

    public static bool TryAdd<TKey, TValue>(this IDictionary<TKey, TValue> dictionary, TKey key, TValue value)
    {
        if (dictionary.ContainsKey(key)) return false;
        dictionary.Add(key, value);
        return true;
    }

    public static bool Remove<TKey, TValue>(
        this IDictionary<TKey, TValue> dictionary, TKey key, out TValue value) =>
        dictionary.TryGetValue(key, out value) && dictionary.Remove(key);

    public static ObjectModel.ReadOnlySet<T> AsReadOnly<T>(this ISet<T> set) => new ObjectModel.ReadOnlySet<T>(set);

    public static ObjectModel.ReadOnlyCollection<T> AsReadOnly<T>(this IList<T> list) =>
        new ObjectModel.ReadOnlyCollection<T>(list);

    public static ObjectModel.ReadOnlyDictionary<TKey, TValue> AsReadOnly<TKey, TValue>(
        this IDictionary<TKey, TValue> dictionary) => new ObjectModel.ReadOnlyDictionary<TKey, TValue>(dictionary);
}
