package varsharp.flow.escape;

import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.symbols.ParameterSymbol;

/**
 * A place where something would travel further than its limit.
 *
 * @param span the whole statement, assignment or call
 * @param target the variable that would receive it, with its limit; both are null for a return
 * @param call for {@link Way#CALL}, with the parameter whose argument is too short-lived
 */
record Breach(
        Way way, Span span, Limit source, Expr target, Limit targetLimit, Invocation call, ParameterSymbol parameter) {
    /** How it would travel. */
    enum Way {
        RETURN,
        REF_RETURN,
        ASSIGNMENT,
        REF_ASSIGNMENT,
        /** Through a second name for a ref struct variable, which allows it shorter-lived contents. */
        SHARED_VARIABLE,
        CALL
    }

    Breach(Way way, Span span, Limit source, Expr target, Limit targetLimit) {
        this(way, span, source, target, targetLimit, null, null);
    }

    Reach wanted() {
        return targetLimit == null ? Reach.RETURN_ONLY : targetLimit.reach();
    }

    boolean isReal() {
        return !source.allows(wanted());
    }

    /** From the expression that escapes back to where its limit starts. */
    List<Limit> chain() {
        return source.chain(wanted());
    }
}
