namespace System.Threading
{
    // What the library and the deterministic scheduler tell each other.
    internal static class Scheduling
    {
        // True when the model decides what is reachable. Threads then change only at a gate or at an access to the
        // program's own variables, so bookkeeping that matters only to reachability needs no section.
        internal static extern bool IsObserved();

        internal static extern void TaskFaulted(object fault, Exception exception);

        internal static extern void FaultObserved(object fault);

        // A worker with several iterations of a loop starts one, or with null, has finished its last.
        internal static extern void Iteration(object loop);

        // True means that the program goes on.
        internal static extern bool AssertionFailed(string message);
    }
}
