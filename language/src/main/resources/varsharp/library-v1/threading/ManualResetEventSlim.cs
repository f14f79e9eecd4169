namespace System.Threading
{
    public class ManualResetEventSlim : IDisposable
    {
        private const int Signaled = 1;

        private readonly Gate gate;

        public ManualResetEventSlim() : this(false) { }

        public ManualResetEventSlim(bool initialState)
        {
            gate = new Gate(initialState ? Signaled : 0, "a ManualResetEventSlim");
        }

        public ManualResetEventSlim(bool initialState, int spinCount) : this(initialState) { }

        public bool IsSet => gate.Has(Signaled);

        public WaitHandle WaitHandle => new ManualResetEvent(gate);

        public void Set() => gate.Set(Signaled);

        public void Reset() => gate.Set(0);

        public void Wait() => gate.Await(Signaled, Timeout.Infinite);

        public void Wait(CancellationToken cancellationToken) => Wait(Timeout.Infinite, cancellationToken);

        public bool Wait(int millisecondsTimeout) => gate.Await(Signaled, Timeout.Checked(millisecondsTimeout));

        public bool Wait(TimeSpan timeout) => Wait(Timeout.Of(timeout));

        public bool Wait(TimeSpan timeout, CancellationToken cancellationToken) =>
            Wait(Timeout.Of(timeout), cancellationToken);

        public bool Wait(int millisecondsTimeout, CancellationToken cancellationToken)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return gate.Await(Signaled, Timeout.Checked(millisecondsTimeout), cancellationToken);
        }

        public void Dispose() { }
    }
}
