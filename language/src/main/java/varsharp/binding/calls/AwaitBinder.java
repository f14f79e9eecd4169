package varsharp.binding.calls;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Region;
import varsharp.binding.context.Term;
import varsharp.binding.names.MemberBinder;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Await;

/** {@code await}, and where it may stand. */
public final class AwaitBinder extends ExpressionTopic {

    private final CallBinder callBinder;
    private final MemberBinder memberBinder;

    public AwaitBinder(BindingContext context, Operands operands, CallBinder callBinder, MemberBinder memberBinder) {
        super(context, operands);
        this.callBinder = callBinder;
        this.memberBinder = memberBinder;
    }

    public Expr bind(Await syntax) {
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

    public void checkAllowed(Span span) {
        FunctionContext function = function();
        MethodSymbol method = function.method();
        if (function.isQueryClause()) {
            report(BindingProblem.AWAIT_IN_QUERY, span);
        } else if (function.isLambda() && !method.isAsync()) {
            report(BindingProblem.AWAIT_IN_PLAIN_LAMBDA, span);
        } else if (method == null || (!method.isNested() && context.phase() != BindingContext.Phase.BODY)) {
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

    public Expr await(Span span, Expr awaitable) {
        Expr getAwaiter = callBinder.invoke(span, awaitable, "GetAwaiter", List.of());
        TypeSymbol type = getAwaiter.type();
        if (type.isError()) {
            return getAwaiter;
        }
        LocalSymbol awaiter = temporary(type, span);
        PropertySymbol isCompleted = memberBinder.findProperty(type, "IsCompleted");
        Expr getResult = callBinder.tryInvoke(span, BoundNodes.read(awaiter, span), "GetResult");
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
                    BoundNodes.property(span, BoundNodes.read(awaiter, span), isCompleted),
                    getResult);
        }
        return BoundNodes.invalid(span, getAwaiter);
    }
}
