namespace System.Threading
{
    public sealed class PeriodicTimer : IDisposable
    {
        private const long NanosecondsPerMillisecond = 1000000;

        private readonly CancellationTokenSource disposal = new CancellationTokenSource();
        private readonly long period;
        private long nextTick;

        public PeriodicTimer(TimeSpan period)
        {
            this.period = Timeout.Of(period) * NanosecondsPerMillisecond;
            if (this.period <= 0) throw new ArgumentOutOfRangeException("period");
            nextTick = Clock.Nanoseconds() + this.period;
        }

        // Ticks that passed while nobody waited count as one.
        public async ValueTask<bool> WaitForNextTickAsync(
            CancellationToken cancellationToken = default(CancellationToken))
        {
            cancellationToken.ThrowIfCancellationRequested();
            long early = nextTick - Clock.Nanoseconds();
            nextTick += early > 0 ? period : (-early / period + 1) * period;
            if (early > 0)
            {
                using (var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, disposal.Token))
                {
                    await Task.WhenAny(Task.Delay((int)((early - 1) / NanosecondsPerMillisecond) + 1, either.Token));
                }
                cancellationToken.ThrowIfCancellationRequested();
            }
            return !disposal.IsCancellationRequested;
        }

        public void Dispose() => disposal.Cancel();
    }
}
