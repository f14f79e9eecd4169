namespace System.Linq
{
    // Each runs its delegate on every item, which .NET may do even where it could stop early.
    public static partial class ParallelEnumerable
    {
        public static int Count<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate) =>
            Enumerable.Count(Where(source, predicate));

        public static long LongCount<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate) =>
            Enumerable.LongCount(Where(source, predicate));

        public static bool Any<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate) =>
            Enumerable.Any(Where(source, predicate));

        public static TSource First<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate) =>
            Enumerable.First(Where(source, predicate));

        public static TSource FirstOrDefault<TSource>(
            this ParallelQuery<TSource> source, Func<TSource, bool> predicate) =>
            Enumerable.FirstOrDefault(Where(source, predicate));

        public static bool All<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate) =>
            !Any(source, item => !predicate(item));

        public static int Sum<TSource>(this ParallelQuery<TSource> source, Func<TSource, int> selector) =>
            Enumerable.Sum(Select(source, selector));

        public static long Sum<TSource>(this ParallelQuery<TSource> source, Func<TSource, long> selector) =>
            Enumerable.Sum(Select(source, selector));

        public static double Sum<TSource>(this ParallelQuery<TSource> source, Func<TSource, double> selector) =>
            Enumerable.Sum(Select(source, selector));

        public static decimal Sum<TSource>(this ParallelQuery<TSource> source, Func<TSource, decimal> selector) =>
            Enumerable.Sum(Select(source, selector));

        public static double Average<TSource>(this ParallelQuery<TSource> source, Func<TSource, int> selector) =>
            Enumerable.Average(Select(source, selector));

        public static double Average<TSource>(this ParallelQuery<TSource> source, Func<TSource, long> selector) =>
            Enumerable.Average(Select(source, selector));

        public static double Average<TSource>(this ParallelQuery<TSource> source, Func<TSource, double> selector) =>
            Enumerable.Average(Select(source, selector));

        public static decimal Average<TSource>(this ParallelQuery<TSource> source, Func<TSource, decimal> selector) =>
            Enumerable.Average(Select(source, selector));

        public static TResult Min<TSource, TResult>(
            this ParallelQuery<TSource> source, Func<TSource, TResult> selector) =>
            Enumerable.Min(Select(source, selector));

        public static TResult Max<TSource, TResult>(
            this ParallelQuery<TSource> source, Func<TSource, TResult> selector) =>
            Enumerable.Max(Select(source, selector));

        public static Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(
            this ParallelQuery<TSource> source,
            Func<TSource, TKey> keySelector,
            Func<TSource, TElement> elementSelector) =>
            Enumerable.ToDictionary(
                Select(source, item => (keySelector(item), elementSelector(item))), row => row.Item1, row => row.Item2);
    }
}
