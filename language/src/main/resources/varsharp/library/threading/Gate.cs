namespace System.Threading
{
    // What every synchronization type here is built on: a few state bits, which threads can wait for, and a section,
    // which runs as one indivisible step. Under the deterministic scheduler a section is a single event, so the
    // bookkeeping inside it is neither interleaved nor checked for races. A section must not block.
    internal readonly struct Gate
    {
        // The mask of a caller that waits for nothing.
        internal const int Any = 0;

        internal readonly object Handle;

        // The description completes "waits for ..." in a deadlock report.
        internal Gate(int state, string description) { Handle = Create(state, description); }

        internal Gate(object handle) { Handle = handle; }

        internal bool Has(int bits) => (Pass(Handle, Any, Timeout.Infinite, null) & bits) != 0;

        // As Has, but while exploring it answers only from what happens before the caller. It suits a caller whose
        // slow path covers its fast path, and spares the search an execution for each.
        internal bool KnownToHave(int bits) => (Glance(Handle) & bits) != 0;

        // Waits until one of the bits is set, and changes nothing.
        internal bool Await(int bits, int timeout) => Pass(Handle, bits, timeout, null) >= 0;

        // False also if the token is canceled.
        internal bool TryAwait(int bits, int timeout, CancellationToken token) =>
            Pass(Handle, bits, timeout, token.GateHandle) >= 0;

        internal bool Await(int bits, int timeout, CancellationToken token)
        {
            if (TryAwait(bits, timeout, token)) return true;
            token.ThrowIfCancellationRequested();
            return false;
        }

        internal void Enter() => Enter(Handle, Any, Timeout.Infinite, null);

        // Starts a section once one of the bits is set; false means that the time ran out and no section began.
        internal bool EnterWhen(int bits, int timeout) => Enter(Handle, bits, timeout, null);

        internal bool EnterWhen(int bits, int timeout, CancellationToken token)
        {
            token.ThrowIfCancellationRequested();
            if (Enter(Handle, bits, timeout, token.GateHandle)) return true;
            token.ThrowIfCancellationRequested();
            return false;
        }

        internal void Exit(int state) => Exit(Handle, state);

        internal void Exit() => Exit(Handle, -1);

        internal void Set(int state)
        {
            Enter();
            Exit(state);
        }

        internal Section Writing()
        {
            Enter();
            return new Section(this);
        }

        // A section that only real threads need, since its order makes no difference to the program.
        internal Section UnorderedWriting() => Scheduling.IsObserved() ? default(Section) : Writing();

        // An empty section. Whoever finds nothing left to do takes it, so that a search tries the other order too.
        internal void Touch()
        {
            Enter();
            Exit();
        }

        // Sets the flag of a disposed object, in a step that a search orders against the object's other uses.
        internal void Retire(ref bool disposed)
        {
            using (Writing()) disposed = true;
        }

        // A section that changes nothing, so the order of two such sections does not matter.
        internal Section Reading()
        {
            EnterToRead(Handle);
            return new Section(this);
        }

        private static extern object Create(int state, string description);
        private static extern int Pass(object gate, int bits, int timeout, object cancellation);
        private static extern int Glance(object gate);
        private static extern bool Enter(object gate, int bits, int timeout, object cancellation);
        private static extern void EnterToRead(object gate);
        private static extern void Exit(object gate, int state);

        // Ends a section, keeping the gate's state, at the end of a using statement.
        internal readonly struct Section : IDisposable
        {
            private readonly Gate gate;

            internal Section(Gate gate) { this.gate = gate; }

            public void Dispose()
            {
                if (gate.Handle != null) gate.Exit();
            }
        }
    }
}
