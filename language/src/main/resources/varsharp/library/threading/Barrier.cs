namespace System.Threading
{
    public class Barrier : IDisposable
    {
        private const int Finished = 1;

        private readonly Gate gate = new Gate(0, "a Barrier");
        private readonly Action<Barrier> postPhaseAction;
        private Phase phase = new Phase();
        private int participants;
        private bool disposed;

        // The thread that is running the post-phase action, or null.
        private object finisher;

        public Barrier(int participantCount) : this(participantCount, null) { }

        public Barrier(int participantCount, Action<Barrier> postPhaseAction)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(participantCount);
            participants = participantCount;
            this.postPhaseAction = postPhaseAction;
        }

        // It changes only while every participant waits, so reading it needs no section.
        public long CurrentPhaseNumber { get; private set; }

        public int ParticipantCount
        {
            get
            {
                using (gate.Reading()) return participants;
            }
        }

        public int ParticipantsRemaining
        {
            get
            {
                using (gate.Reading()) return participants - phase.Arrived;
            }
        }

        public long AddParticipant() => AddParticipants(1);

        public long AddParticipants(int participantCount)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(participantCount);
            CheckUsable();
            using (gate.Writing()) participants += participantCount;
            return CurrentPhaseNumber;
        }

        public void RemoveParticipant() => RemoveParticipants(1);

        public void RemoveParticipants(int participantCount)
        {
            CheckUsable();
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(participantCount);
            Phase current;
            using (gate.Writing())
            {
                current = phase;
                if (participantCount > participants)
                {
                    throw new ArgumentOutOfRangeException(
                        "participantCount",
                        "The participantCount argument must be less than or equal the number of participants.");
                }
                if (participantCount > participants - current.Arrived)
                {
                    throw new InvalidOperationException(
                        "The participantCount argument is greater than the number of participants that haven't yet "
                        + "arrived at the barrier in this phase.");
                }
                participants -= participantCount;
                if (participants == 0 || !CloseIfFull()) return;
            }
            Finish(current);
        }

        public void SignalAndWait() => SignalAndWait(Timeout.Infinite);

        public bool SignalAndWait(TimeSpan timeout) => SignalAndWait(Timeout.Of(timeout));

        public void SignalAndWait(CancellationToken cancellationToken) =>
            SignalAndWait(Timeout.Infinite, cancellationToken);

        public bool SignalAndWait(TimeSpan timeout, CancellationToken cancellationToken) =>
            SignalAndWait(Timeout.Of(timeout), cancellationToken);

        public bool SignalAndWait(int millisecondsTimeout) =>
            SignalAndWait(millisecondsTimeout, default(CancellationToken));

        public bool SignalAndWait(int millisecondsTimeout, CancellationToken cancellationToken)
        {
            CheckUsable();
            cancellationToken.ThrowIfCancellationRequested();
            Timeout.Checked(millisecondsTimeout);
            Phase current;
            bool last;
            using (gate.Writing())
            {
                if (participants == 0)
                {
                    throw new InvalidOperationException("The barrier has no registered participants.");
                }
                current = phase;
                current.Arrived++;
                last = CloseIfFull();
            }
            if (last) Finish(current);
            else if (!current.Gate.TryAwait(Finished, millisecondsTimeout, cancellationToken) && Withdraw(current))
            {
                cancellationToken.ThrowIfCancellationRequested();
                return false;
            }
            current.Gate.Await(Finished, Timeout.Infinite);
            if (current.Failure != null) throw new BarrierPostPhaseException(current.Failure);
            return true;
        }

        private bool CloseIfFull()
        {
            if (phase.Arrived < participants) return false;
            phase = new Phase();
            return true;
        }

        private bool Withdraw(Phase joined)
        {
            using (gate.Writing())
            {
                if (phase != joined) return false;
                joined.Arrived--;
                return true;
            }
        }

        private void Finish(Phase closed)
        {
            try
            {
                finisher = Thread.CurrentStrand();
                if (postPhaseAction != null) postPhaseAction(this);
            }
            catch (Exception failure)
            {
                closed.Failure = failure;
            }
            finisher = null;
            CurrentPhaseNumber++;
            closed.Gate.Set(Finished);
        }

        public void Dispose()
        {
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        protected virtual void Dispose(bool disposing)
        {
            if (disposing) gate.Retire(ref disposed);
        }

        private void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(disposed, this);

        private void CheckUsable()
        {
            ThrowIfDisposed();
            if (finisher != Thread.CurrentStrand()) return;
            throw new InvalidOperationException("This method may not be called from within the postPhaseAction.");
        }

        private sealed class Phase
        {
            internal readonly Gate Gate = new Gate(0, "the other participants of a Barrier");
            internal int Arrived;
            internal Exception Failure;
        }
    }
}
