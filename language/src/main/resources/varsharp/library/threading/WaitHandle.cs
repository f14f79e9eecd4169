namespace System.Threading
{
    public abstract class WaitHandle : IDisposable
    {
        public const int WaitTimeout = 258;

        internal const int Signaled = 1;
        private const int MostAtOnce = 64;

        internal Gate Gate;

        private bool disposed;

        public virtual bool WaitOne() => WaitOne(Timeout.Infinite);

        public virtual bool WaitOne(TimeSpan timeout) => WaitOne(Timeout.Of(timeout));

        public virtual bool WaitOne(int millisecondsTimeout)
        {
            ThrowIfDisposed();
            return Acquire(Timeout.Checked(millisecondsTimeout));
        }

        public virtual bool WaitOne(int millisecondsTimeout, bool exitContext) => WaitOne(millisecondsTimeout);

        public virtual bool WaitOne(TimeSpan timeout, bool exitContext) => WaitOne(timeout);

        public virtual void Close() => Dispose();

        public void Dispose()
        {
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        protected virtual void Dispose(bool explicitDisposing)
        {
            if (Gate.Handle != null) Gate.Retire(ref disposed);
            else disposed = true;
        }

        internal bool IsDisposed => disposed;

        internal void ThrowIfDisposed()
        {
            if (disposed) throw new ObjectDisposedException("Microsoft.Win32.SafeHandles.SafeWaitHandle");
        }

        private static void CheckAll(WaitHandle[] waitHandles)
        {
            Require.NotNull(waitHandles, "waitHandles");
            if (waitHandles.Length == 0)
            {
                throw new ArgumentException("Waithandle array may not be empty.", "waitHandles");
            }
            if (waitHandles.Length > MostAtOnce)
            {
                throw new NotSupportedException("The number of WaitHandles must be less than or equal to 64.");
            }
            foreach (WaitHandle handle in waitHandles) handle.ThrowIfDisposed();
        }

        public static bool WaitAll(WaitHandle[] waitHandles) => WaitAll(waitHandles, Timeout.Infinite);

        public static bool WaitAll(WaitHandle[] waitHandles, TimeSpan timeout) =>
            WaitAll(waitHandles, Timeout.Of(timeout));

        // Holds none of the handles until it can have them all.
        public static bool WaitAll(WaitHandle[] waitHandles, int millisecondsTimeout)
        {
            CheckAll(waitHandles);
            if (new HashSet<WaitHandle>(waitHandles).Count < waitHandles.Length)
            {
                throw new DuplicateWaitObjectException();
            }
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
            CheckAll(waitHandles);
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
}
