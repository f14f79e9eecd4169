namespace System.Threading
{
    public class CancellationTokenSource : IDisposable
    {
        private const int Canceled = 1;

        internal static readonly CancellationTokenSource AlreadyCanceled = MakeCanceled();

        internal readonly Gate Gate = new Gate(0, "a cancellation");

        private CancellationCallbacks callbacks;
        private Countdown countdown;
        private CancellationTokenRegistration[] links;
        private WaitHandle waitHandle;
        private bool disposed;

        public CancellationTokenSource()
        {
            callbacks = new CancellationCallbacks(this, new Gate(0, "a cancellation"));
        }

        public CancellationTokenSource(int millisecondsDelay) : this()
        {
            if (millisecondsDelay == 0) Notify();
            else CancelAfter(millisecondsDelay);
        }

        public CancellationTokenSource(TimeSpan delay) : this(Timeout.OfTimer(delay, "delay")) { }

        public bool IsCancellationRequested => Gate.Has(Canceled);

        public CancellationToken Token
        {
            get
            {
                ThrowIfDisposed();
                return new CancellationToken(this);
            }
        }

        internal CancellationCallbacks Callbacks => callbacks;

        internal WaitHandle WaitHandle
        {
            get
            {
                ThrowIfDisposed();
                return waitHandle ??= new ManualResetEvent(Gate);
            }
        }

        public static CancellationTokenSource CreateLinkedTokenSource(
            CancellationToken token1, CancellationToken token2) =>
            CreateLinkedTokenSource(new[] { token1, token2 });

        public static CancellationTokenSource CreateLinkedTokenSource(params CancellationToken[] tokens)
        {
            Require.NotNull(tokens, "tokens");
            if (tokens.Length == 0) throw new ArgumentException("No tokens were supplied.");
            var linked = new CancellationTokenSource { links = new CancellationTokenRegistration[tokens.Length] };
            for (int i = 0; i < tokens.Length; i++) linked.links[i] = tokens[i].Watch(linked.Notify);
            return linked;
        }

        private static CancellationTokenSource MakeCanceled()
        {
            var source = new CancellationTokenSource();
            source.Notify();
            return source;
        }

        public void Cancel() => Cancel(false);

        public void Cancel(bool throwOnFirstException) => Request(true).RunAll(throwOnFirstException);

        public Task CancelAsync()
        {
            CancellationCallbacks due;
            try
            {
                due = Request(true);
            }
            catch (ObjectDisposedException failure)
            {
                return Task.FromException(failure);
            }
            return due.RunLater();
        }

        private void Notify() => Request(false).RunAll(false);

        // Marks it as canceled, and gives the callbacks to run.
        private CancellationCallbacks Request(bool checksDisposal)
        {
            Gate.Enter();
            bool refused = checksDisposal && disposed;
            CancellationCallbacks due = callbacks;
            if (refused) Gate.Exit();
            else Gate.Exit(Canceled);
            if (refused) ThrowIfDisposed();
            return due;
        }

        public void CancelAfter(TimeSpan delay) => CancelAfter(Timeout.OfTimer(delay, "delay"));

        public void CancelAfter(int millisecondsDelay)
        {
            ThrowIfDisposed();
            if (millisecondsDelay < Timeout.Infinite) throw new ArgumentOutOfRangeException("millisecondsDelay");
            Countdown started = millisecondsDelay == Timeout.Infinite ? null : new Countdown(this);
            Replace(started);
            if (started != null) ThreadPool.Queue(started.Expire, millisecondsDelay);
        }

        private void Replace(Countdown next)
        {
            using (callbacks.Gate.Writing())
            {
                if (countdown != null) countdown.Source = null;
                countdown = next;
            }
        }

        public bool TryReset()
        {
            ThrowIfDisposed();
            Replace(null);
            return !IsCancellationRequested && callbacks.TryClear();
        }

        public void Dispose()
        {
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        protected virtual void Dispose(bool disposing)
        {
            if (!disposing) return;
            using (Gate.Writing())
            {
                disposed = true;
                callbacks = callbacks.Closed();
            }
            if (countdown != null) Replace(null);
            if (links == null) return;
            foreach (CancellationTokenRegistration link in links) link.Dispose();
        }

        private void ThrowIfDisposed()
        {
            if (disposed) throw new ObjectDisposedException(null, "The CancellationTokenSource has been disposed.");
        }

        // What the timer holds. It lets go of the source when it is called off.
        [Called("CancelAfter timer")]
        [FreedBy("dispose of the CancellationTokenSource")]
        private sealed class Countdown
        {
            private readonly Gate gate;

            internal CancellationTokenSource Source;

            internal Countdown(CancellationTokenSource source)
            {
                Source = source;
                gate = source.callbacks.Gate;
            }

            internal void Expire()
            {
                CancellationTokenSource expired;
                using (gate.Reading()) expired = Source;
                expired?.Notify();
            }
        }
    }
}
