using System.Collections.Concurrent;

namespace System.Threading
{
    public sealed class Mutex : WaitHandle
    {
        private readonly Ownership owned;

        public Mutex() : this(false) { }

        public Mutex(bool initiallyOwned) : this(initiallyOwned, null) { }

        public Mutex(bool initiallyOwned, string name) : this(initiallyOwned, name, out _) { }

        // A name is shared within the program only, which never sees another process.
        public Mutex(bool initiallyOwned, string name, out bool createdNew)
        {
            var fresh = new Ownership();
            owned = name == null ? fresh : NamedMutexes.All.GetOrAdd(name, fresh);
            createdNew = owned == fresh;
            if (initiallyOwned && createdNew) Acquire(Timeout.Infinite);
        }

        public void ReleaseMutex()
        {
            ThrowIfDisposed();
            if (!Monitor.IsEntered(owned)) throw new ApplicationException(SynchronizationLockException.NotHeld);
            GiveBack();
        }

        internal override bool AwaitSignal(int timeout)
        {
            if (!Acquire(timeout)) return false;
            GiveBack();
            return true;
        }

        internal override bool Acquire(int timeout)
        {
            if (!Monitor.TryEnter(owned, timeout)) return false;
            Thread.WhenEnding(owned.AbandonIfHeld);
            if (!owned.IsAbandoned) return true;
            owned.IsAbandoned = false;
            throw new AbandonedMutexException();
        }

        internal override void GiveBack() => Monitor.Exit(owned);

        // Its monitor is the mutex, and guards its fields.
        internal sealed class Ownership
        {
            internal bool IsAbandoned;

            internal void AbandonIfHeld()
            {
                while (Monitor.IsEntered(this))
                {
                    IsAbandoned = true;
                    Monitor.Exit(this);
                }
            }
        }
    }

    public class AbandonedMutexException : SystemException
    {
        public AbandonedMutexException() : base("The wait completed due to an abandoned mutex.") { }
        public AbandonedMutexException(string message) : base(message) { }
    }

    internal static class NamedMutexes
    {
        internal static readonly ConcurrentDictionary<string, Mutex.Ownership> All =
            new ConcurrentDictionary<string, Mutex.Ownership>();
    }
}
