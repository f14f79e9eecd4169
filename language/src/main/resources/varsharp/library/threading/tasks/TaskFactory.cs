namespace System.Threading.Tasks
{
    public class TaskFactory
    {
        public TaskFactory() { }

        public TaskFactory(CancellationToken cancellationToken) { CancellationToken = cancellationToken; }

        public CancellationToken CancellationToken { get; }

        public TaskCreationOptions CreationOptions => TaskCreationOptions.None;

        public Task StartNew(Action action) => StartNew(action, CancellationToken);

        public Task StartNew(Action action, CancellationToken cancellationToken) =>
            StartNew(action, cancellationToken, CreationOptions, Task.Pool);

        public Task StartNew(Action action, TaskCreationOptions creationOptions) =>
            StartNew(action, CancellationToken, creationOptions, Task.Pool);

        public Task StartNew(
            Action action,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(scheduler, "scheduler");
            return Task.Started(Task.Prepared(Task.BodyOf(action), null, cancellationToken, creationOptions));
        }

        public Task StartNew(Action<object> action, object state) => StartNew(action, state, CancellationToken);

        public Task StartNew(Action<object> action, object state, CancellationToken cancellationToken) =>
            StartNew(action, state, cancellationToken, CreationOptions, Task.Pool);

        public Task StartNew(Action<object> action, object state, TaskCreationOptions creationOptions) =>
            StartNew(action, state, CancellationToken, creationOptions, Task.Pool);

        public Task StartNew(
            Action<object> action,
            object state,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(scheduler, "scheduler");
            return Task.Started(Task.Prepared(Task.BodyOf(action, state), state, cancellationToken, creationOptions));
        }

        public Task<TResult> StartNew<TResult>(Func<TResult> function) => StartNew(function, CancellationToken);

        public Task<TResult> StartNew<TResult>(Func<TResult> function, CancellationToken cancellationToken) =>
            StartNew(function, cancellationToken, CreationOptions, Task.Pool);

        public Task<TResult> StartNew<TResult>(Func<TResult> function, TaskCreationOptions creationOptions) =>
            StartNew(function, CancellationToken, creationOptions, Task.Pool);

        public Task<TResult> StartNew<TResult>(
            Func<TResult> function,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(scheduler, "scheduler");
            return Task.Started(Task<TResult>.Prepared(function, null, cancellationToken, creationOptions));
        }

        public Task<TResult> StartNew<TResult>(Func<object, TResult> function, object state) =>
            StartNew(function, state, CancellationToken);

        public Task<TResult> StartNew<TResult>(
            Func<object, TResult> function, object state, CancellationToken cancellationToken) =>
            StartNew(function, state, cancellationToken, CreationOptions, Task.Pool);

        public Task<TResult> StartNew<TResult>(
            Func<object, TResult> function, object state, TaskCreationOptions creationOptions) =>
            StartNew(function, state, CancellationToken, creationOptions, Task.Pool);

        public Task<TResult> StartNew<TResult>(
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

        public Task ContinueWhenAll(Task[] tasks, Action<Task[]> continuationAction) =>
            Task.After(tasks).ContinueWith(all => continuationAction(tasks), CancellationToken);

        public Task ContinueWhenAny(Task[] tasks, Action<Task> continuationAction) =>
            Task.WhenAny(tasks).ContinueWith(first => continuationAction(first.Result), CancellationToken);

        public Task<TResult> ContinueWhenAll<TResult>(Task[] tasks, Func<Task[], TResult> continuationFunction) =>
            Task.After(tasks).ContinueWith(all => continuationFunction(tasks), CancellationToken);

        public Task<TResult> ContinueWhenAny<TResult>(Task[] tasks, Func<Task, TResult> continuationFunction) =>
            Task.WhenAny(tasks).ContinueWith(first => continuationFunction(first.Result), CancellationToken);

        public Task ContinueWhenAll<TAntecedentResult>(
            Task<TAntecedentResult>[] tasks, Action<Task<TAntecedentResult>[]> continuationAction) =>
            Task.After(tasks).ContinueWith(all => continuationAction(tasks), CancellationToken);

        public Task ContinueWhenAny<TAntecedentResult>(
            Task<TAntecedentResult>[] tasks, Action<Task<TAntecedentResult>> continuationAction) =>
            Task.WhenAny(tasks).ContinueWith(first => continuationAction(first.Result), CancellationToken);

        public Task<TResult> ContinueWhenAll<TAntecedentResult, TResult>(
            Task<TAntecedentResult>[] tasks, Func<Task<TAntecedentResult>[], TResult> continuationFunction) =>
            Task.After(tasks).ContinueWith(all => continuationFunction(tasks), CancellationToken);

        public Task<TResult> ContinueWhenAny<TAntecedentResult, TResult>(
            Task<TAntecedentResult>[] tasks, Func<Task<TAntecedentResult>, TResult> continuationFunction) =>
            Task.WhenAny(tasks).ContinueWith(first => continuationFunction(first.Result), CancellationToken);
    }
}
