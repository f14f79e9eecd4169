namespace System.Threading.Tasks
{
    // The pool is the only scheduler.
    public sealed class TaskScheduler
    {
        private TaskScheduler() { }

        public static event EventHandler<UnobservedTaskExceptionEventArgs> UnobservedTaskException;

        public static TaskScheduler Default { get; } = new TaskScheduler();

        public static TaskScheduler Current => Default;

        public int Id => 1;

        public int MaximumConcurrencyLevel => int.MaxValue;

        public static TaskScheduler FromCurrentSynchronizationContext() =>
            throw new InvalidOperationException(
                "The current SynchronizationContext may not be used as a TaskScheduler.");

        public override string ToString() => "System.Threading.Tasks.ThreadPoolTaskScheduler";

        // Tells whether a handler has marked them as observed.
        internal static bool ReportUnobserved(Task task, Exception[] exceptions)
        {
            EventHandler<UnobservedTaskExceptionEventArgs> handlers = UnobservedTaskException;
            if (handlers == null) return false;
            var report = new UnobservedTaskExceptionEventArgs(new AggregateException(
                "A Task's exception(s) were not observed either by Waiting on the Task or accessing its Exception "
                + "property. As a result, the unobserved exception was rethrown by the finalizer thread.",
                exceptions));
            handlers(task, report);
            return report.Observed;
        }
    }

    public class UnobservedTaskExceptionEventArgs : EventArgs
    {
        public UnobservedTaskExceptionEventArgs(AggregateException exception) { Exception = exception; }

        public AggregateException Exception { get; }

        public bool Observed { get; private set; }

        public void SetObserved() => Observed = true;
    }
}
