namespace System.Runtime.CompilerServices
{
    // A console program has no context to capture, so only the options to yield and not to throw change anything.
    public readonly struct ConfiguredTaskAwaitable
    {
        private readonly ConfiguredTaskAwaiter awaiter;

        internal ConfiguredTaskAwaitable(Task task, ConfigureAwaitOptions options)
        {
            awaiter = new ConfiguredTaskAwaiter(task, options);
        }

        public ConfiguredTaskAwaiter GetAwaiter() => awaiter;

        public readonly struct ConfiguredTaskAwaiter : ILibraryAwaiter, ICriticalNotifyCompletion
        {
            private readonly Task task;
            private readonly ConfigureAwaitOptions options;

            internal ConfiguredTaskAwaiter(Task task, ConfigureAwaitOptions options)
            {
                this.task = task;
                this.options = options;
            }

            Resumption ILibraryAwaiter.Resumption => task.Resumption;

            public bool IsCompleted => !MustYield && task.SkipsAwait;

            private bool MustYield => (options & ConfigureAwaitOptions.ForceYielding) != 0;

            public void GetResult()
            {
                if ((options & ConfigureAwaitOptions.SuppressThrowing) != 0) task.WaitQuietly();
                else task.WaitAndUnwrap();
            }

            public void OnCompleted(Action continuation) => UnsafeOnCompleted(AmbientValues.Bind(continuation));

            public void UnsafeOnCompleted(Action continuation) => task.ResumeWhenDone(continuation, MustYield);
        }
    }

    public readonly struct ConfiguredTaskAwaitable<TResult>
    {
        private readonly ConfiguredTaskAwaiter awaiter;

        internal ConfiguredTaskAwaitable(Task<TResult> task, ConfigureAwaitOptions options)
        {
            awaiter = new ConfiguredTaskAwaiter(task, options);
        }

        public ConfiguredTaskAwaiter GetAwaiter() => awaiter;

        public readonly struct ConfiguredTaskAwaiter : ILibraryAwaiter, ICriticalNotifyCompletion
        {
            private readonly Task<TResult> task;
            private readonly ConfigureAwaitOptions options;

            internal ConfiguredTaskAwaiter(Task<TResult> task, ConfigureAwaitOptions options)
            {
                this.task = task;
                this.options = options;
            }

            Resumption ILibraryAwaiter.Resumption => task.Resumption;

            public bool IsCompleted => !MustYield && task.SkipsAwait;

            private bool MustYield => (options & ConfigureAwaitOptions.ForceYielding) != 0;

            public TResult GetResult() => task.UnwrappedResult();

            public void OnCompleted(Action continuation) => UnsafeOnCompleted(AmbientValues.Bind(continuation));

            public void UnsafeOnCompleted(Action continuation) => task.ResumeWhenDone(continuation, MustYield);
        }
    }
}
