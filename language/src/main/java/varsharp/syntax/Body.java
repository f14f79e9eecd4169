package varsharp.syntax;

import java.util.function.Supplier;
import varsharp.api.Span;

/** The code of a function: a block or an expression. In library files it is parsed when it is first asked for. */
public final class Body implements Syntax {
    /** The parsed code, and what it holds outside any function nested in it. */
    record Code(Syntax root, boolean containsYield, boolean containsAwait, boolean returnsValue) {}

    private final Span span;
    private final boolean isExpression;
    private final Supplier<Code> deferred;
    private Code code;

    Body(Code code) {
        this(code.root().span(), code.root() instanceof Expr, null);
        this.code = code;
    }

    Body(Span span, boolean isExpression, Supplier<Code> deferred) {
        this.span = span;
        this.isExpression = isExpression;
        this.deferred = deferred;
    }

    /** An expression body that the compiler writes. */
    public static Body of(Expr expression) {
        return new Body(new Code(expression, false, false, false));
    }

    /** The block with its braces, or the expression without its arrow. */
    @Override
    public Span span() {
        return span;
    }

    public boolean isExpression() {
        return isExpression;
    }

    /** The block, or null for an expression body. */
    public Stmt.Block block() {
        return isExpression ? null : (Stmt.Block) code().root();
    }

    /** The expression, or null for a block body. */
    public Expr expression() {
        return isExpression ? (Expr) code().root() : null;
    }

    /** Whether the function is an iterator. */
    public boolean containsYield() {
        return !isExpression && code().containsYield();
    }

    public boolean containsAwait() {
        return code().containsAwait();
    }

    /** Whether a block has a {@code return} statement with a value. */
    public boolean returnsValue() {
        return code().returnsValue();
    }

    private synchronized Code code() {
        if (code == null) {
            code = deferred.get();
        }
        return code;
    }
}
