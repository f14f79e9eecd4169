namespace System.Linq
{
    public static partial class ParallelEnumerable
    {
        public static ParallelQuery<int> Range(int start, int count) => Enumerable.Range(start, count).AsParallel();

        public static ParallelQuery<TSource> AsParallel<TSource>(this IEnumerable<TSource> source)
        {
            if (source == null) throw new ArgumentNullException("source");
            return new ParallelQuery<TSource>(new ParallelOptions(), () =>
            {
                var items = new List<TSource>(source);
                return new ParallelQuery<TSource>.Plan
                {
                    Count = items.Count,
                    Run = (int index, out TSource item) =>
                    {
                        item = items[index];
                        return true;
                    },
                };
            });
        }

        public static ParallelQuery<TSource> AsOrdered<TSource>(this ParallelQuery<TSource> source) => source;

        public static ParallelQuery<TSource> AsUnordered<TSource>(this ParallelQuery<TSource> source) => source;

        public static IEnumerable<TSource> AsSequential<TSource>(this ParallelQuery<TSource> source) => source;

        public static ParallelQuery<TSource> WithDegreeOfParallelism<TSource>(
            this ParallelQuery<TSource> source, int degreeOfParallelism)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(degreeOfParallelism);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(degreeOfParallelism, 512);
            return With(source, degreeOfParallelism, source.Options.CancellationToken);
        }

        public static ParallelQuery<TSource> WithCancellation<TSource>(
            this ParallelQuery<TSource> source, CancellationToken cancellationToken) =>
            With(source, source.Options.MaxDegreeOfParallelism, cancellationToken);

        private static ParallelQuery<TSource> With<TSource>(
            ParallelQuery<TSource> source, int degree, CancellationToken token) =>
            new ParallelQuery<TSource>(
                new ParallelOptions { MaxDegreeOfParallelism = degree, CancellationToken = token }, source.Begin);

        public static ParallelQuery<TResult> Select<TSource, TResult>(
            this ParallelQuery<TSource> source, Func<TSource, TResult> selector) =>
            Then(source, item => true, selector);

        public static ParallelQuery<TSource> Where<TSource>(
            this ParallelQuery<TSource> source, Func<TSource, bool> predicate) =>
            Then(source, predicate, item => item);

        public static ParallelQuery<TResult> SelectMany<TSource, TResult>(
            this ParallelQuery<TSource> source, Func<TSource, IEnumerable<TResult>> selector) =>
            Resume(source, Enumerable.SelectMany(Select(source, selector), items => items));

        public static void ForAll<TSource>(this ParallelQuery<TSource> source, Action<TSource> action)
        {
            ParallelQuery<TSource>.Plan plan = source.Begin();
            Parallel.For(0, plan.Count, source.Options, (int i) =>
            {
                if (plan.Run(i, out TSource item)) action(item);
            });
        }

        // Goes on in parallel after an operator that needs all the results so far.
        private static ParallelQuery<TResult> Resume<TSource, TResult>(
            ParallelQuery<TSource> source, IEnumerable<TResult> results) =>
            new ParallelQuery<TResult>(source.Options, results.AsParallel().Begin);

        private static ParallelQuery<TResult> Then<TSource, TResult>(
            ParallelQuery<TSource> source, Func<TSource, bool> keep, Func<TSource, TResult> convert)
        {
            return new ParallelQuery<TResult>(source.Options, () =>
            {
                ParallelQuery<TSource>.Plan earlier = source.Begin();
                return new ParallelQuery<TResult>.Plan
                {
                    Count = earlier.Count,
                    Run = (int index, out TResult result) =>
                    {
                        bool kept = earlier.Run(index, out TSource item) && keep(item);
                        result = kept ? convert(item) : default(TResult);
                        return kept;
                    },
                };
            });
        }
    }
}
