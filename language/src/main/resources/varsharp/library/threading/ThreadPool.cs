namespace System.Threading
{
    public delegate void WaitCallback(object state);

    public static class ThreadPool
    {
        public static bool QueueUserWorkItem(WaitCallback callBack) => QueueUserWorkItem(callBack, null);

        public static bool QueueUserWorkItem(WaitCallback callBack, object state)
        {
            if (callBack == null) throw new ArgumentNullException("callBack");
            Queue(() => callBack(state), 0);
            return true;
        }

        public static bool QueueUserWorkItem<TState>(Action<TState> callBack, TState state, bool preferLocal)
        {
            if (callBack == null) throw new ArgumentNullException("callBack");
            Queue(() => callBack(state), 0);
            return true;
        }

        // The pool already grows whenever a worker blocks.
        public static bool SetMinThreads(int workerThreads, int completionPortThreads) =>
            workerThreads >= 0 && completionPortThreads >= 0;

        internal static extern void Queue(Action work, int delay);

        // Queues the work once the gate has any state but zero.
        internal static extern void QueueAfter(Action work, object gate);
    }
}
