namespace System.Threading
{
    // A mutable struct, as in .NET: a copy is a different lock.
    public struct SpinLock
    {
        // The states of one that does not track its owner. One that does holds twice the owner's id, or zero.
        private const int UntrackedFree = 1, UntrackedHeld = 3;

        private int held;

        public SpinLock(bool enableThreadOwnerTracking)
        {
            held = enableThreadOwnerTracking ? 0 : UntrackedFree;
        }

        public bool IsHeld => Volatile.Read(ref held) > UntrackedFree;

        public bool IsThreadOwnerTrackingEnabled => Volatile.Read(ref held) % 2 == 0;

        public bool IsHeldByCurrentThread
        {
            get
            {
                int state = Volatile.Read(ref held);
                if (state % 2 != 0) throw new InvalidOperationException("Thread tracking is disabled.");
                return state == Mine;
            }
        }

        private static int Mine => Environment.CurrentManagedThreadId * 2;

        public void Enter(ref bool lockTaken) => TryEnter(Timeout.Infinite, ref lockTaken);

        public void TryEnter(ref bool lockTaken) => TryEnter(0, ref lockTaken);

        public void TryEnter(TimeSpan timeout, ref bool lockTaken) => TryEnter(Timeout.Of(timeout), ref lockTaken);

        public void TryEnter(int millisecondsTimeout, ref bool lockTaken)
        {
            if (lockTaken)
            {
                lockTaken = false;
                throw new ArgumentException("The tookLock argument must be set to false before calling this method.");
            }
            var deadline = new Deadline(millisecondsTimeout);
            int mine = Mine;
            bool taken;
            while (!(taken = TryTake(mine)) && deadline.Remaining != 0) Thread.Sleep(millisecondsTimeout > 0 ? 1 : 0);
            lockTaken = taken;
        }

        private bool TryTake(int mine)
        {
            int seen = Interlocked.CompareExchange(ref held, mine, 0);
            if (seen == mine)
            {
                throw new LockRecursionException("The calling thread already holds the lock.");
            }
            if (seen != UntrackedFree) return seen == 0;
            return Interlocked.CompareExchange(ref held, UntrackedHeld, UntrackedFree) == UntrackedFree;
        }

        // Either way the release comes after the holder's writes.
        public void Exit(bool useMemoryBarrier) => Exit();

        public void Exit()
        {
            int mine = Mine;
            int seen = Interlocked.CompareExchange(ref held, 0, mine);
            if (seen % 2 != 0) Volatile.Write(ref held, UntrackedFree);
            else if (seen != mine) throw new SynchronizationLockException(SynchronizationLockException.NotOwner);
        }
    }
}
