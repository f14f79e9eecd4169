namespace System.Threading
{
    // Keeps no count of spins: a count would make every pass of a spin loop a new state to explore.
    public struct SpinWait
    {
        public void SpinOnce() => Thread.Yield();

        public void Reset() { }

        public static void SpinUntil(Func<bool> condition) => SpinUntil(condition, Timeout.Infinite);

        public static bool SpinUntil(Func<bool> condition, TimeSpan timeout) =>
            SpinUntil(condition, Timeout.Of(timeout));

        public static bool SpinUntil(Func<bool> condition, int millisecondsTimeout)
        {
            if (condition == null) throw new ArgumentNullException("condition");
            var deadline = new Deadline(millisecondsTimeout);
            while (!condition())
            {
                if (deadline.Remaining == 0) return false;
                Thread.Sleep(millisecondsTimeout == Timeout.Infinite ? 0 : 1);
            }
            return true;
        }
    }

    // A mutable struct, as in .NET: a copy is a different lock.
    public struct SpinLock
    {
        private int held;

        public SpinLock(bool enableThreadOwnerTracking) { held = 0; }

        public bool IsHeld => Volatile.Read(ref held) != 0;

        public void Enter(ref bool lockTaken)
        {
            while (Interlocked.CompareExchange(ref held, 1, 0) != 0) Thread.Yield();
            lockTaken = true;
        }

        public void TryEnter(ref bool lockTaken) => lockTaken = Interlocked.CompareExchange(ref held, 1, 0) == 0;

        public void Exit(bool useMemoryBarrier) => Exit();

        public void Exit()
        {
            if (Interlocked.Exchange(ref held, 0) == 0)
            {
                throw new SynchronizationLockException("The calling thread does not hold the lock.");
            }
        }
    }
}
