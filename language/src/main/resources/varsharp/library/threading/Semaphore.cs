namespace System.Threading
{
    public sealed class Semaphore : WaitHandle
    {
        private readonly SemaphoreSlim permits;

        public Semaphore(int initialCount, int maximumCount)
        {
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
