namespace System.Threading
{
    public class ManualResetEventSlim : IDisposable
    {
        private const int Signaled = 1;

        private readonly Gate gate;
        private WaitHandle waitHandle;
        private bool disposed;

        public ManualResetEventSlim() : this(false) { }

        public ManualResetEventSlim(bool initialState)
        {
            gate = new Gate(initialState ? Signaled : 0, "a ManualResetEventSlim");
        }

        public ManualResetEventSlim(bool initialState, int spinCount) : this(initialState)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(spinCount);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(spinCount, 2047);
        }

        public bool IsSet => gate.Has(Signaled);

        public WaitHandle WaitHandle
        {
            get
            {
                ThrowIfDisposed();
                return waitHandle ??= new ManualResetEvent(gate);
            }
        }

        public void Set() => gate.Set(Signaled);

        public void Reset()
        {
            ThrowIfDisposed();
            gate.Set(0);
        }

        public void Wait() => Wait(Timeout.Infinite);

        public void Wait(CancellationToken cancellationToken) => Wait(Timeout.Infinite, cancellationToken);

        public bool Wait(int millisecondsTimeout) => Wait(millisecondsTimeout, default(CancellationToken));

        public bool Wait(TimeSpan timeout) => Wait(Timeout.Of(timeout));

        public bool Wait(TimeSpan timeout, CancellationToken cancellationToken) =>
            Wait(Timeout.Of(timeout), cancellationToken);

        public bool Wait(int millisecondsTimeout, CancellationToken cancellationToken)
        {
            ThrowIfDisposed();
            cancellationToken.ThrowIfCancellationRequested();
            return gate.Await(Signaled, Timeout.Checked(millisecondsTimeout), cancellationToken);
        }

        public void Dispose()
        {
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        protected virtual void Dispose(bool disposing)
        {
            if (disposing) gate.Retire(ref disposed);
        }

        private void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(disposed, this);
    }
}
