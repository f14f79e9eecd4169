package varsharp.resolution;

import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.CollectionTypes;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;

/** Recognizes the kinds of type to which the language gives special rules. */
final class TypeShapes {

    private TypeShapes() {}

    /** The delegate type itself, or the {@code D} of {@code Expression<D>}; otherwise null. */
    static NamedType delegateOf(TypeSymbol type) {
        if (!(type instanceof NamedType named)) {
            return null;
        }
        if (named.isLibraryType("System.Linq.Expressions.Expression", 1)) {
            return named.typeArguments().getFirst() instanceof NamedType inner && inner.isDelegate() ? inner : null;
        }
        return named.isDelegate() ? named : null;
    }

    /** The {@code Invoke} method of a delegate or expression tree type; otherwise null. */
    static MethodSymbol invokeOf(TypeSymbol type) {
        NamedType delegate = delegateOf(type);
        return delegate == null ? null : delegate.delegateInvoke();
    }

    /** The {@code T} of {@code Task<T>} or {@code ValueTask<T>}; otherwise null. */
    static TypeSymbol taskResult(TypeSymbol type) {
        TypeSymbol result = argumentOf(type, "System.Threading.Tasks.Task");
        return result != null ? result : argumentOf(type, "System.Threading.Tasks.ValueTask");
    }

    /** The {@code T} of {@code Span<T>} or {@code ReadOnlySpan<T>}; otherwise null. */
    static TypeSymbol spanElement(TypeSymbol type) {
        TypeSymbol element = argumentOf(type, "System.Span");
        return element != null ? element : argumentOf(type, "System.ReadOnlySpan");
    }

    /** The {@code T} of one of the generic interfaces that {@code T[]} implements; otherwise null. */
    static TypeSymbol arrayInterfaceElement(TypeSymbol type) {
        return CollectionTypes.isArrayInterface(type)
                ? ((NamedType) type).typeArguments().getFirst()
                : null;
    }

    /** The type argument, if the type is constructed from the library's type of that name and arity one. */
    static TypeSymbol argumentOf(TypeSymbol type, String qualifiedName) {
        return type instanceof NamedType named && named.isLibraryType(qualifiedName, 1)
                ? named.typeArguments().getFirst()
                : null;
    }

    /** The element types, if the type is a tuple of that length; otherwise null. */
    static List<TypeSymbol> tupleTypes(TypeSymbol type, int length) {
        List<TypeSymbol> elements = tupleTypes(type);
        return elements != null && elements.size() == length ? elements : null;
    }

    static List<TypeSymbol> tupleTypes(TypeSymbol type) {
        return type instanceof NamedType named && named.isTuple() ? named.tupleTypes() : null;
    }

    static boolean isPlainValueType(TypeSymbol type) {
        return type.isValueType() && !type.isNullable();
    }

    static boolean admitsNull(TypeSymbol type) {
        return type.isReferenceType() || type.isNullable();
    }

    static List<TypeSymbol> parameterTypes(MemberSymbol member) {
        List<TypeSymbol> types = new ArrayList<>(member.parameters().size());
        for (ParameterSymbol parameter : member.parameters()) {
            types.add(parameter.type());
        }
        return types;
    }

    static boolean isHandler(TypeSymbol type) {
        // Asking a simple type for its traits would read its file, for each overload of Console.WriteLine.
        return type instanceof NamedType named && named.is(SpecialType.NONE) && named.has(Trait.INTERPOLATION_HANDLER);
    }
}
