namespace System.Threading.Tasks
{
    // Starting a task's delegate, and ending the task as the delegate ends.
    public partial class Task
    {
        public void Start()
        {
            MarkStarted("Start");
            if (CancelIfRequested()) return;
            if (WantsOwnThread) ExecuteOnOwnThread();
            else ThreadPool.Queue(Execute, 0);
        }

        private bool WantsOwnThread => (CreationOptions & TaskCreationOptions.LongRunning) != 0;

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
    }
}
