package varsharp.binding.lambdas;

import java.util.List;
import varsharp.api.Problem;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.Topic;
import varsharp.binding.operators.UnaryBinder;
import varsharp.binding.patterns.PatternBinder;
import varsharp.bound.Argument;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.TreeProblem;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.VersionRule;
import varsharp.syntax.Expr.ArrayCreation;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.Binary;
import varsharp.syntax.Expr.Collection;
import varsharp.syntax.Expr.ConditionalAccess;
import varsharp.syntax.Expr.ElementAccess;
import varsharp.syntax.Expr.ImplicitElementAccess;
import varsharp.syntax.Expr.Initializer;
import varsharp.syntax.Expr.Invocation;
import varsharp.syntax.Expr.Is;
import varsharp.syntax.Expr.Lambda;
import varsharp.syntax.Expr.LambdaKind;
import varsharp.syntax.Expr.ObjectCreation;
import varsharp.syntax.Expr.Range;
import varsharp.syntax.Expr.Switch;
import varsharp.syntax.Expr.Tuple;
import varsharp.syntax.Expr.Unary;
import varsharp.syntax.Expr.With;
import varsharp.syntax.Modifier;
import varsharp.syntax.Syntax;

/** What C# keeps out of expression trees, although the delegate that stands for one here could run it. */
public final class ExpressionTreeRules extends Topic {

    public ExpressionTreeRules(BindingContext context) {
        super(context);
    }

    void check(Lambda lambda, FunctionContext body, Expr bound) {
        if (lambda.kind() != LambdaKind.LAMBDA && lambda.kind() != LambdaKind.QUERY) {
            report(BindingProblem.ANONYMOUS_METHOD_AS_TREE, lambda.span());
        } else if (lambda.modifiers().has(Modifier.ASYNC)) {
            report(BindingProblem.ASYNC_AS_TREE, lambda.span());
        } else if (!lambda.body().isExpression()) {
            report(BindingProblem.STATEMENTS_AS_TREE, lambda.span());
        } else {
            body.calls().forEach(this::checkCall);
            for (ParameterSymbol parameter : body.method().parameters()) {
                if (parameter.isRef()) {
                    report(TreeProblem.REF_PARAMETER, parameter.span());
                }
            }
            BoundChildren.walk(bound, this::checkNode);
            for (Syntax part : body.expressions()) {
                Problem problem = problemWith(part);
                if (problem != null) {
                    report(problem, blamed(part).span());
                }
            }
        }
    }

    private void checkNode(Object piece) {
        switch (piece) {
            case Expr.Throw thrown
            when thrown.span().text().startsWith("throw") -> report(TreeProblem.THROW, thrown.span());
            case Expr.Call call when call.viaBase() -> report(TreeProblem.BASE, call.span());
            case Expr.Property use when use.viaBase() -> report(TreeProblem.BASE, use.span());
            case Expr.Call call
            when call.method().returnRefKind() != RefKind.NONE -> report(TreeProblem.REF_RESULT, call.span());
            case Expr.Property use
            when use.property().refKind() != RefKind.NONE -> report(TreeProblem.REF_RESULT, use.span());
            case Expr.Let let
            when let.value().type().isTuple() && let.body() instanceof Expr.Tuple ->
                report(TreeProblem.TUPLE_CONVERSION, let.span());
            case Expr.Let let
            when let.value().type().isTuple() && let.type().is(SpecialType.BOOL) ->
                report(TreeProblem.TUPLE_EQUALITY, let.span());
            // Since C# 14 an array's Contains means a span's, which a tree may hold.
            case Expr.Call call
            when call.method().kind() == MethodKind.CONVERSION && follows(VersionRule.SPAN_CONVERSIONS) -> {}
            case Expr value
            when value.type().isRefLike() && SpanHelper.of(value) == null ->
                report(TreeProblem.REF_STRUCT, value.span());
            default -> {}
        }
    }

    private static Syntax blamed(Syntax part) {
        return switch (part) {
            case Binary binary -> binary.left();

            case ObjectCreation creation -> indexInitializer(creation);
            default -> part;
        };
    }

    private static Syntax indexInitializer(ObjectCreation creation) {
        for (Syntax element : creation.initializer() == null
                ? List.<Syntax>of()
                : creation.initializer().elements()) {
            if (element instanceof Assignment assignment && assignment.target() instanceof ImplicitElementAccess) {
                return assignment.target();
            }
        }
        return null;
    }

    private static boolean isFromEnd(Syntax syntax) {
        return syntax instanceof Unary unary && unary.operator() == varsharp.syntax.UnaryOperator.FROM_END;
    }

    private void checkCall(FunctionContext.WrittenCall written) {
        Expr.Call call = written.call();
        // Our library often has an optional parameter where .NET has two overloads.
        if (written.usesDefaults()
                && !follows(VersionRule.OPTIONAL_ARGUMENTS_IN_TREES)
                && !call.method().isLibrary()) {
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

    private Problem problemWith(Syntax part) {
        return switch (part) {
            case Assignment _ -> BindingProblem.ASSIGNMENT_IN_TREE;
            case Unary unary when UnaryBinder.isStep(unary) -> BindingProblem.ASSIGNMENT_IN_TREE;
            case ConditionalAccess _ -> BindingProblem.CONDITIONAL_ACCESS_IN_TREE;
            case Invocation call
            when !follows(VersionRule.OPTIONAL_ARGUMENTS_IN_TREES)
                    && call.arguments().stream().anyMatch(argument -> argument.name() != null) ->
                BindingProblem.NAMED_ARGUMENT_IN_TREE;
            case Unary unary when isFromEnd(unary) -> TreeProblem.FROM_END;
            case Range _ -> TreeProblem.RANGE;
            case ElementAccess access
            when access.arguments().stream()
                    .anyMatch(index -> isFromEnd(index.value()) || index.value() instanceof Range) ->
                TreeProblem.INDEXING_BY_PATTERN;
            case Collection _ -> TreeProblem.COLLECTION;
            case With _ -> TreeProblem.WITH;
            case Binary binary
            when binary.operator() == varsharp.syntax.BinaryOperator.COALESCE
                    && binary.left().span().text().equals("null") -> TreeProblem.COALESCED_NULL;
            case ArrayCreation creation
            when creation.initializer() != null
                    && creation.initializer().elements().stream().anyMatch(Initializer.class::isInstance) ->
                TreeProblem.MULTIDIMENSIONAL_INITIALIZER;
            case ObjectCreation creation when indexInitializer(creation) != null -> TreeProblem.INDEX_INITIALIZER;
            case Tuple _ -> BindingProblem.TUPLE_IN_TREE;
            case Switch _ -> BindingProblem.SWITCH_IN_TREE;
            case Is is when !PatternBinder.isPlainTypeTest(is) -> BindingProblem.PATTERN_IN_TREE;
            default -> null;
        };
    }
}
