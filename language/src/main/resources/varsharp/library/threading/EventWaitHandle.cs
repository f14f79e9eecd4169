namespace System.Threading
{
    public enum EventResetMode { AutoReset, ManualReset }

    public class EventWaitHandle : WaitHandle
    {
        private readonly bool resetsItself;

        public EventWaitHandle(bool initialState, EventResetMode mode)
        {
            resetsItself = mode == EventResetMode.AutoReset;
            Gate = new Gate(initialState ? Signaled : 0, resetsItself ? "an AutoResetEvent" : "a ManualResetEvent");
        }

        internal EventWaitHandle(Gate gate) { Gate = gate; }

        public bool Set() => Become(Signaled);

        public bool Reset() => Become(0);

        private bool Become(int state)
        {
            Gate.Enter();
            bool refused = IsDisposed;
            if (refused) Gate.Exit();
            else Gate.Exit(state);
            if (refused) ThrowIfDisposed();
            return true;
        }

        internal override bool Acquire(int timeout)
        {
            if (!resetsItself) return AwaitSignal(timeout);
            if (!Gate.EnterWhen(Signaled, timeout)) return false;
            Gate.Exit(0);
            return true;
        }

        internal override void GiveBack()
        {
            if (resetsItself) Set();
        }
    }

    public sealed class ManualResetEvent : EventWaitHandle
    {
        public ManualResetEvent(bool initialState) : base(initialState, EventResetMode.ManualReset) { }

        // A view of another type's gate, whose lowest bit must mean "signaled".
        internal ManualResetEvent(Gate gate) : base(gate) { }
    }

    public sealed class AutoResetEvent : EventWaitHandle
    {
        public AutoResetEvent(bool initialState) : base(initialState, EventResetMode.AutoReset) { }
    }
}
