namespace System.Threading.Tasks
{
    // The exceptions of a faulted task. If the program never looks at them, its finalizer says so.
    [Called("unobserved task exception")]
    [FreedBy("await the task, or read its Exception")]
    internal sealed class Fault
    {
        private static int count;

        private readonly Task task;
        private readonly Exception[] exceptions;
        private bool observed;

        internal Fault(Task task, Exception[] exceptions)
        {
            this.task = task;
            this.exceptions = exceptions;
            Scheduling.TaskFaulted(this, exceptions[0]);
        }

        ~Fault()
        {
            if (TaskScheduler.ReportUnobserved(task, exceptions)) Observe();
        }

        // How many tasks have faulted so far.
        internal static int Count => count;

        internal int Number { get; } = ++count;

        internal bool IsObserved => observed;

        internal Exception[] Observe()
        {
            if (observed) return exceptions;
            observed = true;
            GC.SuppressFinalize(this);
            Scheduling.FaultObserved(this);
            return exceptions;
        }
    }
}
