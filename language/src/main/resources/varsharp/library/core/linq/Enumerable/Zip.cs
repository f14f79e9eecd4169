namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second) => first.Zip(second, (a, b) => (a, b));

    public static IEnumerable<(TFirst First, TSecond Second, TThird Third)> Zip<TFirst, TSecond, TThird>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second, IEnumerable<TThird> third)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
        Require.NotNull(third, "third");
        return ZipIterator(first, second, third);
    }

    public static IEnumerable<TResult> Zip<TFirst, TSecond, TResult>(
        this IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector)
    {
        Require.NotNull(first, "first");
        Require.NotNull(second, "second");
        Require.NotNull(resultSelector, "resultSelector");
        return ZipIterator(first, second, resultSelector);
    }

    private static IEnumerable<TResult> ZipIterator<TFirst, TSecond, TResult>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector)
    {
        using IEnumerator<TFirst> left = first.GetEnumerator();
        using IEnumerator<TSecond> right = second.GetEnumerator();
        while (left.MoveNext() && right.MoveNext()) yield return resultSelector(left.Current, right.Current);
    }

    private static IEnumerable<(TFirst, TSecond, TThird)> ZipIterator<TFirst, TSecond, TThird>(
        IEnumerable<TFirst> first, IEnumerable<TSecond> second, IEnumerable<TThird> third)
    {
        using IEnumerator<TFirst> left = first.GetEnumerator();
        using IEnumerator<TSecond> middle = second.GetEnumerator();
        using IEnumerator<TThird> right = third.GetEnumerator();
        while (left.MoveNext() && middle.MoveNext() && right.MoveNext())
        {
            yield return (left.Current, middle.Current, right.Current);
        }
    }
}
