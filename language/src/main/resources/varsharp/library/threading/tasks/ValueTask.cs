using System.Runtime.CompilerServices;

namespace System.Threading.Tasks
{
    public readonly struct ValueTask : IEquatable<ValueTask>
    {
        private readonly Task task;

        public ValueTask(Task task) { this.task = task ?? throw new ArgumentNullException("task"); }

        public static ValueTask CompletedTask => default(ValueTask);

        public static ValueTask<TResult> FromResult<TResult>(TResult result) => new ValueTask<TResult>(result);

        public static ValueTask FromException(Exception exception) => new ValueTask(Task.FromException(exception));

        public static ValueTask<TResult> FromException<TResult>(Exception exception) =>
            new ValueTask<TResult>(Task.FromException<TResult>(exception));

        public static ValueTask FromCanceled(CancellationToken cancellationToken) =>
            new ValueTask(Task.FromCanceled(cancellationToken));

        public static ValueTask<TResult> FromCanceled<TResult>(CancellationToken cancellationToken) =>
            new ValueTask<TResult>(Task.FromCanceled<TResult>(cancellationToken));

        public bool IsCompleted => AsTask().IsCompleted;

        public bool IsCompletedSuccessfully => AsTask().IsCompletedSuccessfully;

        public bool IsFaulted => AsTask().IsFaulted;

        public bool IsCanceled => AsTask().IsCanceled;

        public Task AsTask() => task ?? Task.CompletedTask;

        public TaskAwaiter GetAwaiter() => AsTask().GetAwaiter();

        public ConfiguredTaskAwaitable ConfigureAwait(bool continueOnCapturedContext) =>
            AsTask().ConfigureAwait(continueOnCapturedContext);

        public ValueTask Preserve() => this;

        public bool Equals(ValueTask other) => task == other.task;

        public override bool Equals(object obj) => obj is ValueTask other && Equals(other);

        public override int GetHashCode() => task == null ? 0 : task.GetHashCode();

        public static bool operator ==(ValueTask left, ValueTask right) => left.Equals(right);

        public static bool operator !=(ValueTask left, ValueTask right) => !left.Equals(right);
    }

    public readonly struct ValueTask<TResult> : IEquatable<ValueTask<TResult>>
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
            AsTask().ConfigureAwait(continueOnCapturedContext);

        public ValueTask<TResult> Preserve() => this;

        public bool Equals(ValueTask<TResult> other) =>
            task == other.task && (task != null || EqualityComparer<TResult>.Default.Equals(result, other.result));

        public override bool Equals(object obj) => obj is ValueTask<TResult> other && Equals(other);

        public override int GetHashCode() => task?.GetHashCode() ?? result?.GetHashCode() ?? 0;

        public static bool operator ==(ValueTask<TResult> left, ValueTask<TResult> right) => left.Equals(right);

        public static bool operator !=(ValueTask<TResult> left, ValueTask<TResult> right) => !left.Equals(right);

        public override string ToString() => IsCompletedSuccessfully ? "" + Result : "";
    }
}
