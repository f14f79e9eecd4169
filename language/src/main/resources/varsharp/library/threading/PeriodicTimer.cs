namespace System.Threading
{
    public sealed class PeriodicTimer : IDisposable
    {
        private const long NanosecondsPerMillisecond = 1000000;

        private readonly CancellationTokenSource disposal = new CancellationTokenSource();
        private long period;
        private long nextTick;
        private bool isAwaited;

        // The latest wait, which a new period cuts short.
        private Task pause;

        public PeriodicTimer(TimeSpan period) { Restart(period, "period"); }

        public TimeSpan Period
        {
            get => period < 0 ? Timeout.InfiniteTimeSpan : new TimeSpan(period / 100);
            set
            {
                if (disposal.IsCancellationRequested) throw new ObjectDisposedException(GetType().FullName);
                Restart(value, "value");
                if (isAwaited) pause?.TryCancel(default(CancellationToken), null);
            }
        }

        private void Restart(TimeSpan wanted, string name)
        {
            if (wanted != Timeout.InfiniteTimeSpan && wanted.Ticks < TimeSpan.TicksPerMillisecond)
            {
                throw new ArgumentOutOfRangeException(name);
            }
            period = Timeout.OfTimer(wanted, name) * NanosecondsPerMillisecond;
            nextTick = Clock.Nanoseconds() + period;
        }

        public ValueTask<bool> WaitForNextTickAsync(CancellationToken cancellationToken = default(CancellationToken))
        {
            if (isAwaited) throw new InvalidOperationException();
            return AwaitTick(cancellationToken);
        }

        // Ticks that passed while nobody waited count as one.
        private async ValueTask<bool> AwaitTick(CancellationToken token)
        {
            token.ThrowIfCancellationRequested();
            long early = period < 0 ? 0 : nextTick - Clock.Nanoseconds();
            if (period > 0 && early <= 0)
            {
                nextTick += (-early / period + 1) * period;
                return !disposal.IsCancellationRequested;
            }
            int delay = period < 0 ? Timeout.Infinite : (int)((early - 1) / NanosecondsPerMillisecond) + 1;
            long awaitedTick = nextTick;
            isAwaited = true;
            using (var either = CancellationTokenSource.CreateLinkedTokenSource(token, disposal.Token))
            {
                await Task.WhenAny(pause = Task.Delay(delay, either.Token));
            }
            isAwaited = false;
            token.ThrowIfCancellationRequested();
            if (nextTick != awaitedTick) return await AwaitTick(token);
            nextTick += period;
            return !disposal.IsCancellationRequested;
        }

        public void Dispose() => disposal.Cancel();
    }
}
