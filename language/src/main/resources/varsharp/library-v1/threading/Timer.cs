namespace System.Threading
{
    public delegate void TimerCallback(object state);

    public sealed class Timer : IDisposable
    {
        private readonly Gate gate = new Gate(0, "a Timer");
        private readonly TimerCallback callback;
        private readonly object state;
        private readonly AmbientValues ambient = AmbientValues.Capture();

        // Counts the changes, so that a tick queued before the latest one does nothing.
        private int generation;
        private bool disposed;

        public Timer(TimerCallback callback)
        {
            this.callback = callback ?? throw new ArgumentNullException("callback");
            state = this;
        }

        public Timer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
            : this(callback, state, Timeout.Of(dueTime), Timeout.Of(period)) { }

        public Timer(TimerCallback callback, object state, long dueTime, long period)
            : this(callback, state, checked((int)dueTime), checked((int)period)) { }

        public Timer(TimerCallback callback, object state, int dueTime, int period) : this(callback)
        {
            this.state = state;
            Change(dueTime, period);
        }

        public bool Change(TimeSpan dueTime, TimeSpan period) => Change(Timeout.Of(dueTime), Timeout.Of(period));

        public bool Change(long dueTime, long period) => Change(checked((int)dueTime), checked((int)period));

        public bool Change(int dueTime, int period)
        {
            Timeout.Checked(dueTime, "dueTime");
            Timeout.Checked(period, "period");
            int current;
            using (gate.Writing())
            {
                if (disposed) throw new ObjectDisposedException(null, "Cannot access a disposed object.");
                current = ++generation;
            }
            if (dueTime != Timeout.Infinite) ThreadPool.Queue(() => Tick(current, period), dueTime);
            return true;
        }

        private void Tick(int queuedIn, int period)
        {
            using (gate.Reading())
            {
                if (queuedIn != generation) return;
            }
            if (period > 0) ThreadPool.Queue(() => Tick(queuedIn, period), period);
            AmbientValues.Run(ambient, () => callback(state));
        }

        public void Dispose()
        {
            using (gate.Writing())
            {
                disposed = true;
                generation++;
            }
        }
    }
}
