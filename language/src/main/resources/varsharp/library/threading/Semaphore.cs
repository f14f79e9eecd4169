namespace System.Threading
{
    public sealed class Semaphore : WaitHandle
    {
        private readonly SemaphoreSlim permits;

        public Semaphore(int initialCount, int maximumCount)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(initialCount);
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maximumCount);
            if (initialCount > maximumCount)
            {
                throw new ArgumentException(
                    "The initial count for the semaphore must be greater than or equal to zero and less than the "
                    + "maximum count.");
            }
            permits = new SemaphoreSlim(initialCount, maximumCount);
            Gate = permits.Gate;
        }

        public int Release() => Release(1);

        public int Release(int releaseCount)
        {
            ThrowIfDisposed();
            return permits.Release(releaseCount);
        }

        internal override bool Acquire(int timeout) => permits.Wait(timeout);

        internal override void GiveBack() => permits.Release();
    }
}
