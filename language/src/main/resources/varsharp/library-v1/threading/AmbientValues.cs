namespace System.Threading
{
    // The values of every AsyncLocal in one flow of control, as a list that is never changed; null is the empty one.
    // New threads, tasks and the rest of an async method start with the list of the code that made them.
    [Called("AsyncLocal value")]
    internal sealed class AmbientValues
    {
        [ThreadStatic] private static AmbientValues current;

        // Spares most programs the look-up of a thread's statics on every await.
        private static bool inUse;

        private object key;
        private object value;
        private AmbientValues older;

        internal static AmbientValues Capture() => inUse ? current : null;

        // Makes these the thread's values, and gives the ones that it had.
        internal static AmbientValues Exchange(AmbientValues values)
        {
            if (!inUse) return null;
            AmbientValues previous = current;
            current = values;
            return previous;
        }

        internal static object Find(object key)
        {
            AmbientValues entry = Capture();
            while (entry != null && entry.key != key) entry = entry.older;
            return entry == null ? null : entry.value;
        }

        internal static void Set(object key, object value)
        {
            inUse = true;
            var updated = new AmbientValues { key = key, value = value };
            for (AmbientValues entry = current; entry != null; entry = entry.older)
            {
                if (entry.key != key)
                {
                    updated = new AmbientValues { key = entry.key, value = entry.value, older = updated };
                }
            }
            current = updated;
        }

        internal static void Run(AmbientValues values, Action action)
        {
            AmbientValues outer = Exchange(values);
            try
            {
                action();
            }
            finally
            {
                Exchange(outer);
            }
        }
    }
}
