using System.Collections.Concurrent;

namespace System.Threading
{
    public abstract class WaitHandle : IDisposable
    {
        public const int WaitTimeout = 258;

        internal const int Signaled = 1;

        internal Gate Gate;

        public virtual bool WaitOne() => Acquire(Timeout.Infinite);

        public virtual bool WaitOne(int millisecondsTimeout) => Acquire(Timeout.Checked(millisecondsTimeout));

        public virtual bool WaitOne(TimeSpan timeout) => Acquire(Timeout.Of(timeout));

        public virtual bool WaitOne(int millisecondsTimeout, bool exitContext) => WaitOne(millisecondsTimeout);

        public virtual bool WaitOne(TimeSpan timeout, bool exitContext) => WaitOne(timeout);

        public virtual void Close() { }

        public void Dispose() { }

        public static bool WaitAll(WaitHandle[] waitHandles) => WaitAll(waitHandles, Timeout.Infinite);

        public static bool WaitAll(WaitHandle[] waitHandles, TimeSpan timeout) =>
            WaitAll(waitHandles, Timeout.Of(timeout));

        // Holds none of the handles until it can have them all.
        public static bool WaitAll(WaitHandle[] waitHandles, int millisecondsTimeout)
        {
            var deadline = new Deadline(millisecondsTimeout);
            while (true)
            {
                foreach (WaitHandle handle in waitHandles)
                {
                    if (!handle.AwaitSignal(deadline.Remaining)) return false;
                }
                int held = 0;
                while (held < waitHandles.Length && waitHandles[held].Acquire(0)) held++;
                if (held == waitHandles.Length) return true;
                while (held > 0) waitHandles[--held].GiveBack();
            }
        }

        public static int WaitAny(WaitHandle[] waitHandles) => WaitAny(waitHandles, Timeout.Infinite);

        public static int WaitAny(WaitHandle[] waitHandles, TimeSpan timeout) =>
            WaitAny(waitHandles, Timeout.Of(timeout));

        public static int WaitAny(WaitHandle[] waitHandles, int millisecondsTimeout)
        {
            var deadline = new Deadline(millisecondsTimeout);
            while (true)
            {
                for (int i = 0; i < waitHandles.Length; i++)
                {
                    if (waitHandles[i].Acquire(0)) return i;
                }
                if (deadline.Remaining == 0) return WaitTimeout;
                Thread.Sleep(1);
            }
        }

        internal virtual bool AwaitSignal(int timeout) => Gate.Await(Signaled, timeout);

        internal abstract bool Acquire(int timeout);

        // Undoes Acquire.
        internal abstract void GiveBack();
    }

    public enum EventResetMode { AutoReset, ManualReset }

    public class EventWaitHandle : WaitHandle
    {
        private readonly bool resetsItself;

        public EventWaitHandle(bool initialState, EventResetMode mode)
        {
            resetsItself = mode == EventResetMode.AutoReset;
            Gate = new Gate(initialState ? Signaled : 0, resetsItself ? "an AutoResetEvent" : "a ManualResetEvent");
        }

        internal EventWaitHandle(Gate gate) { Gate = gate; }

        public bool Set()
        {
            Gate.Set(Signaled);
            return true;
        }

        public bool Reset()
        {
            Gate.Set(0);
            return true;
        }

        internal override bool Acquire(int timeout)
        {
            if (!resetsItself) return AwaitSignal(timeout);
            if (!Gate.EnterWhen(Signaled, timeout)) return false;
            Gate.Exit(0);
            return true;
        }

        internal override void GiveBack()
        {
            if (resetsItself) Set();
        }
    }

    public sealed class ManualResetEvent : EventWaitHandle
    {
        public ManualResetEvent(bool initialState) : base(initialState, EventResetMode.ManualReset) { }

        // A view of another type's gate, whose lowest bit must mean "signaled".
        internal ManualResetEvent(Gate gate) : base(gate) { }
    }

    public sealed class AutoResetEvent : EventWaitHandle
    {
        public AutoResetEvent(bool initialState) : base(initialState, EventResetMode.AutoReset) { }
    }

    public sealed class Semaphore : WaitHandle
    {
        private readonly SemaphoreSlim permits;

        public Semaphore(int initialCount, int maximumCount)
        {
            permits = new SemaphoreSlim(initialCount, maximumCount);
            Gate = permits.Gate;
        }

        public int Release() => permits.Release();

        public int Release(int releaseCount) => permits.Release(releaseCount);

        internal override bool Acquire(int timeout) => permits.Wait(timeout);

        internal override void GiveBack() => permits.Release();
    }

    public sealed class Mutex : WaitHandle
    {
        private readonly object owned;

        public Mutex() : this(false) { }

        public Mutex(bool initiallyOwned) : this(initiallyOwned, null) { }

        public Mutex(bool initiallyOwned, string name) : this(initiallyOwned, name, out _) { }

        // A name is shared within the program only, which never sees another process.
        public Mutex(bool initiallyOwned, string name, out bool createdNew)
        {
            owned = name == null ? this : NamedMutexes.All.GetOrAdd(name, this);
            createdNew = owned == this;
            if (initiallyOwned && createdNew) Monitor.Enter(owned);
        }

        public void ReleaseMutex()
        {
            if (!Monitor.IsEntered(owned)) throw new ApplicationException(SynchronizationLockException.NotHeld);
            Monitor.Exit(owned);
        }

        internal override bool AwaitSignal(int timeout)
        {
            if (!Acquire(timeout)) return false;
            GiveBack();
            return true;
        }

        internal override bool Acquire(int timeout) => Monitor.TryEnter(owned, timeout);

        internal override void GiveBack() => Monitor.Exit(owned);
    }

    internal static class NamedMutexes
    {
        internal static readonly ConcurrentDictionary<string, Mutex> All = new ConcurrentDictionary<string, Mutex>();
    }
}
