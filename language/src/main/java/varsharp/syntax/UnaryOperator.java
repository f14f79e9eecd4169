package varsharp.syntax;

/** An operator with one operand. */
public enum UnaryOperator {
    PLUS("+"),
    NEGATE("-"),
    NOT("!"),
    COMPLEMENT("~"),
    PRE_INCREMENT("++"),
    PRE_DECREMENT("--"),
    POST_INCREMENT("++"),
    POST_DECREMENT("--"),
    FROM_END("^"),
    /** The null-forgiving {@code x!}. */
    SUPPRESS_NULL("!");

    private final String symbol;

    UnaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
