namespace System.Threading
{
    public enum LazyThreadSafetyMode { None, PublicationOnly, ExecutionAndPublication }

    // The lock of a Lazy, and its rules.
    internal sealed class LazyGuard
    {
        internal readonly LazyThreadSafetyMode Mode;

        // A factory's exception is kept, whereas a constructor that throws is tried again.
        internal readonly bool CallsOnce;

        internal LazyGuard(LazyThreadSafetyMode mode, bool hasFactory)
        {
            if (mode < LazyThreadSafetyMode.None || mode > LazyThreadSafetyMode.ExecutionAndPublication)
            {
                throw new ArgumentOutOfRangeException("mode", "The mode argument specifies an invalid value.");
            }
            Mode = mode;
            CallsOnce = hasFactory;
        }
    }
}
