package varsharp.binding;

import java.util.ArrayList;
import java.util.List;
import varsharp.bound.Expr;
import varsharp.bound.Label;
import varsharp.bound.Stmt;
import varsharp.source.Span;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Syntax;

/** What is known of the function, outermost or nested, whose statements are being bound. */
final class FunctionContext {
    /**
     * A return statement of a lambda, which waits for the delegate type.
     *
     * @param value null for a bare {@code return}
     * @param slot the statements of the block that stands in its place
     */
    record PendingReturn(Span span, Term value, boolean byRef, LocalScope scope, List<Stmt> slot) {}

    /** A call in a lambda, and whether it leaves out an optional argument. */
    record WrittenCall(Expr.Call call, boolean usesDefaults) {}

    private final MethodSymbol method;
    private final FunctionContext parent;
    private final List<PendingReturn> pendingReturns = new ArrayList<>();
    private final List<Syntax> expressions = new ArrayList<>();
    private final List<WrittenCall> calls = new ArrayList<>();
    private Span lastAwait;
    private Region region;
    private TypeSymbol yieldType;
    private boolean queryClause;

    FunctionContext(MethodSymbol method, FunctionContext parent) {
        this.method = method;
        this.parent = parent;
    }

    /** Null for the value of a constant. */
    MethodSymbol method() {
        return method;
    }

    FunctionContext parent() {
        return parent;
    }

    boolean isLambda() {
        return method != null && method.kind() == MethodKind.LAMBDA;
    }

    boolean isWithinLambda() {
        return isLambda() || (parent != null && parent.isWithinLambda());
    }

    boolean isQueryClause() {
        return queryClause;
    }

    void markQueryClause() {
        queryClause = true;
    }

    /** Null unless the function is an iterator. */
    TypeSymbol yieldType() {
        return yieldType;
    }

    void setYieldType(TypeSymbol type) {
        yieldType = type;
    }

    List<PendingReturn> pendingReturns() {
        return pendingReturns;
    }

    /** The expressions of a lambda that have been bound, which an expression tree must be able to hold. */
    List<Syntax> expressions() {
        return expressions;
    }

    List<WrittenCall> calls() {
        return calls;
    }

    /** The {@code await} expression that was bound last, or null. */
    Span lastAwait() {
        return lastAwait;
    }

    void noteAwait(Span span) {
        lastAwait = span;
    }

    Region region() {
        return region;
    }

    /** The innermost enclosing region of a kind, or null. */
    Region region(Region.Kind kind) {
        Region found = region;
        while (found != null && found.kind() != kind) {
            found = found.parent();
        }
        return found;
    }

    boolean isInside(Region.Kind kind) {
        return region(kind) != null;
    }

    void enter(Region.Kind kind) {
        region = new Region(region, kind, null, null, null);
    }

    Region enterLoop() {
        region = new Region(region, Region.Kind.LOOP, new Label("continue"), new Label("break"), null);
        return region;
    }

    Region enterSwitch(SwitchBinder.Cases cases) {
        region = new Region(region, Region.Kind.SWITCH, null, new Label("break"), cases);
        return region;
    }

    void leave() {
        region = region.parent();
    }
}
