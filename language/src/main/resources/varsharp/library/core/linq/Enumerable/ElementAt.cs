namespace System.Linq;

public static partial class Enumerable
{
    public static TSource ElementAt<TSource>(this IEnumerable<TSource> source, int index)
    {
        if (Source(source) is IList<TSource> list) return list[index];
        return TryAt(source, index, out TSource item) ? item : throw Require.OutOfRange("index");
    }

    public static TSource ElementAt<TSource>(this IEnumerable<TSource> source, Index index)
    {
        int count = index.IsFromEnd ? KnownCount(Source(source)) : 0;
        if (count >= 0) return source.ElementAt(index.GetOffset(count));
        return TryFromEnd(source, index.Value, out TSource item)
            ? item
            : throw Require.OutOfRange("index");
    }

    public static TSource ElementAtOrDefault<TSource>(this IEnumerable<TSource> source, int index) =>
        TryAt(Source(source), index, out TSource item) ? item : default;

    public static TSource ElementAtOrDefault<TSource>(this IEnumerable<TSource> source, Index index)
    {
        int count = index.IsFromEnd ? KnownCount(Source(source)) : 0;
        if (count >= 0) return source.ElementAtOrDefault(index.GetOffset(count));
        return TryFromEnd(source, index.Value, out TSource item) ? item : default;
    }

    private static bool TryFromEnd<T>(IEnumerable<T> source, int distance, out T item)
    {
        if (distance == 0) return Missing(out item);
        Queue<T> tail = Tail(source, distance, out int count);
        return count >= distance ? Found(tail.Peek(), out item) : Missing(out item);
    }
}
