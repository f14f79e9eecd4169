using System.Threading;

namespace System;

public class Lazy<T>
{
    private readonly object gate = new object();
    private Func<T> factory;
    private Exception failure;
    [Shown("Value", "created=True")] private T value;
    [Shown("IsValueCreated")] private volatile bool created;

    public Lazy(bool isThreadSafe = true) : this(Activator.CreateInstance<T>) { }
    public Lazy(LazyThreadSafetyMode mode) : this() { }
    public Lazy(Func<T> valueFactory, bool isThreadSafe) : this(valueFactory) { }
    public Lazy(Func<T> valueFactory, LazyThreadSafetyMode mode) : this(valueFactory) { }

    public Lazy(Func<T> valueFactory)
    {
        Require.NotNull(valueFactory, "valueFactory");
        factory = valueFactory;
    }

    public Lazy(T value)
    {
        this.value = value;
        created = true;
    }

    public bool IsValueCreated => created;

    public T Value
    {
        get
        {
            if (created) return value;
            lock (gate)
            {
                if (!created) Create();
                return value;
            }
        }
    }

    public override string ToString() => created ? value.ToString() : "Value is not created.";

    private void Create()
    {
        if (failure != null) throw failure;
        Func<T> make = factory ?? throw new InvalidOperationException(
            "ValueFactory attempted to access the Value property of this instance.");
        factory = null;
        try
        {
            value = make();
            created = true;
        }
        catch (Exception e)
        {
            failure = e;
            throw;
        }
    }
}
