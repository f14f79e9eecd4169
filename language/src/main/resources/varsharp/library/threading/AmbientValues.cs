namespace System.Threading
{
    // The values of every AsyncLocal in one flow of control, as a list that is never changed; null is the empty one.
    // New threads, tasks and the rest of an async method start with the list of the code that made them.
    [Called("AsyncLocal value")]
    [FreedBy("set the AsyncLocal's Value to null when done, and before starting a timer or task that outlives it")]
    internal sealed class AmbientValues
    {
        [ThreadStatic] private static AmbientValues current;

        // Spares most programs the look-up of a thread's statics on every await.
        private static bool inUse;

        private object key;
        private object value;
        private AmbientValues older;

        // While this key has a value, nothing flows to new work.
        private const string Suppression = "flow is suppressed";

        internal static AmbientValues Current => inUse ? current : null;

        internal static bool IsSuppressed
        {
            get => Find(Current, Suppression) != null;
            set => Set(Suppression, value ? Suppression : null);
        }

        internal static AmbientValues Capture() => Flowing(Current);

        internal static AmbientValues Flowing(AmbientValues values) =>
            values == null || Find(values, Suppression) != null ? null : values;

        // Makes these the thread's values, and gives the ones that it had.
        internal static AmbientValues Exchange(AmbientValues values)
        {
            if (!inUse) return null;
            AmbientValues previous = current;
            current = values;
            return previous;
        }

        internal static object Find(AmbientValues entry, object key)
        {
            while (entry != null && entry.key != key) entry = entry.older;
            return entry == null ? null : entry.value;
        }

        internal static void Set(object key, object value)
        {
            inUse = true;
            AmbientValues updated = value == null ? null : new AmbientValues { key = key, value = value };
            for (AmbientValues entry = current; entry != null; entry = entry.older)
            {
                if (entry.key != key)
                {
                    updated = new AmbientValues { key = entry.key, value = entry.value, older = updated };
                }
            }
            current = updated;
        }

        // The action, made to run with the values that the caller has now.
        internal static Action Bind(Action action) => inUse && !IsSuppressed ? Bind(current, action) : action;

        private static Action Bind(AmbientValues values, Action action) => () => Run(values, action);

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
