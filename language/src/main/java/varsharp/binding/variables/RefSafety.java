package varsharp.binding.variables;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Topic;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.VariableSymbol;

/**
 * Keeps a reference, or a ref struct that may hold one, from outliving the variable that it names.
 *
 * <p>How far something may escape is the depth of the outermost scope in which it stays valid.
 */
public final class RefSafety extends Topic {
    private static final int CALLER = 0;
    private static final int WHOLE_FUNCTION = 1;

    private final Map<VariableSymbol, Integer> referenceDepths = new HashMap<>();
    private final Map<VariableSymbol, Integer> valueDepths = new HashMap<>();
    private final Set<Expr> stackAllocations = Collections.newSetFromMap(new IdentityHashMap<>(2));

    public RefSafety(BindingContext context) {
        super(context);
    }

    /** A local escapes as far as its initializer, which may be null, does. */
    public void declare(LocalSymbol local, Expr initializer, boolean isScoped) {
        if (local.isRef()) {
            referenceDepths.put(local, isScoped ? context.scope().depth() : depthOf(initializer, true));
        }
        if (local.type().isRefLike() && (isScoped || initializer != null)) {
            valueDepths.put(local, isScoped && !local.isRef() ? context.scope().depth() : depthOf(initializer, false));
        }
    }

    public void standsFor(LocalSymbol temporary, Expr value) {
        declare(temporary, value, false);
    }

    public void markStackAllocation(Expr span) {
        stackAllocations.add(span);
    }

    public boolean isStackAllocation(Expr expr) {
        return stackAllocations.contains(expr);
    }

    private int depthOf(Expr expr, boolean byRef) {
        return context.reportingTo(new Diagnostics(), () -> {
            int depth = CALLER;
            while (depth < context.scope().depth()
                    && !(byRef ? refEscapes(expr, depth, false) : valueEscapes(expr, depth))) {
                depth++;
            }
            return depth;
        });
    }

    public void checkReturn(Expr value, boolean byRef) {
        if (!byRef || refEscapes(value, CALLER, false)) {
            valueEscapes(value, CALLER);
        }
    }

    public void checkAssignment(Expr target, Expr value) {
        if (target.type().isRefLike() && !(target instanceof Expr.Discard)) {
            valueEscapes(value, depthOf(target, false));
        }
    }

    public void checkRealias(Span span, Expr.Variable alias, Expr target) {
        if (depthOf(target, true) > depthOf(alias, true)) {
            report(
                    BindingProblem.ALIAS_OUTLIVES,
                    span,
                    alias.variable(),
                    target.span().text());
        }
    }

    /** A method can store any ref struct that it is given in any that it may write. */
    public void checkArguments(Expr.Call call) {
        int depth = Integer.MAX_VALUE;
        if (call.receiver() != null
                && call.receiver().type().isRefLike()
                && !call.method().isReadOnly()) {
            depth = depthOf(call.receiver(), false);
        }
        for (Argument argument : call.arguments()) {
            boolean isWritten = argument.refKind() == RefKind.REF || argument.refKind() == RefKind.OUT;
            Expr value = argument.value();
            if (!isWritten || !value.type().isRefLike() || value instanceof Expr.Discard) {
                continue;
            }
            if (isDeclaredHere(value)) {
                valueDepths.put(((Expr.Variable) value).variable(), narrowest(call.arguments()));
            } else {
                depth = Math.min(depth, depthOf(value, false));
            }
        }
        if (depth == Integer.MAX_VALUE) {
            return;
        }
        for (Argument argument : call.arguments()) {
            if (!isScopedValue(call.method().parameters().get(argument.parameterIndex()))
                    && !valueEscapes(argument.value(), depth)) {
                report(
                        BindingProblem.ARGUMENTS_MIX_LIFETIMES,
                        call.span(),
                        call.method(),
                        call.method().parameters().get(argument.parameterIndex()));
                return;
            }
        }
    }

    private static boolean isScopedValue(VariableSymbol variable) {
        return variable instanceof ParameterSymbol parameter && parameter.isScoped() && !parameter.isRef();
    }

    public static boolean isDeclaredHere(Expr expr) {
        return expr instanceof Expr.Variable use
                && use.variable() instanceof LocalSymbol local
                && use.span().contains(local.span());
    }

    /** An {@code out var} may receive any of the arguments, so it escapes no further than they all do. */
    private int narrowest(List<Argument> arguments) {
        int depth = CALLER;
        for (Argument argument : arguments) {
            depth = Math.max(depth, depthOf(argument.value(), false));
        }
        return depth;
    }

    /** Whether a reference to the variable stays valid at a depth; reports why if it does not. */
    private boolean refEscapes(Expr expr, int depth, boolean asReceiver) {
        return switch (expr) {
            case Expr.Variable use -> variableEscapes(use, depth, asReceiver);
            case Expr.Field use ->
                use.receiver() == null
                        || !use.receiver().type().isValueType()
                        || refEscapes(use.receiver(), depth, true);
            case Expr.Element _, Expr.Invalid _ -> true;
            case Expr.RefAssign assignment -> refEscapes(assignment.alias(), depth, asReceiver);
            case Expr.Let let when let.asReceiver() -> refEscapes(let.body(), depth, asReceiver);
            case Expr.Conditional choice
            when choice.byRef() ->
                refEscapes(choice.whenTrue(), depth, false) && refEscapes(choice.whenFalse(), depth, false);
            case Expr.Call call
            when call.method().returnRefKind() != RefKind.NONE ->
                resultEscapes(expr, call.method(), call.receiver(), call.arguments(), depth, true);
            case Expr.Property use
            when use.property().refKind() != RefKind.NONE ->
                resultEscapes(expr, use.property(), use.receiver(), use.arguments(), depth, true);
            default -> depth >= context.scope().depth() || refuse(BindingProblem.NOT_REFERABLE, expr.span());
        };
    }

    private boolean variableEscapes(Expr.Variable use, int depth, boolean asReceiver) {
        VariableSymbol variable = use.variable();
        Span span = use.span();
        if (BoundNodes.isThis(use)) {
            return depth > CALLER || refuse(BindingProblem.STRUCT_THIS_ESCAPES, span);
        }
        if (variable instanceof ParameterSymbol parameter) {
            if (parameter.isScoped() && parameter.isRef()) {
                return depth > CALLER || refuse(BindingProblem.SCOPED_PARAMETER_ESCAPES, span, variable);
            }
            return depth > CALLER
                    || variable.isRef()
                    || refuse(
                            asReceiver ? BindingProblem.PARAMETER_MEMBER_ESCAPES : BindingProblem.PARAMETER_ESCAPES,
                            span,
                            variable);
        }
        if (variable.isRef()
                ? referenceDepths.getOrDefault(variable, CALLER) <= depth
                : declaredDepth(variable) <= depth) {
            return true;
        }
        if (depth > CALLER) {
            return refuse(BindingProblem.LOCAL_OUTLIVED, span, variable);
        }
        if (variable.isRef()) {
            return refuse(
                    asReceiver ? BindingProblem.REF_LOCAL_MEMBER_ESCAPES : BindingProblem.REF_LOCAL_ESCAPES,
                    span,
                    variable);
        }
        return refuse(asReceiver ? BindingProblem.LOCAL_MEMBER_ESCAPES : BindingProblem.LOCAL_ESCAPES, span, variable);
    }

    private int declaredDepth(VariableSymbol local) {
        LocalScope holder = context.scope().holderOf(local.span());
        if (holder == null) {
            return context.scope().depth();
        }
        return holder.function() == function() ? holder.depth() : WHOLE_FUNCTION;
    }

    /** Whether the references inside a value stay valid at a depth; reports why if they do not. */
    private boolean valueEscapes(Expr expr, int depth) {
        if (!expr.type().isRefLike()) {
            return true;
        }
        if (expr instanceof Expr.Variable use && context.temporaryValues().containsKey(use.variable())) {
            Expr value = context.temporaryValues().get(use.variable());
            return depthOf(value, false) <= depth
                    || refuse(
                            BindingProblem.LOCAL_OUTLIVED,
                            use.span(),
                            use.span().text());
        }
        if (isStackAllocation(expr)) {
            return depth > CALLER || refuse(BindingProblem.STACK_MEMORY_ESCAPES, expr.span());
        }
        return switch (expr) {
            case Expr.Variable use ->
                valueDepths.getOrDefault(use.variable(), isScopedValue(use.variable()) ? WHOLE_FUNCTION : CALLER)
                                <= depth
                        || refuse(
                                BindingProblem.LOCAL_OUTLIVED,
                                use.span(),
                                use.span().text());
            case Expr.Field use -> use.receiver() == null || valueEscapes(use.receiver(), depth);
            case Expr.Call call
            when call.method().kind() == MethodKind.CONVERSION ->
                valueEscapes(call.arguments().getFirst().value(), depth);
            case Expr.Call call -> resultEscapes(expr, call.method(), call.receiver(), call.arguments(), depth, false);
            case Expr.Property use ->
                resultEscapes(expr, use.property(), use.receiver(), use.arguments(), depth, false);
            case Expr.New creation ->
                resultEscapes(expr, creation.constructor(), null, creation.arguments(), depth, false);
            case Expr.Conditional choice ->
                valueEscapes(choice.whenTrue(), depth) && valueEscapes(choice.whenFalse(), depth);
            case Expr.Switch choice -> choice.arms().stream().allMatch(arm -> valueEscapes(arm.value(), depth));
            case Expr.Let let -> valueEscapes(let.body(), depth);
            case Expr.Sequence sequence ->
                valueEscapes(sequence.result(), depth)
                        && sequence.effects().stream().allMatch(effect -> valueEscapes(effect, depth));
            case Expr.Assign assignment -> valueEscapes(assignment.value(), depth);
            case Expr.Convert cast -> valueEscapes(cast.operand(), depth);
            case Expr.DefensiveCopy copy -> valueEscapes(copy.variable(), depth);
            default -> true;
        };
    }

    /** What a call gives may refer to anything that went into it. */
    private boolean resultEscapes(
            Expr call, MemberSymbol member, Expr receiver, List<Argument> arguments, int depth, boolean byRef) {
        for (Argument argument : arguments) {
            Expr value = argument.value();
            ParameterSymbol parameter = member.parameters().get(argument.parameterIndex());
            if ((byRef && parameter.isRef() && !parameter.isScoped() && !refEscapes(value, depth, false))
                    || (!isScopedValue(parameter) && !valueEscapes(value, depth))) {
                return refuse(BindingProblem.RESULT_ESCAPES, call.span(), member, parameter);
            }
        }
        return receiver == null || valueEscapes(receiver, depth);
    }
}
