namespace System.Threading
{
    // Runs the finalizers that are due, one at a time. It ends when none is left and starts again under the same id,
    // so that a program is alone again afterwards, which the scheduler makes much faster.
    internal static class FinalizerThread
    {
        private const int Idle = 1;

        private static Gate gate = new Gate(Idle, "the finalizer thread");
        private static Thread thread;
        private static bool busy;

        internal static void Wake()
        {
            gate.Enter();
            bool wasBusy = busy;
            busy = true;
            gate.Exit(0);
            if (wasBusy) return;
            thread = new Thread(Work, thread, "finalizer") { IsBackground = true, Priority = ThreadPriority.Highest };
            thread.UnsafeStart();
        }

        internal static void AwaitIdle()
        {
            if (thread != null && thread.ManagedThreadId == Thread.CurrentThread.ManagedThreadId) return;
            gate.Await(Idle, Timeout.Infinite);
        }

        private static void Work()
        {
            bool more;
            do
            {
                GC.RunDue();
                gate.Enter();
                more = busy = GC.HasDue();
                gate.Exit(more ? 0 : Idle);
            }
            while (more);
        }
    }
}
