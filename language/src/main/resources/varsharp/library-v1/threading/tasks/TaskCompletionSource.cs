namespace System.Threading.Tasks
{
    public class TaskCompletionSource<TResult>
    {
        public TaskCompletionSource() : this(TaskCreationOptions.None) { }

        public TaskCompletionSource(TaskCreationOptions creationOptions)
        {
            bool pooled = (creationOptions & TaskCreationOptions.RunContinuationsAsynchronously) != 0;
            Task = new Task<TResult>(pooled ? Resumption.OnPool : Resumption.Inline);
        }

        public Task<TResult> Task { get; }

        public bool TrySetResult(TResult result) => Task.TrySetResult(result);

        public bool TrySetException(Exception exception) =>
            Task.TryFail(exception ?? throw new ArgumentNullException("exception"));

        public bool TrySetException(IEnumerable<Exception> exceptions) =>
            Task.TryFail(new List<Exception>(exceptions).ToArray());

        public bool TrySetCanceled() => TrySetCanceled(default(CancellationToken));

        public bool TrySetCanceled(CancellationToken cancellationToken) => Task.TryCancel(cancellationToken, null);

        public void SetResult(TResult result) => Require(TrySetResult(result));

        public void SetException(Exception exception) => Require(TrySetException(exception));

        public void SetException(IEnumerable<Exception> exceptions) => Require(TrySetException(exceptions));

        public void SetCanceled() => Require(TrySetCanceled());

        private static void Require(bool completedNow)
        {
            if (completedNow) return;
            throw new InvalidOperationException(
                "An attempt was made to transition a task to a final state when it had already completed.");
        }
    }

    public class TaskCompletionSource
    {
        private readonly TaskCompletionSource<bool> source;

        public TaskCompletionSource() : this(TaskCreationOptions.None) { }

        public TaskCompletionSource(TaskCreationOptions creationOptions)
        {
            source = new TaskCompletionSource<bool>(creationOptions);
        }

        public Task Task => source.Task;

        public bool TrySetResult() => source.TrySetResult(true);

        public bool TrySetException(Exception exception) => source.TrySetException(exception);

        public bool TrySetCanceled() => source.TrySetCanceled();

        public bool TrySetCanceled(CancellationToken cancellationToken) => source.TrySetCanceled(cancellationToken);

        public void SetResult() => source.SetResult(true);

        public void SetException(Exception exception) => source.SetException(exception);

        public void SetCanceled() => source.SetCanceled();
    }
}
