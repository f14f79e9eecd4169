namespace System.Threading.Tasks
{
    // Blocking until tasks have completed.
    public partial class Task
    {
        public void Wait() => Wait(Timeout.Infinite);

        public void Wait(CancellationToken cancellationToken) => Wait(Timeout.Infinite, cancellationToken);

        public bool Wait(TimeSpan timeout) => Wait(Timeout.Of(timeout));

        public bool Wait(TimeSpan timeout, CancellationToken cancellationToken) =>
            Wait(Timeout.Of(timeout), cancellationToken);

        public bool Wait(int millisecondsTimeout) => Wait(millisecondsTimeout, default(CancellationToken));

        public bool Wait(int millisecondsTimeout, CancellationToken cancellationToken)
        {
            if (!gate.Await(Done, Timeout.Checked(millisecondsTimeout), cancellationToken)) return false;
            if (status == TaskStatus.RanToCompletion) return true;
            if (status == TaskStatus.Canceled)
            {
                cancellationToken.ThrowIfCancellationRequested();
            }
            throw new AggregateException(Problems());
        }

        // Waits as await does: the first exception comes out unwrapped.
        internal void WaitAndUnwrap()
        {
            gate.Await(Done, Timeout.Infinite);
            if (status == TaskStatus.Faulted) throw fault.Observe()[0];
            if (status == TaskStatus.Canceled) throw cancellation ?? new TaskCanceledException(this);
        }

        internal void WaitQuietly()
        {
            gate.Await(Done, Timeout.Infinite);
            IgnoreFault();
        }

        private Exception[] Problems() => fault?.Observe() ?? new Exception[] { new TaskCanceledException(this) };

        public static void WaitAll(params Task[] tasks) => WaitAll(tasks, Timeout.Infinite);

        public static void WaitAll(Task[] tasks, CancellationToken cancellationToken) =>
            WaitAll(tasks, Timeout.Infinite, cancellationToken);

        public static void WaitAll(
            IEnumerable<Task> tasks, CancellationToken cancellationToken = default(CancellationToken)) =>
            WaitAll(Snapshot(tasks), cancellationToken);

        public static bool WaitAll(Task[] tasks, TimeSpan timeout) => WaitAll(tasks, Timeout.Of(timeout));

        public static bool WaitAll(Task[] tasks, int millisecondsTimeout) =>
            WaitAll(tasks, millisecondsTimeout, default(CancellationToken));

        public static bool WaitAll(Task[] tasks, int millisecondsTimeout, CancellationToken cancellationToken)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var deadline = new Deadline(millisecondsTimeout);
            var problems = new List<Exception>();
            Task[] all = Snapshot(tasks);
            if (millisecondsTimeout != Timeout.Infinite || cancellationToken.CanBeCanceled)
            {
                // A wait that gives up has observed no exception.
                if (!AwaitAll(all, deadline, cancellationToken)) return false;
            }
            foreach (Task task in all)
            {
                if (!task.gate.Await(Done, deadline.Remaining, cancellationToken)) return false;
                if (task.status != TaskStatus.RanToCompletion) problems.AddRange(task.Problems());
            }
            if (problems.Count > 0) throw new AggregateException(problems);
            return true;
        }

        private static bool AwaitAll(Task[] tasks, Deadline deadline, CancellationToken token)
        {
            foreach (Task task in tasks)
            {
                if (!task.gate.Await(Done, deadline.Remaining, token)) return false;
            }
            return true;
        }

        public static int WaitAny(params Task[] tasks) => WaitAny(tasks, Timeout.Infinite);

        public static int WaitAny(Task[] tasks, TimeSpan timeout) => WaitAny(tasks, Timeout.Of(timeout));

        public static int WaitAny(Task[] tasks, CancellationToken cancellationToken) =>
            WaitAny(tasks, Timeout.Infinite, cancellationToken);

        public static int WaitAny(Task[] tasks, int millisecondsTimeout) =>
            WaitAny(tasks, millisecondsTimeout, default(CancellationToken));

        public static int WaitAny(Task[] tasks, int millisecondsTimeout, CancellationToken cancellationToken)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (tasks != null && tasks.Length == 0) return -1;
            Task<Task> first = WhenAny(tasks);
            try
            {
                return first.Wait(millisecondsTimeout, cancellationToken) ? Array.IndexOf(tasks, first.Result) : -1;
            }
            finally
            {
                if (Scheduling.IsObserved()) first.Keeps = null;
            }
        }
    }
}
