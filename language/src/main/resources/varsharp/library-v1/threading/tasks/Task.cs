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

    // The state of a task: how it completes, and who is told.
    public partial class Task : IDisposable
    {
        private const int Done = 1;

        private readonly Gate gate = new Gate(0, "a task");
        [Shown("Status")] private TaskStatus status = TaskStatus.WaitingForActivation;
        [Shown("Exception", "status=Faulted")] private Exception[] failures;
        private OperationCanceledException cancellation;
        private Continuation firstContinuation;
        private Continuation lastContinuation;
        private int id;

        internal Resumption Resumption;
        internal CancellationToken Token;

        // Whether the one who completes it takes its continuations and runs them.
        internal bool LeavesContinuations;

        internal Task(Resumption resumption) { Resumption = resumption; }

        public int Id => id != 0 ? id : id = TaskIds.Next();

        public bool IsCompleted => gate.Has(Done);

        public bool IsCompletedSuccessfully => Status == TaskStatus.RanToCompletion;

        public bool IsFaulted => Status == TaskStatus.Faulted;

        public bool IsCanceled => Status == TaskStatus.Canceled;

        public AggregateException Exception => IsFaulted ? new AggregateException(failures) : null;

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
            new ConfiguredTaskAwaitable(this);

        public void Dispose() { }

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
            status = outcome;
            gate.Exit(Done);
            if (!LeavesContinuations) RunContinuations(TakeContinuations());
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
            failures = exceptions;
            EndCompletion(TaskStatus.Faulted);
            return true;
        }

        internal bool TryCancel(CancellationToken token, OperationCanceledException cause)
        {
            if (!BeginCompletion()) return false;
            Token = token;
            cancellation = cause;
            EndCompletion(TaskStatus.Canceled);
            return true;
        }

        // Takes over the fault or cancellation of a completed task; false if it had neither.
        internal bool TakeFailureOf(Task completed)
        {
            if (completed.status == TaskStatus.RanToCompletion) return false;
            if (completed.status == TaskStatus.Faulted) TryFail(completed.failures);
            else TryCancel(completed.Token, completed.cancellation);
            return true;
        }

        // For the library's own reactions, which are short.
        internal void WhenDone(Action action)
        {
            if (SkipsAwait || !TryAdd(action, false)) action();
        }

        internal void ResumeWhenDone(Action action)
        {
            if (SkipsAwait) ThreadPool.Queue(action, 0);
            else if (!TryAdd(action, true)) action();
        }

        internal void QueueWhenDone(Action action) => ThreadPool.QueueAfter(action, gate.Handle);

        private bool TryAdd(Action action, bool isAwait)
        {
            if (Resumption == Resumption.Inline)
            {
                return TryAppend(new Continuation { Action = action, IsAwait = isAwait });
            }
            QueueWhenDone(action);
            return true;
        }

        // For a reaction that may complete another task, and then gives that task's continuations. They run after it
        // has returned, so that it does not keep the tasks and their results alive meanwhile.
        private bool TryAdd(Func<Continuation> reaction)
        {
            if (SkipsAwait) return false;
            if (Resumption == Resumption.Inline) return TryAppend(new Continuation { Reaction = reaction });
            QueueWhenDone(() => RunContinuations(reaction()));
            return true;
        }

        private bool TryAppend(Continuation added)
        {
            gate.Enter();
            bool pending = status < TaskStatus.RanToCompletion;
            if (pending)
            {
                if (lastContinuation == null) firstContinuation = added;
                else lastContinuation.Next = added;
                lastContinuation = added;
            }
            gate.Exit();
            return pending;
        }

        // As in .NET, only the first await goes on inline; the others are queued before it starts.
        internal static void RunContinuations(Continuation first)
        {
            bool seenAwait = false;
            for (Continuation each = first; each != null; each = each.Next)
            {
                if (!each.IsAwait) continue;
                if (seenAwait)
                {
                    ThreadPool.Queue(each.Action, 0);
                    each.Action = null;
                }
                seenAwait = true;
            }
            for (; first != null; first = first.Next)
            {
                if (first.Action != null) first.Action();
                else if (first.Reaction != null) RunContinuations(first.React());
            }
        }

        public void Wait() => Wait(Timeout.Infinite);

        public void Wait(CancellationToken cancellationToken) => Wait(Timeout.Infinite, cancellationToken);

        public bool Wait(TimeSpan timeout) => Wait(Timeout.Of(timeout));

        public bool Wait(int millisecondsTimeout) => Wait(millisecondsTimeout, default(CancellationToken));

        public bool Wait(int millisecondsTimeout, CancellationToken cancellationToken)
        {
            if (!gate.Await(Done, Timeout.Checked(millisecondsTimeout), cancellationToken)) return false;
            if (status == TaskStatus.RanToCompletion) return true;
            throw new AggregateException(Problems());
        }

        // Waits as await does: the first exception comes out unwrapped.
        internal void WaitAndUnwrap()
        {
            gate.Await(Done, Timeout.Infinite);
            if (status == TaskStatus.Faulted) throw failures[0];
            if (status == TaskStatus.Canceled) throw cancellation ?? new TaskCanceledException(this);
        }

        private Exception[] Problems() => failures ?? new Exception[] { new TaskCanceledException(this) };

        [Called("continuation")]
        internal sealed class Continuation
        {
            internal Action Action;
            internal Func<Continuation> Reaction;
            internal bool IsAwait;
            internal Continuation Next;

            internal Continuation React()
            {
                Func<Continuation> once = Reaction;
                Reaction = null;
                return once();
            }
        }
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
