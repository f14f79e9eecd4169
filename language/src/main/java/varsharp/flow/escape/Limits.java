package varsharp.flow.escape;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.flow.escape.Limit.Reason;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.VersionRule;

/** Works out how far a reference to an expression, or the ref struct that is its value, may go. */
final class Limits {
    /**
     * Something that a call hands to its member.
     *
     * @param parameter null for the receiver
     * @param inside how far the member may let it go
     */
    record Input(ParameterSymbol parameter, Expr value, boolean byRef, Reach inside) {}

    private final int languageVersion;
    private final boolean hasRefFields;
    private final VariableLimits variables;

    // A ref to a ref struct asks for both limits of each argument, which would be exponential in the nesting.
    private final IdentityHashMap<Expr, Limit> returnedReferences = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Limit> returnedValues = new IdentityHashMap<>();

    private final Set<Span> forgiven = new HashSet<>();
    private Reach current = Reach.FUNCTION;

    Limits(int languageVersion, VariableLimits variables) {
        this.languageVersion = languageVersion;
        this.hasRefFields = VersionRule.REF_FIELD_SAFETY.holdsIn(languageVersion);
        this.variables = variables;
    }

    /** The block that is being looked at, to which temporaries belong. */
    Reach current() {
        return current;
    }

    void setCurrent(Reach block) {
        current = block;
    }

    /** Before C# 11, a call whose arguments do not match has no limits, so that it causes no further error. */
    void forgive(Invocation call) {
        forgiven.add(call.span());
    }

    Limit of(Input input) {
        return input.byRef() ? reference(input.value()) : value(input.value());
    }

    Limit reference(Expr expr) {
        Span span = expr.span();
        return switch (expr) {
            case Expr.Variable use
            when variables.reference(use.variable()) != null ->
                used(variables.reference(use.variable()), Reason.REFERENCE_USE, use);
            case Expr.Field use
            when use.field().containingType().isCapture(use.field()) -> {
                ParameterSymbol captured = use.field().containingType().capturedIn(use.field());
                yield Limit.of(Reach.FUNCTION, Reason.CAPTURED_PARAMETER, captured)
                        .handedOn(Reason.REFERENCE_USE, span, captured, null);
            }
            case Expr.Field use
            when use.receiver() == null || !use.receiver().type().isValueType() -> Limit.unlimited(span);
            case Expr.Field use
            when use.field().refKind() != RefKind.NONE -> value(use.receiver()).asContainer();
            case Expr.Field use -> reference(use.receiver()).asContainer();
            case Expr.Element _, Expr.Invalid _ -> Limit.unlimited(span);
            case Expr.RefAssign assignment -> reference(assignment.alias());
            case Expr.Let let -> reference(let.body());
            case Expr.Conditional choice
            when choice.byRef() ->
                Limit.narrowest(span, List.of(reference(choice.whenTrue()), reference(choice.whenFalse())));
            case Expr.Call call when call.method().returnRefKind() != RefKind.NONE -> returned(expr, true);
            case Expr.Property use when use.property().refKind() != RefKind.NONE -> returned(expr, true);
            default -> Limit.of(current, Reason.TEMPORARY, span);
        };
    }

    Limit value(Expr expr) {
        Span span = expr.span();
        if (!expr.type().isRefLike()) {
            return Limit.unlimited(span);
        }
        return switch (expr) {
            case Expr.Variable use -> used(variables.value(use.variable()), Reason.VALUE_USE, use);
            case Expr.Field use
            when use.receiver() != null -> value(use.receiver()).asContainer();
            case Expr.Call _, Expr.Property _, Expr.New _ -> returned(expr, false);
            case Expr.Conditional choice when choice.byRef() -> value(choice.whenTrue());
            case Expr.Conditional choice ->
                Limit.narrowest(span, List.of(value(choice.whenTrue()), value(choice.whenFalse())));
            case Expr.Switch choice ->
                Limit.narrowest(
                        span,
                        choice.arms().stream().map(arm -> value(arm.value())).toList());
            case Expr.Let let -> value(let.body());
            case Expr.Sequence sequence -> value(sequence.result());
            case Expr.Assign assignment -> value(assignment.value());
            case Expr.RefAssign assignment -> value(assignment.target());
            case Expr.Update update -> value(update.value());
            case Expr.Convert cast -> value(cast.operand());
            case Expr.DefensiveCopy copy -> value(copy.variable());
            default -> Limit.unlimited(span);
        };
    }

    /** A temporary is no step of its own: it stands for what it was given. */
    private static Limit used(Limit limit, Reason how, Expr.Variable use) {
        return use.variable() instanceof LocalSymbol local && local.isTemporary()
                ? limit
                : limit.handedOn(how, use.span(), use.variable(), null);
    }

    private Limit returned(Expr expr, boolean byRef) {
        IdentityHashMap<Expr, Limit> known = byRef ? returnedReferences : returnedValues;
        Limit limit = known.get(expr);
        if (limit == null) {
            SpanHelper helper = SpanHelper.of(expr);
            Invocation call = Invocation.of(expr);
            limit = call == null || forgiven.contains(call.span())
                    ? Limit.unlimited(expr.span())
                    : helper != null ? ofHelper(helper, call, byRef) : result(call, byRef);
            known.put(expr, limit);
        }
        return limit;
    }

    private Limit ofHelper(SpanHelper helper, Invocation call, boolean byRef) {
        Expr source = call.arguments().getFirst().value();
        if (helper.isOnInlineArray()) {
            return byRef || call.method().returnRefKind() == RefKind.NONE ? reference(source) : value(source);
        }
        return Limit.of(
                Reach.FUNCTION, helper == SpanHelper.STACKALLOC ? Reason.STACKALLOC : Reason.COLLECTION, call.span());
    }

    /** What a call gives may refer to anything that went into it and is not scoped. */
    private Limit result(Invocation call, boolean byRef) {
        List<Limit> parts = new ArrayList<>();
        boolean keepsApart = hasRefFields && call.returnsRefToRefStruct();
        for (Input input : inputs(call, byRef)) {
            if (isMereOperand(call.method())) {
                parts.add(value(input.value()));
            } else if (!keepsApart || (input.byRef() == byRef && isRefToRefStruct(input))) {
                Reason how = input.parameter() == null ? Reason.RECEIVER : Reason.ARGUMENT;
                parts.add(of(input).handedOn(how, call.span(), call.member(), input.parameter()));
            }
        }
        return Limit.narrowest(call.span(), parts);
    }

    private static boolean isRefToRefStruct(Input input) {
        return input.value().type().isRefLike()
                && (input.parameter() == null || input.parameter().isRef());
    }

    private boolean isMereOperand(MethodSymbol method) {
        boolean converts = method.kind() == MethodKind.CONVERSION;
        return VersionRule.OPERATORS_ESCAPE_AS_CALLS.holdsIn(languageVersion)
                ? converts && method.isLibrary() && VersionRule.SPAN_CONVERSIONS.holdsIn(languageVersion)
                : converts || method.kind() == MethodKind.OPERATOR;
    }

    /** What the member could keep. Before ref fields, only a returned reference could come from a ref argument. */
    List<Input> inputs(Invocation call, boolean returnsRef) {
        List<Input> inputs = new ArrayList<>();
        if (hasRefFields) {
            addReceiver(call, inputs);
        }
        for (Argument argument : call.arguments()) {
            ParameterSymbol parameter = call.parameterOf(argument);
            boolean byRef = parameter.isRef() && (hasRefFields || returnsRef);
            if (parameter.type().isRefLike() && (hasRefFields ? parameter.refKind() != RefKind.OUT : !byRef)) {
                add(
                        new Input(
                                parameter,
                                argument.value(),
                                false,
                                variables.value(parameter).reach()),
                        inputs);
            }
            if (byRef) {
                add(
                        new Input(
                                parameter,
                                argument.value(),
                                true,
                                variables.reference(parameter).reach()),
                        inputs);
            }
        }
        if (!hasRefFields) {
            addReceiver(call, inputs);
        }
        return inputs;
    }

    private void addReceiver(Invocation call, List<Input> inputs) {
        if (call.hasRefStructReceiver() && !call.method().isConstructor()) {
            inputs.add(new Input(null, call.receiver(), false, Reach.ANYWHERE));
        }
        if (call.receiver() != null
                && !call.receiver().type().isReferenceType()
                && call.method().isUnscoped()) {
            inputs.add(new Input(null, call.receiver(), true, Reach.RETURN_ONLY));
        }
    }

    private static void add(Input input, List<Input> inputs) {
        if (input.inside().leavesFunction()) {
            inputs.add(input);
        }
    }
}
