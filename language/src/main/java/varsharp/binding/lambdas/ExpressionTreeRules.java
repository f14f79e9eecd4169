package varsharp.binding.lambdas;

import varsharp.api.Problem;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.Topic;
import varsharp.binding.operators.UnaryBinder;
import varsharp.binding.patterns.PatternBinder;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.LocalSymbol;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.ConditionalAccess;
import varsharp.syntax.Expr.Invocation;
import varsharp.syntax.Expr.Is;
import varsharp.syntax.Expr.Lambda;
import varsharp.syntax.Expr.LambdaKind;
import varsharp.syntax.Expr.Switch;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Expr.Unary;
import varsharp.syntax.Modifier;
import varsharp.syntax.Syntax;

/** What C# keeps out of expression trees, although the delegate that stands for one here could run it. */
public final class ExpressionTreeRules extends Topic {

    public ExpressionTreeRules(BindingContext context) {
        super(context);
    }

    void check(Lambda lambda, FunctionContext body) {
        if (lambda.kind() != LambdaKind.LAMBDA && lambda.kind() != LambdaKind.QUERY) {
            report(BindingProblem.ANONYMOUS_METHOD_AS_TREE, lambda.span());
        } else if (lambda.modifiers().has(Modifier.ASYNC)) {
            report(BindingProblem.ASYNC_AS_TREE, lambda.span());
        } else if (!lambda.body().isExpression()) {
            report(BindingProblem.STATEMENTS_AS_TREE, lambda.span());
        } else {
            body.calls().forEach(this::checkCall);
            for (Syntax part : body.expressions()) {
                Problem problem = problemWith(part);
                if (problem != null) {
                    report(problem, part.span());
                }
            }
        }
    }

    private void checkCall(FunctionContext.WrittenCall written) {
        Expr.Call call = written.call();
        // Our library often has an optional parameter where .NET has two overloads.
        if (written.usesDefaults() && !call.method().isLibrary()) {
            report(BindingProblem.OMITTED_ARGUMENT_IN_TREE, call.span());
        } else if (call.method().isNested()) {
            report(BindingProblem.LOCAL_FUNCTION_IN_TREE, call.span());
        }
        for (Argument argument : call.arguments()) {
            Expr value = argument.value();
            if (value instanceof Expr.Discard) {
                report(BindingProblem.DISCARD_IN_TREE, value.span());
            } else if (value instanceof Expr.Variable use
                    && use.span().contains(use.variable().span())
                    && use.variable() instanceof LocalSymbol) {
                report(BindingProblem.OUT_VARIABLE_IN_TREE, value.span());
            }
        }
    }

    private static Problem problemWith(Syntax part) {
        return switch (part) {
            case Assignment _ -> BindingProblem.ASSIGNMENT_IN_TREE;
            case Unary unary when UnaryBinder.isStep(unary) -> BindingProblem.ASSIGNMENT_IN_TREE;
            case ConditionalAccess _ -> BindingProblem.CONDITIONAL_ACCESS_IN_TREE;
            case Invocation call
            when call.arguments().stream().anyMatch(argument -> argument.name() != null) ->
                BindingProblem.NAMED_ARGUMENT_IN_TREE;
            case Tuple _ -> BindingProblem.TUPLE_IN_TREE;
            case Switch _ -> BindingProblem.SWITCH_IN_TREE;
            case Is is when !PatternBinder.isPlainTypeTest(is) -> BindingProblem.PATTERN_IN_TREE;
            default -> null;
        };
    }
}
