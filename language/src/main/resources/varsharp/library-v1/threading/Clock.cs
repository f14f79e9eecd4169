namespace System.Threading
{
    // Time since the run began: real under a plain run, virtual under the deterministic scheduler.
    internal static class Clock
    {
        internal static extern long Nanoseconds();
    }
}
