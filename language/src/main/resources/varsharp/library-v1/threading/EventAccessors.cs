namespace System.Threading
{
    // The accessors of a field-like event, which C# makes safe to call from several threads at once.
    internal static class EventAccessors
    {
        internal static void Change<T>(ref T handlers, T handler, bool adds) where T : Delegate
        {
            T seen;
            T changed;
            do
            {
                seen = Volatile.Read(ref handlers);
                changed = (T)(adds ? Delegate.Combine(seen, handler) : Delegate.Remove(seen, handler));
            }
            while ((object)Interlocked.CompareExchange(ref handlers, changed, seen) != (object)seen);
        }
    }
}
