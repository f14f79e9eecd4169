package varsharp.symbols;

/** How a type parameter of an interface or delegate varies. */
public enum Variance {
    INVARIANT,
    OUT,
    IN
}
