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
                ArgumentOutOfRangeException.ThrowIfZero(value, "MaxDegreeOfParallelism");
                ArgumentOutOfRangeException.ThrowIfLessThan(value, -1, "MaxDegreeOfParallelism");
                maxDegreeOfParallelism = value;
            }
        }

        // Whether each item of a sequence gets a worker of its own, as far as there are workers.
        internal bool SeparatesItems => maxDegreeOfParallelism < 0 && ThreadPool.IsExplored();

        // Whether a loop over a sequence, which has this many workers, may start another.
        internal bool AllowsMoreThan(int workers)
        {
            if (maxDegreeOfParallelism > 0) return workers < maxDegreeOfParallelism;
            if (!SeparatesItems) return workers < DefaultWorkers;
            if (workers == MostExploredWorkers) ThreadPool.NotExplorable("a parallel loop over a long sequence");
            return workers < MostExploredWorkers;
        }

        // A search that has found iterations to conflict gives each a worker, and lets only so many work at a time.
        internal SemaphoreSlim ThrottleFor(long iterations) =>
            maxDegreeOfParallelism > 1 && iterations > maxDegreeOfParallelism && iterations <= MostExploredWorkers
                && ThreadPool.IsExplored() && !ThreadPool.AssumesResumption()
                ? new SemaphoreSlim(maxDegreeOfParallelism)
                : null;

        internal int WorkersFor(long iterations)
        {
            int most = maxDegreeOfParallelism;
            if (most < 0)
            {
                bool separate = iterations <= MostExploredWorkers && ThreadPool.IsExplored();
                most = separate ? MostExploredWorkers : DefaultWorkers;
            }
            return (int)Math.Clamp(iterations, 0, most);
        }
    }
}
