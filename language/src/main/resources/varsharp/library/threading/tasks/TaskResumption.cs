namespace System.Threading.Tasks
{
    // Leaving something to be done when a task completes.
    public partial class Task
    {
        // For the library's own reactions, which are short.
        internal void WhenDone(Action action)
        {
            if (SkipsAwait || !TryAdd(action, false)) action();
        }

        internal void ResumeWhenDone(Action action, bool mustYield = false)
        {
            if (SkipsAwait) ThreadPool.Queue(action, 0);
            else if (TryAdd(action, true)) return;
            else if (mustYield) ThreadPool.Queue(action, 0);
            else action();
        }

        internal void QueueWhenDone(Action action) =>
            ThreadPool.QueueAfter(Scheduling.IsObserved() ? HeldUntilDone(action) : action, gate.Handle);

        // Work that waits for a task must die with the task, if that is dropped unfinished.
        private Action HeldUntilDone(Action action)
        {
            var deferred = new DeferredWork();
            AtCompletion(() => deferred.Work = action);
            return deferred.Run;
        }

        private bool TryAdd(Action action, bool isAwait)
        {
            if (Resumption == Resumption.Inline)
            {
                return TryAppend(new Continuation { Action = action, IsAwait = isAwait });
            }
            QueueWhenDone(action);
            return true;
        }

        internal bool TryAdd(Func<Continuation> reaction)
        {
            if (SkipsAwait) return false;
            if (Resumption == Resumption.Inline) return TryAppend(new Continuation { Reaction = reaction });
            QueueWhenDone(() => Continuation.RunAll(reaction()));
            return true;
        }

        private bool TryAppend(Continuation added)
        {
            gate.Enter();
            bool pending = status < TaskStatus.RanToCompletion;
            if (pending) Append(added);
            gate.Exit();
            return pending;
        }

        private void Append(Continuation added)
        {
            if (lastContinuation == null) firstContinuation = added;
            else lastContinuation.Next = added;
            lastContinuation = added;
        }
    }
}
