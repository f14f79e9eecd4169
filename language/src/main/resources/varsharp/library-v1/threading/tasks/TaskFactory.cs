namespace System.Threading.Tasks
{
    [Flags]
    public enum TaskCreationOptions
    {
        None = 0,
        PreferFairness = 1,
        LongRunning = 2,
        AttachedToParent = 4,
        DenyChildAttach = 8,
        RunContinuationsAsynchronously = 64,
    }

    [Flags]
    public enum TaskContinuationOptions
    {
        None = 0,
        PreferFairness = 1,
        LongRunning = 2,
        DenyChildAttach = 8,
        NotOnRanToCompletion = 0x10000,
        NotOnFaulted = 0x20000,
        OnlyOnCanceled = 0x30000,
        NotOnCanceled = 0x40000,
        OnlyOnFaulted = 0x50000,
        OnlyOnRanToCompletion = 0x60000,
        ExecuteSynchronously = 0x80000,
    }

    // The pool is the only scheduler.
    public sealed class TaskScheduler
    {
        private TaskScheduler() { }

        public static TaskScheduler Default { get; } = new TaskScheduler();

        public static TaskScheduler Current => Default;
    }

    public class TaskFactory
    {
        public Task StartNew(Action action) => Task.Started(new Task(action));

        public Task StartNew(Action action, TaskCreationOptions creationOptions) =>
            Task.Started(new Task(action, creationOptions));

        public Task StartNew(Action action, CancellationToken cancellationToken) =>
            Task.Started(new Task(action, cancellationToken));

        public Task StartNew(
            Action action,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions,
            TaskScheduler scheduler) =>
            Task.Started(new Task(action, cancellationToken, creationOptions));

        public Task StartNew(Action<object> action, object state) => Task.Started(new Task(action, state));

        public Task StartNew(Action<object> action, object state, CancellationToken cancellationToken) =>
            Task.Started(new Task(action, state, cancellationToken));

        public Task StartNew(Action<object> action, object state, TaskCreationOptions creationOptions) =>
            Task.Started(new Task(action, state, creationOptions));

        public Task<TResult> StartNew<TResult>(Func<TResult> function) => Task.Started(new Task<TResult>(function));

        public Task<TResult> StartNew<TResult>(Func<TResult> function, TaskCreationOptions creationOptions) =>
            Task.Started(new Task<TResult>(function, creationOptions));

        public Task<TResult> StartNew<TResult>(Func<TResult> function, CancellationToken cancellationToken) =>
            Task.Started(new Task<TResult>(function, cancellationToken));

        public Task<TResult> StartNew<TResult>(
            Func<TResult> function,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions,
            TaskScheduler scheduler) =>
            Task.Started(new Task<TResult>(function, cancellationToken, creationOptions));

        public Task<TResult> StartNew<TResult>(Func<object, TResult> function, object state) =>
            Task.Started(new Task<TResult>(function, state));

        public Task ContinueWhenAll(Task[] tasks, Action<Task[]> continuationAction) =>
            Task.WhenAll(tasks).ContinueWith(all => continuationAction(tasks));

        public Task ContinueWhenAny(Task[] tasks, Action<Task> continuationAction) =>
            Task.WhenAny(tasks).ContinueWith(first => continuationAction(first.Result));
    }

    public class TaskFactory<TResult>
    {
        public Task<TResult> StartNew(Func<TResult> function) => Task.Started(new Task<TResult>(function));

        public Task<TResult> StartNew(Func<TResult> function, CancellationToken cancellationToken) =>
            Task.Started(new Task<TResult>(function, cancellationToken));

        public Task<TResult> StartNew(Func<object, TResult> function, object state) =>
            Task.Started(new Task<TResult>(function, state));
    }

    public static class TaskExtensions
    {
        public static Task Unwrap(this Task<Task> task) => Task.Follow(task, new Task(Resumption.Inline));

        public static Task<TResult> Unwrap<TResult>(this Task<Task<TResult>> task) =>
            Task.Follow(task, new Task<TResult>(Resumption.Inline));
    }
}
