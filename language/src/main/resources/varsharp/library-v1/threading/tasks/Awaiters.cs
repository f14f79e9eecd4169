namespace System.Runtime.CompilerServices
{
    public interface INotifyCompletion
    {
        void OnCompleted(Action continuation);
    }

    public interface ICriticalNotifyCompletion : INotifyCompletion
    {
        void UnsafeOnCompleted(Action continuation);
    }

    internal interface ILibraryAwaiter
    {
        Resumption Resumption { get; }
    }

    public readonly struct TaskAwaiter : ILibraryAwaiter, ICriticalNotifyCompletion
    {
        private readonly Task task;

        internal TaskAwaiter(Task task) { this.task = task; }

        Resumption ILibraryAwaiter.Resumption => task.Resumption;

        public bool IsCompleted => task.SkipsAwait;

        public void GetResult() => task.WaitAndUnwrap();

        public void OnCompleted(Action continuation) => task.ResumeWhenDone(continuation);

        public void UnsafeOnCompleted(Action continuation) => OnCompleted(continuation);
    }

    public readonly struct TaskAwaiter<TResult> : ILibraryAwaiter, ICriticalNotifyCompletion
    {
        private readonly Task<TResult> task;

        internal TaskAwaiter(Task<TResult> task) { this.task = task; }

        Resumption ILibraryAwaiter.Resumption => task.Resumption;

        public bool IsCompleted => task.SkipsAwait;

        public TResult GetResult() => task.UnwrappedResult();

        public void OnCompleted(Action continuation) => task.ResumeWhenDone(continuation);

        public void UnsafeOnCompleted(Action continuation) => OnCompleted(continuation);
    }

    // A console program has no context to capture, so configuring an await changes nothing.
    public readonly struct ConfiguredTaskAwaitable
    {
        private readonly Task task;

        internal ConfiguredTaskAwaitable(Task task) { this.task = task; }

        public TaskAwaiter GetAwaiter() => task.GetAwaiter();
    }

    public readonly struct ConfiguredTaskAwaitable<TResult>
    {
        private readonly Task<TResult> task;

        internal ConfiguredTaskAwaitable(Task<TResult> task) { this.task = task; }

        public TaskAwaiter<TResult> GetAwaiter() => task.GetAwaiter();
    }

    public readonly struct YieldAwaitable
    {
        public YieldAwaiter GetAwaiter() => new YieldAwaiter();

        public readonly struct YieldAwaiter : ILibraryAwaiter, ICriticalNotifyCompletion
        {
            Resumption ILibraryAwaiter.Resumption => Resumption.OnPool;

            public bool IsCompleted => false;

            public void GetResult() { }

            public void OnCompleted(Action continuation) => ThreadPool.Queue(continuation, 0);

            public void UnsafeOnCompleted(Action continuation) => OnCompleted(continuation);
        }
    }
}
