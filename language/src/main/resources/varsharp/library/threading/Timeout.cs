namespace System.Threading
{
    public static class Timeout
    {
        public const int Infinite = -1;
        public static readonly TimeSpan InfiniteTimeSpan = new TimeSpan(-10000);

        private const long LongestTimer = uint.MaxValue - 1;

        internal static int Checked(int milliseconds, string name = "millisecondsTimeout")
        {
            if (milliseconds < Infinite) ArgumentOutOfRangeException.ThrowIfLessThan(milliseconds, Infinite, name);
            return milliseconds;
        }

        internal static int Of(TimeSpan timeout) => Within(timeout.Ticks / 10000, int.MaxValue, "timeout");

        internal static int OfTimer(TimeSpan time, string name) => OfTimer(time.Ticks / 10000, name);

        // A timer takes twice as long a time as a wait does. Here it is cut to a wait's longest, of 24 days.
        internal static int OfTimer(long milliseconds, string name) => Within(milliseconds, LongestTimer, name);

        private static int Within(long milliseconds, long most, string name)
        {
            if (milliseconds < Infinite) ArgumentOutOfRangeException.ThrowIfLessThan(milliseconds, Infinite, name);
            if (milliseconds > most) ArgumentOutOfRangeException.ThrowIfGreaterThan(milliseconds, most, name);
            return (int)Math.Min(milliseconds, int.MaxValue);
        }
    }
}
