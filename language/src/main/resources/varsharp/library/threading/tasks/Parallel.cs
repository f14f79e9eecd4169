namespace System.Threading.Tasks
{
    public static partial class Parallel
    {
        public static void Invoke(params Action[] actions) => Invoke(new ParallelOptions(), actions);

        public static void Invoke(ParallelOptions parallelOptions, params Action[] actions)
        {
            // Every action runs, even after another has thrown.
            var tasks = new Task[actions.Length];
            for (int i = 0; i < tasks.Length; i++)
            {
                Action action = actions[i] ?? throw new ArgumentException("One of the actions was null.");
                tasks[i] = Task.Prepared(action, null, default(CancellationToken), TaskCreationOptions.None);
            }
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
            new ParallelLoop(new ParallelOptions(), body, true).Run(fromInclusive, toExclusive, body);

        public static ParallelLoopResult For(
            int fromInclusive, int toExclusive, ParallelOptions parallelOptions, Action<int> body) =>
            new ParallelLoop(parallelOptions, body, false)
                .Run(fromInclusive, toExclusive, (i, state) => body((int)i));

        public static ParallelLoopResult For(
            long fromInclusive, long toExclusive, ParallelOptions parallelOptions, Action<long> body) =>
            new ParallelLoop(parallelOptions, body, false)
                .Run(fromInclusive, toExclusive, (i, state) => body(i));

        public static ParallelLoopResult For(
            int fromInclusive, int toExclusive, ParallelOptions parallelOptions, Action<int, ParallelLoopState> body) =>
            new ParallelLoop(parallelOptions, body, true)
                .Run(fromInclusive, toExclusive, (i, state) => body((int)i, state));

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
            new ParallelLoop(parallelOptions, body, true).Run<TLocal>(
                fromInclusive, toExclusive, localInit, (i, state, local) => body((int)i, state, local), localFinally);

        public static ParallelLoopResult For(
            long fromInclusive,
            long toExclusive,
            ParallelOptions parallelOptions,
            Action<long, ParallelLoopState> body) =>
            new ParallelLoop(parallelOptions, body, true).Run(fromInclusive, toExclusive, body);

        public static ParallelLoopResult For<TLocal>(
            long fromInclusive,
            long toExclusive,
            Func<TLocal> localInit,
            Func<long, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> localFinally) =>
            For(fromInclusive, toExclusive, new ParallelOptions(), localInit, body, localFinally);

        public static ParallelLoopResult For<TLocal>(
            long fromInclusive,
            long toExclusive,
            ParallelOptions parallelOptions,
            Func<TLocal> localInit,
            Func<long, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> localFinally) =>
            new ParallelLoop(parallelOptions, body, true)
                .Run(fromInclusive, toExclusive, localInit, body, localFinally);
    }
}
