namespace System.Threading
{
    // One timeout spread over several waits.
    internal readonly struct Deadline
    {
        private const long NanosecondsPerMillisecond = 1000000;

        private readonly int timeout;
        private readonly long began;

        internal Deadline(int timeout)
        {
            this.timeout = Timeout.Checked(timeout);
            began = timeout > 0 ? Clock.Nanoseconds() : 0;
        }

        internal int Remaining
        {
            get
            {
                if (timeout <= 0) return timeout;
                long left = timeout - (Clock.Nanoseconds() - began) / NanosecondsPerMillisecond;
                return left > 0 ? (int)left : 0;
            }
        }
    }
}
