namespace System.Threading
{
    public static class Monitor
    {
        public static void Enter(object obj) => Acquire(obj, Timeout.Infinite);

        public static void Enter(object obj, ref bool lockTaken) => TryEnter(obj, Timeout.Infinite, ref lockTaken);

        public static bool TryEnter(object obj) => Acquire(obj, 0);

        public static bool TryEnter(object obj, int millisecondsTimeout) =>
            Acquire(obj, Timeout.Checked(millisecondsTimeout));

        public static bool TryEnter(object obj, TimeSpan timeout) => Acquire(obj, Timeout.Of(timeout));

        public static void TryEnter(object obj, ref bool lockTaken) => TryEnter(obj, 0, ref lockTaken);

        public static void TryEnter(object obj, TimeSpan timeout, ref bool lockTaken) =>
            TryEnter(obj, Timeout.Of(timeout), ref lockTaken);

        public static void TryEnter(object obj, int millisecondsTimeout, ref bool lockTaken)
        {
            if (lockTaken) throw new ArgumentException("Argument must be initialized to false", "lockTaken");
            lockTaken = TryEnter(obj, millisecondsTimeout);
        }

        public static bool Wait(object obj) => AwaitPulse(obj, Timeout.Infinite);

        public static bool Wait(object obj, int millisecondsTimeout) =>
            AwaitPulse(obj, Timeout.Checked(millisecondsTimeout));

        public static bool Wait(object obj, TimeSpan timeout) => AwaitPulse(obj, Timeout.Of(timeout));

        public static extern void Exit(object obj);
        public static extern bool IsEntered(object obj);
        public static extern void Pulse(object obj);
        public static extern void PulseAll(object obj);
        private static extern bool Acquire(object obj, int timeout);
        private static extern bool AwaitPulse(object obj, int timeout);
    }
}
