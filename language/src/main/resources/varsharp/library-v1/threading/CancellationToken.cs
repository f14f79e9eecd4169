namespace System.Threading
{
    public readonly struct CancellationToken
    {
        private readonly CancellationTokenSource source;

        public CancellationToken(bool canceled) { source = canceled ? CancellationTokenSource.AlreadyCanceled : null; }

        internal CancellationToken(CancellationTokenSource source) { this.source = source; }

        public static CancellationToken None => default(CancellationToken);

        public bool CanBeCanceled => source != null;

        public bool IsCancellationRequested => source != null && source.IsCancellationRequested;

        public WaitHandle WaitHandle => new ManualResetEvent((source ?? new CancellationTokenSource()).Gate);

        internal object GateHandle => source == null ? null : source.Gate.Handle;

        public void ThrowIfCancellationRequested()
        {
            if (IsCancellationRequested) throw new OperationCanceledException(this);
        }

        public CancellationTokenRegistration Register(Action callback)
        {
            if (callback == null) throw new ArgumentNullException("callback");
            return source == null ? default(CancellationTokenRegistration) : source.Register(callback);
        }

        public CancellationTokenRegistration Register(Action<object> callback, object state) =>
            Register(() => callback(state));

        public bool Equals(CancellationToken other) => source == other.source;

        public override bool Equals(object other) => other is CancellationToken token && Equals(token);

        public override int GetHashCode() => source == null ? 0 : source.GetHashCode();

        public static bool operator ==(CancellationToken left, CancellationToken right) => left.Equals(right);

        public static bool operator !=(CancellationToken left, CancellationToken right) => !left.Equals(right);
    }

    public readonly struct CancellationTokenRegistration : IDisposable
    {
        private readonly CancellationTokenSource source;
        private readonly CancellationTokenSource.Callback callback;

        internal CancellationTokenRegistration(
            CancellationTokenSource source, CancellationTokenSource.Callback callback)
        {
            this.source = source;
            this.callback = callback;
        }

        public CancellationToken Token => new CancellationToken(source);

        public bool Unregister() => source != null && source.Unregister(callback);

        public void Dispose() => Unregister();
    }
}
