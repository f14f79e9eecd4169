using System.Runtime.CompilerServices;

namespace System.Threading.Tasks
{
    public class Task<TResult> : Task
    {
        [Shown("Result", "status=RanToCompletion")] private TResult result;

        public Task(Func<TResult> function) : this(function, default(CancellationToken)) { }

        public Task(Func<TResult> function, TaskCreationOptions creationOptions) : this(function)
        {
            Apply(creationOptions);
        }

        public Task(Func<TResult> function, CancellationToken cancellationToken, TaskCreationOptions creationOptions)
            : this(function, cancellationToken)
        {
            Apply(creationOptions);
        }

        public Task(Func<TResult> function, CancellationToken cancellationToken) : base(cancellationToken, null)
        {
            if (function == null) throw new ArgumentNullException("function");
            Body = () => result = function();
        }

        public Task(Func<object, TResult> function, object state) : base(default(CancellationToken), state)
        {
            if (function == null) throw new ArgumentNullException("function");
            Body = () => result = function(state);
        }

        internal Task(Resumption resumption) : base(resumption) { }

        public static new TaskFactory<TResult> Factory => new TaskFactory<TResult>();

        public TResult Result
        {
            get
            {
                Wait();
                return result;
            }
        }

        public new TaskAwaiter<TResult> GetAwaiter() => new TaskAwaiter<TResult>(this);

        public new ConfiguredTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext) =>
            new ConfiguredTaskAwaitable<TResult>(this);

        public new Task<TResult> WaitAsync(TimeSpan timeout) => WaitAsync(timeout, default(CancellationToken));

        public new Task<TResult> WaitAsync(CancellationToken cancellationToken) =>
            WaitAsync(Timeout.InfiniteTimeSpan, cancellationToken);

        public new Task<TResult> WaitAsync(TimeSpan timeout, CancellationToken cancellationToken) =>
            Limit(new Task<TResult>(Resumption.OnPool), timeout, cancellationToken);

        public Task ContinueWith(Action<Task<TResult>> continuationAction) =>
            ContinueWith(continuationAction, TaskContinuationOptions.None);

        public Task ContinueWith(Action<Task<TResult>> continuationAction, TaskScheduler scheduler) =>
            ContinueWith(continuationAction);

        public Task ContinueWith(Action<Task<TResult>> continuationAction, CancellationToken cancellationToken) =>
            Then(new Task(() => continuationAction(this), cancellationToken), TaskContinuationOptions.None);

        public Task ContinueWith(
            Action<Task<TResult>> continuationAction, TaskContinuationOptions continuationOptions) =>
            Then(new Task(() => continuationAction(this)), continuationOptions);

        public Task ContinueWith(
            Action<Task<TResult>> continuationAction,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler) =>
            Then(new Task(() => continuationAction(this), cancellationToken), continuationOptions);

        public Task<TNewResult> ContinueWith<TNewResult>(Func<Task<TResult>, TNewResult> continuationFunction) =>
            ContinueWith(continuationFunction, TaskContinuationOptions.None);

        public Task<TNewResult> ContinueWith<TNewResult>(
            Func<Task<TResult>, TNewResult> continuationFunction, TaskContinuationOptions continuationOptions) =>
            Then(new Task<TNewResult>(() => continuationFunction(this)), continuationOptions);

        internal TResult UnwrappedResult()
        {
            WaitAndUnwrap();
            return result;
        }

        internal bool TrySetResult(TResult value)
        {
            if (!BeginCompletion()) return false;
            result = value;
            EndCompletion(TaskStatus.RanToCompletion);
            return true;
        }

        internal override void TakeOutcomeOf(Task completed)
        {
            if (!TakeFailureOf(completed)) TrySetResult(((Task<TResult>)completed).result);
        }
    }
}
