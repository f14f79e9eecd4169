namespace System.Reflection;

// A program meets these only in an expression tree.
public class FieldInfo : TreeMember
{
    internal FieldInfo(string name, Type owner, Type type, Func<object[], object> read)
        : base(name, owner, read) => FieldType = type;

    public override MemberTypes MemberType => MemberTypes.Field;
    public Type FieldType { get; }
    public object GetValue(object obj) => Use(new[] { obj });
    public override string ToString() => Spelled(FieldType) + " " + Name;
}

public class PropertyInfo : TreeMember
{
    internal PropertyInfo(string name, Type owner, Type type, Func<object[], object> read)
        : base(name, owner, read) => PropertyType = type;

    public override MemberTypes MemberType => MemberTypes.Property;
    public Type PropertyType { get; }
    public object GetValue(object obj) => LateCalls.Wrapping(() => Use(new[] { obj }));
    public override string ToString() => Spelled(PropertyType) + " " + Name;
}

public class MethodInfo : TreeMember
{
    internal readonly bool IsExtension;

    internal MethodInfo(
        string name, Type owner, Type result, bool isStatic, bool isExtension, Func<object[], object> call)
        : base(name, owner, call) => (ReturnType, IsStatic, IsExtension) = (result, isStatic, isExtension);

    public override MemberTypes MemberType => MemberTypes.Method;
    public Type ReturnType { get; }
    public bool IsStatic { get; }
    public override string ToString() =>
        throw new NotSupportedException("varsharp does not support the text of a method's signature.");
}

internal abstract class TreeMember : MemberInfo
{
    private readonly Func<object[], object> use;

    protected TreeMember(string name, Type owner, Func<object[], object> use) =>
        (Name, DeclaringType, this.use) = (name, owner, use);

    public override string Name { get; }
    public override Type DeclaringType { get; }
    internal override object Use(object[] operands) => use(operands);
    protected static string Spelled(Type type) => type.IsPrimitive || type.IsNested ? type.Name : type.ToString();
}
