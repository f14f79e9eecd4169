namespace System.Threading.Tasks
{
    public static partial class Parallel
    {
        public static Task ForEachAsync<TSource>(
            IEnumerable<TSource> source, Func<TSource, CancellationToken, ValueTask> body) =>
            ForEachAsync(source, new ParallelOptions(), body);

        public static Task ForEachAsync<TSource>(
            IEnumerable<TSource> source,
            CancellationToken cancellationToken,
            Func<TSource, CancellationToken, ValueTask> body) =>
            ForEachAsync(source, new ParallelOptions { CancellationToken = cancellationToken }, body);

        public static Task ForEachAsync<TSource>(
            IEnumerable<TSource> source,
            ParallelOptions parallelOptions,
            Func<TSource, CancellationToken, ValueTask> body) =>
            ForEachAsync(AsAsync(source ?? throw new ArgumentNullException("source")), parallelOptions, body);

        public static Task ForEachAsync<TSource>(
            IAsyncEnumerable<TSource> source, Func<TSource, CancellationToken, ValueTask> body) =>
            ForEachAsync(source, new ParallelOptions(), body);

        public static Task ForEachAsync<TSource>(
            IAsyncEnumerable<TSource> source,
            CancellationToken cancellationToken,
            Func<TSource, CancellationToken, ValueTask> body) =>
            ForEachAsync(source, new ParallelOptions { CancellationToken = cancellationToken }, body);

        public static Task ForEachAsync<TSource>(
            IAsyncEnumerable<TSource> source,
            ParallelOptions parallelOptions,
            Func<TSource, CancellationToken, ValueTask> body) =>
            new AsyncLoop<TSource>(parallelOptions, body).Run(source ?? throw new ArgumentNullException("source"));

        public static Task ForAsync(
            int fromInclusive, int toExclusive, Func<int, CancellationToken, ValueTask> body) =>
            ForAsync(fromInclusive, toExclusive, new ParallelOptions(), body);

        public static Task ForAsync(
            int fromInclusive, int toExclusive,
            CancellationToken cancellationToken,
            Func<int, CancellationToken, ValueTask> body) =>
            ForAsync(fromInclusive, toExclusive, new ParallelOptions { CancellationToken = cancellationToken }, body);

        public static Task ForAsync(
            int fromInclusive, int toExclusive,
            ParallelOptions parallelOptions,
            Func<int, CancellationToken, ValueTask> body) =>
            ForEachAsync(
                Enumerable.Range(fromInclusive, Math.Max(0, toExclusive - fromInclusive)), parallelOptions, body);

        private static async IAsyncEnumerable<TSource> AsAsync<TSource>(IEnumerable<TSource> source)
        {
            foreach (TSource item in source) yield return item;
        }
    }
}
