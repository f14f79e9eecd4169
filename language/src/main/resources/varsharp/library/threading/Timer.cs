namespace System.Threading
{
    public delegate void TimerCallback(object state);

    // The queue holds only the ticker, so a timer that the program has dropped is collected, and stops.
    public sealed class Timer : IDisposable, IAsyncDisposable
    {
        private readonly Ticker ticker;

        public Timer(TimerCallback callback) { ticker = new Ticker(callback, this); }

        public Timer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
            : this(callback, state, Timeout.OfTimer(dueTime, "dueTime"), Timeout.OfTimer(period, "period")) { }

        public Timer(TimerCallback callback, object state, long dueTime, long period)
            : this(callback, state, Timeout.OfTimer(dueTime, "dueTime"), Timeout.OfTimer(period, "period")) { }

        public Timer(TimerCallback callback, object state, uint dueTime, uint period)
            : this(callback, state, Signed(dueTime), Signed(period)) { }

        public Timer(TimerCallback callback, object state, int dueTime, int period)
        {
            ticker = new Ticker(callback, state);
            Change(dueTime, period);
        }

        ~Timer() => ticker?.Close();

        public bool Change(TimeSpan dueTime, TimeSpan period) =>
            Change(Timeout.OfTimer(dueTime, "dueTime"), Timeout.OfTimer(period, "period"));

        public bool Change(long dueTime, long period) =>
            Change(Timeout.OfTimer(dueTime, "dueTime"), Timeout.OfTimer(period, "period"));

        public bool Change(uint dueTime, uint period) => Change(Signed(dueTime), Signed(period));

        public bool Change(int dueTime, int period) =>
            ticker.Change(Timeout.Checked(dueTime, "dueTime"), Timeout.Checked(period, "period"));

        public void Dispose()
        {
            ticker.Close();
            GC.SuppressFinalize(this);
        }

        public bool Dispose(WaitHandle notifyObject)
        {
            Require.NotNull(notifyObject, "notifyObject");
            if (ticker.IsClosed) return false;
            Dispose();
            ticker.WhenQuiet().WhenDone(() => ((EventWaitHandle)notifyObject).Set());
            return true;
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return new ValueTask(ticker.WhenQuiet());
        }

        private static long Signed(uint milliseconds) =>
            milliseconds == uint.MaxValue ? Timeout.Infinite : (long)milliseconds;
    }
}
