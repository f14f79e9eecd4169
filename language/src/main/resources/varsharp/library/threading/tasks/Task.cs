using System.Runtime.CompilerServices;

namespace System.Threading.Tasks
{
    // Where the code that awaits a task goes on.
    internal enum Resumption
    {
        // On the thread that completes the task, before that thread does anything else.
        Inline,

        // As pool work. This also serves a task that a pool thread completes as its last act: a program cannot tell
        // the difference, and awaiting then does not conflict with completing, which saves executions.
        OnPool,
    }

    // The state of a task: how it completes, and what it lets go of then.
    public partial class Task : IDisposable
    {
        private const int Done = 1;

        private readonly Gate gate;
        [Shown("Status")] private TaskStatus status = TaskStatus.WaitingForActivation;
        [Shown("Exception", "status=Faulted")] private Exception[] failures;
        private Fault fault;
        private OperationCanceledException cancellation;
        private Continuation firstContinuation;
        private Continuation lastContinuation;

        // Changes to who holds what, made within the step that completes it. Only an observed run has any.
        private Continuation handovers;
        private Contest contest;
        private int id;

        internal Resumption Resumption;
        internal CancellationToken Token;

        // What .NET's task holds until it completes: its suspended method, or the tasks that it waits for.
        internal object Keeps;

        // The task whose WaitAsync made this one, which .NET's holds for good.
        private Task limited;

        // Whether the one who completes it takes its continuations and runs them.
        internal bool LeavesContinuations;

        internal Task(Resumption resumption) : this(resumption, new Gate(0, "a task")) { }

        private Task(Resumption resumption, Gate gate)
        {
            Resumption = resumption;
            this.gate = gate;
        }

        public int Id => id != 0 ? id : id = TaskIds.Next();

        public bool IsCompleted => gate.Has(Done);

        public bool IsCompletedSuccessfully => Status == TaskStatus.RanToCompletion;

        public bool IsFaulted => Status == TaskStatus.Faulted;

        public bool IsCanceled => Status == TaskStatus.Canceled;

        public AggregateException Exception => IsFaulted ? new AggregateException(fault.Observe()) : null;

        public TaskStatus Status
        {
            get
            {
                using (gate.Reading()) return status;
            }
        }

        // A search may take a finished task for unfinished here. Adding a continuation then finds out, in one step.
        internal bool SkipsAwait => gate.KnownToHave(Done);

        public TaskAwaiter GetAwaiter() => new TaskAwaiter(this);

        public ConfiguredTaskAwaitable ConfigureAwait(bool continueOnCapturedContext) =>
            new ConfiguredTaskAwaitable(this, ConfigureAwaitOptions.None);

        public ConfiguredTaskAwaitable ConfigureAwait(ConfigureAwaitOptions options) =>
            new ConfiguredTaskAwaitable(this, options);

        public void Dispose()
        {
            if (IsCompleted) return;
            throw new InvalidOperationException(
                "A task may only be disposed if it is in a completion state (RanToCompletion, Faulted or Canceled).");
        }

        // For a new task that the program's own thread may complete, and not only the pool.
        internal void ResumeInline()
        {
            Resumption = Resumption.Inline;
        }

        // Call it before anything can complete the task.
        internal Contest OpenContest() => contest = new Contest(this, gate);

        // True begins a section, which EndCompletion ends.
        internal bool BeginCompletion()
        {
            gate.Enter();
            if (status < TaskStatus.RanToCompletion) return true;
            gate.Exit();
            return false;
        }

        internal void EndCompletion(TaskStatus outcome)
        {
            Settle(outcome);
            gate.Exit(Done);
            contest?.Close();
            if (!LeavesContinuations) Continuation.RunAll(TakeContinuations());
        }

        private void Settle(TaskStatus outcome)
        {
            status = outcome;
            Body = null;
            ambient = null;
            children = null;
            Keeps = null;
            for (; handovers != null; handovers = handovers.Next) handovers.Action();
        }

        private void AtCompletion(Action handover)
        {
            if (status >= TaskStatus.RanToCompletion) handover();
            else handovers = new Continuation { Action = handover, Next = handovers };
        }

        // Only for the thread that completed the task: nothing is added after that.
        internal Continuation TakeContinuations()
        {
            Continuation first = firstContinuation;
            firstContinuation = lastContinuation = null;
            return first;
        }

        internal bool TrySucceed()
        {
            if (!BeginCompletion()) return false;
            EndCompletion(TaskStatus.RanToCompletion);
            return true;
        }

        internal bool TryFail(params Exception[] exceptions)
        {
            if (!BeginCompletion()) return false;
            EndFaulted(exceptions);
            return true;
        }

        internal void TryTimeOut() => TryFail(new TimeoutException());

        private void EndFaulted(Exception[] exceptions)
        {
            failures = exceptions;
            fault = new Fault(this, exceptions);
            EndCompletion(TaskStatus.Faulted);
        }

        // For a task of the library's whose exception the program need not look at.
        internal void IgnoreFault() => fault?.Observe();

        internal bool TryCancel(CancellationToken token, OperationCanceledException cause)
        {
            if (!BeginCompletion()) return false;
            Token = token;
            cancellation = cause;
            EndCompletion(TaskStatus.Canceled);
            return true;
        }

        // Ends as a completed task did, unless this has ended already.
        internal bool TakeOutcomeOf(Task completed)
        {
            if (!BeginCompletion()) return false;
            if (completed.status == TaskStatus.Faulted)
            {
                EndFaulted(completed.fault.Observe());
                return true;
            }
            if (completed.status == TaskStatus.RanToCompletion) CopyResultOf(completed);
            else (Token, cancellation) = (completed.Token, completed.cancellation);
            EndCompletion(completed.status);
            return true;
        }

        internal virtual void CopyResultOf(Task completed) { }
    }

    internal static class TaskIds
    {
        private static readonly Gate gate = new Gate(0, "a task id");
        private static int last;

        internal static int Next()
        {
            using (gate.Writing()) return ++last;
        }
    }

    public enum TaskStatus
    {
        Created,
        WaitingForActivation,
        WaitingToRun,
        Running,
        WaitingForChildrenToComplete,
        RanToCompletion,
        Canceled,
        Faulted,
    }
}
