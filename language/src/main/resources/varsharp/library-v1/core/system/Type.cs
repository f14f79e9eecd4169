namespace System;

public abstract class Type
{
    // The interpreter's own description of the type, which only extern members can use.
    internal readonly object Handle;
    private EnumMembers enumMembers;

    internal Type(object handle) => Handle = handle;

    // Called once for each type, so that references can be compared.
    internal static Type Of(object handle) => new RuntimeType(handle);

    public string Name => NameOf(Handle);
    public string Namespace => NamespaceOf(Handle);
    public string FullName => FullNameOf(Handle);
    public override string ToString() => TextOf(Handle);

    public Type BaseType => BaseOf(Handle);
    public Type DeclaringType => DeclarerOf(Handle);
    public Type GetElementType() => ElementOf(Handle);
    public Type[] GetGenericArguments() => ArgumentsOf(Handle);
    public Type[] GenericTypeArguments => IsGenericTypeDefinition ? new Type[0] : GetGenericArguments();

    public Type GetGenericTypeDefinition() =>
        IsGenericType
            ? DefinitionOf(Handle)
            : throw new InvalidOperationException("This operation is only valid on generic types.");

    public int GetArrayRank() => IsArray ? RankOf(Handle) : throw new ArgumentException("Must be an array type.");

    public bool IsValueType => IsValue(Handle);
    public bool IsInterface => IsInterfaceType(Handle);
    public bool IsAbstract => IsAbstractType(Handle);
    public bool IsSealed => IsSealedType(Handle);
    public bool IsClass => !IsValueType && !IsInterface;
    public bool IsEnum => BaseType == typeof(Enum);
    public bool IsArray => RankOf(Handle) > 0;
    public bool IsNested => DeclaringType != null;
    public bool IsGenericType => GetGenericArguments().Length > 0;
    public bool IsGenericTypeDefinition => IsGenericType && DefinitionOf(Handle) == this;
    public bool IsPrimitive => OwnCode >= TypeCode.Boolean && OwnCode <= TypeCode.Double;

    public bool IsAssignableFrom(Type c) =>
        c != null && (Accepts(Handle, c.Handle) || Nullable.GetUnderlyingType(this) == c);

    public bool IsAssignableTo(Type targetType) => targetType != null && targetType.IsAssignableFrom(this);
    public bool IsInstanceOfType(object o) => o != null && IsAssignableFrom(o.GetType());
    public bool IsSubclassOf(Type c) => BaseType != null && (BaseType == c || BaseType.IsSubclassOf(c));

    public Type GetEnumUnderlyingType() => Enum.GetUnderlyingType(this);
    public string[] GetEnumNames() => Enum.GetNames(this);
    public Array GetEnumValues() => Enum.GetValues(this);

    public static TypeCode GetTypeCode(Type type) =>
        type == null ? TypeCode.Empty : type.IsEnum ? Enum.GetUnderlyingType(type).OwnCode : type.OwnCode;

    public bool Equals(Type o) => this == o;

    internal EnumMembers EnumMembers => enumMembers ?? (enumMembers = new EnumMembers(this));
    internal object DefaultValue() => DefaultOf(Handle);

    private TypeCode OwnCode => (TypeCode)CodeOf(Handle);

    private static extern string NameOf(object handle);
    private static extern string NamespaceOf(object handle);
    private static extern string FullNameOf(object handle);
    private static extern string TextOf(object handle);
    private static extern Type BaseOf(object handle);
    private static extern Type DeclarerOf(object handle);
    private static extern Type ElementOf(object handle);
    private static extern Type DefinitionOf(object handle);
    private static extern Type[] ArgumentsOf(object handle);
    private static extern int RankOf(object handle);
    private static extern int CodeOf(object handle);
    private static extern bool IsValue(object handle);
    private static extern bool IsInterfaceType(object handle);
    private static extern bool IsAbstractType(object handle);
    private static extern bool IsSealedType(object handle);
    private static extern bool Accepts(object handle, object other);
    private static extern object DefaultOf(object handle);
}

internal sealed class RuntimeType : Type
{
    public RuntimeType(object handle) : base(handle) { }
}

public static class Activator
{
    public static T CreateInstance<T>() => (T)Runtime.CompilerServices.Specialized.CreateInstance<T>();
}
