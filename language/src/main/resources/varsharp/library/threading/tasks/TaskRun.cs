namespace System.Threading.Tasks
{
    // Task.Run, and the proxy that stands for the task of an async delegate.
    public partial class Task
    {
        internal static T Started<T>(T task) where T : Task
        {
            task.Start();
            return task;
        }

        public static Task Run(Action action) => Run(action, default(CancellationToken));

        public static Task Run(Action action, CancellationToken cancellationToken) =>
            Started(Prepared(BodyOf(action), null, cancellationToken, TaskCreationOptions.DenyChildAttach));

        public static Task<TResult> Run<TResult>(Func<TResult> function) =>
            Run<TResult>(function, default(CancellationToken));

        public static Task<TResult> Run<TResult>(Func<TResult> function, CancellationToken cancellationToken) =>
            Started(Task<TResult>.Prepared(function, null, cancellationToken, TaskCreationOptions.DenyChildAttach));

        public static Task Run(Func<Task> function) => Run(function, default(CancellationToken));

        public static Task Run(Func<Task> function, CancellationToken cancellationToken) =>
            Follow(Run<Task>(function, cancellationToken), new Task(Resumption.OnPool), true);

        public static Task<TResult> Run<TResult>(Func<Task<TResult>> function) =>
            Run<TResult>(function, default(CancellationToken));

        public static Task<TResult> Run<TResult>(Func<Task<TResult>> function, CancellationToken cancellationToken) =>
            Follow(Run<Task<TResult>>(function, cancellationToken), new Task<TResult>(Resumption.OnPool), true);

        // Makes the proxy end as the task that the outer task returns does.
        internal static TInner Follow<TInner>(Task<TInner> outer, TInner proxy, bool anyCancellationCounts)
            where TInner : Task
        {
            outer.WhenDone(() =>
            {
                Task source = outer;
                Task target = proxy;
                if (source.failures != null && source.failures[0] is OperationCanceledException thrown
                    && anyCancellationCounts)
                {
                    source.IgnoreFault();
                    target.TryCancel(thrown.CancellationToken, thrown);
                }
                else if (source.status != TaskStatus.RanToCompletion) target.TakeOutcomeOf(source);
                else target.Mirror(outer.Result);
            });
            return proxy;
        }

        private void Mirror(Task inner)
        {
            if (inner == null) TryCancel(default(CancellationToken), null);
            else inner.WhenDone(() => TakeOutcomeOf(inner));
        }
    }
}
