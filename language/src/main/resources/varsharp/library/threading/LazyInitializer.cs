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

        public static T EnsureInitialized<T>(ref T target) where T : class =>
            EnsureInitialized(ref target, Activator.CreateInstance<T>);

        public static T EnsureInitialized<T>(ref T target, ref object syncLock, Func<T> valueFactory) where T : class
        {
            T existing = Volatile.Read(ref target);
            if (existing != null) return existing;
            lock (LockIn(ref syncLock))
            {
                if (Volatile.Read(ref target) == null) Volatile.Write(ref target, valueFactory());
                return target ?? throw new InvalidOperationException("ValueFactory returned null.");
            }
        }

        public static T EnsureInitialized<T>(ref T target, ref bool initialized, ref object syncLock) =>
            EnsureInitialized(ref target, ref initialized, ref syncLock, Activator.CreateInstance<T>);

        public static T EnsureInitialized<T>(
            ref T target, ref bool initialized, ref object syncLock, Func<T> valueFactory)
        {
            if (Volatile.Read(ref initialized)) return target;
            lock (LockIn(ref syncLock))
            {
                if (Volatile.Read(ref initialized)) return target;
                target = valueFactory();
                Volatile.Write(ref initialized, true);
                return target;
            }
        }

        private static object LockIn(ref object syncLock) => EnsureInitialized(ref syncLock, () => new object());
    }
}
