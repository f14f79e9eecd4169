package varsharp.symbols;

import varsharp.api.Span;

/** A local variable or local constant. */
public final class LocalSymbol extends VariableSymbol {
    private final LocalKind kind;
    private final MethodSymbol owner;
    private TypeSymbol type;
    private Constant constant;
    private boolean scoped;

    /** Makes a local; {@code type} is null while a {@code var} waits for its initializer. */
    public LocalSymbol(String name, TypeSymbol type, RefKind refKind, LocalKind kind, Span span, MethodSymbol owner) {
        super(name, refKind, span);
        this.type = type;
        this.kind = kind;
        this.owner = owner;
    }

    public LocalKind kind() {
        return kind;
    }

    @Override
    public TypeSymbol type() {
        return type;
    }

    public void setType(TypeSymbol inferred) {
        type = inferred;
    }

    @Override
    public MethodSymbol owner() {
        return owner;
    }

    public boolean isConst() {
        return kind == LocalKind.CONSTANT;
    }

    public boolean isTemporary() {
        return kind == LocalKind.TEMPORARY;
    }

    /** The value of a local constant, or null. */
    public Constant constant() {
        return constant;
    }

    public void setConstant(Constant value) {
        constant = value;
    }

    /** Whether the reference, or the ref struct, may not leave the block that declares this. */
    public boolean isScoped() {
        return scoped;
    }

    public void setScoped(boolean isScoped) {
        scoped = isScoped;
    }
}
