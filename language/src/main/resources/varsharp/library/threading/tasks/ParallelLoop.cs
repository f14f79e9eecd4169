namespace System.Threading.Tasks
{
    // One run of a parallel loop. Each worker has a fixed range, as a shared counter would make every iteration
    // conflict with every other.
    internal sealed class ParallelLoop
    {
        internal const int Stopped = 1, Broken = 2, Failed = 4;

        private readonly Gate gate = new Gate(0, "a parallel loop");
        private readonly ParallelOptions options;
        private readonly bool mayEndEarly;
        private long lowestBreak = long.MaxValue;
        private int marks;
        private SemaphoreSlim throttle;

        internal ParallelLoop(ParallelOptions options, Delegate body, bool mayEndEarly)
        {
            Require.NotNull(body, "body");
            this.options = options ?? throw new ArgumentNullException("parallelOptions");
            this.mayEndEarly = mayEndEarly;
        }

        internal long? LowestBreak => Has(Broken) ? lowestBreak : default(long?);

        internal bool Has(int mark) => gate.Has(mark);

        internal bool Excludes(long iteration) =>
            Has(Stopped | Broken | Failed) && (marks != Broken || iteration > lowestBreak);

        internal void Mark(int mark, long iteration)
        {
            gate.Enter();
            if (((marks | mark) & (Stopped | Broken)) == (Stopped | Broken))
            {
                gate.Exit();
                throw new InvalidOperationException(mark == Stopped
                    ? "Stop was called after Break was called."
                    : "Break was called after Stop was called.");
            }
            if (iteration < lowestBreak) lowestBreak = iteration;
            gate.Exit(marks |= mark);
        }

        internal ParallelLoopResult Run(long from, long to, Action<long, ParallelLoopState> body)
        {
            return Run<bool>(from, to, () => false, (i, state, unused) =>
            {
                body(i, state);
                return unused;
            }, unused => { });
        }

        internal ParallelLoopResult Run<TLocal>(
            long from,
            long to,
            Func<TLocal> begin,
            Func<long, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> end)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            throttle = options.ThrottleFor(to - from);
            var workers = new Task[throttle == null ? options.WorkersFor(to - from) : to - from];
            for (int worker = 0; worker < workers.Length; worker++)
            {
                long first = from + (to - from) * worker / workers.Length;
                long limit = from + (to - from) * (worker + 1) / workers.Length;
                Action range = () => RunRange(first, limit, begin, body, end);
                workers[worker] = Task.Prepared(range, null, options.CancellationToken, TaskCreationOptions.None);
                if (worker > 0) workers[worker].Start();
            }
            if (workers.Length > 0) workers[0].RunSynchronously();
            return Await(workers);
        }

        private void RunRange<TLocal>(
            long first,
            long limit,
            Func<TLocal> begin,
            Func<long, ParallelLoopState, TLocal, TLocal> body,
            Action<TLocal> end)
        {
            var state = new ParallelLoopState(this);
            CancellationToken token = options.CancellationToken;
            bool announces = limit - first > 1 && options.MaxDegreeOfParallelism != 1 && ThreadPool.IsExplored();
            throttle?.Wait();
            TLocal local = begin();
            try
            {
                for (long i = first; i < limit && !(mayEndEarly && Excludes(i)); i++)
                {
                    token.ThrowIfCancellationRequested();
                    state.Iteration = i;
                    if (announces) Scheduling.Iteration(this);
                    local = body(i, state, local);
                }
            }
            catch (Exception)
            {
                if (mayEndEarly) Mark(Failed, long.MaxValue);
                throw;
            }
            finally
            {
                if (announces) Scheduling.Iteration(null);
                end(local);
                throttle?.Release();
            }
        }

        internal ParallelLoopResult Await(Task[] workers)
        {
            try
            {
                Task.WaitAll(workers);
            }
            catch (AggregateException)
            {
                foreach (Task worker in workers)
                {
                    if (worker.IsFaulted) throw;
                }
            }
            options.CancellationToken.ThrowIfCancellationRequested();
            return new ParallelLoopResult { IsCompleted = marks == 0, LowestBreakIteration = LowestBreak };
        }
    }
}
