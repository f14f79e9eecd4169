namespace System.Threading
{
    // The part of a timer that the queue holds while a tick is due.
    [Called("Timer"), FreedBy("dispose of the Timer, and keep no reference to it")]
    internal sealed class Ticker
    {
        private readonly Gate gate = new Gate(0, "a Timer");
        private readonly TimerCallback callback;
        private readonly object state;
        private readonly AmbientValues ambient = AmbientValues.Capture();
        private Setting setting;
        private int callbacksRunning;

        // Completed when the last callback returns, if somebody waits for that.
        private Task quiet;

        internal Ticker(TimerCallback callback, object state)
        {
            this.callback = callback ?? throw new ArgumentNullException("callback");
            this.state = state;
        }

        internal bool IsClosed { get; private set; }

        internal bool Change(int dueTime, int period)
        {
            Setting next = dueTime == Timeout.Infinite ? null : new Setting(this, period);
            using (gate.Writing())
            {
                if (IsClosed) return false;
                Replace(next);
            }
            if (next != null) ThreadPool.Queue(next.Tick, dueTime);
            return true;
        }

        internal void Close()
        {
            using (gate.Writing())
            {
                IsClosed = true;
                Replace(null);
            }
        }

        internal Task WhenQuiet()
        {
            using (gate.Writing())
            {
                return callbacksRunning == 0 ? Task.CompletedTask : quiet ??= new Task(Resumption.OnPool);
            }
        }

        private void Replace(Setting next)
        {
            if (setting != null) setting.Ticker = null;
            setting = next;
        }

        private void Call()
        {
            AmbientValues.Run(ambient, () => callback(state));
            Task awaited;
            using (gate.Writing()) awaited = --callbacksRunning == 0 ? quiet : null;
            awaited?.TrySucceed();
        }

        // One call of Change. A tick that was queued under an earlier one finds no ticker, and holds none.
        private sealed class Setting
        {
            private readonly Gate gate;
            private readonly int period;

            internal Ticker Ticker;

            internal Setting(Ticker ticker, int period)
            {
                Ticker = ticker;
                gate = ticker.gate;
                this.period = period;
            }

            internal void Tick()
            {
                Ticker due;
                using (gate.Reading())
                {
                    due = Ticker;
                    if (due == null) return;
                    // Ticks may count themselves in either order.
                    due.callbacksRunning++;
                }
                if (period > 0) ThreadPool.Queue(Tick, period);
                due.Call();
            }
        }
    }
}
