namespace System.Threading
{
    public delegate void WaitCallback(object state);

    public static class ThreadPool
    {
        private const int MostWorkers = 1000;

        public static bool QueueUserWorkItem(WaitCallback callBack) => QueueUserWorkItem(callBack, null);

        public static bool QueueUserWorkItem(WaitCallback callBack, object state) =>
            QueueUserWorkItem<object>(callBack == null ? null : new Action<object>(callBack), state, false);

        public static bool QueueUserWorkItem<TState>(Action<TState> callBack, TState state, bool preferLocal)
        {
            if (callBack == null) throw new ArgumentNullException("callBack");
            AmbientValues ambient = AmbientValues.Capture();
            Queue(() => AmbientValues.Run(ambient, () => callBack(state)), 0);
            return true;
        }

        // The pool already grows whenever a worker blocks.
        public static bool SetMinThreads(int workerThreads, int completionPortThreads) =>
            workerThreads >= 0 && completionPortThreads >= 0;

        public static void GetMinThreads(out int workerThreads, out int completionPortThreads) =>
            workerThreads = completionPortThreads = Environment.ProcessorCount;

        public static void GetMaxThreads(out int workerThreads, out int completionPortThreads) =>
            workerThreads = completionPortThreads = MostWorkers;

        internal static extern void Queue(Action work, int delay);

        // Queues the work once the gate has any state but zero.
        internal static extern void QueueAfter(Action work, object gate);

        // True only in a search, which starts over if the assumption is retracted: see AsyncMethod.
        internal static extern bool AssumesResumption();

        internal static extern void RetractResumption();

        // True in a search, and in the replay of one of its executions.
        internal static extern bool IsExplored();

        // Makes a search report that it is incomplete.
        internal static extern void NotExplorable(string what);
    }
}
