namespace System.Threading.Tasks
{
    public partial class Task
    {
        // The options that a continuation shares with other tasks.
        private const int CreationBits = 0x5F;

        internal static TaskScheduler Pool => TaskScheduler.Default;

        public Task ContinueWith(Action<Task> continuationAction) =>
            ContinueWith(continuationAction, TaskContinuationOptions.None);

        public Task ContinueWith(Action<Task> continuationAction, CancellationToken cancellationToken) =>
            ContinueWith(continuationAction, cancellationToken, default, Pool);

        public Task ContinueWith(Action<Task> continuationAction, TaskContinuationOptions continuationOptions) =>
            ContinueWith(continuationAction, default, continuationOptions, Pool);

        public Task ContinueWith(Action<Task> continuationAction, TaskScheduler scheduler) =>
            ContinueWith(continuationAction, default, default, scheduler);

        public Task ContinueWith(
            Action<Task> continuationAction,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(continuationAction, "continuationAction");
            var next = new Task(Resumption.OnPool);
            Action body = () => continuationAction(this);
            return Then(next, body, null, cancellationToken, continuationOptions, scheduler);
        }

        public Task ContinueWith(Action<Task, object> continuationAction, object state) =>
            ContinueWith(continuationAction, state, TaskContinuationOptions.None);

        public Task ContinueWith(
            Action<Task, object> continuationAction, object state, CancellationToken cancellationToken) =>
            ContinueWith(continuationAction, state, cancellationToken, default, Pool);

        public Task ContinueWith(
            Action<Task, object> continuationAction, object state, TaskContinuationOptions continuationOptions) =>
            ContinueWith(continuationAction, state, default, continuationOptions, Pool);

        public Task ContinueWith(Action<Task, object> continuationAction, object state, TaskScheduler scheduler) =>
            ContinueWith(continuationAction, state, default, default, scheduler);

        public Task ContinueWith(
            Action<Task, object> continuationAction,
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

        public Task<TResult> ContinueWith<TResult>(Func<Task, TResult> continuationFunction) =>
            ContinueWith(continuationFunction, TaskContinuationOptions.None);

        public Task<TResult> ContinueWith<TResult>(
            Func<Task, TResult> continuationFunction, CancellationToken cancellationToken) =>
            ContinueWith(continuationFunction, cancellationToken, default, Pool);

        public Task<TResult> ContinueWith<TResult>(
            Func<Task, TResult> continuationFunction, TaskContinuationOptions continuationOptions) =>
            ContinueWith(continuationFunction, default, continuationOptions, Pool);

        public Task<TResult> ContinueWith<TResult>(Func<Task, TResult> continuationFunction, TaskScheduler scheduler) =>
            ContinueWith(continuationFunction, default, default, scheduler);

        public Task<TResult> ContinueWith<TResult>(
            Func<Task, TResult> continuationFunction,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(continuationFunction, "continuationFunction");
            var next = new Task<TResult>(Resumption.OnPool);
            Action body = next.BodyOf(() => continuationFunction(this));
            return Then(next, body, null, cancellationToken, continuationOptions, scheduler);
        }

        public Task<TResult> ContinueWith<TResult>(Func<Task, object, TResult> continuationFunction, object state) =>
            ContinueWith(continuationFunction, state, TaskContinuationOptions.None);

        public Task<TResult> ContinueWith<TResult>(
            Func<Task, object, TResult> continuationFunction, object state, CancellationToken cancellationToken) =>
            ContinueWith(continuationFunction, state, cancellationToken, default, Pool);

        public Task<TResult> ContinueWith<TResult>(
            Func<Task, object, TResult> continuationFunction,
            object state,
            TaskContinuationOptions continuationOptions) =>
            ContinueWith(continuationFunction, state, default, continuationOptions, Pool);

        public Task<TResult> ContinueWith<TResult>(
            Func<Task, object, TResult> continuationFunction, object state, TaskScheduler scheduler) =>
            ContinueWith(continuationFunction, state, default, default, scheduler);

        public Task<TResult> ContinueWith<TResult>(
            Func<Task, object, TResult> continuationFunction,
            object state,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler)
        {
            Require.NotNull(continuationFunction, "continuationFunction");
            var next = new Task<TResult>(Resumption.OnPool);
            Action body = next.BodyOf(() => continuationFunction(this, state));
            return Then(next, body, state, cancellationToken, continuationOptions, scheduler);
        }

        internal T Then<T>(
            T continuation,
            Action body,
            object state,
            CancellationToken token,
            TaskContinuationOptions options,
            TaskScheduler scheduler)
            where T : Task
        {
            Require.NotNull(scheduler, "scheduler");
            const TaskContinuationOptions Never =
                TaskContinuationOptions.NotOnRanToCompletion | TaskContinuationOptions.OnlyOnRanToCompletion;
            if ((options & Never) == Never)
            {
                throw new ArgumentOutOfRangeException(
                    "continuationOptions", "The specified TaskContinuationOptions excluded all continuation kinds.");
            }
            Task next = continuation;
            next.Prepare(body, state, token, (TaskCreationOptions)((int)options & CreationBits));
            next.status = TaskStatus.WaitingForActivation;
            const TaskContinuationOptions Where =
                TaskContinuationOptions.ExecuteSynchronously | TaskContinuationOptions.RunContinuationsAsynchronously;
            if ((options & Where) == TaskContinuationOptions.ExecuteSynchronously && Resumption == Resumption.Inline)
            {
                next.ResumeInline();
            }
            if ((options & TaskContinuationOptions.LazyCancellation) == 0) next.WatchToken();
            Activate(next, options);
            return continuation;
        }

        private void Activate(Task next, TaskContinuationOptions options)
        {
            Action run = () =>
            {
                if ((options & ExcludingOption()) != 0) next.TryCancel(default(CancellationToken), null);
                else if (next.WantsOwnThread) next.ExecuteOnOwnThread();
                else next.Execute();
            };
            if ((options & TaskContinuationOptions.ExecuteSynchronously) != 0) WhenDone(run);
            else QueueWhenDone(run);
        }

        private TaskContinuationOptions ExcludingOption()
        {
            if (status == TaskStatus.Faulted) return TaskContinuationOptions.NotOnFaulted;
            if (status == TaskStatus.Canceled) return TaskContinuationOptions.NotOnCanceled;
            return TaskContinuationOptions.NotOnRanToCompletion;
        }
    }
}
