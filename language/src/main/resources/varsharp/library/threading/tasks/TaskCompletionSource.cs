namespace System.Threading.Tasks
{
    public class TaskCompletionSource<TResult>
    {
        public TaskCompletionSource() : this(null, TaskCreationOptions.None) { }

        public TaskCompletionSource(TaskCreationOptions creationOptions) : this(null, creationOptions) { }

        public TaskCompletionSource(object state) : this(state, TaskCreationOptions.None) { }

        public TaskCompletionSource(object state, TaskCreationOptions creationOptions)
        {
            Task = new Task<TResult>(Promises.ResumptionFor(creationOptions));
            Task.Describe(state, creationOptions);
        }

        public Task<TResult> Task { get; }

        public bool TrySetResult(TResult result) => Task.TrySetResult(result);

        public bool TrySetException(Exception exception) =>
            Task.TryFail(exception ?? throw new ArgumentNullException("exception"));

        public bool TrySetException(IEnumerable<Exception> exceptions) => Task.TryFail(Promises.Checked(exceptions));

        public bool TrySetCanceled() => TrySetCanceled(default(CancellationToken));

        public bool TrySetCanceled(CancellationToken cancellationToken) => Task.TryCancel(cancellationToken, null);

        public bool TrySetFromTask(Task<TResult> completedTask) => Task.TakeOutcomeOf(Promises.Checked(completedTask));

        public void SetResult(TResult result) => Promises.MustBeFirst(TrySetResult(result));

        public void SetException(Exception exception) => Promises.MustBeFirst(TrySetException(exception));

        public void SetException(IEnumerable<Exception> exceptions) =>
            Promises.MustBeFirst(TrySetException(exceptions));

        public void SetCanceled() => Promises.MustBeFirst(TrySetCanceled());

        public void SetCanceled(CancellationToken cancellationToken) =>
            Promises.MustBeFirst(TrySetCanceled(cancellationToken));

        public void SetFromTask(Task<TResult> completedTask) => Promises.MustBeFirst(TrySetFromTask(completedTask));
    }

    public class TaskCompletionSource
    {
        public TaskCompletionSource() : this(null, TaskCreationOptions.None) { }

        public TaskCompletionSource(TaskCreationOptions creationOptions) : this(null, creationOptions) { }

        public TaskCompletionSource(object state) : this(state, TaskCreationOptions.None) { }

        public TaskCompletionSource(object state, TaskCreationOptions creationOptions)
        {
            Task = new Task(Promises.ResumptionFor(creationOptions));
            Task.Describe(state, creationOptions);
        }

        public Task Task { get; }

        public bool TrySetResult() => Task.TrySucceed();

        public bool TrySetException(Exception exception) =>
            Task.TryFail(exception ?? throw new ArgumentNullException("exception"));

        public bool TrySetException(IEnumerable<Exception> exceptions) => Task.TryFail(Promises.Checked(exceptions));

        public bool TrySetCanceled() => TrySetCanceled(default(CancellationToken));

        public bool TrySetCanceled(CancellationToken cancellationToken) => Task.TryCancel(cancellationToken, null);

        public bool TrySetFromTask(Task completedTask) => Task.TakeOutcomeOf(Promises.Checked(completedTask));

        public void SetResult() => Promises.MustBeFirst(TrySetResult());

        public void SetException(Exception exception) => Promises.MustBeFirst(TrySetException(exception));

        public void SetException(IEnumerable<Exception> exceptions) =>
            Promises.MustBeFirst(TrySetException(exceptions));

        public void SetCanceled() => Promises.MustBeFirst(TrySetCanceled());

        public void SetCanceled(CancellationToken cancellationToken) =>
            Promises.MustBeFirst(TrySetCanceled(cancellationToken));

        public void SetFromTask(Task completedTask) => Promises.MustBeFirst(TrySetFromTask(completedTask));
    }

    // The checks that both kinds of source make.
    internal static class Promises
    {
        internal static Resumption ResumptionFor(TaskCreationOptions options)
        {
            const TaskCreationOptions Pooled = TaskCreationOptions.RunContinuationsAsynchronously;
            if ((options & ~(Pooled | TaskCreationOptions.AttachedToParent)) != 0)
            {
                throw new ArgumentOutOfRangeException("creationOptions");
            }
            return (options & Pooled) != 0 ? Resumption.OnPool : Resumption.Inline;
        }

        internal static Exception[] Checked(IEnumerable<Exception> exceptions)
        {
            Require.NotNull(exceptions, "exceptions");
            Exception[] all = new List<Exception>(exceptions).ToArray();
            if (all.Length == 0) throw new ArgumentException("The exceptions collection was empty.", "exceptions");
            return all;
        }

        internal static Task Checked(Task completedTask)
        {
            Require.NotNull(completedTask, "completedTask");
            if (completedTask.IsCompleted) return completedTask;
            throw new ArgumentException("The provided task must have already completed.", "completedTask");
        }

        internal static void MustBeFirst(bool completedNow)
        {
            if (completedNow) return;
            throw new InvalidOperationException(
                "An attempt was made to transition a task to a final state when it had already completed.");
        }
    }
}
