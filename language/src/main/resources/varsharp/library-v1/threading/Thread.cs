namespace System.Threading
{
    public delegate void ThreadStart();

    public delegate void ParameterizedThreadStart(object obj);

    public sealed class Thread
    {
        // The bit that the runtime sets on a thread's gate.
        private const int Ended = 1;

        [ThreadStatic] private static Thread current;

        private readonly object strand;
        private ThreadStart start;
        private ParameterizedThreadStart startWithArgument;
        private bool started;
        [Shown("Name")] private string name;

        public Thread(ThreadStart start)
        {
            this.start = start ?? throw new ArgumentNullException("start");
            strand = NewStrand();
        }

        public Thread(ParameterizedThreadStart start)
        {
            startWithArgument = start ?? throw new ArgumentNullException("start");
            strand = NewStrand();
        }

        public Thread(ThreadStart start, int maxStackSize) : this(start) { }

        public Thread(ParameterizedThreadStart start, int maxStackSize) : this(start) { }

        private Thread()
        {
            strand = CurrentStrand();
            started = true;
        }

        public static Thread CurrentThread => current ?? (current = new Thread());

        public int ManagedThreadId => IdOf(strand);

        public bool IsThreadPoolThread => IsPooled(strand);

        public bool IsAlive => started && !new Gate(EndOf(strand)).Has(Ended);

        public ThreadPriority Priority { get; set; } = ThreadPriority.Normal;

        public bool IsBackground
        {
            get => IsInBackground(strand);
            set => SetBackground(strand, value);
        }

        public string Name
        {
            get => name;
            set => Rename(strand, name = value);
        }

        public ThreadState ThreadState
        {
            get
            {
                if (started && !IsAlive) return ThreadState.Stopped;
                ThreadState state = IsBackground ? ThreadState.Background : ThreadState.Running;
                if (!started) return state | ThreadState.Unstarted;
                return IsWaiting(strand) ? state | ThreadState.WaitSleepJoin : state;
            }
        }

        public void Start() => Launch(null);

        public void Start(object parameter)
        {
            if (start != null)
            {
                throw new InvalidOperationException(
                    "The thread was created with a ThreadStart delegate that does not accept a parameter.");
            }
            Launch(parameter);
        }

        private void Launch(object parameter)
        {
            if (started) throw new ThreadStateException("Thread is running or terminated; it cannot restart.");
            started = true;
            AmbientValues ambient = AmbientValues.Capture();
            StartStrand(strand, () => Run(parameter, ambient));
        }

        // Lets go of the delegate, so that a finished thread keeps no captured variable alive.
        private void Run(object parameter, AmbientValues ambient)
        {
            if (ambient != null) AmbientValues.Exchange(ambient);
            current = this;
            ThreadStart plain = start;
            ParameterizedThreadStart withArgument = startWithArgument;
            start = null;
            startWithArgument = null;
            if (plain != null) plain();
            else withArgument(parameter);
        }

        public void Join() => Join(Timeout.Infinite);

        public bool Join(TimeSpan timeout) => Join(Timeout.Of(timeout));

        public bool Join(int millisecondsTimeout)
        {
            if (!started) throw new ThreadStateException("Thread has not been started.");
            return new Gate(EndOf(strand)).Await(Ended, Timeout.Checked(millisecondsTimeout));
        }

        public void Interrupt() => InterruptStrand(strand);

        public void Abort() =>
            throw new PlatformNotSupportedException("Thread abort is not supported on this platform.");

        public override int GetHashCode() => ManagedThreadId;

        public static void Sleep(int millisecondsTimeout) => Pause(Timeout.Checked(millisecondsTimeout));

        public static void Sleep(TimeSpan timeout) => Pause(Timeout.Of(timeout));

        public static bool Yield()
        {
            Pause(0);
            return true;
        }

        public static void SpinWait(int iterations) { }

        public static void MemoryBarrier() => Interlocked.MemoryBarrier();

        public static int VolatileRead(ref int address) => Volatile.Read(ref address);
        public static long VolatileRead(ref long address) => Volatile.Read(ref address);
        public static double VolatileRead(ref double address) => Volatile.Read(ref address);
        public static object VolatileRead(ref object address) => Volatile.Read(ref address);
        public static void VolatileWrite(ref int address, int value) => Volatile.Write(ref address, value);
        public static void VolatileWrite(ref long address, long value) => Volatile.Write(ref address, value);
        public static void VolatileWrite(ref double address, double value) => Volatile.Write(ref address, value);
        public static void VolatileWrite(ref object address, object value) => Volatile.Write(ref address, value);

        internal static extern object CurrentStrand();
        private static extern object NewStrand();
        private static extern void StartStrand(object strand, Action body);
        private static extern void InterruptStrand(object strand);
        private static extern object EndOf(object strand);
        private static extern int IdOf(object strand);
        private static extern bool IsPooled(object strand);
        private static extern bool IsWaiting(object strand);
        private static extern bool IsInBackground(object strand);
        private static extern void SetBackground(object strand, bool background);
        private static extern void Rename(object strand, string name);
        private static extern void Pause(int milliseconds);
    }

    public enum ThreadPriority { Lowest, BelowNormal, Normal, AboveNormal, Highest }

    [Flags]
    public enum ThreadState
    {
        Running = 0,
        StopRequested = 1,
        SuspendRequested = 2,
        Background = 4,
        Unstarted = 8,
        Stopped = 16,
        WaitSleepJoin = 32,
        Suspended = 64,
        AbortRequested = 128,
        Aborted = 256,
    }
}
