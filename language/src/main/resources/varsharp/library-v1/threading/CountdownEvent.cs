namespace System.Threading
{
    public class CountdownEvent : IDisposable
    {
        private const int Zero = 1;

        private readonly Gate gate;
        [Shown("CurrentCount")] private int count;

        public CountdownEvent(int initialCount)
        {
            if (initialCount < 0) throw new ArgumentOutOfRangeException("initialCount");
            count = InitialCount = initialCount;
            gate = new Gate(State, "a CountdownEvent");
        }

        private int State => count == 0 ? Zero : 0;

        public int InitialCount { get; private set; }

        public bool IsSet => gate.Has(Zero);

        public WaitHandle WaitHandle => new ManualResetEvent(gate);

        public int CurrentCount
        {
            get
            {
                using (gate.Reading()) return count;
            }
        }

        public bool Signal() => Signal(1);

        public bool Signal(int signalCount)
        {
            if (signalCount <= 0) throw new ArgumentOutOfRangeException("signalCount");
            gate.Enter();
            int left = count - signalCount;
            if (left >= 0) count = left;
            gate.Exit(State);
            if (left < 0)
            {
                throw new InvalidOperationException("Invalid attempt made to decrement the event's count below zero.");
            }
            return left == 0;
        }

        public void AddCount() => AddCount(1);

        public void AddCount(int signalCount)
        {
            if (TryAddCount(signalCount)) return;
            throw new InvalidOperationException("The event is already signaled and cannot be incremented.");
        }

        public bool TryAddCount() => TryAddCount(1);

        public bool TryAddCount(int signalCount)
        {
            if (signalCount <= 0) throw new ArgumentOutOfRangeException("signalCount");
            using (gate.Writing())
            {
                if (count == 0) return false;
                count += signalCount;
                return true;
            }
        }

        public void Reset() => Reset(InitialCount);

        public void Reset(int count)
        {
            if (count < 0) throw new ArgumentOutOfRangeException("count");
            gate.Enter();
            this.count = InitialCount = count;
            gate.Exit(State);
        }

        public void Wait() => Wait(Timeout.Infinite);

        public void Wait(CancellationToken cancellationToken) => Wait(Timeout.Infinite, cancellationToken);

        public bool Wait(TimeSpan timeout) => Wait(Timeout.Of(timeout));

        public bool Wait(int millisecondsTimeout) => gate.Await(Zero, Timeout.Checked(millisecondsTimeout));

        public bool Wait(int millisecondsTimeout, CancellationToken cancellationToken)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return gate.Await(Zero, Timeout.Checked(millisecondsTimeout), cancellationToken);
        }

        public void Dispose() { }
    }
}
