namespace System.Runtime.CompilerServices
{
    // Drives the body of an async method. Each such method is lowered to a subclass.
    internal abstract class AsyncMethod<T> : Resumable<T>
    {
        // Null in an async void method.
        private Task<T> task;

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
            try
            {
                suspended = MoveNext();
            }
            catch (Exception thrown)
            {
                failure = thrown;
            }
            if (suspended)
            {
                INotifyCompletion awaiter = awaited;
                awaited = null;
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

        // With no task to hold it, the exception is thrown on the pool, where it ends the program.
        private void Fail(Exception failure)
        {
            if (task == null) ThreadPool.Queue(() => { throw failure; }, 0);
            else if (failure is OperationCanceledException canceled) task.TryCancel(canceled.CancellationToken, canceled);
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
