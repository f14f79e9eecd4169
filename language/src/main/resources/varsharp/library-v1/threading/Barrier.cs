namespace System.Threading
{
    public class Barrier : IDisposable
    {
        private const int Finished = 1;

        private readonly Gate gate = new Gate(0, "a Barrier");
        private readonly Action<Barrier> postPhaseAction;
        private Phase phase = new Phase();
        private int participants;

        public Barrier(int participantCount) : this(participantCount, null) { }

        public Barrier(int participantCount, Action<Barrier> postPhaseAction)
        {
            if (participantCount < 0) throw new ArgumentOutOfRangeException("participantCount");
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
            if (participantCount < 1) throw new ArgumentOutOfRangeException("participantCount");
            using (gate.Writing()) participants += participantCount;
            return CurrentPhaseNumber;
        }

        public void RemoveParticipant() => RemoveParticipants(1);

        public void RemoveParticipants(int participantCount)
        {
            Phase current;
            using (gate.Writing())
            {
                current = phase;
                if (participantCount < 1 || participantCount > participants - current.Arrived)
                {
                    throw new ArgumentOutOfRangeException("participantCount");
                }
                participants -= participantCount;
                if (participants == 0 || !CloseIfFull()) return;
            }
            Finish(current);
        }

        public void SignalAndWait() => SignalAndWait(Timeout.Infinite);

        public bool SignalAndWait(TimeSpan timeout) => SignalAndWait(Timeout.Of(timeout));

        public bool SignalAndWait(int millisecondsTimeout)
        {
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
            else if (!current.Gate.Await(Finished, millisecondsTimeout) && Withdraw(current)) return false;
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
                if (postPhaseAction != null) postPhaseAction(this);
            }
            catch (Exception failure)
            {
                closed.Failure = failure;
            }
            CurrentPhaseNumber++;
            closed.Gate.Set(Finished);
        }

        public void Dispose() { }

        private sealed class Phase
        {
            internal readonly Gate Gate = new Gate(0, "the other participants of a Barrier");
            internal int Arrived;
            internal Exception Failure;
        }
    }
}
