namespace System.Threading
{
    // Keeps no count of spins: a count would make every pass of a spin loop a new state to explore.
    public struct SpinWait
    {
        public void SpinOnce() => Thread.Yield();

        public void SpinOnce(int sleep1Threshold)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(sleep1Threshold, -1);
            SpinOnce();
        }

        public void Reset() { }

        public static void SpinUntil(Func<bool> condition) => SpinUntil(condition, Timeout.Infinite);

        public static bool SpinUntil(Func<bool> condition, TimeSpan timeout) =>
            SpinUntil(condition, Timeout.Of(timeout));

        public static bool SpinUntil(Func<bool> condition, int millisecondsTimeout)
        {
            if (condition == null) throw new ArgumentNullException("condition");
            var deadline = new Deadline(millisecondsTimeout);
            while (!condition())
            {
                if (deadline.Remaining == 0) return false;
                Thread.Sleep(millisecondsTimeout == Timeout.Infinite ? 0 : 1);
            }
            return true;
        }
    }
}
