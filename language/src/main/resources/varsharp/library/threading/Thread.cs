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
        private Action adoptCultures;
        private bool ends;
        private bool ended;
        private ThreadPriority priority = ThreadPriority.Normal;
        [Shown("Name")] private string name;
        private Continuation atEnd;

        public Thread(ThreadStart start)
        {
            this.start = start ?? throw new ArgumentNullException("start");
            ManagedThreadId = IdOf(strand = NewStrand());
        }

        public Thread(ParameterizedThreadStart start)
        {
            startWithArgument = start ?? throw new ArgumentNullException("start");
            ManagedThreadId = IdOf(strand = NewStrand());
        }

        // Every thread has the same large stack.
        public Thread(ThreadStart start, int maxStackSize) : this(start) =>
            ArgumentOutOfRangeException.ThrowIfNegative(maxStackSize);

        public Thread(ParameterizedThreadStart start, int maxStackSize) : this(start) =>
            ArgumentOutOfRangeException.ThrowIfNegative(maxStackSize);

        // Goes on with the work of a thread that has ended, or of none if that is null, under its id. Only reports
        // show the title.
        internal Thread(ThreadStart start, Thread predecessor, string title) : this(start)
        {
            Rename(strand, title);
            if (predecessor != null) ManagedThreadId = predecessor.ManagedThreadId;
        }

        private Thread()
        {
            ManagedThreadId = IdOf(strand = CurrentStrand());
            started = true;
            if (IsPooled(strand)) name = ".NET TP Worker";
        }

        public static Thread CurrentThread => current ?? (current = new Thread());

        public int ManagedThreadId { get; }

        public bool IsThreadPoolThread => IsPooled(strand);

        public bool IsAlive => started && !new Gate(EndOf(strand)).Has(Ended);

        // A hint, which no scheduler here takes.
        public ThreadPriority Priority
        {
            get => Living("priority").priority;
            set => Living("priority").priority = value;
        }

        public bool IsBackground
        {
            get => IsInBackground(Living("state").strand);
            set => SetBackground(Living("state").strand, value);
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
                ThreadState state = IsInBackground(strand) ? ThreadState.Background : ThreadState.Running;
                if (!started) return state | ThreadState.Unstarted;
                return IsWaiting(strand) ? state | ThreadState.WaitSleepJoin : state;
            }
        }

        public Globalization.CultureInfo CurrentCulture
        {
            get => OnThisThread(Globalization.CultureInfo.CurrentCulture);
            set => Adopt(value, () => Globalization.CultureInfo.CurrentCulture = value);
        }

        public Globalization.CultureInfo CurrentUICulture
        {
            get => OnThisThread(Globalization.CultureInfo.CurrentUICulture);
            set => Adopt(value, () => Globalization.CultureInfo.CurrentUICulture = value);
        }

        // Another thread's culture can be set only before it starts.
        private void Adopt(object culture, Action set)
        {
            Require.NotNull(culture, "value");
            if (started) OnThisThread(set)();
            else adoptCultures += set;
        }

        private T OnThisThread<T>(T result) => this == CurrentThread ? result : throw new InvalidOperationException(
            "This operation must be performed on the same thread as that represented by the Thread instance.");

        public void Start() => Launch(null, AmbientValues.Capture());

        public void Start(object parameter) => Launch(Accepted(parameter), AmbientValues.Capture());

        public void UnsafeStart() => Launch(null, null);

        public void UnsafeStart(object parameter) => Launch(Accepted(parameter), null);

        private object Accepted(object parameter)
        {
            if (start == null) return parameter;
            throw new InvalidOperationException(
                "The thread was created with a ThreadStart delegate that does not accept a parameter.");
        }

        private void Launch(object parameter, AmbientValues ambient)
        {
            if (started) throw new ThreadStateException("Thread is running or terminated; it cannot restart.");
            started = true;
            StartStrand(strand, () => Run(parameter, ambient));
        }

        // Lets go of the delegate, so that a finished thread keeps no captured variable alive.
        private void Run(object parameter, AmbientValues ambient)
        {
            if (ambient != null) AmbientValues.Exchange(ambient);
            current = this;
            adoptCultures?.Invoke();
            ends = true;
            ThreadStart plain = start;
            ParameterizedThreadStart withArgument = startWithArgument;
            start = null;
            startWithArgument = null;
            if (plain != null) plain();
            else withArgument(parameter);
            for (; atEnd != null; atEnd = atEnd.Next) atEnd.Action();
            ended = true;
        }

        private Thread Living(string wanted) =>
            ended ? throw new ThreadStateException("Thread is dead; " + wanted + " cannot be accessed.") : this;

        // Has the calling thread do this last, once. The main thread and those of the pool never end.
        internal static void WhenEnding(Action action)
        {
            if (current == null || !current.ends) return;
            for (Continuation each = current.atEnd; each != null; each = each.Next)
            {
                if (each.Action == action) return;
            }
            current.atEnd = new Continuation { Action = action, Next = current.atEnd };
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
