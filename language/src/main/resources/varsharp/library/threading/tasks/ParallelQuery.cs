namespace System.Linq
{
    // The delegates of the operators in ParallelEnumerable run in parallel; any other operator is LINQ's own, over the
    // results. Results keep the order of the source, which is one of those that .NET allows.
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

    public class OrderedParallelQuery<TSource> : ParallelQuery<TSource>
    {
        // Each item with its first key.
        internal readonly IOrderedEnumerable<(TSource Item, object Key)> Rows;

        internal OrderedParallelQuery(ParallelOptions options, IOrderedEnumerable<(TSource Item, object Key)> rows)
            : base(options, rows.Select(row => row.Item).AsParallel().Begin)
        {
            Rows = rows;
        }
    }
}
