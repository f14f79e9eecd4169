namespace System.Threading.Tasks
{
    // Making a task that runs a delegate.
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
            watchesToken = Token.CanBeCanceled;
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
    }
}
