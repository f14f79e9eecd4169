package varsharp.binding.lambdas;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Term;
import varsharp.binding.context.Topic;
import varsharp.binding.context.Types;
import varsharp.binding.statements.ExpressionStatements;
import varsharp.binding.statements.FunctionBinder;
import varsharp.binding.statements.JumpBinder;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.resolution.Operand;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Signature;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Lambda;
import varsharp.syntax.Expr.LambdaKind;
import varsharp.syntax.Expr.RangeVariable;
import varsharp.syntax.Modifier;

/** The body of a lambda, bound for one list of parameter types. It reports nothing until it is finished. */
final class LambdaBody extends Topic {
    private final Lambda syntax;
    private final MethodSymbol method;
    private final LocalScope scope;
    private final Diagnostics diagnostics = new Diagnostics();
    private Stmt.Block block;

    private final FunctionBinder functionBinder;
    private final JumpBinder jumpBinder;

    LambdaBody(
            BindingContext context,
            FunctionBinder functionBinder,
            JumpBinder jumpBinder,
            Lambda syntax,
            LocalScope outer,
            Signature signature) {
        super(context);
        this.functionBinder = functionBinder;
        this.jumpBinder = jumpBinder;
        this.syntax = syntax;
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (syntax.modifiers().has(Modifier.STATIC)) {
            traits.add(Trait.STATIC);
        }
        if (syntax.modifiers().has(Modifier.ASYNC)) {
            traits.add(Trait.ASYNC);
        }
        method = MethodSymbol.lambda(
                outer.declarations().containingType(),
                outer.function().method(),
                syntax.arrowSpan(),
                traits,
                signature);
        scope = outer.nestedFunction(method);
    }

    /** Over the limit on bindings, which has been reported, the body is taken to be empty. */
    void bind(boolean withinLimit) {
        if (!withinLimit) {
            block = BoundNodes.block(syntax.span());
            return;
        }
        block = context.reportingTo(
                diagnostics,
                () -> context.within(scope, () -> {
                    declareParameters();
                    functionBinder.checkResumableParameters(method, false);
                    return functionBinder.block(syntax.body());
                }));
    }

    private void declareParameters() {
        boolean isQuery = syntax.kind() == LambdaKind.QUERY;
        if (isQuery) {
            function().markQueryClause();
        }
        int underscores = 0;
        for (ParameterSymbol parameter : method.parameters()) {
            underscores += parameter.name().equals("_") ? 1 : 0;
        }
        for (ParameterSymbol parameter : method.parameters()) {
            if (underscores > 1 && parameter.name().equals("_")) {
                continue;
            }
            if (scope.symbol(parameter.name()) != null) {
                report(
                        isQuery ? BindingProblem.DUPLICATE_RANGE_VARIABLE : BindingProblem.DUPLICATE_PARAMETER,
                        parameter.span(),
                        parameter);
            } else if (isQuery) {
                checkRangeVariable(parameter.name(), parameter.span());
            }
            scope.declare(parameter);
        }
        for (RangeVariable variable : syntax.rangeVariables()) {
            checkRangeVariable(variable.name().text(), variable.name().span());
            scope.declareRangeVariable(variable.name().text(), variable.access());
        }
    }

    private void checkRangeVariable(String name, Span span) {
        LocalScope holder = scope.parent().scopeOf(name);
        if (holder != null && holder.function() == scope.parent().function() && !name.startsWith("<>")) {
            report(BindingProblem.RANGE_VARIABLE_CONFLICT, span, name);
        }
    }

    FunctionContext functionContext() {
        return scope.function();
    }

    boolean hasErrors() {
        return diagnostics.hasErrors();
    }

    private List<FunctionContext.PendingReturn> pendingReturns() {
        return scope.function().pendingReturns();
    }

    List<Operand> returns() {
        List<Operand> returned = new ArrayList<>();
        for (FunctionContext.PendingReturn pending : pendingReturns()) {
            if (pending.value() != null) {
                returned.add(pending.value().operand());
            }
        }
        return returned;
    }

    private TypeSymbol resultType(TypeSymbol returnType) {
        return method.isAsync() ? Types.asyncResult(returnType, types()) : returnType;
    }

    boolean fits(TypeSymbol returnType) {
        TypeSymbol result = resultType(returnType);
        if (result == null || hasErrors()) {
            return false;
        }
        if (result.isVoid()) {
            return syntax.body().isExpression()
                    ? ExpressionStatements.isStatement(syntax.body().expression())
                    : returns().isEmpty();
        }
        for (FunctionContext.PendingReturn pending : pendingReturns()) {
            if (pending.value() == null || !converts(pending.value(), result)) {
                return false;
            }
        }
        return !neverReturnsValue();
    }

    /** Whether the body has no return and plainly runs to its end. Flow analysis judges the subtler cases. */
    private boolean neverReturnsValue() {
        return pendingReturns().isEmpty() && !mayNotComplete(block);
    }

    private boolean mayNotComplete(Stmt statement) {
        return switch (statement) {
            case Stmt.Throw _ -> true;
            case Stmt.Block inner -> anyMayNotComplete(inner.statements());
            case Stmt.If branch ->
                branch.whenFalse() != null && mayNotComplete(branch.whenTrue()) && mayNotComplete(branch.whenFalse());
            case Stmt.Loop loop ->
                (loop.condition() == null || Constant.TRUE.equals(BoundNodes.constantOf(loop.condition())))
                        && !jumpBinder.isTarget(loop.exit());
            case Stmt.Try attempt ->
                mayNotComplete(attempt.body())
                        && attempt.catches().stream().allMatch(clause -> mayNotComplete(clause.body()));
            case Stmt.Switch choice ->
                !jumpBinder.isTarget(choice.exit())
                        && choice.sections().stream()
                                .flatMap(section -> section.cases().stream())
                                .anyMatch(label -> label.pattern() == null);
            case null, default -> false;
        };
    }

    private boolean anyMayNotComplete(List<Stmt> statements) {
        for (Stmt statement : statements.reversed()) {
            if (statement instanceof Stmt.Labeled) {
                return false;
            }
            if (mayNotComplete(statement)) {
                return true;
            }
        }
        return false;
    }

    /** Converts the returned values, and reports all that is wrong with the body. */
    Expr finish(NamedType delegate) {
        TypeSymbol returnType = delegate.delegateInvoke().returnType();
        TypeSymbol result = resultType(returnType);
        Span span = syntax.span();
        if (result == null) {
            report(BindingProblem.ASYNC_LAMBDA_RETURN_TYPE, syntax.arrowSpan(), delegate);
            return abandon();
        }

        method.setReturnType(returnType);
        finishReturns(result);
        return new Expr.Lambda(span, delegate, new Body(method, block, false));
    }

    Expr abandon() {
        method.setReturnType(PseudoType.ERROR);
        finishReturns(PseudoType.ERROR);
        NamedType delegate = types().special(SpecialType.DELEGATE);
        return BoundNodes.invalid(
                syntax.span(), new Expr.Lambda(syntax.span(), delegate, new Body(method, block, false)));
    }

    private void finishReturns(TypeSymbol result) {
        if (!context.hasGivenUp()) {
            context.diagnostics().addAll(diagnostics);
        }
        for (FunctionContext.PendingReturn pending : pendingReturns()) {
            Term value = pending.value();
            boolean mismatched = value != null && value.type() != null && !result.isVoid() && !converts(value, result);
            pending.slot()
                    .add(context.within(
                            pending.scope(),
                            () -> syntax.body().isExpression()
                                    ? functionBinder.expressionBody(
                                            syntax.body().expression(), value, pending.byRef(), result)
                                    : functionBinder.returning(pending.span(), value, pending.byRef(), result)));
            if (mismatched && syntax.kind() != LambdaKind.QUERY) {
                report(BindingProblem.LAMBDA_RETURN_MISMATCH, value.span(), result);
            }
        }
    }
}
