package varsharp.symbols;

/** What sort of declaration introduces a named type. Records are classes or structs. */
public enum TypeKind {
    CLASS,
    STRUCT,
    INTERFACE,
    ENUM,
    DELEGATE
}
