package varsharp.binding.statements;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Region;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.variables.LocalScopes;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Ref;
import varsharp.syntax.Expr.Throw;
import varsharp.syntax.Stmt.LocalFunction;
import varsharp.syntax.Stmt.Return;
import varsharp.syntax.Stmt.YieldBreak;
import varsharp.syntax.Stmt.YieldReturn;
import varsharp.syntax.Syntax;

/** The bodies of functions, and the statements that leave them: {@code return} and {@code yield}. */
public final class FunctionBinder extends ExpressionTopic {
    private static final List<String> ITERATOR_TYPES =
            List.of(Types.GENERIC_ENUMERABLE, "System.Collections.Generic.IEnumerator");
    private static final List<String> ASYNC_ITERATOR_TYPES =
            List.of(Types.ASYNC_ENUMERABLE, "System.Collections.Generic.IAsyncEnumerator");

    private final ExpressionStatements expressionStatements;
    private final JumpBinder jumpBinder;
    private final LocalScopes localScopes;
    private final NestedStatements nestedStatements;
    private final VariableRules variableRules;

    public FunctionBinder(
            BindingContext context,
            Operands operands,
            ExpressionStatements expressionStatements,
            JumpBinder jumpBinder,
            LocalScopes localScopes,
            NestedStatements nestedStatements,
            VariableRules variableRules) {
        super(context, operands);
        this.expressionStatements = expressionStatements;
        this.jumpBinder = jumpBinder;
        this.localScopes = localScopes;
        this.nestedStatements = nestedStatements;
        this.variableRules = variableRules;
    }

    public void declareParameters(MethodSymbol method) {
        for (ParameterSymbol parameter : method.parameters()) {
            context.scope().declare(parameter);
        }
    }

    Stmt localFunction(LocalFunction syntax) {
        MethodSymbol method =
                (MethodSymbol) context.scope().declaredAt(syntax.method().name());
        if (syntax.method().body() == null) {
            return BoundNodes.block(syntax.span());
        }
        return new Stmt.LocalFunction(
                syntax.span(), context.within(context.scope().nestedFunction(method), () -> {
                    declareParameters(method);
                    return body(method, syntax.method().body());
                }));
    }

    /** The body of any function but a lambda. The parameters are in scope. */
    public Body body(MethodSymbol method, varsharp.syntax.Body syntax) {
        boolean isIterator = syntax.containsYield();
        TypeSymbol returnType = method.returnType();
        if (isIterator) {
            function().setYieldType(yieldType(method));
        } else if (method.isAsync() && Types.asyncResult(returnType, types()) == null) {
            report(BindingProblem.ASYNC_RETURN_TYPE, method.span(), returnType);
        }
        checkResumableParameters(method, isIterator);
        return new Body(method, block(syntax), isIterator);
    }

    private TypeSymbol yieldType(MethodSymbol method) {
        TypeSymbol returnType = method.returnType();
        TypeSymbol synchronous = elementOf(returnType, ITERATOR_TYPES);
        TypeSymbol asynchronous = elementOf(returnType, ASYNC_ITERATOR_TYPES);
        if (Types.is(returnType, Types.ENUMERABLE, 0) || Types.is(returnType, "System.Collections.IEnumerator", 0)) {
            synchronous = types().objectType();
        }
        if (method.returnRefKind() != RefKind.NONE) {
            report(BindingProblem.ITERATOR_RETURNS_REF, method.span(), method);
        } else if (synchronous == null && asynchronous == null) {
            report(BindingProblem.ITERATOR_RETURN_TYPE, method.span(), method, returnType);
        } else if (synchronous != null && method.isAsync()) {
            report(BindingProblem.ASYNC_RETURN_TYPE, method.span(), returnType);
        } else if (asynchronous != null && !method.isAsync()) {
            report(BindingProblem.ASYNC_ITERATOR_NEEDS_ASYNC, method.span(), method);
        } else {
            return synchronous != null ? synchronous : asynchronous;
        }
        return PseudoType.ERROR;
    }

    private static TypeSymbol elementOf(TypeSymbol type, List<String> sequenceTypes) {
        TypeSymbol element = Types.argumentOf(type, sequenceTypes.getFirst());
        return element != null ? element : Types.argumentOf(type, sequenceTypes.getLast());
    }

    /** A function that can be suspended outlives its caller's variables. */
    public void checkResumableParameters(MethodSymbol method, boolean isIterator) {
        for (ParameterSymbol parameter : method.parameters()) {
            if (parameter.isRef() && method.isAsync()) {
                report(BindingProblem.ASYNC_REF_PARAMETER, parameter.span());
            } else if (parameter.isRef() && isIterator) {
                report(BindingProblem.ITERATOR_REF_PARAMETER, parameter.span());
            } else if (method.isAsync() && parameter.type().isRefLike()) {
                report(BindingProblem.REF_STRUCT_IN_ASYNC, parameter.span(), parameter.type());
            }
        }
    }

    public Stmt.Block block(varsharp.syntax.Body syntax) {
        if (!syntax.isExpression()) {
            return nestedStatements.block(syntax.block());
        }
        localScopes.enterScope();
        Syntax expression = syntax.expression();
        localScopes.declareIn(expression);
        List<Stmt> statements = new ArrayList<>(1);
        if (function().isLambda()) {
            defer(expression.span(), expression, returned(expression, true), statements);
        } else if (resultType().isVoid()
                && ExpressionStatements.isStatement(expression)
                && !(expression instanceof Throw)) {
            statements.add(expressionStatements.withoutDeclarations(expression));
        } else {
            statements.add(
                    expressionBody(expression, returned(expression, true), expression instanceof Ref, resultType()));
        }
        return new Stmt.Block(syntax.span(), localScopes.leaveScope(), statements);
    }

    private void defer(Span span, Syntax written, Term value, List<Stmt> slot) {
        function()
                .pendingReturns()
                .add(new FunctionContext.PendingReturn(span, value, written instanceof Ref, context.scope(), slot));
    }

    private TypeSymbol resultType() {
        MethodSymbol method = function().method();
        TypeSymbol result = method.isAsync() ? Types.asyncResult(method.returnType(), types()) : method.returnType();
        return result == null ? PseudoType.ERROR : result;
    }

    private Term returned(Syntax syntax, boolean allowsThrow) {
        if (syntax instanceof Ref ref) {
            boolean writable = function().method().returnRefKind() == RefKind.REF;
            return Term.of(variableRules.checked(
                    ref.operand(), writable ? VariableRules.Use.REF_RETURN : VariableRules.Use.READONLY_REF));
        }
        return allowsThrow ? operandOrThrow(syntax) : operand(syntax);
    }

    public Stmt expressionBody(Syntax syntax, Term value, boolean byRef, TypeSymbol result) {
        Span span = syntax.span();
        if (syntax instanceof Throw && ((Term.Pending) value).finish().apply(result) instanceof Expr.Throw thrown) {
            return new Stmt.Throw(span, thrown.exception());
        }
        return result.isVoid()
                ? expressionStatements.discarding(span, syntax, value)
                : returning(
                        byRef && function().method().returnRefKind() == RefKind.NONE ? value.span() : span,
                        value,
                        byRef,
                        result);
    }

    Stmt bind(Return syntax) {
        Span span = syntax.span();
        Term value = syntax.value() == null ? null : returned(syntax.value(), false);
        jumpBinder.checkLeavesNoFinally(span, null);
        if (function().isLambda()) {
            List<Stmt> slot = new ArrayList<>(1);
            defer(span, syntax.value(), value, slot);
            return new Stmt.Block(span, List.of(), slot);
        }
        if (function().yieldType() != null) {
            report(BindingProblem.RETURN_IN_ITERATOR, span);
            return returning(span, value, false, PseudoType.ERROR);
        }
        return returning(span, value, syntax.value() instanceof Ref, resultType());
    }

    /** The value is null for a bare {@code return}. */
    public Stmt returning(Span span, Term value, boolean byRef, TypeSymbol result) {
        if (value == null) {
            if (!result.isVoid()) {
                report(BindingProblem.RETURN_NEEDS_VALUE, span, result);
            }
            return new Stmt.Return(span, null);
        }
        if (result.isError() || value.isError() || !checkReturnsValue(span, byRef, result)) {
            return new Stmt.Return(span, abandon(value.span(), value));
        }
        if (function().method().isAsync()
                && value.type() == function().method().returnType()
                && !converts(value, result)) {
            report(BindingProblem.ASYNC_RETURNS_TASK, value.span(), result);
            return new Stmt.Return(span, abandon(value.span(), value));
        }
        Expr returned = byRef ? natural(value) : convert(value, result);
        if (byRef && !returned.type().isSameAs(result)) {
            report(BindingProblem.REF_RETURN_TYPE, value.span(), result);
        }
        return new Stmt.Return(span, returned);
    }

    private boolean checkReturnsValue(Span span, boolean byRef, TypeSymbol result) {
        MethodSymbol method = function().method();
        boolean returnsRef = method.returnRefKind() != RefKind.NONE;
        if (result.isVoid() && function().isLambda()) {
            report(
                    method.returnType().isVoid()
                            ? BindingProblem.VOID_LAMBDA_RETURNS_VALUE
                            : BindingProblem.TASK_LAMBDA_RETURNS_VALUE,
                    span);
        } else if (result.isVoid()) {
            report(
                    method.returnType().isVoid()
                            ? BindingProblem.VOID_RETURNS_VALUE
                            : BindingProblem.TASK_RETURNS_VALUE,
                    span,
                    method);
        } else if (byRef != returnsRef) {
            report(byRef ? BindingProblem.REF_RETURN_UNWANTED : BindingProblem.REF_RETURN_NEEDED, span);
        } else {
            return true;
        }
        return false;
    }

    Stmt bind(YieldReturn syntax) {
        Span span = syntax.span();
        Term value = operand(syntax.value());
        if (!checkYield(span)) {
            return BoundNodes.evaluate(abandon(span, value));
        }
        if (function().isInside(Region.Kind.TRY_WITH_CATCH)) {
            report(BindingProblem.YIELD_IN_TRY, span);
        } else if (function().isInside(Region.Kind.CATCH)) {
            report(BindingProblem.YIELD_IN_CATCH, span);
        }
        return new Stmt.Yield(span, convert(value, function().yieldType()));
    }

    Stmt bind(YieldBreak syntax) {
        checkYield(syntax.span());
        return new Stmt.Return(syntax.span(), null);
    }

    private boolean checkYield(Span span) {
        if (function().yieldType() == null) {
            report(BindingProblem.YIELD_IN_LAMBDA, span);
        } else if (function().isInside(Region.Kind.FINALLY)) {
            report(BindingProblem.YIELD_IN_FINALLY, span);
        } else {
            return true;
        }
        return false;
    }
}
