namespace System
{
    public class OperationCanceledException : SystemException
    {
        private const string Canceled = "The operation was canceled.";

        public OperationCanceledException() : base(Canceled) { }
        public OperationCanceledException(string message) : base(message) { }
        public OperationCanceledException(string message, Exception innerException) : base(message, innerException) { }
        public OperationCanceledException(CancellationToken token) : this(Canceled, null, token) { }
        public OperationCanceledException(string message, CancellationToken token) : this(message, null, token) { }

        public OperationCanceledException(string message, Exception innerException, CancellationToken token)
            : base(message, innerException)
        {
            CancellationToken = token;
        }

        public CancellationToken CancellationToken { get; }
    }
}

namespace System.Threading.Tasks
{
    public class TaskCanceledException : OperationCanceledException
    {
        private const string Canceled = "A task was canceled.";

        public TaskCanceledException() : base(Canceled) { }
        public TaskCanceledException(string message) : base(message) { }
        public TaskCanceledException(string message, Exception innerException) : base(message, innerException) { }

        public TaskCanceledException(Task task) : base(Canceled, task == null ? default(CancellationToken) : task.Token)
        {
            Task = task;
        }

        public Task Task { get; }
    }
}

namespace System.Threading
{
    public class SynchronizationLockException : SystemException
    {
        internal const string NotHeld =
            "Object synchronization method was called from an unsynchronized block of code.";

        public SynchronizationLockException() : base(NotHeld) { }
        public SynchronizationLockException(string message) : base(message) { }
    }

    public class SemaphoreFullException : SystemException
    {
        public SemaphoreFullException()
            : base("Adding the specified count to the semaphore would cause it to exceed its maximum count.") { }

        public SemaphoreFullException(string message) : base(message) { }
    }

    public class ThreadStateException : SystemException
    {
        public ThreadStateException() : base("Thread was in an invalid state for the operation being executed.") { }
        public ThreadStateException(string message) : base(message) { }
    }

    public class ThreadInterruptedException : SystemException
    {
        public ThreadInterruptedException() : base("Thread was interrupted from a waiting state.") { }
        public ThreadInterruptedException(string message) : base(message) { }
    }

    // Never thrown, as on .NET Core, but older programs catch it.
    public sealed class ThreadAbortException : SystemException
    {
        private ThreadAbortException() { }
    }

    public class LockRecursionException : Exception
    {
        public LockRecursionException() { }
        public LockRecursionException(string message) : base(message) { }
    }

    public class BarrierPostPhaseException : Exception
    {
        public BarrierPostPhaseException(Exception innerException)
            : base("The postPhaseAction failed with an exception.", innerException) { }
    }
}
