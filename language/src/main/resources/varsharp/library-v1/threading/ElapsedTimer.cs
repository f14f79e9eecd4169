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
        private readonly System.Threading.Timer ticker;
        private double interval;
        private bool enabled;
        private bool autoReset = true;

        public Timer() : this(100) { }

        public Timer(TimeSpan interval) : this(interval.TotalMilliseconds) { }

        public Timer(double interval)
        {
            ticker = new System.Threading.Timer(Tick);
            Interval = interval;
        }

        public event ElapsedEventHandler Elapsed;

        public double Interval
        {
            get => interval;
            set
            {
                if (value <= 0) throw new ArgumentException("The interval must be greater than 0.");
                interval = value;
                if (enabled) Arm();
            }
        }

        public bool AutoReset
        {
            get => autoReset;
            set
            {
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
                enabled = value;
                Arm();
            }
        }

        public void Start() => Enabled = true;

        public void Stop() => Enabled = false;

        public void Close() => Stop();

        public void Dispose() => Stop();

        private void Arm()
        {
            int due = enabled ? (int)Math.Ceiling(interval) : Timeout.Infinite;
            ticker.Change(due, autoReset ? due : Timeout.Infinite);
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
