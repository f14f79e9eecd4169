namespace System.Reflection;

public abstract class MemberInfo
{
    internal MemberInfo() { }

    public abstract string Name { get; }
    public abstract Type DeclaringType { get; }
    public abstract MemberTypes MemberType { get; }

    // Reads or calls the member of an expression tree. The target comes first, then the arguments.
    internal virtual object Use(object[] operands) => throw new NotSupportedException();
}

[Flags]
public enum MemberTypes
{
    Constructor = 1, Event = 2, Field = 4, Method = 8, Property = 16, TypeInfo = 32, Custom = 64, NestedType = 128,
    All = 191
}
