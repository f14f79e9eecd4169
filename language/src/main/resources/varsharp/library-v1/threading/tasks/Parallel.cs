namespace System.Threading.Tasks
{
    public static class Parallel
    {
        public static void Invoke(params Action[] actions) => Invoke(new ParallelOptions(), actions);

        public static void Invoke(ParallelOptions parallelOptions, params Action[] actions)
        {
            // Every action runs, even after another has thrown.
            var tasks = new Task[actions.Length];
            for (int i = 0; i < tasks.Length; i++) tasks[i] = new Task(actions[i]);
            For(0, tasks.Length, parallelOptions, i => tasks[i].RunSynchronously());
            Task.WaitAll(tasks);
        }

        public static ParallelLoopResult For(int fromInclusive, int toExclusive, Action<int> body) =>
            For(fromInclusive, toExclusive, new ParallelOptions(), body);

        public static ParallelLoopResult For(long fromInclusive, long toExclusive, Action<long> body) =>
            For(fromInclusive, toExclusive, new ParallelOptions(), body);

        public static ParallelLoopResult For(int fromInclusive, int toExclusive, Action<int, ParallelLoopState> body) =>
            For(fromInclusive, toExclusive, new ParallelOptions(), body);

        public static ParallelLoopResult For(
            long fromInclusive, long toExclusive, Action<long, ParallelLoopState> body) =>
            new ParallelLoop(new ParallelOptions(), true).Run(fromInclusive, toExclusive, body);

        public static ParallelLoopResult For(
            int fromInclusive, int toExclusive, ParallelOptions parallelOptions, Action<int> body) =>
            new ParallelLoop(parallelOptions, false).Run(fromInclusive, toExclusive, (i, state) => body((int)i));

        public static ParallelLoopResult For(
            long fromInclusive, long toExclusive, ParallelOptions parallelOptions, Action<long> body) =>
            new ParallelLoop(parallelOptions, false).Run(fromInclusive, toExclusive, (i, state) => body(i));

        public static ParallelLoopResult For(
            int fromInclusive, int toExclusive, ParallelOptions parallelOptions, Action<int, ParallelLoopState> body) =>
            new ParallelLoop(parallelOptions, true).Run(fromInclusive, toExclusive, (i, state) => body((int)i, state));

        public static ParallelLoopResult For<TLocal>(
            int fromInclusive,
            int toExclusive,
            Func<TLocal> localInit,
            Func<int, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> localFinally) =>
            For(fromInclusive, toExclusive, new ParallelOptions(), localInit, body, localFinally);

        public static ParallelLoopResult For<TLocal>(
            int fromInclusive,
            int toExclusive,
            ParallelOptions parallelOptions,
            Func<TLocal> localInit,
            Func<int, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> localFinally) =>
            new ParallelLoop(parallelOptions, true).Run<TLocal>(
                fromInclusive, toExclusive, localInit, (i, state, local) => body((int)i, state, local), localFinally);

        public static ParallelLoopResult ForEach<TSource>(IEnumerable<TSource> source, Action<TSource> body) =>
            ForEach(source, new ParallelOptions(), body);

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source, Action<TSource, ParallelLoopState> body) =>
            ForEach(source, new ParallelOptions(), body);

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source, Action<TSource, ParallelLoopState, long> body)
        {
            var items = new List<TSource>(source);
            return For(0, items.Count, (int i, ParallelLoopState state) => body(items[i], state, i));
        }

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source, ParallelOptions parallelOptions, Action<TSource> body)
        {
            var items = new List<TSource>(source);
            return For(0, items.Count, parallelOptions, (int i) => body(items[i]));
        }

        public static ParallelLoopResult ForEach<TSource>(
            IEnumerable<TSource> source, ParallelOptions parallelOptions, Action<TSource, ParallelLoopState> body)
        {
            var items = new List<TSource>(source);
            return For(0, items.Count, parallelOptions, (int i, ParallelLoopState state) => body(items[i], state));
        }

        public static ParallelLoopResult ForEach<TSource, TLocal>(
            IEnumerable<TSource> source,
            Func<TLocal> localInit,
            Func<TSource, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> localFinally)
        {
            var items = new List<TSource>(source);
            return For<TLocal>(
                0, items.Count, localInit, (i, state, local) => body(items[i], state, local), localFinally);
        }

        public static Task ForEachAsync<TSource>(
            IEnumerable<TSource> source, Func<TSource, CancellationToken, ValueTask> body) =>
            ForEachAsync(source, new ParallelOptions(), body);

        public static Task ForEachAsync<TSource>(
            IEnumerable<TSource> source,
            ParallelOptions parallelOptions,
            Func<TSource, CancellationToken, ValueTask> body)
        {
            var items = new List<TSource>(source);
            var workers = new Task[parallelOptions.WorkersFor(items.Count)];
            CancellationToken token = parallelOptions.CancellationToken;
            for (int worker = 0; worker < workers.Length; worker++)
            {
                int first = worker;
                workers[worker] = Task.Run(async () =>
                {
                    for (int i = first; i < items.Count; i += workers.Length)
                    {
                        token.ThrowIfCancellationRequested();
                        await body(items[i], token);
                    }
                });
            }
            return Task.WhenAll(workers);
        }
    }
}
