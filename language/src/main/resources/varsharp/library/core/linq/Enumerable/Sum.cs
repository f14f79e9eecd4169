namespace System.Linq;

public static partial class Enumerable
{
    public static int Sum(this IEnumerable<int> source)
    {
        int sum = 0;
        int[] stored = Stored(Source(source), out int count);
        for (int i = 0; i < count; i++) sum = checked(sum + stored[i]);
        if (stored == null) foreach (int item in source) sum = checked(sum + item);
        return sum;
    }

    public static int Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, int> selector)
    {
        Given(source, selector, "selector");
        int sum = 0;
        foreach (TSource item in source) sum = checked(sum + selector(item));
        return sum;
    }

    public static int? Sum(this IEnumerable<int?> source) => source.Sum(item => item ?? 0);

    public static int? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, int?> selector) =>
        source.Select(selector).Sum();

    public static long Sum(this IEnumerable<long> source)
    {
        long sum = 0;
        long[] stored = Stored(Source(source), out int count);
        for (int i = 0; i < count; i++) sum = checked(sum + stored[i]);
        if (stored == null) foreach (long item in source) sum = checked(sum + item);
        return sum;
    }

    public static long Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, long> selector)
    {
        Given(source, selector, "selector");
        long sum = 0;
        foreach (TSource item in source) sum = checked(sum + selector(item));
        return sum;
    }

    public static long? Sum(this IEnumerable<long?> source) => source.Sum(item => item ?? 0);

    public static long? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, long?> selector) =>
        source.Select(selector).Sum();

    public static float Sum(this IEnumerable<float> source)
    {
        double sum = 0;
        float[] stored = Stored(Source(source), out int count);
        for (int i = 0; i < count; i++) sum += stored[i];
        if (stored == null) foreach (float item in source) sum += item;
        return (float)sum;
    }

    public static float Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, float> selector)
    {
        Given(source, selector, "selector");
        double sum = 0;
        foreach (TSource item in source) sum += selector(item);
        return (float)sum;
    }

    public static float? Sum(this IEnumerable<float?> source) => source.Sum(item => item ?? 0);

    public static float? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, float?> selector) =>
        source.Select(selector).Sum();

    public static double Sum(this IEnumerable<double> source)
    {
        double sum = 0;
        double[] stored = Stored(Source(source), out int count);
        for (int i = 0; i < count; i++) sum += stored[i];
        if (stored == null) foreach (double item in source) sum += item;
        return sum;
    }

    public static double Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, double> selector)
    {
        Given(source, selector, "selector");
        double sum = 0;
        foreach (TSource item in source) sum += selector(item);
        return sum;
    }

    public static double? Sum(this IEnumerable<double?> source) => source.Sum(item => item ?? 0);

    public static double? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, double?> selector) =>
        source.Select(selector).Sum();

    public static decimal Sum(this IEnumerable<decimal> source)
    {
        decimal sum = 0;
        decimal[] stored = Stored(Source(source), out int count);
        for (int i = 0; i < count; i++) sum += stored[i];
        if (stored == null) foreach (decimal item in source) sum += item;
        return sum;
    }

    public static decimal Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal> selector)
    {
        Given(source, selector, "selector");
        decimal sum = 0;
        foreach (TSource item in source) sum += selector(item);
        return sum;
    }

    public static decimal? Sum(this IEnumerable<decimal?> source) => source.Sum(item => item ?? 0);

    public static decimal? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal?> selector) =>
        source.Select(selector).Sum();
}
