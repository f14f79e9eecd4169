using System.Runtime.CompilerServices;

namespace System.Threading.Tasks
{
    public readonly struct ValueTask
    {
        private readonly Task task;

        public ValueTask(Task task) { this.task = task ?? throw new ArgumentNullException("task"); }

        public static ValueTask CompletedTask => default(ValueTask);

        public static ValueTask<TResult> FromResult<TResult>(TResult result) => new ValueTask<TResult>(result);

        public bool IsCompleted => AsTask().IsCompleted;

        public bool IsCompletedSuccessfully => AsTask().IsCompletedSuccessfully;

        public bool IsFaulted => AsTask().IsFaulted;

        public bool IsCanceled => AsTask().IsCanceled;

        public Task AsTask() => task ?? Task.CompletedTask;

        public TaskAwaiter GetAwaiter() => AsTask().GetAwaiter();

        public ConfiguredTaskAwaitable ConfigureAwait(bool continueOnCapturedContext) =>
            new ConfiguredTaskAwaitable(AsTask());
    }

    public readonly struct ValueTask<TResult>
    {
        private readonly Task<TResult> task;
        private readonly TResult result;

        public ValueTask(TResult result)
        {
            task = null;
            this.result = result;
        }

        public ValueTask(Task<TResult> task)
        {
            this.task = task ?? throw new ArgumentNullException("task");
            result = default(TResult);
        }

        public bool IsCompleted => task == null || task.IsCompleted;

        public bool IsCompletedSuccessfully => task == null || task.IsCompletedSuccessfully;

        public bool IsFaulted => task != null && task.IsFaulted;

        public bool IsCanceled => task != null && task.IsCanceled;

        public TResult Result => task == null ? result : task.UnwrappedResult();

        public Task<TResult> AsTask() => task ?? Task.FromResult(result);

        public TaskAwaiter<TResult> GetAwaiter() => AsTask().GetAwaiter();

        public ConfiguredTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext) =>
            new ConfiguredTaskAwaitable<TResult>(AsTask());

        public override string ToString() => IsCompletedSuccessfully ? "" + Result : "";
    }
}
