namespace System.Threading
{
    public class CancellationTokenSource : IDisposable
    {
        private const int Canceled = 1;

        internal static readonly CancellationTokenSource AlreadyCanceled = MakeCanceled();

        internal readonly Gate Gate = new Gate(0, "a cancellation");

        // Guards the callbacks. It is not Gate, so that registering does not conflict with polling the token.
        private readonly Gate registry = new Gate(0, "a cancellation");
        private Callback newest;
        private bool notified;
        private bool disposed;
        private object deadline;
        private CancellationTokenRegistration[] links;

        public CancellationTokenSource() { }

        public CancellationTokenSource(int millisecondsDelay) { CancelAfter(millisecondsDelay); }

        public CancellationTokenSource(TimeSpan delay) { CancelAfter(delay); }

        public bool IsCancellationRequested => Gate.Has(Canceled);

        public CancellationToken Token
        {
            get
            {
                ThrowIfDisposed();
                return new CancellationToken(this);
            }
        }

        public static CancellationTokenSource CreateLinkedTokenSource(
            CancellationToken token1, CancellationToken token2) =>
            CreateLinkedTokenSource(new[] { token1, token2 });

        public static CancellationTokenSource CreateLinkedTokenSource(params CancellationToken[] tokens)
        {
            var linked = new CancellationTokenSource { links = new CancellationTokenRegistration[tokens.Length] };
            for (int i = 0; i < tokens.Length; i++) linked.links[i] = tokens[i].Register(linked.Notify);
            return linked;
        }

        private static CancellationTokenSource MakeCanceled()
        {
            var source = new CancellationTokenSource { notified = true };
            source.Gate.Set(Canceled);
            return source;
        }

        public void Cancel()
        {
            ThrowIfDisposed();
            Notify();
        }

        public void CancelAfter(TimeSpan delay) => CancelAfter(Timeout.Of(delay));

        public void CancelAfter(int millisecondsDelay)
        {
            ThrowIfDisposed();
            if (millisecondsDelay < Timeout.Infinite) throw new ArgumentOutOfRangeException("millisecondsDelay");
            var mine = new object();
            using (registry.Writing()) deadline = mine;
            if (millisecondsDelay != Timeout.Infinite) ThreadPool.Queue(() => Expire(mine), millisecondsDelay);
        }

        private void Expire(object expired)
        {
            using (registry.Reading())
            {
                if (deadline != expired) return;
            }
            Notify();
        }

        // Runs the callbacks newest first, and all of them even when one throws.
        private void Notify()
        {
            Gate.Set(Canceled);
            Callback callback;
            using (registry.Writing())
            {
                notified = true;
                callback = newest;
                newest = null;
            }
            List<Exception> failures = null;
            for (; callback != null; callback = callback.Older)
            {
                try
                {
                    callback.Action();
                }
                catch (Exception failure)
                {
                    if (failures == null) failures = new List<Exception>();
                    failures.Add(failure);
                }
            }
            if (failures != null) throw new AggregateException(failures);
        }

        internal CancellationTokenRegistration Register(Action action)
        {
            using (registry.Writing())
            {
                if (!notified)
                {
                    newest = new Callback { Action = action, Older = newest };
                    return new CancellationTokenRegistration(this, newest);
                }
            }
            action();
            return default(CancellationTokenRegistration);
        }

        internal bool Unregister(Callback callback)
        {
            using (registry.Writing())
            {
                Callback newer = null;
                for (Callback each = newest; each != null; newer = each, each = each.Older)
                {
                    if (each != callback) continue;
                    if (newer == null) newest = each.Older;
                    else newer.Older = each.Older;
                    return true;
                }
                return false;
            }
        }

        public void Dispose()
        {
            disposed = true;
            if (deadline != null)
            {
                using (registry.Writing()) deadline = null;
            }
            if (links == null) return;
            foreach (CancellationTokenRegistration link in links) link.Dispose();
        }

        private void ThrowIfDisposed()
        {
            if (disposed) throw new ObjectDisposedException(null, "The CancellationTokenSource has been disposed.");
        }

        [Called("registered callback")]
        internal sealed class Callback
        {
            internal Action Action;
            internal Callback Older;
        }
    }
}
