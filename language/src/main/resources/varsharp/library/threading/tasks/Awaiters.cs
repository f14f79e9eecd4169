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

    internal static class Awaiting
    {
        // A suspended method keeps its own AsyncLocal values, so its awaiter need not.
        internal static void Resume(INotifyCompletion awaiter, Action continuation)
        {
            if (awaiter is ICriticalNotifyCompletion critical) critical.UnsafeOnCompleted(continuation);
            else awaiter.OnCompleted(continuation);
        }
    }

    public readonly struct TaskAwaiter : ILibraryAwaiter, ICriticalNotifyCompletion
    {
        private readonly Task task;

        internal TaskAwaiter(Task task) { this.task = task; }

        Resumption ILibraryAwaiter.Resumption => task.Resumption;

        public bool IsCompleted => task.SkipsAwait;

        public void GetResult() => task.WaitAndUnwrap();

        public void OnCompleted(Action continuation) => UnsafeOnCompleted(AmbientValues.Bind(continuation));

        public void UnsafeOnCompleted(Action continuation) => task.ResumeWhenDone(continuation);
    }

    public readonly struct TaskAwaiter<TResult> : ILibraryAwaiter, ICriticalNotifyCompletion
    {
        private readonly Task<TResult> task;

        internal TaskAwaiter(Task<TResult> task) { this.task = task; }

        Resumption ILibraryAwaiter.Resumption => task.Resumption;

        public bool IsCompleted => task.SkipsAwait;

        public TResult GetResult() => task.UnwrappedResult();

        public void OnCompleted(Action continuation) => UnsafeOnCompleted(AmbientValues.Bind(continuation));

        public void UnsafeOnCompleted(Action continuation) => task.ResumeWhenDone(continuation);
    }

    public readonly struct YieldAwaitable
    {
        public YieldAwaiter GetAwaiter() => new YieldAwaiter();

        public readonly struct YieldAwaiter : ILibraryAwaiter, ICriticalNotifyCompletion
        {
            Resumption ILibraryAwaiter.Resumption => Resumption.OnPool;

            public bool IsCompleted => false;

            public void GetResult() { }

            public void OnCompleted(Action continuation) => UnsafeOnCompleted(AmbientValues.Bind(continuation));

            public void UnsafeOnCompleted(Action continuation) => ThreadPool.Queue(continuation, 0);
        }
    }
}
