package varsharp.symbols;

import varsharp.api.Span;

/** Anything that a name can stand for. */
public sealed interface Symbol permits NamespaceSymbol, TypeSymbol, MemberSymbol, VariableSymbol {
    /** The simple name, without qualifiers or type arguments. */
    String name();

    /** Where the name is declared, or null for a symbol that has no declaration. */
    Span span();

    /** The name as a C# programmer would write it in a message. */
    String displayName();
}
