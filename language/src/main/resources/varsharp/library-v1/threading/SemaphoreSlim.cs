namespace System.Threading
{
    public class SemaphoreSlim : IDisposable
    {
        private const int Available = 1;

        internal readonly Gate Gate;
        private readonly int maxCount;
        [Shown("CurrentCount")] private int count;

        // The tasks of WaitAsync calls, oldest first. Whoever takes one off the list completes it.
        private List<Task<bool>> waiters;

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
            if (maxCount <= 0) throw new ArgumentOutOfRangeException("maxCount");
            count = initialCount;
            this.maxCount = maxCount;
            Gate = new Gate(State, "a semaphore");
        }

        private int State => count > 0 ? Available : 0;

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
            var waiter = new Task<bool>(Resumption.OnPool);
            if (waiters == null) waiters = new List<Task<bool>>();
            waiters.Add(waiter);
            Gate.Exit();
            GiveUpLater(waiter, millisecondsTimeout, cancellationToken);
            return waiter;
        }

        private void GiveUpLater(Task<bool> waiter, int timeout, CancellationToken token)
        {
            token.Register(() =>
            {
                if (Withdraw(waiter)) waiter.TryCancel(token, new OperationCanceledException(token));
            });
            if (timeout == Timeout.Infinite) return;
            ThreadPool.Queue(() =>
            {
                if (Withdraw(waiter)) waiter.TrySetResult(false);
            }, timeout);
        }

        private bool Withdraw(Task<bool> waiter)
        {
            using (Gate.Writing()) return waiters.Remove(waiter);
        }

        public int Release() => Release(1);

        public int Release(int releaseCount)
        {
            if (releaseCount < 1) throw new ArgumentOutOfRangeException("releaseCount");
            Gate.Enter();
            int previous = count;
            if (maxCount - count < releaseCount)
            {
                Gate.Exit();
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
            var granted = new Task<bool>[Math.Min(count, waiters.Count)];
            for (int i = 0; i < granted.Length; i++) granted[i] = waiters[i];
            waiters.RemoveRange(0, granted.Length);
            count -= granted.Length;
            return granted;
        }

        public void Dispose() { }
    }
}
