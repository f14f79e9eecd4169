package varsharp.binding;

import java.util.List;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Problem;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.ConditionalAccess;
import varsharp.syntax.Expr.Is;
import varsharp.syntax.Expr.Lambda;
import varsharp.syntax.Expr.LambdaKind;
import varsharp.syntax.Expr.Switch;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Expr.Unary;
import varsharp.syntax.Modifier;
import varsharp.syntax.Syntax;

/** What C# keeps out of expression trees, although the delegate that stands for one here could run it. */
final class ExpressionTreeRules extends Topic {
    ExpressionTreeRules(Binder binder) {
        super(binder);
    }

    void check(Lambda lambda, List<Syntax> parts) {
        if (lambda.kind() != LambdaKind.LAMBDA && lambda.kind() != LambdaKind.QUERY) {
            report(BindingProblem.ANONYMOUS_METHOD_AS_TREE, lambda.span());
        } else if (lambda.modifiers().has(Modifier.ASYNC)) {
            report(BindingProblem.ASYNC_AS_TREE, lambda.span());
        } else if (!lambda.body().isExpression()) {
            report(BindingProblem.STATEMENTS_AS_TREE, lambda.span());
        } else {
            for (Syntax part : parts) {
                Problem problem = problemWith(part);
                if (problem != null) {
                    report(problem, part.span());
                }
            }
        }
    }

    private static Problem problemWith(Syntax part) {
        return switch (part) {
            case Assignment _ -> BindingProblem.ASSIGNMENT_IN_TREE;
            case Unary unary when UnaryBinder.isStep(unary) -> BindingProblem.ASSIGNMENT_IN_TREE;
            case ConditionalAccess _ -> BindingProblem.CONDITIONAL_ACCESS_IN_TREE;
            case Tuple _ -> BindingProblem.TUPLE_IN_TREE;
            case Switch _ -> BindingProblem.SWITCH_IN_TREE;
            case Is is when !PatternBinder.isPlainTypeTest(is) -> BindingProblem.PATTERN_IN_TREE;
            default -> null;
        };
    }
}
