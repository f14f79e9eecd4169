namespace System.Threading.Tasks
{
    public class TaskFactory<TResult>
    {
        public TaskFactory() { }

        public TaskFactory(CancellationToken cancellationToken) { CancellationToken = cancellationToken; }

        public CancellationToken CancellationToken { get; }

        public TaskCreationOptions CreationOptions => TaskCreationOptions.None;

        public Task<TResult> StartNew(Func<TResult> function) => StartNew(function, CancellationToken);

        public Task<TResult> StartNew(Func<TResult> function, CancellationToken cancellationToken) =>
            StartNew(function, cancellationToken, CreationOptions, Task.Pool);

        public Task<TResult> StartNew(Func<TResult> function, TaskCreationOptions creationOptions) =>
            StartNew(function, CancellationToken, creationOptions, Task.Pool);

        public Task<TResult> StartNew(
            Func<TResult> function,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(scheduler, "scheduler");
            return Task.Started(Task<TResult>.Prepared(function, null, cancellationToken, creationOptions));
        }

        public Task<TResult> StartNew(Func<object, TResult> function, object state) =>
            StartNew(function, state, CancellationToken);

        public Task<TResult> StartNew(
            Func<object, TResult> function, object state, CancellationToken cancellationToken) =>
            StartNew(function, state, cancellationToken, CreationOptions, Task.Pool);

        public Task<TResult> StartNew(
            Func<object, TResult> function, object state, TaskCreationOptions creationOptions) =>
            StartNew(function, state, CancellationToken, creationOptions, Task.Pool);

        public Task<TResult> StartNew(
            Func<object, TResult> function,
            object state,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(scheduler, "scheduler");
            Func<TResult> body = Task<TResult>.WithState(function, state);
            return Task.Started(Task<TResult>.Prepared(body, state, cancellationToken, creationOptions));
        }
    }
}
