namespace System.Threading.Tasks
{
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
}
