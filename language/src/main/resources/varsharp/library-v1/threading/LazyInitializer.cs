namespace System.Threading
{
    public static class LazyInitializer
    {
        public static T EnsureInitialized<T>(ref T target, Func<T> valueFactory) where T : class
        {
            T existing = Volatile.Read(ref target);
            if (existing != null) return existing;
            T made = valueFactory() ?? throw new InvalidOperationException("ValueFactory returned null.");
            return Interlocked.CompareExchange(ref target, made, null) ?? made;
        }
    }
}
