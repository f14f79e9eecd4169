package varsharp.symbols;

/** What stands in for the type of an expression that has none. */
public final class PseudoType extends TypeSymbol {
    public static final PseudoType ERROR = new PseudoType("?");
    public static final PseudoType NULL = new PseudoType("null");
    public static final PseudoType DEFAULT = new PseudoType("default");
    public static final PseudoType METHOD_GROUP = new PseudoType("method group");
    public static final PseudoType LAMBDA = new PseudoType("anonymous function");
    public static final PseudoType THROW = new PseudoType("throw expression");

    /** An expression that takes its type from its context, such as {@code new()} or {@code [1, 2]}. */
    public static final PseudoType TARGET_TYPED = new PseudoType("target-typed expression");

    private final String name;

    private PseudoType(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }
}
