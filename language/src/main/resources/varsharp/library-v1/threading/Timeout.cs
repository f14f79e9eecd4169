namespace System.Threading
{
    public static class Timeout
    {
        public const int Infinite = -1;
        public static readonly TimeSpan InfiniteTimeSpan = new TimeSpan(-10000);

        internal static int Checked(int milliseconds, string name = "millisecondsTimeout")
        {
            if (milliseconds >= Infinite) return milliseconds;
            throw new ArgumentOutOfRangeException(
                name, "Number must be either non-negative and less than or equal to Int32.MaxValue or -1.");
        }

        internal static int Of(TimeSpan timeout)
        {
            long milliseconds = timeout.Ticks / 10000;
            return Checked(milliseconds < Infinite || milliseconds > int.MaxValue ? -2 : (int)milliseconds, "timeout");
        }
    }
}
