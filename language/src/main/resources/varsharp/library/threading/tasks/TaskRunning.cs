namespace System.Threading.Tasks
{
    // Tasks that run a delegate.
    public partial class Task
    {
        [ThreadStatic] private static Task running;
        private static TaskFactory factory;

        private AmbientValues ambient;
        private List<Task> children;

        private bool watchesToken;

        internal Action Body;

        public Task(Action action) : this(action, default(CancellationToken)) { }

        public Task(Action action, CancellationToken cancellationToken)
            : this(action, cancellationToken, TaskCreationOptions.None) { }

        public Task(Action action, TaskCreationOptions creationOptions)
            : this(action, default(CancellationToken), creationOptions) { }

        public Task(Action action, CancellationToken cancellationToken, TaskCreationOptions creationOptions)
            : this(Resumption.OnPool)
        {
            Prepare(BodyOf(action), null, cancellationToken, creationOptions);
            AwaitStart();
        }

        public Task(Action<object> action, object state) : this(action, state, default(CancellationToken)) { }

        public Task(Action<object> action, object state, CancellationToken cancellationToken)
            : this(action, state, cancellationToken, TaskCreationOptions.None) { }

        public Task(Action<object> action, object state, TaskCreationOptions creationOptions)
            : this(action, state, default(CancellationToken), creationOptions) { }

        public Task(
            Action<object> action,
            object state,
            CancellationToken cancellationToken,
            TaskCreationOptions creationOptions)
            : this(Resumption.OnPool)
        {
            Prepare(BodyOf(action, state), state, cancellationToken, creationOptions);
            AwaitStart();
        }

        public object AsyncState { get; internal set; }

        public TaskCreationOptions CreationOptions { get; private set; }

        public static int? CurrentId => running == null ? default(int?) : running.Id;

        public static TaskFactory Factory => factory ??= new TaskFactory();

        internal static Action BodyOf(Action action) => action ?? throw new ArgumentNullException("action");

        internal static Action BodyOf(Action<object> action, object state)
        {
            Require.NotNull(action, "action");
            return () => action(state);
        }

        // A task that is started at once, and so looks at its token only when its turn comes.
        internal static Task Prepared(Action body, object state, CancellationToken token, TaskCreationOptions options)
        {
            var task = new Task(Resumption.OnPool);
            task.Prepare(body, state, token, options);
            return task;
        }

        internal void Prepare(Action body, object state, CancellationToken token, TaskCreationOptions options)
        {
            status = TaskStatus.Created;
            ambient = AmbientValues.Capture();
            Body = body;
            Token = token;
            Describe(state, options);
        }

        internal void Describe(object state, TaskCreationOptions options)
        {
            AsyncState = state;
            CreationOptions = options;
            Task parent = (options & TaskCreationOptions.AttachedToParent) != 0 ? running : null;
            if (parent == null || (parent.CreationOptions & TaskCreationOptions.DenyChildAttach) != 0) return;
            if (parent.children == null) parent.children = new List<Task>();
            parent.children.Add(this);
        }

        // The program may run it on any thread, or cancel it.
        internal void AwaitStart()
        {
            if ((CreationOptions & TaskCreationOptions.RunContinuationsAsynchronously) == 0) ResumeInline();
            WatchToken();
        }

        // Lets the token cancel it at any time before it runs.
        internal void WatchToken()
        {
            watchesToken = Token.CanBeCanceled && !Scheduling.IsVersion1();
            if (watchesToken) OpenContest().CancelOn(Token);
        }

        internal void TryCancelUnlessRunning(CancellationToken token)
        {
            gate.Enter();
            if (status >= TaskStatus.Running)
            {
                gate.Exit();
                return;
            }
            Token = token;
            EndCompletion(TaskStatus.Canceled);
        }

        private Gate.Section AgainstCancellation() => watchesToken ? gate.Writing() : default(Gate.Section);

        public void Start()
        {
            MarkStarted("Start");
            if (CancelIfRequested()) return;
            if (WantsOwnThread) ExecuteOnOwnThread();
            else ThreadPool.Queue(Execute, 0);
        }

        private bool WantsOwnThread =>
            (CreationOptions & TaskCreationOptions.LongRunning) != 0 && !Scheduling.IsVersion1();

        private void ExecuteOnOwnThread() =>
            new Thread(Execute) { IsBackground = true, Name = ".NET Long Running Task" }.UnsafeStart();

        public void Start(TaskScheduler scheduler)
        {
            Require.NotNull(scheduler, "scheduler");
            Start();
        }

        public void RunSynchronously()
        {
            MarkStarted("RunSynchronously");
            Execute();
        }

        public void RunSynchronously(TaskScheduler scheduler)
        {
            Require.NotNull(scheduler, "scheduler");
            RunSynchronously();
        }

        private void MarkStarted(string method)
        {
            TaskStatus before;
            using (AgainstCancellation())
            {
                before = status;
                if (before == TaskStatus.Created) status = TaskStatus.WaitingToRun;
            }
            if (before != TaskStatus.Created) throw new InvalidOperationException(CannotStart(method, before));
        }

        private string CannotStart(string method, TaskStatus present)
        {
            bool queues = method == "Start";
            string what = present >= TaskStatus.RanToCompletion
                ? (queues ? "a task that has completed." : "a task that has already completed.")
                : present != TaskStatus.WaitingForActivation ? "a task that was already started."
                : Body != null ? "a continuation task."
                : queues ? "a promise-style task."
                : "a task not bound to a delegate, such as the task returned from an asynchronous method.";
            return method + " may not be called on " + what;
        }

        private bool CancelIfRequested() => Token.IsCancellationRequested && TryCancel(Token, null);

        private void Execute()
        {
            if (CancelIfRequested()) return;
            using (AgainstCancellation())
            {
                if (status >= TaskStatus.RanToCompletion) return;
                status = TaskStatus.Running;
            }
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
                    if (child.fault?.IsObserved == false) all.Add(new AggregateException(child.fault.Observe()));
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
