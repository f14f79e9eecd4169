namespace System.Threading.Tasks
{
    public static partial class Parallel
    {
        public static ParallelLoopResult ForEach<TSource>(IEnumerable<TSource> source, Action<TSource> body) =>
            ForEach(source, new ParallelOptions(), body);

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source, Action<TSource, ParallelLoopState> body) =>
            ForEach(source, new ParallelOptions(), body);

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source, Action<TSource, ParallelLoopState, long> body) =>
            ForEach(source, new ParallelOptions(), body);

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source, ParallelOptions parallelOptions, Action<TSource> body)
        {
            Require.NotNull(body, "body");
            if (!IsReady(source)) return ForEach(source, parallelOptions, (item, state, index) => body(item));
            var items = new List<TSource>(source);
            return For(0, items.Count, parallelOptions, (int i) => body(items[i]));
        }

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source, ParallelOptions parallelOptions, Action<TSource, ParallelLoopState> body) =>
            ForEach(source, parallelOptions, (item, state, index) => body(item, state));

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source,
            ParallelOptions parallelOptions,
            Action<TSource, ParallelLoopState, long> body)
        {
            return ForEach<TSource, bool>(source, parallelOptions, () => false, (item, state, index, unused) =>
            {
                body(item, state, index);
                return unused;
            }, unused => { });
        }

        public static ParallelLoopResult ForEach<TSource, TLocal>(
            IEnumerable<TSource> source,
            Func<TLocal> localInit,
            Func<TSource, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> localFinally) =>
            ForEach(source, new ParallelOptions(), localInit, body, localFinally);

        public static ParallelLoopResult ForEach<TSource, TLocal>(
            IEnumerable<TSource> source,
            Func<TLocal> localInit,
            Func<TSource, ParallelLoopState, long, TLocal, TLocal> body,
            Action<TLocal> localFinally) =>
            ForEach(source, new ParallelOptions(), localInit, body, localFinally);

        public static ParallelLoopResult ForEach<TSource, TLocal>(
            IEnumerable<TSource> source,
            ParallelOptions parallelOptions,
            Func<TLocal> localInit,
            Func<TSource, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> localFinally) =>
            ForEach<TSource, TLocal>(
                source, parallelOptions, localInit, (item, state, _, local) => body(item, state, local), localFinally);

        public static ParallelLoopResult ForEach<TSource, TLocal>(
            IEnumerable<TSource> source,
            ParallelOptions parallelOptions,
            Func<TLocal> localInit,
            Func<TSource, ParallelLoopState, long, TLocal, TLocal> body,
            Action<TLocal> localFinally)
        {
            if (!IsReady(source))
            {
                return new SequenceLoop<TSource, TLocal>(parallelOptions, localInit, body, localFinally).Run(source);
            }
            var items = new List<TSource>(source);
            Func<int, ParallelLoopState, TLocal, TLocal> each = (i, state, local) => body(items[i], state, i, local);
            return For(0, items.Count, parallelOptions, localInit, each, localFinally);
        }

        // Whether the items exist already, so that they can be shared out beforehand.
        private static bool IsReady<TSource>(IEnumerable<TSource> source)
        {
            Require.NotNull(source, "source");
            return source is ICollection<TSource> or System.Collections.Concurrent.OrderablePartitioner<TSource>;
        }
    }
}
