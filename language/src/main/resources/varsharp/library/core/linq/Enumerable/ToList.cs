namespace System.Linq;

public static partial class Enumerable
{
    public static List<TSource> ToList<TSource>(this IEnumerable<TSource> source)
    {
        if (Source(source) is not Query<TSource> query) return new List<TSource>(source);
        int count = query.KnownCount();
        var list = new List<TSource>(count > 0 ? count : 0);
        if (count != 0) query.AddTo(list);
        list.Capacity = list.Count;
        return list;
    }

    public static TSource[] ToArray<TSource>(this IEnumerable<TSource> source)
    {
        List<TSource> list = source.ToList();
        return list.Count == 0 ? EmptyArray<TSource>.Value : list.Count == list.Capacity ? list.Store : list.ToArray();
    }

    public static HashSet<TSource> ToHashSet<TSource>(this IEnumerable<TSource> source) => source.ToHashSet(null);

    public static HashSet<TSource> ToHashSet<TSource>(
        this IEnumerable<TSource> source, IEqualityComparer<TSource> comparer) =>
        new HashSet<TSource>(Source(source), comparer);
}
