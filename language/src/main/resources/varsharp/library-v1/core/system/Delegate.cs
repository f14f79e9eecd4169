namespace System;

public abstract class Delegate : ICloneable
{
    internal Delegate() { }

    public extern object Target { get; }
    public extern Delegate[] GetInvocationList();
    public object Clone() => this;

    public static Delegate Combine(Delegate a, Delegate b) =>
        (object)a == null ? b : (object)b == null ? a : Joined(a, OfSameType(a, b));

    public static Delegate Combine(params Delegate[] delegates)
    {
        Delegate all = null;
        foreach (Delegate next in delegates) all = Combine(all, next);
        return all;
    }

    public static Delegate Remove(Delegate source, Delegate value) =>
        (object)source == null || (object)value == null ? source : Without(source, OfSameType(source, value));

    public static Delegate RemoveAll(Delegate source, Delegate value)
    {
        Delegate fewer = Remove(source, value);
        return (object)fewer == (object)source ? source : RemoveAll(fewer, value);
    }

    public static bool operator ==(Delegate d1, Delegate d2) => (object)d1 == null ? (object)d2 == null : d1.Equals(d2);
    public static bool operator !=(Delegate d1, Delegate d2) => !(d1 == d2);

    public override bool Equals(object obj) =>
        obj != null && (object)GetType() == (object)obj.GetType() && SameCalls(this, (Delegate)obj);

    public override int GetHashCode() => GetType().GetHashCode();

    private static Delegate OfSameType(Delegate first, Delegate second) =>
        first.GetType() == second.GetType()
            ? second
            : throw new ArgumentException("Delegates must be of the same type.");

    private static extern Delegate Joined(Delegate first, Delegate second);
    private static extern Delegate Without(Delegate source, Delegate value);
    private static extern bool SameCalls(Delegate first, Delegate second);
}

public abstract class MulticastDelegate : Delegate
{
    internal MulticastDelegate() { }
}
