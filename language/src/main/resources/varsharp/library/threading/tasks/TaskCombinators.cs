namespace System.Threading.Tasks
{
    // Waiting for several tasks.
    public partial class Task
    {
        public static Task WhenAll(params Task[] tasks) => WhenAll((IEnumerable<Task>)tasks);

        public static Task WhenAll(IEnumerable<Task> tasks)
        {
            Task[] all = Snapshot(tasks);
            if (all.Length == 1 && !Scheduling.IsVersion1()) return all[0];
            var whole = new Task(ResumptionAfter(all)) { LeavesContinuations = true };
            int faultsBefore = Scheduling.IsVersion1() ? int.MaxValue : Fault.Count;
            whole.BeHeldBy(all, true);
            whole.CompleteAfter(all, 0, () =>
            {
                if (!whole.TakeFailuresOf(all, faultsBefore)) whole.TrySucceed();
            });
            return whole;
        }

        public static Task<TResult[]> WhenAll<TResult>(params Task<TResult>[] tasks) =>
            WhenAll<TResult>((IEnumerable<Task<TResult>>)tasks);

        public static Task<TResult[]> WhenAll<TResult>(IEnumerable<Task<TResult>> tasks)
        {
            Task<TResult>[] all = Snapshot(tasks);
            var whole = new Task<TResult[]>(ResumptionAfter(all)) { LeavesContinuations = true, Keeps = all };
            whole.BeHeldBy(all, false);
            whole.CompleteAfter(all, 0, () =>
            {
                if (whole.TakeFailuresOf(all, int.MaxValue)) return;
                var results = new TResult[all.Length];
                for (int i = 0; i < all.Length; i++) results[i] = all[i].Result;
                whole.TrySetResult(results);
            });
            return whole;
        }

        internal static Task After(Task[] tasks)
        {
            Task[] all = Snapshot(tasks);
            var whole = new Task(ResumptionAfter(all)) { LeavesContinuations = true };
            whole.BeHeldBy(all, false);
            whole.CompleteAfter(all, 0, () => whole.TrySucceed());
            return whole;
        }

        // Each unfinished part holds the whole. One whose result is not needed gives way to a blank when it succeeds.
        private void BeHeldBy(Task[] parts, bool dropsResults)
        {
            if (!Scheduling.TracksHolders) return;
            for (int i = 0; i < parts.Length; i++)
            {
                int index = i;
                Task part = parts[i];
                part.AtCompletion(() =>
                {
                    if (dropsResults && part.status == TaskStatus.RanToCompletion) parts[index] = BlankFor(part);
                });
            }
        }

        private Task BlankFor(Task part) => new Task(part.Resumption, part.gate) { status = part.status };

        // Waits for the tasks in turn, and not with a shared counter, so the order in which they end is no conflict.
        private Continuation CompleteAfter(Task[] tasks, int from, Action complete)
        {
            for (int i = from; i < tasks.Length; i++)
            {
                int next = i + 1;
                if (tasks[i].TryAdd(() => CompleteAfter(tasks, next, complete))) return null;
            }
            complete();
            return TakeContinuations();
        }

        private static Resumption ResumptionAfter(Task[] tasks)
        {
            foreach (Task task in tasks)
            {
                if (task.Resumption == Resumption.Inline) return Resumption.Inline;
            }
            return Resumption.OnPool;
        }

        // The first so many faults of the run are taken in the order of their tasks, and later ones as they happened.
        private bool TakeFailuresOf(Task[] completed, int faultsBefore)
        {
            var all = new List<Exception>();
            List<Fault> later = null;
            Task canceled = null;
            foreach (Task task in completed)
            {
                if (task.fault?.Number > faultsBefore) (later ??= new List<Fault>()).Add(task.fault);
                else if (task.fault != null) all.AddRange(task.fault.Observe());
                if (canceled == null && task.status == TaskStatus.Canceled) canceled = task;
            }
            if (later != null)
            {
                later.Sort((first, second) => first.Number - second.Number);
                foreach (Fault each in later) all.AddRange(each.Observe());
            }
            if (all.Count > 0) return TryFail(all.ToArray());
            return canceled != null && TakeOutcomeOf(canceled);
        }

        public static Task<Task> WhenAny(params Task[] tasks) => First(Snapshot(tasks));

        public static Task<Task> WhenAny(IEnumerable<Task> tasks) => First(Snapshot(tasks));

        public static Task<Task<TResult>> WhenAny<TResult>(params Task<TResult>[] tasks) => First(Snapshot(tasks));

        public static Task<Task<TResult>> WhenAny<TResult>(IEnumerable<Task<TResult>> tasks) => First(Snapshot(tasks));

        private static Task<T> First<T>(T[] tasks) where T : Task
        {
            if (tasks.Length == 0) throw new ArgumentException("The tasks argument contains no tasks.", "tasks");
            foreach (T task in tasks)
            {
                if (task.IsCompleted) return FromResult(task);
            }
            var first = new Task<T>(ResumptionAfter(tasks)) { LeavesContinuations = true, Keeps = tasks };
            Contest race = first.OpenContest();
            foreach (T task in tasks) race.Nominate(task);
            return first;
        }

        public static IAsyncEnumerable<Task> WhenEach(params Task[] tasks) => WhenEach((IEnumerable<Task>)tasks);

        public static IAsyncEnumerable<Task> WhenEach(IEnumerable<Task> tasks) =>
            new CompletionOrder<Task>(Snapshot(tasks)).Items();

        public static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(params Task<TResult>[] tasks) =>
            WhenEach<TResult>((IEnumerable<Task<TResult>>)tasks);

        public static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(IEnumerable<Task<TResult>> tasks) =>
            new CompletionOrder<Task<TResult>>(Snapshot(tasks)).Items();

        private static T[] Snapshot<T>(IEnumerable<T> tasks) where T : Task
        {
            if (tasks == null) throw new ArgumentNullException("tasks");
            var copy = new List<T>();
            foreach (T task in tasks)
            {
                if (task == null) throw new ArgumentException("The tasks argument included a null value.", "tasks");
                copy.Add(task);
            }
            return copy.ToArray();
        }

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
            var deadline = new Deadline(millisecondsTimeout);
            var problems = new List<Exception>();
            Task[] all = Snapshot(tasks);
            if (millisecondsTimeout != Timeout.Infinite || cancellationToken.CanBeCanceled)
            {
                // A wait that gives up has observed no exception.
                if (!Scheduling.IsVersion1() && !AwaitAll(all, deadline, cancellationToken)) return false;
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
            return first.Wait(millisecondsTimeout, cancellationToken) ? Array.IndexOf(tasks, first.Result) : -1;
        }
    }
}
