namespace System.Runtime.CompilerServices
{
    // Drives the body of an async method. Each such method is lowered to a subclass.
    internal abstract class AsyncMethod<T> : Resumable<T>
    {
        // Null in an async void method, and once the method has ended.
        private Task task;
        private bool hasSuspended;
        private bool succeededAtOnce;
        private AmbientValues ambient = AmbientValues.Current;

        internal Task<T> Start()
        {
            var started = new Task<T>(Resumption.Inline);
            Begin(started);
            return succeededAtOnce ? started.OrCached() : started;
        }

        internal Task StartPlain()
        {
            var started = new Task(Resumption.Inline);
            Begin(started);
            return succeededAtOnce ? Task.CompletedTask : started;
        }

        internal void StartVoid() => Advance();

        internal ValueTask<T> StartValue() => new ValueTask<T>(Start());

        internal ValueTask StartPlainValue() => new ValueTask(StartPlain());

        private void Begin(Task started)
        {
            task = started;
            started.LeavesContinuations = true;
            Advance();
        }

        // Whoever awaits this method goes on within this call, so by then nothing in it may keep the outcome alive.
        private void Advance()
        {
            Continuation waiting = RunBody();
            if (waiting != null) Continuation.RunAll(waiting);
        }

        // Gives the task's continuations if the body ended.
        private Continuation RunBody()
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
            ambient = AmbientValues.Flowing(AmbientValues.Exchange(outer));
            if (suspended)
            {
                INotifyCompletion awaiter = awaited;
                awaited = null;
                if (task != null) NoteResumption(awaiter);
                Awaiting.Resume(awaiter, Advance);
                return null;
            }
            if (!hasSuspended && failure == null) succeededAtOnce = true;
            if (failure != null) Fail(failure);
            else if (task is Task<T> typed) typed.TrySetResult(current);
            else task?.TrySucceed();
            Task ended = task;
            task = null;
            current = default(T);
            return ended?.TakeContinuations();
        }

        // A method that always resumes on the pool ends as the last act of a pool thread. A search assumes so from
        // the first await, before anyone has the task.
        private void NoteResumption(INotifyCompletion awaiter)
        {
            task.Keeps = this;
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
