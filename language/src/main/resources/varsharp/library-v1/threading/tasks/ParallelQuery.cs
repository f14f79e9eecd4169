namespace System.Linq
{
    // Select, Where, ForAll and the aggregates that take a delegate run it in parallel; any other operator is LINQ's
    // own, over the results. Results keep the order of the source, which is one of those that .NET allows.
    public class ParallelQuery<TSource> : IEnumerable<TSource>
    {
        internal readonly ParallelOptions Options;

        // Starts one evaluation of the query.
        internal readonly Func<Plan> Begin;

        // Runs the pipeline on one item of the source; false means that a filter dropped it.
        internal delegate bool Stage(int index, out TSource item);

        internal ParallelQuery(ParallelOptions options, Func<Plan> begin)
        {
            Options = options;
            Begin = begin;
        }

        public IEnumerator<TSource> GetEnumerator()
        {
            Plan plan = Begin();
            var results = new TSource[plan.Count];
            var kept = new bool[plan.Count];
            Parallel.For(0, plan.Count, Options, (int i) => kept[i] = plan.Run(i, out results[i]));
            for (int i = 0; i < results.Length; i++)
            {
                if (kept[i]) yield return results[i];
            }
        }

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();

        internal sealed class Plan
        {
            internal int Count;
            internal Stage Run;
        }
    }

    public static class ParallelEnumerable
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
            this ParallelQuery<TSource> source, int degreeOfParallelism) =>
            With(source, degreeOfParallelism, source.Options.CancellationToken);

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
            Enumerable.SelectMany(Select(source, selector), items => items).AsParallel();

        public static int Count<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate) =>
            Enumerable.Count(Where(source, predicate));

        public static int Sum<TSource>(this ParallelQuery<TSource> source, Func<TSource, int> selector) =>
            Enumerable.Sum(Select(source, selector));

        public static long Sum<TSource>(this ParallelQuery<TSource> source, Func<TSource, long> selector) =>
            Enumerable.Sum(Select(source, selector));

        public static double Sum<TSource>(this ParallelQuery<TSource> source, Func<TSource, double> selector) =>
            Enumerable.Sum(Select(source, selector));

        public static void ForAll<TSource>(this ParallelQuery<TSource> source, Action<TSource> action)
        {
            ParallelQuery<TSource>.Plan plan = source.Begin();
            Parallel.For(0, plan.Count, source.Options, (int i) =>
            {
                if (plan.Run(i, out TSource item)) action(item);
            });
        }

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
