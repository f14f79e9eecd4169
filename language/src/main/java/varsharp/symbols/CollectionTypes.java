package varsharp.symbols;

import java.util.List;
import java.util.Set;

/** The types that a collection expression, or the arguments of a {@code params} parameter, can make. */
public final class CollectionTypes {
    private static final List<String> ARRAY_INTERFACES =
            List.of("IEnumerable", "ICollection", "IList", "IReadOnlyCollection", "IReadOnlyList");

    private static final Set<String> WITH_MAKERS = Set.of(
            "ImmutableArray",
            "ImmutableList",
            "ImmutableHashSet",
            "ImmutableSortedSet",
            "ImmutableQueue",
            "ImmutableStack",
            "ImmutableDictionary",
            "IImmutableList",
            "IImmutableSet",
            "IImmutableQueue",
            "IImmutableStack",
            "FrozenSet",
            "FrozenDictionary",
            "ReadOnlyCollection",
            "ReadOnlySet");

    private CollectionTypes() {}

    /** The type of the elements, or null if this is no such type. */
    public static TypeSymbol elementOf(TypeSymbol target) {
        if (target instanceof ArrayType array) {
            return array.rank() == 1 ? array.elementType() : null;
        }
        TypeSymbol type = target.stripNullable();
        if (type instanceof NamedType named) {
            if (named.special() != SpecialType.NONE || named.isDelegate()) {
                return null;
            }
            if (isSpan(named) || isArrayInterface(named)) {
                return named.typeArguments().getFirst();
            }
            TypeSymbol current = enumeratedBy(named);
            if (hasMaker(named) || named.source().collectionBuilders() != null) {
                return current != null ? current : enumerated(named);
            }
            if (named.isInterface()) {
                return null;
            }
            TypeSymbol listed = enumerated(named);
            return listed == null || current == null ? listed : current;
        }
        return enumerated(type);
    }

    /** Whether a collection type is one that is made with a constructor and then filled with {@code Add}. */
    public static boolean isFilledByAdding(TypeSymbol collection) {
        return collection instanceof NamedType type
                && !type.isInterface()
                && !isSpan(type)
                && !hasMaker(type)
                && type.source().collectionBuilders() == null;
    }

    /** Whether {@code new} needs no argument for the type. */
    public static boolean isMadeWithoutArguments(NamedType type) {
        for (MethodSymbol constructor : type.constructors()) {
            if (constructor.parameters().stream()
                    .allMatch(parameter -> parameter.isOptional() || parameter.isParams())) {
                return true;
            }
        }
        return type.isValueType();
    }

    public static boolean isSpan(TypeSymbol type) {
        return type instanceof NamedType named
                && (named.isLibraryType("System.Span", 1) || named.isLibraryType("System.ReadOnlySpan", 1));
    }

    /** Whether this is one of the generic interfaces that {@code T[]} implements. */
    public static boolean isArrayInterface(TypeSymbol type) {
        return type instanceof NamedType named
                && named.arity() == 1
                && named.isLibrary()
                && named.isInterface()
                && ARRAY_INTERFACES.contains(named.name());
    }

    /** Whether this is a library collection that the library's {@code CollectionMakers} makes from an array. */
    public static boolean hasMaker(NamedType type) {
        return type.isLibrary() && type.arity() > 0 && WITH_MAKERS.contains(type.name());
    }

    /** The method of a type's builder that makes it from a span of elements, or null. */
    public static MethodSymbol builderOf(NamedType type, TypeSymbol element) {
        for (MethodSymbol generic : type.source().collectionBuilders()) {
            if (generic.isStatic()
                    && generic.arity() == type.allTypeArguments().size()
                    && generic.parameters().size() == 1) {
                MethodSymbol method = generic.construct(type.allTypeArguments());
                if (method.parameters().getFirst().type() instanceof NamedType items
                        && items.isLibraryType("System.ReadOnlySpan", 1)
                        && items.typeArguments().getFirst().isSameAs(element)
                        && method.returnType().isSubtypeOf(type)) {
                    return method;
                }
            }
        }
        return null;
    }

    /** The type of {@code Current} on what the type's own public {@code GetEnumerator} gives, or null. */
    private static TypeSymbol enumeratedBy(NamedType type) {
        for (NamedType level = type; level != null; level = level.baseType()) {
            MethodSymbol getter = level.method("GetEnumerator", 0);
            if (getter != null
                    && getter.accessibility() == Accessibility.PUBLIC
                    && getter.returnType() instanceof NamedType enumerator) {
                PropertySymbol current = enumerator.property("Current");
                return current == null ? null : current.type();
            }
        }
        return null;
    }

    private static TypeSymbol enumerated(TypeSymbol type) {
        TypeSymbol element = null;
        for (NamedType implemented : type.allInterfaces()) {
            if (implemented.isLibraryType("System.Collections.Generic.IEnumerable", 1)) {
                return implemented.typeArguments().getFirst();
            }
            if (implemented.isLibraryType("System.Collections.IEnumerable", 0)) {
                element = ((NamedType) implemented.method("GetEnumerator", 0).returnType())
                        .property("Current")
                        .type();
            }
        }
        return element;
    }
}
