namespace System.Threading
{
    public sealed class Lock
    {
        // Not this object: a Monitor on a Lock excludes nobody who uses the Lock itself.
        private readonly object monitor = new object();

        public bool IsHeldByCurrentThread => Monitor.IsEntered(monitor);

        public void Enter() => Monitor.Enter(monitor);

        public bool TryEnter() => Monitor.TryEnter(monitor);

        public bool TryEnter(int millisecondsTimeout) => Monitor.TryEnter(monitor, millisecondsTimeout);

        public bool TryEnter(TimeSpan timeout) => Monitor.TryEnter(monitor, timeout);

        public Scope EnterScope()
        {
            Enter();
            return new Scope(this);
        }

        public void Exit()
        {
            if (!IsHeldByCurrentThread) throw new SynchronizationLockException(SynchronizationLockException.NotOwner);
            Monitor.Exit(monitor);
        }

        public ref struct Scope
        {
            private Lock entered;

            internal Scope(Lock entered) { this.entered = entered; }

            public void Dispose()
            {
                Lock left = entered;
                entered = null;
                left?.Exit();
            }
        }
    }
}
