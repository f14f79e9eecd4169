using System.Runtime.CompilerServices;

namespace System.Threading.Tasks
{
    public partial class Task<TResult> : Task
    {
        [Shown("Result", "status=RanToCompletion")] private TResult result;

        public Task(Func<TResult> function) : this(function, default(CancellationToken)) { }

        public Task(Func<TResult> function, CancellationToken cancellationToken)
            : this(function, cancellationToken, TaskCreationOptions.None) { }

        public Task(Func<TResult> function, TaskCreationOptions creationOptions)
            : this(function, default(CancellationToken), creationOptions) { }

        public Task(Func<TResult> function, CancellationToken cancellationToken, TaskCreationOptions creationOptions)
            : base(Resumption.OnPool)
        {
            Prepare(BodyOf(function), null, cancellationToken, creationOptions);
            AwaitStart();
        }

        public Task(Func<object, TResult> function, object state)
            : this(function, state, default(CancellationToken)) { }

        public Task(Func<object, TResult> function, object state, CancellationToken cancellationToken)
            : this(function, state, cancellationToken, TaskCreationOptions.None) { }

        public Task(Func<object, TResult> function, object state, TaskCreationOptions creationOptions)
            : this(function, state, default(CancellationToken), creationOptions) { }

        public Task(
            Func<object, TResult> function,
            object state,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions)
            : base(Resumption.OnPool)
        {
            Prepare(BodyOf(WithState(function, state)), state, cancellationToken, creationOptions);
            AwaitStart();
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
            new ConfiguredTaskAwaitable<TResult>(this, ConfigureAwaitOptions.None);

        public new ConfiguredTaskAwaitable<TResult> ConfigureAwait(ConfigureAwaitOptions options)
        {
            if ((options & ConfigureAwaitOptions.SuppressThrowing) == 0)
            {
                return new ConfiguredTaskAwaitable<TResult>(this, options);
            }
            throw new ArgumentOutOfRangeException(
                "options",
                "Task<TResult>.ConfigureAwait does not support ConfigureAwaitOptions.SuppressThrowing. To suppress "
                + "throwing, instead cast the Task<TResult> to its base class Task and await that with "
                + "SuppressThrowing.");
        }

        public new Task<TResult> WaitAsync(TimeSpan timeout) => WaitAsync(timeout, default(CancellationToken));

        public new Task<TResult> WaitAsync(CancellationToken cancellationToken) =>
            WaitAsync(Timeout.InfiniteTimeSpan, cancellationToken);

        public new Task<TResult> WaitAsync(TimeSpan timeout, CancellationToken cancellationToken) =>
            (Task<TResult>)Limit(
                new Task<TResult>(Resumption.OnPool), Timeout.OfTimer(timeout, "timeout"), cancellationToken);

        internal Action BodyOf(Func<TResult> function)
        {
            Require.NotNull(function, "function");
            return () => result = function();
        }

        internal static Func<TResult> WithState(Func<object, TResult> function, object state)
        {
            Require.NotNull(function, "function");
            return () => function(state);
        }

        internal static Task<TResult> Prepared(
            Func<TResult> function, object state, CancellationToken token, TaskCreationOptions options)
        {
            var task = new Task<TResult>(Resumption.OnPool);
            task.Prepare(task.BodyOf(function), state, token, options);
            return task;
        }

        // For a task that has succeeded and that nobody has seen yet.
        internal Task<TResult> OrCached() => CachedTasks.For(result) ?? this;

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

        internal override void CopyResultOf(Task completed) => result = ((Task<TResult>)completed).result;
    }
}
