namespace System.Linq;

public static partial class Enumerable
{
    public static TSource Min<TSource>(this IEnumerable<TSource> source) => source.Min((IComparer<TSource>)null);
    public static TSource Max<TSource>(this IEnumerable<TSource> source) => source.Max((IComparer<TSource>)null);

    public static TSource Min<TSource>(this IEnumerable<TSource> source, IComparer<TSource> comparer) =>
        Extreme(Source(source), item => item, comparer, false);

    public static TSource Max<TSource>(this IEnumerable<TSource> source, IComparer<TSource> comparer) =>
        Extreme(Source(source), item => item, comparer, true);

    public static TResult Min<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector)
    {
        Given(source, selector, "selector");
        return Extreme(source, selector, null, false);
    }

    public static TResult Max<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector)
    {
        Given(source, selector, "selector");
        return Extreme(source, selector, null, true);
    }

    public static TSource MinBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null) =>
        ExtremeBy(source, keySelector, comparer, false);

    public static TSource MaxBy<TSource, TKey>(
        this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null) =>
        ExtremeBy(source, keySelector, comparer, true);

    // With no items, the answer is null if it can be.
    private static TKey Extreme<T, TKey>(
        IEnumerable<T> source, Func<T, TKey> keyOf, IComparer<TKey> comparer, bool greatest) =>
        TryExtreme(source, keyOf, comparer, greatest, out _, out TKey key) || key == null ? key : throw NoElements();

    private static T ExtremeBy<T, TKey>(
        IEnumerable<T> source, Func<T, TKey> keyOf, IComparer<TKey> comparer, bool greatest)
    {
        Given(source, keyOf, "keySelector");
        return TryExtreme(source, keyOf, comparer, greatest, out T item, out _) || item == null
            ? item
            : throw NoElements();
    }

    // The first item with the least or greatest key. Null keys lose to any other.
    private static bool TryExtreme<T, TKey>(
        IEnumerable<T> source, Func<T, TKey> keyOf, IComparer<TKey> comparer, bool greatest, out T holder,
        out TKey extreme)
    {
        bool any = false;
        T best = default;
        TKey bestKey = default;
        foreach (T item in source)
        {
            TKey key = keyOf(item);
            if (any && key == null) continue;
            if (any && bestKey != null)
            {
                int order = Comparing.Compare(comparer, key, bestKey);
                if (greatest ? order <= 0 : order >= 0) continue;
            }
            any = true;
            best = item;
            bestKey = key;
        }
        holder = best;
        extreme = bestKey;
        return any;
    }
}
