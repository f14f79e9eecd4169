package varsharp.binding;

import java.util.List;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.source.Span;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Await;

/** {@code await}, and where it may stand. */
final class AwaitBinder extends Topic {
    AwaitBinder(Binder binder) {
        super(binder);
    }

    Expr bind(Await syntax) {
        Term operand = operand(syntax.operand());
        Span span = syntax.span();
        if (operand.type() == null || operand.type().isVoid()) {
            report(
                    operand.type() == null ? BindingProblem.AWAIT_WITHOUT_TYPE : BindingProblem.AWAIT_VOID,
                    span,
                    operand.description());
            return abandon(span, operand);
        }
        checkAllowed(span);
        function().noteAwait(span);
        return await(span, natural(operand));
    }

    /** Neither a ref struct nor a returned reference can be set aside while a later argument is awaited. */
    void checkPendingArguments(Expr.Call call) {
        for (Argument argument : call.arguments()) {
            Expr value = argument.value();
            if (argument.refKind() != RefKind.NONE) {
                checkPendingReference(value, call.span());
            } else if (value.type().isRefLike() && isAwaitedAfter(value, call.span())) {
                report(BindingProblem.REF_STRUCT_AWAITS, function().lastAwait(), value.type());
            }
        }
    }

    void checkPendingReference(Expr variable, Span whole) {
        MemberSymbol source = switch (variable) {
            case Expr.Call call when call.method().returnRefKind() != RefKind.NONE -> call.method();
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

    void checkAllowed(Span span) {
        FunctionContext function = function();
        MethodSymbol method = function.method();
        if (function.isQueryClause()) {
            report(BindingProblem.AWAIT_IN_QUERY, span);
        } else if (function.isLambda() && !method.isAsync()) {
            report(BindingProblem.AWAIT_IN_PLAIN_LAMBDA, span);
        } else if (method == null || (!method.isNested() && binder.phase != Binder.Phase.BODY)) {
            report(BindingProblem.AWAIT_OUTSIDE_METHOD, span);
        } else if (!method.isAsync()) {
            report(
                    method.returnType().isVoid()
                            ? BindingProblem.AWAIT_IN_VOID_METHOD
                            : BindingProblem.AWAIT_IN_PLAIN_METHOD,
                    span);
        } else if (function.isInside(Region.Kind.LOCK)) {
            report(BindingProblem.AWAIT_IN_LOCK, span);
        } else if (function.isInside(Region.Kind.FILTER)) {
            report(BindingProblem.AWAIT_IN_FILTER, span);
        }
    }

    Expr await(Span span, Expr awaitable) {
        Expr getAwaiter = binder.calls.invoke(span, awaitable, "GetAwaiter", List.of());
        TypeSymbol type = getAwaiter.type();
        if (type.isError()) {
            return getAwaiter;
        }
        LocalSymbol awaiter = temporary(type, span);
        PropertySymbol isCompleted = binder.members.findProperty(type, "IsCompleted");
        Expr getResult = binder.calls.tryInvoke(span, Nodes.read(awaiter, span), "GetResult");
        if (isCompleted == null || getResult == null) {
            report(BindingProblem.NO_SUCH_MEMBER, span, type, isCompleted == null ? "IsCompleted" : "GetResult");
        } else if (!isCompleted.type().is(SpecialType.BOOL)) {
            report(BindingProblem.BAD_AWAITER, span, type);
        } else if (!type.isSubtypeOf(types().library("System.Runtime.CompilerServices.INotifyCompletion"))) {
            report(BindingProblem.AWAITER_CANNOT_NOTIFY, span, type);
        } else {
            return new Expr.Await(
                    span,
                    getResult.type(),
                    getAwaiter,
                    awaiter,
                    Nodes.property(span, Nodes.read(awaiter, span), isCompleted),
                    getResult);
        }
        return Nodes.invalid(span, getAwaiter);
    }
}
