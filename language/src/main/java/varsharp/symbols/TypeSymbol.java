package varsharp.symbols;

import java.util.List;
import varsharp.api.Span;

/** A type. Two types are identical in C#'s sense when their {@link #erased()} forms are the same object. */
public abstract sealed class TypeSymbol implements Symbol permits NamedType, ArrayType, TypeParameter, PseudoType {
    TypeSymbol() {}

    @Override
    public Span span() {
        return null;
    }

    public SpecialType special() {
        return SpecialType.NONE;
    }

    public final boolean is(SpecialType type) {
        return special() == type;
    }

    /** True for classes, interfaces, delegates, arrays and type parameters known to be one of those. */
    public boolean isReferenceType() {
        return false;
    }

    /** True for structs (nullable ones too), enums and type parameters constrained to {@code struct}. */
    public boolean isValueType() {
        return false;
    }

    public final boolean isClass() {
        return hasKind(TypeKind.CLASS);
    }

    /** True for every struct, the simple types and nullable types included. */
    public final boolean isStruct() {
        return hasKind(TypeKind.STRUCT);
    }

    public final boolean isInterface() {
        return hasKind(TypeKind.INTERFACE);
    }

    public final boolean isEnum() {
        return hasKind(TypeKind.ENUM);
    }

    public final boolean isDelegate() {
        return hasKind(TypeKind.DELEGATE);
    }

    boolean hasKind(TypeKind kind) {
        return false;
    }

    public final boolean isVoid() {
        return is(SpecialType.VOID);
    }

    /** Whether this stands for a type that could not be bound; that mistake is already reported. */
    public final boolean isError() {
        return this == PseudoType.ERROR;
    }

    public final boolean isNullable() {
        return is(SpecialType.NULLABLE);
    }

    /** The {@code T} of {@code T?}; any other type gives itself. */
    public TypeSymbol stripNullable() {
        return this;
    }

    /** The underlying type of an enum; any other type gives itself. */
    public TypeSymbol stripEnum() {
        return this;
    }

    public boolean isRefLike() {
        return false;
    }

    public boolean isTuple() {
        return false;
    }

    /** The base class, the effective one for a type parameter; null for {@code object} and interfaces. */
    public NamedType baseType() {
        return null;
    }

    /** Every interface that this type implements or inherits, itself excluded. */
    public List<NamedType> allInterfaces() {
        return List.of();
    }

    /** The interfaces among which to look for one like {@code wanted}: all of them, and any that are implied. */
    public List<NamedType> interfacesLike(NamedType wanted) {
        return allInterfaces();
    }

    /** Whether this is {@code nint} or {@code nuint}, which the library implements as structs. */
    public final boolean isNativeInteger() {
        return this instanceof NamedType named
                && (named.isLibraryType("System.IntPtr", 0) || named.isLibraryType("System.UIntPtr", 0));
    }

    /** This type without tuple element names, at any depth. */
    public TypeSymbol erased() {
        return this;
    }

    /** Whether a type parameter occurs anywhere in this type. */
    public boolean isOpen() {
        return false;
    }

    /** Whether that type parameter occurs anywhere in this type. */
    public final boolean mentions(TypeParameter parameter) {
        if (this instanceof ArrayType array) {
            return array.elementType().mentions(parameter);
        }
        if (this instanceof NamedType named && named.isOpen()) {
            for (TypeSymbol argument : named.allTypeArguments()) {
                if (argument.mentions(parameter)) {
                    return true;
                }
            }
        }
        return this == parameter;
    }

    /** Whether the two types differ at most in tuple element names. */
    public final boolean isSameAs(TypeSymbol other) {
        return this == other || (other != null && erased() == other.erased());
    }

    /** Whether this is {@code ancestor} or has it among its base classes. */
    public final boolean derivesFrom(TypeSymbol ancestor) {
        for (TypeSymbol type = this; type != null; type = type.baseType()) {
            if (type.isSameAs(ancestor)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an identity, reference or boxing conversion leads to {@code target}, variance included. */
    public final boolean isSubtypeOf(TypeSymbol target) {
        return Subtyping.isSubtype(erased(), target.erased());
    }

    /** Such as {@code List<int>}, {@code Outer.Inner} or {@code int?}, without namespaces. */
    @Override
    public final String displayName() {
        return TypeNames.display(this);
    }

    /** What {@code Type.ToString()} gives, such as {@code System.Collections.Generic.List`1[System.Int32]}. */
    public final String runtimeName() {
        return TypeNames.runtime(this);
    }

    /** What {@code Type.Name} gives, such as {@code List`1} or {@code Int32[]}. */
    public final String metadataName() {
        return TypeNames.metadata(this);
    }

    @Override
    public final String toString() {
        return displayName();
    }
}
