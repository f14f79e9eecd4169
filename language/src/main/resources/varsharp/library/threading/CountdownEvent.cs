namespace System.Threading
{
    public class CountdownEvent : IDisposable
    {
        private const int Zero = 1;

        private readonly Gate gate;
        [Shown("CurrentCount")] private int count;
        private WaitHandle waitHandle;
        private bool disposed;

        public CountdownEvent(int initialCount)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(initialCount);
            count = InitialCount = initialCount;
            gate = new Gate(State, "a CountdownEvent");
        }

        private int State => count == 0 ? Zero : 0;

        public int InitialCount { get; private set; }

        public bool IsSet => gate.Has(Zero);

        public WaitHandle WaitHandle
        {
            get
            {
                ThrowIfDisposed();
                return waitHandle ??= new ManualResetEvent(gate);
            }
        }

        public int CurrentCount
        {
            get
            {
                using (gate.Reading()) return count;
            }
        }

        public bool Signal() => Signal(1);

        public bool Signal(int signalCount)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(signalCount);
            gate.Enter();
            int left = count - signalCount;
            if (left >= 0 && !disposed) count = left;
            gate.Exit(State);
            ThrowIfDisposed();
            if (left < 0)
            {
                throw new InvalidOperationException("Invalid attempt made to decrement the event's count below zero.");
            }
            return left == 0;
        }

        public void AddCount() => AddCount(1);

        public void AddCount(int signalCount)
        {
            if (TryAddCount(signalCount)) return;
            throw new InvalidOperationException("The event is already signaled and cannot be incremented.");
        }

        public bool TryAddCount() => TryAddCount(1);

        public bool TryAddCount(int signalCount)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(signalCount);
            using (gate.Writing())
            {
                ThrowIfDisposed();
                if (count == 0) return false;
                count += signalCount;
                return true;
            }
        }

        public void Reset() => Reset(InitialCount);

        public void Reset(int count)
        {
            ThrowIfDisposed();
            ArgumentOutOfRangeException.ThrowIfNegative(count);
            gate.Enter();
            this.count = InitialCount = count;
            gate.Exit(State);
        }

        public void Wait() => Wait(Timeout.Infinite);

        public void Wait(CancellationToken cancellationToken) => Wait(Timeout.Infinite, cancellationToken);

        public bool Wait(TimeSpan timeout) => Wait(Timeout.Of(timeout));

        public bool Wait(int millisecondsTimeout) => Wait(millisecondsTimeout, default(CancellationToken));

        public bool Wait(TimeSpan timeout, CancellationToken cancellationToken) =>
            Wait(Timeout.Of(timeout), cancellationToken);

        public bool Wait(int millisecondsTimeout, CancellationToken cancellationToken)
        {
            ThrowIfDisposed();
            cancellationToken.ThrowIfCancellationRequested();
            return gate.Await(Zero, Timeout.Checked(millisecondsTimeout), cancellationToken);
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
