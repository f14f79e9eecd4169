namespace System.Threading.Tasks
{
    // Tasks that run a delegate.
    public partial class Task
    {
        [ThreadStatic] private static Task running;

        private AmbientValues ambient;
        private List<Task> children;

        internal Action Body;

        public Task(Action action) : this(action, default(CancellationToken)) { }

        public Task(Action action, TaskCreationOptions creationOptions) : this(action) { Apply(creationOptions); }

        public Task(Action action, CancellationToken cancellationToken, TaskCreationOptions creationOptions)
            : this(action, cancellationToken)
        {
            Apply(creationOptions);
        }

        public Task(Action<object> action, object state, TaskCreationOptions creationOptions) : this(action, state)
        {
            Apply(creationOptions);
        }

        public Task(Action action, CancellationToken cancellationToken) : this(cancellationToken, null)
        {
            Body = action ?? throw new ArgumentNullException("action");
        }

        public Task(Action<object> action, object state) : this(action, state, default(CancellationToken)) { }

        public Task(Action<object> action, object state, CancellationToken cancellationToken)
            : this(cancellationToken, state)
        {
            if (action == null) throw new ArgumentNullException("action");
            Body = () => action(state);
        }

        internal Task(CancellationToken token, object state) : this(Resumption.OnPool)
        {
            status = TaskStatus.Created;
            ambient = AmbientValues.Capture();
            Token = token;
            AsyncState = state;
        }

        public object AsyncState { get; internal set; }

        public TaskCreationOptions CreationOptions { get; private set; }

        public static int? CurrentId => running == null ? default(int?) : running.Id;

        public static TaskFactory Factory => new TaskFactory();

        internal void Apply(TaskCreationOptions options)
        {
            CreationOptions = options;
            Task parent = (options & TaskCreationOptions.AttachedToParent) != 0 ? running : null;
            if (parent == null || (parent.CreationOptions & TaskCreationOptions.DenyChildAttach) != 0) return;
            if (parent.children == null) parent.children = new List<Task>();
            parent.children.Add(this);
        }

        public void Start()
        {
            MarkStarted();
            if (!CancelIfRequested()) ThreadPool.Queue(Execute, 0);
        }

        public void RunSynchronously()
        {
            MarkStarted();
            Execute();
        }

        private void MarkStarted()
        {
            if (status >= TaskStatus.RanToCompletion)
            {
                throw new InvalidOperationException("Start may not be called on a task that has completed.");
            }
            if (status != TaskStatus.Created)
            {
                throw new InvalidOperationException("Start may not be called on a task that was already started.");
            }
            status = TaskStatus.WaitingToRun;
        }

        private bool CancelIfRequested() => Token.IsCancellationRequested && TryCancel(Token, null);

        private void Execute()
        {
            if (CancelIfRequested()) return;
            status = TaskStatus.Running;
            Exception failure = RunBody();
            if (children == null) Finish(failure);
            else AwaitChildren(failure);
        }

        private void AwaitChildren(Exception failure)
        {
            status = TaskStatus.WaitingForChildrenToComplete;
            CompleteAfter(children.ToArray(), 0, () =>
            {
                var all = new List<Exception>();
                foreach (Task child in children)
                {
                    if (child.failures != null) all.Add(new AggregateException(child.failures));
                }
                if (all.Count > 0 && failure != null) all.Insert(0, failure);
                if (all.Count > 0) TryFail(all.ToArray());
                else Finish(failure);
            });
        }

        private void Finish(Exception failure)
        {
            if (failure == null) TrySucceed();
            else if (Acknowledges(failure as OperationCanceledException))
            {
                TryCancel(Token, (OperationCanceledException)failure);
            }
            else TryFail(failure);
        }

        private Exception RunBody()
        {
            Task outer = running;
            running = this;
            try
            {
                AmbientValues.Run(ambient, Body);
                return null;
            }
            catch (Exception failure)
            {
                return failure;
            }
            finally
            {
                running = outer;
                Body = null;
            }
        }

        // A delegate cancels its task only by throwing for the task's own token.
        private bool Acknowledges(OperationCanceledException thrown) =>
            thrown != null && thrown.CancellationToken == Token && Token.IsCancellationRequested;

        internal static T Started<T>(T task) where T : Task
        {
            task.Start();
            return task;
        }

        public static Task Run(Action action) => Run(action, default(CancellationToken));

        public static Task Run(Action action, CancellationToken cancellationToken) =>
            Started(new Task(action, cancellationToken, TaskCreationOptions.DenyChildAttach));

        public static Task<TResult> Run<TResult>(Func<TResult> function) =>
            Run<TResult>(function, default(CancellationToken));

        public static Task<TResult> Run<TResult>(Func<TResult> function, CancellationToken cancellationToken) =>
            Started(new Task<TResult>(function, cancellationToken, TaskCreationOptions.DenyChildAttach));

        public static Task Run(Func<Task> function) => Run(function, default(CancellationToken));

        public static Task Run(Func<Task> function, CancellationToken cancellationToken) =>
            Follow(Run<Task>(function, cancellationToken), new Task(Resumption.OnPool));

        public static Task<TResult> Run<TResult>(Func<Task<TResult>> function) =>
            Run<TResult>(function, default(CancellationToken));

        public static Task<TResult> Run<TResult>(Func<Task<TResult>> function, CancellationToken cancellationToken) =>
            Follow(Run<Task<TResult>>(function, cancellationToken), new Task<TResult>(Resumption.OnPool));

        // Makes the proxy end as the task that the outer task returns does.
        internal static TInner Follow<TInner>(Task<TInner> outer, TInner proxy) where TInner : Task
        {
            outer.WhenDone(() =>
            {
                Task source = outer;
                Task target = proxy;
                if (source.failures != null && source.failures[0] is OperationCanceledException thrown)
                {
                    target.TryCancel(thrown.CancellationToken, thrown);
                }
                else if (!target.TakeFailureOf(source))
                {
                    target.Mirror(outer.Result);
                }
            });
            return proxy;
        }

        internal void Mirror(Task inner)
        {
            if (inner == null) TryCancel(default(CancellationToken), null);
            else inner.WhenDone(() => TakeOutcomeOf(inner));
        }

        internal virtual void TakeOutcomeOf(Task completed)
        {
            if (!TakeFailureOf(completed)) TrySucceed();
        }

        public Task ContinueWith(Action<Task> continuationAction) =>
            ContinueWith(continuationAction, TaskContinuationOptions.None);

        public Task ContinueWith(Action<Task> continuationAction, TaskScheduler scheduler) =>
            ContinueWith(continuationAction);

        public Task ContinueWith(Action<Task> continuationAction, CancellationToken cancellationToken) =>
            Then(new Task(() => continuationAction(this), cancellationToken), TaskContinuationOptions.None);

        public Task ContinueWith(Action<Task> continuationAction, TaskContinuationOptions continuationOptions) =>
            Then(new Task(() => continuationAction(this)), continuationOptions);

        public Task ContinueWith(
            Action<Task> continuationAction,
            CancellationToken cancellationToken,
            TaskContinuationOptions continuationOptions,
            TaskScheduler scheduler) =>
            Then(new Task(() => continuationAction(this), cancellationToken), continuationOptions);

        public Task ContinueWith(Action<Task, object> continuationAction, object state) =>
            Then(new Task(argument => continuationAction(this, argument), state), TaskContinuationOptions.None);

        public Task<TResult> ContinueWith<TResult>(Func<Task, TResult> continuationFunction) =>
            ContinueWith(continuationFunction, TaskContinuationOptions.None);

        public Task<TResult> ContinueWith<TResult>(
            Func<Task, TResult> continuationFunction, TaskContinuationOptions continuationOptions) =>
            Then(new Task<TResult>(() => continuationFunction(this)), continuationOptions);

        internal T Then<T>(T continuation, TaskContinuationOptions options) where T : Task
        {
            Task next = continuation;
            next.status = TaskStatus.WaitingForActivation;
            Action run = () =>
            {
                if ((options & ExcludingOption()) != 0) next.TryCancel(default(CancellationToken), null);
                else next.Execute();
            };
            if ((options & TaskContinuationOptions.ExecuteSynchronously) != 0) WhenDone(run);
            else QueueWhenDone(run);
            return continuation;
        }

        private TaskContinuationOptions ExcludingOption()
        {
            if (status == TaskStatus.Faulted) return TaskContinuationOptions.NotOnFaulted;
            if (status == TaskStatus.Canceled) return TaskContinuationOptions.NotOnCanceled;
            return TaskContinuationOptions.NotOnRanToCompletion;
        }
    }
}
