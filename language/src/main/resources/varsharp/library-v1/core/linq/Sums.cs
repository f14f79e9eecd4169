using System.Collections.Generic;

namespace System.Linq;

// Sum and Average, for each numeric type that has them.
public static partial class Enumerable
{
    public static int Sum(this IEnumerable<int> source)
    {
        int sum = 0;
        foreach (int item in Source(source)) sum = checked(sum + item);
        return sum;
    }

    public static double Average(this IEnumerable<int> source)
    {
        long sum = 0;
        long count = 0;
        foreach (int item in Source(source))
        {
            sum = checked(sum + item);
            count++;
        }
        return count > 0 ? (double)sum / count : throw NoElements();
    }

    public static int? Sum(this IEnumerable<int?> source) => Present(source).Sum();
    public static double? Average(this IEnumerable<int?> source) => UnlessEmpty<int, double>(source, Average);

    public static int Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, int> selector) =>
        source.Select(selector).Sum();

    public static int? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, int?> selector) =>
        source.Select(selector).Sum();

    public static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, int> selector) =>
        source.Select(selector).Average();

    public static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, int?> selector) =>
        source.Select(selector).Average();

    public static long Sum(this IEnumerable<long> source)
    {
        long sum = 0;
        foreach (long item in Source(source)) sum = checked(sum + item);
        return sum;
    }

    public static double Average(this IEnumerable<long> source)
    {
        long sum = 0;
        long count = 0;
        foreach (long item in Source(source))
        {
            sum = checked(sum + item);
            count++;
        }
        return count > 0 ? (double)sum / count : throw NoElements();
    }

    public static long? Sum(this IEnumerable<long?> source) => Present(source).Sum();
    public static double? Average(this IEnumerable<long?> source) => UnlessEmpty<long, double>(source, Average);

    public static long Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, long> selector) =>
        source.Select(selector).Sum();

    public static long? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, long?> selector) =>
        source.Select(selector).Sum();

    public static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, long> selector) =>
        source.Select(selector).Average();

    public static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, long?> selector) =>
        source.Select(selector).Average();

    public static float Sum(this IEnumerable<float> source)
    {
        double sum = 0;
        foreach (float item in Source(source)) sum += item;
        return (float)sum;
    }

    public static float Average(this IEnumerable<float> source)
    {
        double sum = 0;
        long count = 0;
        foreach (float item in Source(source))
        {
            sum += item;
            count++;
        }
        return count > 0 ? (float)(sum / count) : throw NoElements();
    }

    public static float? Sum(this IEnumerable<float?> source) => Present(source).Sum();
    public static float? Average(this IEnumerable<float?> source) => UnlessEmpty<float, float>(source, Average);

    public static float Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, float> selector) =>
        source.Select(selector).Sum();

    public static float? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, float?> selector) =>
        source.Select(selector).Sum();

    public static float Average<TSource>(this IEnumerable<TSource> source, Func<TSource, float> selector) =>
        source.Select(selector).Average();

    public static float? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, float?> selector) =>
        source.Select(selector).Average();

    public static double Sum(this IEnumerable<double> source)
    {
        double sum = 0;
        foreach (double item in Source(source)) sum += item;
        return sum;
    }

    public static double Average(this IEnumerable<double> source)
    {
        double sum = 0;
        long count = 0;
        foreach (double item in Source(source))
        {
            sum += item;
            count++;
        }
        return count > 0 ? sum / count : throw NoElements();
    }

    public static double? Sum(this IEnumerable<double?> source) => Present(source).Sum();
    public static double? Average(this IEnumerable<double?> source) => UnlessEmpty<double, double>(source, Average);

    public static double Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, double> selector) =>
        source.Select(selector).Sum();

    public static double? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, double?> selector) =>
        source.Select(selector).Sum();

    public static double Average<TSource>(this IEnumerable<TSource> source, Func<TSource, double> selector) =>
        source.Select(selector).Average();

    public static double? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, double?> selector) =>
        source.Select(selector).Average();

    public static decimal Sum(this IEnumerable<decimal> source)
    {
        decimal sum = 0;
        foreach (decimal item in Source(source)) sum += item;
        return sum;
    }

    public static decimal Average(this IEnumerable<decimal> source)
    {
        decimal sum = 0;
        long count = 0;
        foreach (decimal item in Source(source))
        {
            sum += item;
            count++;
        }
        return count > 0 ? sum / count : throw NoElements();
    }

    public static decimal? Sum(this IEnumerable<decimal?> source) => Present(source).Sum();
    public static decimal? Average(this IEnumerable<decimal?> source) => UnlessEmpty<decimal, decimal>(source, Average);

    public static decimal Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal> selector) =>
        source.Select(selector).Sum();

    public static decimal? Sum<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal?> selector) =>
        source.Select(selector).Sum();

    public static decimal Average<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal> selector) =>
        source.Select(selector).Average();

    public static decimal? Average<TSource>(this IEnumerable<TSource> source, Func<TSource, decimal?> selector) =>
        source.Select(selector).Average();

    private static IEnumerable<T> Present<T>(IEnumerable<T?> source) where T : struct =>
        source.Where(item => item.HasValue).Select(item => item.Value);

    private static TResult? UnlessEmpty<T, TResult>(IEnumerable<T?> source, Func<IEnumerable<T>, TResult> reduce)
        where T : struct
        where TResult : struct
    {
        List<T> present = Present(source).ToList();
        if (present.Count == 0) return null;
        return reduce(present);
    }
}
