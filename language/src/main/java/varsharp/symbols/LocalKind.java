package varsharp.symbols;

/** What declares a local variable. */
public enum LocalKind {
    ORDINARY,
    CONSTANT,
    FOREACH,
    USING,
    CATCH,
    PATTERN,
    OUT_VARIABLE,
    /** Made by the compiler, and never shown. */
    TEMPORARY
}
