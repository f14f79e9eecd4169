package varsharp.binding.context;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.bound.Label;
import varsharp.bound.Stmt;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Syntax;

/** What is known of the function, outermost or nested, whose statements are being bound. */
public final class FunctionContext {
    /**
     * A return statement of a lambda, which waits for the delegate type.
     *
     * @param value null for a bare {@code return}
     * @param slot the statements of the block that stands in its place
     */
    public record PendingReturn(Span span, Term value, boolean byRef, LocalScope scope, List<Stmt> slot) {}

    /** A call in a lambda, and whether it leaves out an optional argument. */
    public record WrittenCall(Expr.Call call, boolean usesDefaults) {}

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
    public MethodSymbol method() {
        return method;
    }

    public FunctionContext parent() {
        return parent;
    }

    public boolean isLambda() {
        return method != null && method.kind() == MethodKind.LAMBDA;
    }

    boolean isWithinLambda() {
        return isLambda() || (parent != null && parent.isWithinLambda());
    }

    public boolean isQueryClause() {
        return queryClause;
    }

    public void markQueryClause() {
        queryClause = true;
    }

    /** Null unless the function is an iterator. */
    public TypeSymbol yieldType() {
        return yieldType;
    }

    public void setYieldType(TypeSymbol type) {
        yieldType = type;
    }

    public List<PendingReturn> pendingReturns() {
        return pendingReturns;
    }

    /** The expressions of a lambda that have been bound, which an expression tree must be able to hold. */
    public List<Syntax> expressions() {
        return expressions;
    }

    public List<WrittenCall> calls() {
        return calls;
    }

    /** The {@code await} expression that was bound last, or null. */
    public Span lastAwait() {
        return lastAwait;
    }

    public void noteAwait(Span span) {
        lastAwait = span;
    }

    public Region region() {
        return region;
    }

    /** The innermost enclosing region of a kind, or null. */
    public Region region(Region.Kind kind) {
        Region found = region;
        while (found != null && found.kind() != kind) {
            found = found.parent();
        }
        return found;
    }

    public boolean isInside(Region.Kind kind) {
        return region(kind) != null;
    }

    public void enter(Region.Kind kind) {
        region = new Region(region, kind, null, null, null);
    }

    public Region enterLoop() {
        region = new Region(region, Region.Kind.LOOP, new Label("continue"), new Label("break"), null);
        return region;
    }

    public Region enterSwitch(SwitchCases cases) {
        region = new Region(region, Region.Kind.SWITCH, null, new Label("break"), cases);
        return region;
    }

    public void leave() {
        region = region.parent();
    }
}
