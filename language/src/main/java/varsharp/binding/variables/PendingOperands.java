package varsharp.binding.variables;

import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.Topic;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.RefKind;

/** What cannot be set aside while a later operand is awaited. */
public final class PendingOperands extends Topic {

    public PendingOperands(BindingContext context) {
        super(context);
    }

    /** Neither a ref struct nor a returned reference can be set aside while a later argument is awaited. */
    public void checkPendingArguments(Expr.Call call) {
        for (Argument argument : call.arguments()) {
            Expr value = argument.value();
            if (argument.refKind() != RefKind.NONE) {
                checkPendingReference(value, call.span());
            } else if (value.type().isRefLike() && isAwaitedAfter(value, call.span())) {
                report(BindingProblem.REF_STRUCT_AWAITS, function().lastAwait(), value.type());
            }
        }
    }

    public void checkPendingReference(Expr variable, Span whole) {
        MemberSymbol source = switch (variable) {
            case Expr.Call call
            when call.method().returnRefKind() != RefKind.NONE && SpanHelper.of(call) == null -> call.method();
            case Expr.Property use when use.property().refKind() != RefKind.NONE -> use.property();
            default -> null;
        };
        if (source != null && isAwaitedAfter(variable, whole)) {
            report(BindingProblem.RETURNED_REF_AWAITS, variable.span(), source);
        }
    }

    private boolean isAwaitedAfter(Expr operand, Span whole) {
        Span await = function().lastAwait();
        return await != null
                && whole.contains(await)
                && await.start() >= operand.span().end();
    }
}
