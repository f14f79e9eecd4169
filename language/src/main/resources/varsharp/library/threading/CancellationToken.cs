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

        public WaitHandle WaitHandle => (source ?? new CancellationTokenSource()).WaitHandle;

        internal object GateHandle => source == null ? null : source.Gate.Handle;

        public void ThrowIfCancellationRequested()
        {
            if (IsCancellationRequested) throw new OperationCanceledException(this);
        }

        public CancellationTokenRegistration Register(Action callback)
        {
            Require.NotNull(callback, "callback");
            return Add(callback, !AmbientValues.IsSuppressed);
        }

        // A console program has no synchronization context to use.
        public CancellationTokenRegistration Register(Action callback, bool useSynchronizationContext) =>
            Register(callback);

        public CancellationTokenRegistration Register(
            Action<object> callback, object state, bool useSynchronizationContext) =>
            Register(callback, state);

        public CancellationTokenRegistration Register(Action<object> callback, object state) =>
            Register(Bind(callback, state));

        public CancellationTokenRegistration Register(Action<object, CancellationToken> callback, object state) =>
            Register(Bind(callback, state, this));

        public CancellationTokenRegistration UnsafeRegister(Action<object> callback, object state) =>
            Watch(Bind(callback, state));

        public CancellationTokenRegistration UnsafeRegister(Action<object, CancellationToken> callback, object state) =>
            Watch(Bind(callback, state, this));

        // Registers without the caller's AsyncLocal values.
        internal CancellationTokenRegistration Watch(Action callback) => Add(callback, false);

        private CancellationTokenRegistration Add(Action callback, bool flows) =>
            source == null ? default(CancellationTokenRegistration) : source.Callbacks.Add(callback, flows);

        private static Action Bind(Action<object> callback, object state)
        {
            Require.NotNull(callback, "callback");
            return () => callback(state);
        }

        private static Action Bind(Action<object, CancellationToken> callback, object state, CancellationToken token)
        {
            Require.NotNull(callback, "callback");
            return () => callback(state, token);
        }

        public bool Equals(CancellationToken other) => source == other.source;

        public override bool Equals(object other) => other is CancellationToken token && Equals(token);

        public override int GetHashCode() => source == null ? 0 : source.GetHashCode();

        public static bool operator ==(CancellationToken left, CancellationToken right) => left.Equals(right);

        public static bool operator !=(CancellationToken left, CancellationToken right) => !left.Equals(right);
    }

    public readonly struct CancellationTokenRegistration
        : IDisposable, IAsyncDisposable, IEquatable<CancellationTokenRegistration>
    {
        private readonly CancellationCallbacks.Entry entry;

        internal CancellationTokenRegistration(CancellationCallbacks.Entry entry) { this.entry = entry; }

        public CancellationToken Token => new CancellationToken(entry?.List.Source);

        // The gate that unregistering takes, or none.
        internal Gate Gate => entry == null ? default(Gate) : entry.List.Gate;

        public bool Unregister() => entry != null && entry.List.Remove(entry);

        public void Dispose() => entry?.List.RemoveOrFollow(entry)?.WaitQuietly();

        public ValueTask DisposeAsync() =>
            entry?.List.RemoveOrFollow(entry) is Task running ? new ValueTask(running) : default(ValueTask);

        public bool Equals(CancellationTokenRegistration other) => entry == other.entry;

        public override bool Equals(object obj) => obj is CancellationTokenRegistration other && Equals(other);

        public override int GetHashCode() => entry == null ? 0 : entry.GetHashCode();

        public static bool operator ==(CancellationTokenRegistration left, CancellationTokenRegistration right) =>
            left.Equals(right);

        public static bool operator !=(CancellationTokenRegistration left, CancellationTokenRegistration right) =>
            !left.Equals(right);
    }
}
