using System.Runtime.CompilerServices;

namespace System.Threading.Tasks
{
    // Tasks made from results, from time, and from other tasks.
    public partial class Task
    {
        public static Task CompletedTask => CompletedTaskHolder.Instance;

        public static Task<TResult> FromResult<TResult>(TResult result)
        {
            var task = new Task<TResult>(Resumption.Inline);
            task.TrySetResult(result);
            return task;
        }

        public static Task FromException(Exception exception) => FromException<bool>(exception);

        public static Task<TResult> FromException<TResult>(Exception exception)
        {
            var task = new Task<TResult>(Resumption.Inline);
            task.TryFail(exception ?? throw new ArgumentNullException("exception"));
            return task;
        }

        public static Task FromCanceled(CancellationToken cancellationToken) => FromCanceled<bool>(cancellationToken);

        public static Task<TResult> FromCanceled<TResult>(CancellationToken cancellationToken)
        {
            if (!cancellationToken.IsCancellationRequested) throw new ArgumentOutOfRangeException("cancellationToken");
            var task = new Task<TResult>(Resumption.Inline);
            task.TryCancel(cancellationToken, null);
            return task;
        }

        public static YieldAwaitable Yield() => new YieldAwaitable();

        public static Task Delay(TimeSpan delay) => Delay(Timeout.Of(delay));

        public static Task Delay(TimeSpan delay, CancellationToken cancellationToken) =>
            Delay(Timeout.Of(delay), cancellationToken);

        public static Task Delay(int millisecondsDelay) => Delay(millisecondsDelay, default(CancellationToken));

        public static Task Delay(int millisecondsDelay, CancellationToken cancellationToken)
        {
            if (millisecondsDelay < Timeout.Infinite)
            {
                throw new ArgumentOutOfRangeException(
                    "millisecondsDelay",
                    "The value needs to be either -1 (signifying an infinite timeout), 0 or a positive integer.");
            }
            if (cancellationToken.IsCancellationRequested) return FromCanceled(cancellationToken);
            if (millisecondsDelay == 0) return CompletedTask;
            var task = new Task(Resumption.OnPool);
            task.EndLater(millisecondsDelay, cancellationToken, () => task.TrySucceed());
            return task;
        }

        // Whichever comes first: the token cancels this task, or the time passes and the action runs.
        private void EndLater(int delay, CancellationToken token, Action expire)
        {
            CancellationTokenRegistration registration = token.Register(() => TryCancel(token, null));
            if (delay == Timeout.Infinite) return;
            ThreadPool.Queue(() =>
            {
                registration.Dispose();
                expire();
            }, delay);
        }

        public Task WaitAsync(TimeSpan timeout) => WaitAsync(timeout, default(CancellationToken));

        public Task WaitAsync(CancellationToken cancellationToken) =>
            WaitAsync(Timeout.InfiniteTimeSpan, cancellationToken);

        public Task WaitAsync(TimeSpan timeout, CancellationToken cancellationToken) =>
            Limit(new Task(Resumption.OnPool), timeout, cancellationToken);

        internal T Limit<T>(T limited, TimeSpan timeout, CancellationToken token) where T : Task
        {
            Task proxy = limited;
            proxy.Mirror(this);
            proxy.EndLater(Timeout.Of(timeout), token, () => proxy.TryFail(new TimeoutException()));
            return limited;
        }

        public static Task WhenAll(params Task[] tasks) => WhenAll((IEnumerable<Task>)tasks);

        public static Task WhenAll(IEnumerable<Task> tasks)
        {
            Task[] all = Snapshot(tasks);
            var whole = new Task(ResumptionAfter(all)) { LeavesContinuations = true };
            whole.CompleteAfter(all, 0, () =>
            {
                if (!whole.TakeFailuresOf(all)) whole.TrySucceed();
            });
            return whole;
        }

        public static Task<TResult[]> WhenAll<TResult>(params Task<TResult>[] tasks) =>
            WhenAll<TResult>((IEnumerable<Task<TResult>>)tasks);

        public static Task<TResult[]> WhenAll<TResult>(IEnumerable<Task<TResult>> tasks)
        {
            Task<TResult>[] all = Snapshot(tasks);
            var whole = new Task<TResult[]>(ResumptionAfter(all)) { LeavesContinuations = true };
            whole.CompleteAfter(all, 0, () =>
            {
                if (whole.TakeFailuresOf(all)) return;
                var results = new TResult[all.Length];
                for (int i = 0; i < all.Length; i++) results[i] = all[i].Result;
                whole.TrySetResult(results);
            });
            return whole;
        }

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

        internal bool TakeFailuresOf(Task[] completed)
        {
            var all = new List<Exception>();
            Task canceled = null;
            foreach (Task task in completed)
            {
                if (task.failures != null) all.AddRange(task.failures);
                if (canceled == null && task.status == TaskStatus.Canceled) canceled = task;
            }
            if (all.Count > 0) return TryFail(all.ToArray());
            return canceled != null && TakeFailureOf(canceled);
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
            var first = new Task<T>(ResumptionAfter(tasks)) { LeavesContinuations = true };
            foreach (T task in tasks)
            {
                Func<Continuation> win = () => first.TrySetResult(task) ? first.TakeContinuations() : null;
                if (!task.TryAdd(win)) win();
            }
            return first;
        }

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

        public static bool WaitAll(Task[] tasks, TimeSpan timeout) => WaitAll(tasks, Timeout.Of(timeout));

        public static bool WaitAll(Task[] tasks, int millisecondsTimeout) =>
            WaitAll(tasks, millisecondsTimeout, default(CancellationToken));

        public static bool WaitAll(Task[] tasks, int millisecondsTimeout, CancellationToken cancellationToken)
        {
            var deadline = new Deadline(millisecondsTimeout);
            var problems = new List<Exception>();
            foreach (Task task in Snapshot(tasks))
            {
                if (!task.gate.Await(Done, deadline.Remaining, cancellationToken)) return false;
                if (task.status != TaskStatus.RanToCompletion) problems.AddRange(task.Problems());
            }
            if (problems.Count > 0) throw new AggregateException(problems);
            return true;
        }

        public static int WaitAny(params Task[] tasks) => WaitAny(tasks, Timeout.Infinite);

        public static int WaitAny(Task[] tasks, TimeSpan timeout) => WaitAny(tasks, Timeout.Of(timeout));

        public static int WaitAny(Task[] tasks, int millisecondsTimeout)
        {
            if (tasks != null && tasks.Length == 0) return -1;
            Task<Task> first = WhenAny(tasks);
            return first.Wait(millisecondsTimeout) ? Array.IndexOf(tasks, first.Result) : -1;
        }
    }

    internal static class CompletedTaskHolder
    {
        internal static readonly Task Instance = Make();

        private static Task Make()
        {
            var task = new Task(Resumption.Inline);
            task.TrySucceed();
            return task;
        }
    }
}
