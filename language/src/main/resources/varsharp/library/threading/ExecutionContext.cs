namespace System.Threading
{
    public delegate void ContextCallback(object state);

    public sealed class ExecutionContext : IDisposable
    {
        private readonly AmbientValues values;

        private ExecutionContext(AmbientValues values) { this.values = values; }

        public static ExecutionContext Capture() =>
            IsFlowSuppressed() ? null : new ExecutionContext(AmbientValues.Current);

        public static bool IsFlowSuppressed() => AmbientValues.IsSuppressed;

        public static AsyncFlowControl SuppressFlow()
        {
            if (IsFlowSuppressed()) return default(AsyncFlowControl);
            AmbientValues.IsSuppressed = true;
            return new AsyncFlowControl(Thread.CurrentThread);
        }

        public static void RestoreFlow()
        {
            if (!IsFlowSuppressed())
            {
                throw new InvalidOperationException("Cannot restore context flow when it is not suppressed.");
            }
            AmbientValues.IsSuppressed = false;
        }

        public static void Restore(ExecutionContext executionContext) =>
            AmbientValues.Exchange(ValuesOf(executionContext));

        public static void Run(ExecutionContext executionContext, ContextCallback callback, object state) =>
            AmbientValues.Run(ValuesOf(executionContext), () => callback(state));

        public ExecutionContext CreateCopy() => this;

        // A context never changes and owns nothing, as on .NET.
        public void Dispose() { }

        private static AmbientValues ValuesOf(ExecutionContext context) =>
            (context ?? throw new InvalidOperationException("Cannot call Set on a null context")).values;
    }

    public struct AsyncFlowControl : IDisposable
    {
        private Thread thread;

        internal AsyncFlowControl(Thread thread) { this.thread = thread; }

        public void Undo()
        {
            if (thread == null) return;
            if (thread != Thread.CurrentThread)
            {
                throw new InvalidOperationException(
                    "AsyncFlowControl object must be used on the thread where it was created.");
            }
            thread = null;
            ExecutionContext.RestoreFlow();
        }

        public void Dispose() => Undo();
    }
}
