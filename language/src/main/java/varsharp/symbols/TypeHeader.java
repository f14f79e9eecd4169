package varsharp.symbols;

/**
 * What is known of a type before its declaration is read. {@code containingType} is null unless the type is nested, and
 * {@code arity} counts only its own type parameters.
 */
public record TypeHeader(
        NamespaceSymbol namespace, NamedType containingType, String name, int arity, TypeKind kind, boolean library) {}
