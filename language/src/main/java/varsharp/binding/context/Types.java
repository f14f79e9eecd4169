package varsharp.binding.context;

import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** Questions about types that several topics ask. */
public final class Types {
    public static final String ENUMERABLE = "System.Collections.IEnumerable";
    public static final String GENERIC_ENUMERABLE = "System.Collections.Generic.IEnumerable";
    public static final String ASYNC_ENUMERABLE = "System.Collections.Generic.IAsyncEnumerable";
    static final String TASK = "System.Threading.Tasks.Task";
    static final String VALUE_TASK = "System.Threading.Tasks.ValueTask";
    public static final String LOCK = "System.Threading.Lock";
    public static final String SPAN = "System.Span";
    public static final String READ_ONLY_SPAN = "System.ReadOnlySpan";
    public static final String EXCEPTION = "System.Exception";

    private Types() {}

    public static boolean containsError(TypeSymbol type) {
        if (type instanceof NamedType named && !named.isDefinition()) {
            for (TypeSymbol argument : named.allTypeArguments()) {
                if (containsError(argument)) {
                    return true;
                }
            }
        }
        return type instanceof ArrayType array ? containsError(array.elementType()) : type.isError();
    }

    public static boolean is(TypeSymbol type, String qualifiedName, int arity) {
        return type instanceof NamedType named && named.isLibraryType(qualifiedName, arity);
    }

    /** The argument of a construction of the named library type of arity one; null for any other type. */
    public static TypeSymbol argumentOf(TypeSymbol type, String qualifiedName) {
        return is(type, qualifiedName, 1) ? ((NamedType) type).typeArguments().getFirst() : null;
    }

    /** Whether a type is a span, read-only or not, of a simple type. */
    public static boolean isSpanOf(TypeSymbol type, SpecialType element) {
        return (is(type, SPAN, 1) || is(type, READ_ONLY_SPAN, 1))
                && ((NamedType) type).typeArguments().getFirst().is(element);
    }

    public static boolean acceptsNull(TypeSymbol type) {
        return type.isReferenceType() || type.isNullable();
    }

    public static boolean isPlainValueType(TypeSymbol type) {
        return type.isValueType() && !type.isNullable();
    }

    /** Whether a value of this type can be a constant other than null. */
    public static boolean hasConstants(TypeSymbol type) {
        return type.special().isSimple() || type.isEnum() || type.is(SpecialType.STRING);
    }

    /** What the returns of an async function give: void for a plain task; null if the type cannot be async. */
    public static TypeSymbol asyncResult(TypeSymbol returnType, TypeTable types) {
        if (returnType.isVoid() || is(returnType, TASK, 0) || is(returnType, VALUE_TASK, 0)) {
            return types.voidType();
        }
        TypeSymbol result = argumentOf(returnType, TASK);
        return result != null ? result : argumentOf(returnType, VALUE_TASK);
    }

    public static List<TypeSymbol> ofParameters(MemberSymbol member) {
        List<TypeSymbol> types = new ArrayList<>();
        for (ParameterSymbol parameter : member.parameters()) {
            types.add(parameter.type());
        }
        return types;
    }

    /** The constructor of a library type that takes exactly these types. */
    public static MethodSymbol constructor(NamedType type, TypeSymbol... parameterTypes) {
        for (MethodSymbol constructor : type.constructors()) {
            if (ofParameters(constructor).equals(List.of(parameterTypes))) {
                return constructor;
            }
        }
        throw new IllegalStateException("the library lacks a constructor of " + type);
    }
}
