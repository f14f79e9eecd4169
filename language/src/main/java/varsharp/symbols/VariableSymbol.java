package varsharp.symbols;

import varsharp.api.Span;

/** A local variable or a parameter. Each declaration is one object, compared by identity. */
public abstract sealed class VariableSymbol implements Symbol permits LocalSymbol, ParameterSymbol {
    private final String name;
    private final RefKind refKind;
    private final Span span;

    VariableSymbol(String name, RefKind refKind, Span span) {
        this.name = name;
        this.refKind = refKind;
        this.span = span;
    }

    public abstract TypeSymbol type();

    /** The function that declares this variable; null in an initializer, and for an indexer's own parameters. */
    public abstract MethodSymbol owner();

    public final RefKind refKind() {
        return refKind;
    }

    /** Whether this is an alias of other storage. */
    public final boolean isRef() {
        return refKind != RefKind.NONE;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Span span() {
        return span;
    }

    @Override
    public final String displayName() {
        return name;
    }

    @Override
    public final String toString() {
        return name;
    }
}
