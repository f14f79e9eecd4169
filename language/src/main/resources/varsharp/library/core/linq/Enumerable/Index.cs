namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<(int Index, TSource Item)> Index<TSource>(this IEnumerable<TSource> source) =>
        IsEmptyArray(Source(source)) ? Empty<(int, TSource)>() : IndexIterator(source);

    private static IEnumerable<(int, T)> IndexIterator<T>(IEnumerable<T> source)
    {
        int index = 0;
        foreach (T item in source) yield return (index++, item);
    }
}
