namespace System.Threading
{
    public class SemaphoreSlim : IDisposable
    {
        private const int Available = 1;

        internal readonly Gate Gate;
        private readonly int maxCount;
        [Shown("CurrentCount")] private int count;
        private WaiterQueue<bool, bool> waiters;
        private WaitHandle waitHandle;
        private bool disposed;

        public SemaphoreSlim(int initialCount) : this(initialCount, int.MaxValue) { }

        public SemaphoreSlim(int initialCount, int maxCount)
        {
            if (initialCount < 0 || initialCount > maxCount)
            {
                throw new ArgumentOutOfRangeException(
                    "initialCount",
                    initialCount,
                    "The initialCount argument must be non-negative and less than or equal to the maximumCount.");
            }
            if (maxCount <= 0)
            {
                throw new ArgumentOutOfRangeException(
                    "maxCount",
                    maxCount,
                    "The maximumCount argument must be a positive number. If a maximum is not required, use the "
                    + "constructor without a maxCount parameter.");
            }
            count = initialCount;
            this.maxCount = maxCount;
            Gate = new Gate(State, "a semaphore");
        }

        private int State => count > 0 ? Available : 0;

        public WaitHandle AvailableWaitHandle
        {
            get
            {
                ThrowIfDisposed();
                return waitHandle ??= new ManualResetEvent(Gate);
            }
        }

        public int CurrentCount
        {
            get
            {
                using (Gate.Reading()) return count;
            }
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
            if (!Gate.EnterWhen(Available, Timeout.Checked(millisecondsTimeout), cancellationToken)) return false;
            count--;
            Gate.Exit(State);
            return true;
        }

        public Task WaitAsync() => WaitAsync(Timeout.Infinite);

        public Task WaitAsync(CancellationToken cancellationToken) => WaitAsync(Timeout.Infinite, cancellationToken);

        public Task<bool> WaitAsync(TimeSpan timeout) => WaitAsync(Timeout.Of(timeout));

        public Task<bool> WaitAsync(int millisecondsTimeout) =>
            WaitAsync(millisecondsTimeout, default(CancellationToken));

        public Task<bool> WaitAsync(TimeSpan timeout, CancellationToken cancellationToken) =>
            WaitAsync(Timeout.Of(timeout), cancellationToken);

        public Task<bool> WaitAsync(int millisecondsTimeout, CancellationToken cancellationToken)
        {
            ThrowIfDisposed();
            Timeout.Checked(millisecondsTimeout);
            if (cancellationToken.IsCancellationRequested) return Task.FromCanceled<bool>(cancellationToken);
            Gate.Enter();
            bool granted = count > 0;
            if (granted || millisecondsTimeout == 0)
            {
                if (granted) count--;
                Gate.Exit(State);
                return Task.FromResult(granted);
            }
            waiters ??= new WaiterQueue<bool, bool>(Gate);
            var task = new Task<bool>(Resumption.OnPool) { Keeps = waiters };
            WaiterQueue<bool, bool>.Waiter waiter = waiters.Add(task, false);
            Gate.Exit();
            waiter.GiveUp(cancellationToken, millisecondsTimeout);
            return task;
        }

        public int Release() => Release(1);

        public int Release(int releaseCount)
        {
            if (releaseCount < 1)
            {
                throw new ArgumentOutOfRangeException(
                    "releaseCount", releaseCount, "The releaseCount argument must be greater than zero.");
            }
            Gate.Enter();
            int previous = count;
            if (disposed || maxCount - count < releaseCount)
            {
                Gate.Exit();
                ThrowIfDisposed();
                throw new SemaphoreFullException();
            }
            count += releaseCount;
            Task<bool>[] granted = waiters == null ? null : TakeWaiters();
            Gate.Exit(State);
            if (granted != null)
            {
                foreach (Task<bool> waiter in granted) waiter.TrySetResult(true);
            }
            return previous;
        }

        private Task<bool>[] TakeWaiters()
        {
            var granted = new List<Task<bool>>();
            for (; count > 0 && !waiters.IsEmpty; count--) granted.Add(waiters.Take(out _));
            return granted.ToArray();
        }

        public void Dispose()
        {
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        // As on .NET, those who are waiting go on waiting, for ever.
        protected virtual void Dispose(bool disposing)
        {
            if (!disposing) return;
            using (Gate.Writing())
            {
                disposed = true;
                waiters = null;
            }
        }

        private void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(disposed, this);
    }
}
