using System.Runtime.CompilerServices;

namespace System;

public class Object
{
    public Object() { }

    public virtual bool Equals(object obj) => this == obj;
    public virtual int GetHashCode() => RuntimeHelpers.GetHashCode(this);
    public virtual string ToString() => GetType().ToString();
    public extern Type GetType();
    protected extern object MemberwiseClone();

    public static bool Equals(object objA, object objB) =>
        objA == objB || (objA != null && objB != null && objA.Equals(objB));

    public static bool ReferenceEquals(object objA, object objB) => objA == objB;
}

public abstract class ValueType
{
    public override bool Equals(object obj)
    {
        if (obj == null || obj.GetType() != GetType()) return false;
        object[] mine = FieldValues(this);
        object[] theirs = FieldValues(obj);
        for (int i = 0; i < mine.Length; i++)
        {
            if (!Equals(mine[i], theirs[i])) return false;
        }
        return true;
    }

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (object field in FieldValues(this)) hash = HashCode.Mix(hash, HashCode.Of(field));
        return hash;
    }

    public override string ToString() => GetType().ToString();

    // The instance fields of a boxed struct, each boxed.
    private static extern object[] FieldValues(object boxed);
}

public struct Void { }

public abstract class Attribute
{
    protected Attribute() { }
}
