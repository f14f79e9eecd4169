namespace System.Linq;

public static partial class Enumerable
{
    public static bool Contains<TSource>(this IEnumerable<TSource> source, TSource value)
    {
        if (source is ICollection<TSource> collection) return collection.Contains(value);
        return source is Query<TSource> query ? query.Contains(value) : source.Contains(value, null);
    }

    public static bool Contains<TSource>(
        this IEnumerable<TSource> source, TSource value, IEqualityComparer<TSource> comparer)
    {
        foreach (TSource item in Source(source))
        {
            if (Comparing.Equal(comparer, item, value)) return true;
        }
        return false;
    }

    public static bool SequenceEqual<TSource>(
        this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
        if (first is ICollection<TSource> one && second is ICollection<TSource> other && one.Count != other.Count)
        {
            return false;
        }
        using IEnumerator<TSource> left = first.GetEnumerator();
        using IEnumerator<TSource> right = second.GetEnumerator();
        while (left.MoveNext())
        {
            if (!right.MoveNext() || !Comparing.Equal(comparer, left.Current, right.Current)) return false;
        }
        return !right.MoveNext();
    }
}
