namespace System.Threading
{
    public class ThreadLocal<T> : IDisposable
    {
        [ThreadStatic] private static Dictionary<object, Entry> entries;

        private readonly object key = new object();
        private readonly Func<T> valueFactory;
        private readonly Gate gate = new Gate(0, "a ThreadLocal");
        private readonly bool trackAllValues;
        private bool disposed;

        // Each thread holds its own entry too, until this object is disposed or finalized.
        private Entry newest;

        public ThreadLocal() { }

        public ThreadLocal(bool trackAllValues) { this.trackAllValues = trackAllValues; }

        public ThreadLocal(Func<T> valueFactory) : this(valueFactory, false) { }

        public ThreadLocal(Func<T> valueFactory, bool trackAllValues) : this(trackAllValues)
        {
            this.valueFactory = valueFactory ?? throw new ArgumentNullException("valueFactory");
        }

        ~ThreadLocal() => Dispose(false);

        public bool IsValueCreated => Find() != null;

        public T Value
        {
            get => (Find() ?? Add(valueFactory == null ? default(T) : Create())).Value;
            set => (Find() ?? Add(value)).Value = value;
        }

        public IList<T> Values
        {
            get
            {
                if (!trackAllValues)
                {
                    throw new InvalidOperationException(
                        "The ThreadLocal object is not tracking values. To use the Values property, use a ThreadLocal "
                        + "constructor that accepts the trackAllValues parameter and set the parameter to true.");
                }
                ObjectDisposedException.ThrowIf(disposed, this);
                var values = new List<T>();
                using (gate.Reading())
                {
                    for (Entry entry = newest; entry != null; entry = entry.Older) values.Add(entry.Value);
                }
                return values;
            }
        }

        private Entry Find()
        {
            ObjectDisposedException.ThrowIf(disposed, this);
            return entries != null && entries.TryGetValue(key, out Entry entry) ? entry : null;
        }

        private T Create()
        {
            T made = valueFactory();
            if (!IsValueCreated) return made;
            throw new InvalidOperationException(
                "ValueFactory attempted to access the Value property of this instance.");
        }

        private Entry Add(T value)
        {
            if (entries == null) entries = new Dictionary<object, Entry>();
            var entry = new Entry { Value = value };
            entries[key] = entry;
            if (!trackAllValues) Thread.WhenEnding(entry.Clear);
            using (trackAllValues ? gate.Writing() : gate.UnorderedWriting())
            {
                entry.Older = newest;
                return newest = entry;
            }
        }

        public override string ToString() => Value.ToString();

        public void Dispose()
        {
            Dispose(true);
            GC.SuppressFinalize(this);
        }

        protected virtual void Dispose(bool disposing)
        {
            using (gate.Writing())
            {
                disposed = true;
                for (; newest != null; newest = newest.Older) newest.Clear();
            }
        }

        [Called("ThreadLocal value"), FreedBy("dispose of the ThreadLocal, or clear its Value")]
        private sealed class Entry
        {
            internal T Value;
            internal Entry Older;

            internal void Clear() => Value = default(T);
        }
    }
}
