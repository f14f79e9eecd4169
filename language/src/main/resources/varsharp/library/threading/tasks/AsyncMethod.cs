namespace System.Runtime.CompilerServices
{
    // Drives the body of an async method. Each such method is lowered to a subclass.
    internal abstract class AsyncMethod<T> : Resumable<T>
    {
        // Null in an async void method.
        private Task<T> task;
        private bool hasSuspended;
        private AmbientValues ambient = AmbientValues.Capture();

        internal Task<T> Start()
        {
            task = new Task<T>(Resumption.Inline);
            Advance();
            return task;
        }

        internal void StartVoid() => Advance();

        internal ValueTask<T> StartValue() => new ValueTask<T>(Start());

        internal ValueTask StartPlainValue() => new ValueTask(Start());

        private void Advance()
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
            }
            else if (failure != null)
            {
                Fail(failure);
            }
            else if (task != null)
            {
                task.TrySetResult(current);
            }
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
