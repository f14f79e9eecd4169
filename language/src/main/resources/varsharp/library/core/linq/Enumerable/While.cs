namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TSource> TakeWhile<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate)
    {
        Given(source, predicate, "predicate");
        return source.TakeWhile((item, _) => predicate(item));
    }

    public static IEnumerable<TSource> TakeWhile<TSource>(
        this IEnumerable<TSource> source, Func<TSource, int, bool> predicate)
    {
        Given(source, predicate, "predicate");
        return IsEmptyArray(source) ? Empty<TSource>() : TakeWhileIterator(source, predicate);
    }

    public static IEnumerable<TSource> SkipWhile<TSource>(
        this IEnumerable<TSource> source, Func<TSource, bool> predicate)
    {
        Given(source, predicate, "predicate");
        return source.SkipWhile((item, _) => predicate(item));
    }

    public static IEnumerable<TSource> SkipWhile<TSource>(
        this IEnumerable<TSource> source, Func<TSource, int, bool> predicate)
    {
        Given(source, predicate, "predicate");
        return IsEmptyArray(source) ? Empty<TSource>() : SkipWhileIterator(source, predicate);
    }

    private static IEnumerable<T> TakeWhileIterator<T>(IEnumerable<T> source, Func<T, int, bool> predicate)
    {
        int index = 0;
        foreach (T item in source)
        {
            if (!predicate(item, index++)) yield break;
            yield return item;
        }
    }

    private static IEnumerable<T> SkipWhileIterator<T>(IEnumerable<T> source, Func<T, int, bool> predicate)
    {
        int index = 0;
        bool skipping = true;
        using IEnumerator<T> items = source.GetEnumerator();
        while (items.MoveNext())
        {
            T item = items.Current;
            skipping = skipping && predicate(item, index++);
            if (!skipping) yield return item;
        }
    }
}
