namespace System.Threading.Tasks
{
    public partial class Task<TResult>
    {
        public Task ContinueWith(Action<Task<TResult>> continuationAction) =>
            ContinueWith(continuationAction, TaskContinuationOptions.None);

        public Task ContinueWith(Action<Task<TResult>> continuationAction, CancellationToken cancellationToken) =>
            ContinueWith(continuationAction, cancellationToken, default, Pool);

        public Task ContinueWith(
            Action<Task<TResult>> continuationAction, TaskContinuationOptions continuationOptions) =>
            ContinueWith(continuationAction, default, continuationOptions, Pool);

        public Task ContinueWith(Action<Task<TResult>> continuationAction, TaskScheduler scheduler) =>
            ContinueWith(continuationAction, default, default, scheduler);

        public Task ContinueWith(
            Action<Task<TResult>> continuationAction,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(continuationAction, "continuationAction");
            var next = new Task(Resumption.OnPool);
            Action body = () => continuationAction(this);
            return Then(next, body, null, cancellationToken, continuationOptions, scheduler);
        }

        public Task ContinueWith(Action<Task<TResult>, object> continuationAction, object state) =>
            ContinueWith(continuationAction, state, TaskContinuationOptions.None);

        public Task ContinueWith(
            Action<Task<TResult>, object> continuationAction, object state, CancellationToken cancellationToken) =>
            ContinueWith(continuationAction, state, cancellationToken, default, Pool);

        public Task ContinueWith(
            Action<Task<TResult>, object> continuationAction,
            object state,
            TaskContinuationOptions continuationOptions) =>
            ContinueWith(continuationAction, state, default, continuationOptions, Pool);

        public Task ContinueWith(
            Action<Task<TResult>, object> continuationAction, object state, TaskScheduler scheduler) =>
            ContinueWith(continuationAction, state, default, default, scheduler);

        public Task ContinueWith(
            Action<Task<TResult>, object> continuationAction,
            object state,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(continuationAction, "continuationAction");
            var next = new Task(Resumption.OnPool);
            Action body = () => continuationAction(this, state);
            return Then(next, body, state, cancellationToken, continuationOptions, scheduler);
        }

        public Task<TNewResult> ContinueWith<TNewResult>(Func<Task<TResult>, TNewResult> continuationFunction) =>
            ContinueWith(continuationFunction, TaskContinuationOptions.None);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, TNewResult> continuationFunction, CancellationToken cancellationToken) =>
            ContinueWith(continuationFunction, cancellationToken, default, Pool);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, TNewResult> continuationFunction, TaskContinuationOptions continuationOptions) =>
            ContinueWith(continuationFunction, default, continuationOptions, Pool);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, TNewResult> continuationFunction, TaskScheduler scheduler) =>
            ContinueWith(continuationFunction, default, default, scheduler);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, TNewResult> continuationFunction,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(continuationFunction, "continuationFunction");
            var next = new Task<TNewResult>(Resumption.OnPool);
            Action body = next.BodyOf(() => continuationFunction(this));
            return Then(next, body, null, cancellationToken, continuationOptions, scheduler);
        }

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, object, TNewResult> continuationFunction, object state) =>
            ContinueWith(continuationFunction, state, TaskContinuationOptions.None);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, object, TNewResult> continuationFunction,
            object state,
            CancellationToken cancellationToken) =>
            ContinueWith(continuationFunction, state, cancellationToken, default, Pool);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, object, TNewResult> continuationFunction,
            object state,
            TaskContinuationOptions continuationOptions) =>
            ContinueWith(continuationFunction, state, default, continuationOptions, Pool);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, object, TNewResult> continuationFunction, object state, TaskScheduler scheduler) =>
            ContinueWith(continuationFunction, state, default, default, scheduler);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, object, TNewResult> continuationFunction,
            object state,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(continuationFunction, "continuationFunction");
            var next = new Task<TNewResult>(Resumption.OnPool);
            Action body = next.BodyOf(() => continuationFunction(this, state));
            return Then(next, body, state, cancellationToken, continuationOptions, scheduler);
        }
    }
}
