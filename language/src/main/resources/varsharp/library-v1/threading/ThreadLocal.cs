namespace System.Threading
{
    public class ThreadLocal<T> : IDisposable
    {
        [ThreadStatic] private static Dictionary<object, Entry> entries;

        private readonly object key = new object();
        private readonly Func<T> valueFactory;
        private readonly Gate gate = new Gate(0, "a ThreadLocal");
        private readonly bool trackAllValues;
        private Entry newest;

        public ThreadLocal() { }

        public ThreadLocal(bool trackAllValues) { this.trackAllValues = trackAllValues; }

        public ThreadLocal(Func<T> valueFactory) : this(valueFactory, false) { }

        public ThreadLocal(Func<T> valueFactory, bool trackAllValues) : this(trackAllValues)
        {
            this.valueFactory = valueFactory ?? throw new ArgumentNullException("valueFactory");
        }

        public bool IsValueCreated => Find() != null;

        public T Value
        {
            get => (Find() ?? Add(valueFactory == null ? default(T) : valueFactory())).Value;
            set => (Find() ?? Add(value)).Value = value;
        }

        public IList<T> Values
        {
            get
            {
                if (!trackAllValues)
                {
                    throw new InvalidOperationException("The ThreadLocal object is not tracking values.");
                }
                var values = new List<T>();
                using (gate.Reading())
                {
                    for (Entry entry = newest; entry != null; entry = entry.Older) values.Add(entry.Value);
                }
                return values;
            }
        }

        private Entry Find() => entries != null && entries.TryGetValue(key, out Entry entry) ? entry : null;

        private Entry Add(T value)
        {
            if (entries == null) entries = new Dictionary<object, Entry>();
            var entry = new Entry { Value = value };
            entries[key] = entry;
            if (!trackAllValues) return entry;
            using (gate.Writing())
            {
                entry.Older = newest;
                return newest = entry;
            }
        }

        public override string ToString() => Value.ToString();

        public void Dispose() { }

        private sealed class Entry
        {
            internal T Value;
            internal Entry Older;
        }
    }
}
