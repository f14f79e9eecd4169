namespace System.Threading
{
    // A console program has none, and here it cannot install one.
    public class SynchronizationContext
    {
        public static SynchronizationContext Current => null;
    }
}
