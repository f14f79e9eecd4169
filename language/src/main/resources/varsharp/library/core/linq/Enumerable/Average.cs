namespace System.Linq;

public static partial class Enumerable
{
    public static double Average(this IEnumerable<int> source) => Mean(Source(source)) ?? throw NoElements();
    public static double? Average(this IEnumerable<int?> source) => Mean(Present(Source(source)));

    public static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, int> selector) =>
        source.Select(selector).Average();

    public static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, int?> selector) =>
        source.Select(selector).Average();

    private static double? Mean(IEnumerable<int> source)
    {
        long sum = 0;
        long count = 0;
        foreach (int item in source)
        {
            sum = checked(sum + item);
            count++;
        }
        return count > 0 ? (double)sum / count : null;
    }

    public static double Average(this IEnumerable<long> source) => Mean(Source(source)) ?? throw NoElements();
    public static double? Average(this IEnumerable<long?> source) => Mean(Present(Source(source)));

    public static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, long> selector) =>
        source.Select(selector).Average();

    public static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, long?> selector) =>
        source.Select(selector).Average();

    private static double? Mean(IEnumerable<long> source)
    {
        long sum = 0;
        long count = 0;
        foreach (long item in source)
        {
            sum = checked(sum + item);
            count++;
        }
        return count > 0 ? (double)sum / count : null;
    }

    public static float Average(this IEnumerable<float> source) => Mean(Source(source)) ?? throw NoElements();
    public static float? Average(this IEnumerable<float?> source) => Mean(Present(Source(source)));

    public static float Average<TSource>(this IEnumerable<TSource> source, Func<TSource, float> selector) =>
        source.Select(selector).Average();

    public static float? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, float?> selector) =>
        source.Select(selector).Average();

    private static float? Mean(IEnumerable<float> source)
    {
        double sum = 0;
        long count = 0;
        foreach (float item in source)
        {
            sum += item;
            count++;
        }
        return count > 0 ? (float)(sum / count) : null;
    }

    public static double Average(this IEnumerable<double> source) => Mean(Source(source)) ?? throw NoElements();
    public static double? Average(this IEnumerable<double?> source) => Mean(Present(Source(source)));

    public static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, double> selector) =>
        source.Select(selector).Average();

    public static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, double?> selector) =>
        source.Select(selector).Average();

    private static double? Mean(IEnumerable<double> source)
    {
        double sum = 0;
        long count = 0;
        foreach (double item in source)
        {
            sum += item;
            count++;
        }
        return count > 0 ? sum / count : null;
    }

    public static decimal Average(this IEnumerable<decimal> source) => Mean(Source(source)) ?? throw NoElements();
    public static decimal? Average(this IEnumerable<decimal?> source) => Mean(Present(Source(source)));

    public static decimal Average<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal> selector) =>
        source.Select(selector).Average();

    public static decimal? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal?> selector) =>
        source.Select(selector).Average();

    private static decimal? Mean(IEnumerable<decimal> source)
    {
        decimal sum = 0;
        long count = 0;
        foreach (decimal item in source)
        {
            sum += item;
            count++;
        }
        return count > 0 ? sum / count : null;
    }

    private static IEnumerable<T> Present<T>(IEnumerable<T?> source) where T : struct
    {
        foreach (T? item in source)
        {
            if (item.HasValue) yield return item.GetValueOrDefault();
        }
    }
}
