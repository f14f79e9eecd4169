namespace System.Timers
{
    public delegate void ElapsedEventHandler(object sender, ElapsedEventArgs e);

    public class ElapsedEventArgs : EventArgs
    {
        internal ElapsedEventArgs() { }

        public DateTime SignalTime { get; } = DateTime.Now;
    }

    public class Timer : IDisposable
    {
        private Ticker ticker;
        private double interval;
        private bool enabled;
        private bool disposed;
        private bool autoReset = true;

        public Timer() : this(100) { }

        public Timer(TimeSpan interval) : this(interval.TotalMilliseconds) { }

        public Timer(double interval)
        {
            if (interval <= 0 || Math.Ceiling(interval) > int.MaxValue)
            {
                throw new ArgumentException("Invalid value '" + interval + "' for parameter 'interval'.");
            }
            this.interval = Math.Ceiling(interval);
        }

        public event ElapsedEventHandler Elapsed;

        public double Interval
        {
            get => interval;
            set
            {
                if (value <= 0)
                {
                    throw new ArgumentException(
                        "'" + value + "' is not a valid value for 'Interval'. 'Interval' must be greater than 0.");
                }
                interval = value;
                if (enabled) Arm();
            }
        }

        public bool AutoReset
        {
            get => autoReset;
            set
            {
                if (autoReset == value) return;
                autoReset = value;
                if (enabled) Arm();
            }
        }

        public bool Enabled
        {
            get => enabled;
            set
            {
                if (enabled == value) return;
                ObjectDisposedException.ThrowIf(value && disposed, this);
                enabled = value;
                Arm();
            }
        }

        public void Start() => Enabled = true;

        public void Stop() => Enabled = false;

        public void Close() => Stop();

        public void Dispose()
        {
            Stop();
            disposed = true;
        }

        private void Arm()
        {
            int due = enabled ? (int)Math.Ceiling(interval) : Timeout.Infinite;
            Ticker armed = ticker ??= new Ticker(Tick, null);
            if (!enabled) ticker = null;
            armed.Change(due, autoReset ? due : Timeout.Infinite);
        }

        private void Tick(object state)
        {
            if (!autoReset) enabled = false;
            try
            {
                Elapsed?.Invoke(this, new ElapsedEventArgs());
            }
            catch (Exception)
            {
                // This timer drops its handlers' exceptions in .NET too.
            }
        }
    }
}
