using System.Threading;

namespace System;

// Its fields are checked for races like the program's own, which is what shows the misuse of the mode None.
public class Lazy<T>
{
    private readonly LazyGuard guard;
    private Func<T> factory;
    private Exception failure;
    [Shown("Value", "created=True")] private T value;
    [Shown("IsValueCreated")] private volatile bool created;

    public Lazy() : this(true) { }
    public Lazy(bool isThreadSafe) : this(ModeOf(isThreadSafe)) { }
    public Lazy(LazyThreadSafetyMode mode) : this(new LazyGuard(mode, false), Activator.CreateInstance<T>) { }
    public Lazy(Func<T> valueFactory) : this(valueFactory, true) { }
    public Lazy(Func<T> valueFactory, bool isThreadSafe) : this(valueFactory, ModeOf(isThreadSafe)) { }
    public Lazy(Func<T> valueFactory, LazyThreadSafetyMode mode) : this(new LazyGuard(mode, true), valueFactory) { }

    public Lazy(T value)
    {
        guard = null;
        this.value = value;
        created = true;
    }

    private Lazy(LazyGuard guard, Func<T> valueFactory)
    {
        Require.NotNull(valueFactory, "valueFactory");
        this.guard = guard;
        factory = valueFactory;
    }

    public bool IsValueCreated => created;

    public T Value
    {
        get
        {
            if (created) return value;
            LazyGuard rules = guard;
            if (rules.Mode == LazyThreadSafetyMode.None) return Create(rules);
            if (rules.Mode == LazyThreadSafetyMode.PublicationOnly) return Compete(rules);
            lock (rules) return created ? value : Create(rules);
        }
    }

    public override string ToString() => created ? value.ToString() : "Value is not created.";

    private static LazyThreadSafetyMode ModeOf(bool isThreadSafe) =>
        isThreadSafe ? LazyThreadSafetyMode.ExecutionAndPublication : LazyThreadSafetyMode.None;

    private T Create(LazyGuard rules)
    {
        if (failure != null) throw failure;
        Func<T> make = factory ?? throw new InvalidOperationException(
            "ValueFactory attempted to access the Value property of this instance.");
        if (rules.CallsOnce) factory = null;
        try
        {
            value = make();
            created = true;
        }
        catch (Exception e) when (rules.CallsOnce)
        {
            failure = e;
            throw;
        }
        return value;
    }

    // Any number of threads may run the factory, and the first to finish gives the value.
    private T Compete(LazyGuard rules)
    {
        Func<T> make;
        lock (rules)
        {
            if (created) return value;
            make = factory;
        }
        T made = make();
        lock (rules)
        {
            if (created) return value;
            value = made;
            factory = null;
            created = true;
            return made;
        }
    }
}
