namespace System.Runtime.CompilerServices
{
    // Drives the body of an async method. Each such method is lowered to a subclass.
    internal abstract class AsyncMethod<T> : Resumable<T>
    {
        // Null in an async void method, and once the method has ended.
        private Task<T> task;
        private bool hasSuspended;
        private AmbientValues ambient = AmbientValues.Capture();

        internal Task<T> Start()
        {
            Task<T> started = task = new Task<T>(Resumption.Inline) { LeavesContinuations = true };
            Advance();
            return started;
        }

        internal Task StartPlain() => Start();

        internal void StartVoid() => Advance();

        internal ValueTask<T> StartValue() => new ValueTask<T>(Start());

        internal ValueTask StartPlainValue() => new ValueTask(Start());

        // Whoever awaits this method goes on within this call, so by then nothing in it may keep the outcome alive.
        private void Advance()
        {
            Task.Continuation waiting = RunBody();
            if (waiting != null) Task.RunContinuations(waiting);
        }

        // Gives the task's continuations if the body ended.
        private Task.Continuation RunBody()
        {
            bool suspended = false;
            Exception failure = null;
            AmbientValues outer = AmbientValues.Exchange(ambient);
            try
            {
                suspended = MoveNext();
            }
            catch (Exception thrown)
            {
                failure = thrown;
            }
            ambient = AmbientValues.Exchange(outer);
            if (suspended)
            {
                INotifyCompletion awaiter = awaited;
                awaited = null;
                if (task != null) NoteResumption(awaiter);
                awaiter.OnCompleted(Advance);
                return null;
            }
            if (failure != null) Fail(failure);
            else task?.TrySetResult(current);
            Task ended = task;
            task = null;
            current = default(T);
            return ended?.TakeContinuations();
        }

        // A method that always resumes on the pool ends as the last act of a pool thread. A search assumes so from
        // the first await, before anyone has the task.
        private void NoteResumption(INotifyCompletion awaiter)
        {
            bool first = !hasSuspended;
            hasSuspended = true;
            if (first ? !ThreadPool.AssumesResumption() : task.Resumption == Resumption.Inline) return;
            bool onPool = awaiter is ILibraryAwaiter known && known.Resumption == Resumption.OnPool;
            if (first && onPool) task.Resumption = Resumption.OnPool;
            else if (!first && !onPool) ThreadPool.RetractResumption();
        }

        // With no task to hold it, the exception is thrown on the pool, where it ends the program.
        private void Fail(Exception failure)
        {
            if (task == null) ThreadPool.Queue(() => { throw failure; }, 0);
            else if (failure is OperationCanceledException canceled)
            {
                task.TryCancel(canceled.CancellationToken, canceled);
            }
            else task.TryFail(failure);
        }
    }

    internal static class AsyncMain
    {
        internal static int Wait(Task task)
        {
            task.WaitAndUnwrap();
            return task is Task<int> status ? status.Result : 0;
        }
    }
}
