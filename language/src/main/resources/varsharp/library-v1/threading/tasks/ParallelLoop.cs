namespace System.Threading.Tasks
{
    public class ParallelOptions
    {
        // Fixed, and not the number of processors, so that a schedule replays on any machine.
        private const int DefaultWorkers = 8;

        // A search gives each iteration a worker of its own, since any two may overlap on .NET.
        private const int MostExploredWorkers = 1024;

        private int maxDegreeOfParallelism = -1;

        public CancellationToken CancellationToken { get; set; }

        public int MaxDegreeOfParallelism
        {
            get => maxDegreeOfParallelism;
            set
            {
                if (value == 0 || value < -1) throw new ArgumentOutOfRangeException("MaxDegreeOfParallelism");
                maxDegreeOfParallelism = value;
            }
        }

        internal int WorkersFor(long iterations)
        {
            int most = maxDegreeOfParallelism;
            if (most < 0)
            {
                bool separate = iterations <= MostExploredWorkers && ThreadPool.IsExplored();
                most = separate ? MostExploredWorkers : DefaultWorkers;
            }
            if (iterations <= most) return iterations <= 0 ? 0 : (int)iterations;
            if (most > 1) ThreadPool.NotExplorable("a parallel loop with several iterations to a worker");
            return most;
        }
    }

    public struct ParallelLoopResult
    {
        public bool IsCompleted { get; internal set; }

        public long? LowestBreakIteration { get; internal set; }
    }

    public class ParallelLoopState
    {
        private readonly ParallelLoop loop;

        internal long Iteration;

        internal ParallelLoopState(ParallelLoop loop) { this.loop = loop; }

        public bool IsStopped => loop.Has(ParallelLoop.Stopped);

        public bool IsExceptional => loop.Has(ParallelLoop.Failed);

        public bool ShouldExitCurrentIteration => loop.Excludes(Iteration);

        public long? LowestBreakIteration => loop.LowestBreak;

        public void Stop() => loop.Mark(ParallelLoop.Stopped, long.MaxValue);

        public void Break() => loop.Mark(ParallelLoop.Broken, Iteration);
    }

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

        internal ParallelLoop(ParallelOptions options, bool mayEndEarly)
        {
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
            var workers = new Task[options.WorkersFor(to - from)];
            for (int worker = 0; worker < workers.Length; worker++)
            {
                long first = from + (to - from) * worker / workers.Length;
                long limit = from + (to - from) * (worker + 1) / workers.Length;
                workers[worker] = new Task(() => RunRange(first, limit, begin, body, end), options.CancellationToken);
                if (worker > 0) workers[worker].Start();
            }
            if (workers.Length > 0) workers[0].RunSynchronously();
            Await(workers);
            return new ParallelLoopResult { IsCompleted = marks == 0, LowestBreakIteration = LowestBreak };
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
            TLocal local = begin();
            try
            {
                for (long i = first; i < limit && !(mayEndEarly && Excludes(i)); i++)
                {
                    token.ThrowIfCancellationRequested();
                    state.Iteration = i;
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
                end(local);
            }
        }

        private void Await(Task[] workers)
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
        }
    }
}
