namespace System.Linq;

public static partial class Enumerable
{
    public static TSource Aggregate<TSource>(this IEnumerable<TSource> source, Func<TSource, TSource, TSource> func)
    {
        Given(source, func, "func");
        TSource[] stored = Stored(source, out int count);
        if (count > 0)
        {
            TSource folded = stored[0];
            for (int i = 1; i < count; i++) folded = func(folded, stored[i]);
            return folded;
        }
        using IEnumerator<TSource> items = source.GetEnumerator();
        TSource result = items.MoveNext() ? items.Current : throw NoElements();
        while (items.MoveNext()) result = func(result, items.Current);
        return result;
    }

    public static TAccumulate Aggregate<TSource, TAccumulate>(
        this IEnumerable<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func)
    {
        Given(source, func, "func");
        TSource[] stored = Stored(source, out int count);
        for (int i = 0; i < count; i++) seed = func(seed, stored[i]);
        if (stored != null) return seed;
        foreach (TSource item in source) seed = func(seed, item);
        return seed;
    }

    public static TResult Aggregate<TSource, TAccumulate, TResult>(
        this IEnumerable<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func,
        Func<TAccumulate, TResult> resultSelector)
    {
        Given(source, func, "func");
        Require.NotNull(resultSelector, "resultSelector");
        return resultSelector(source.Aggregate(seed, func));
    }
}
