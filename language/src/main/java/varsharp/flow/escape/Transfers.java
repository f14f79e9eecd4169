package varsharp.flow.escape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.diagnostics.EscapeProblem;
import varsharp.diagnostics.Quote;
import varsharp.flow.escape.Breach.Way;
import varsharp.flow.escape.Limit.Reason;
import varsharp.flow.escape.Limits.Input;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.VersionRule;

/** The rules for the constructs that move a reference or a ref struct from one place to another. */
final class Transfers {
    private final boolean hasRefFields;
    private final VariableLimits variables;
    private final Limits limits;
    private final BreachErrors errors;

    Transfers(int languageVersion, VariableLimits variables, Limits limits, BreachErrors errors) {
        this.hasRefFields = VersionRule.REF_FIELD_SAFETY.holdsIn(languageVersion);
        this.variables = variables;
        this.limits = limits;
        this.errors = errors;
    }

    /** A local takes the limits of its first value, unless {@code scoped} has set them. */
    void initialize(LocalSymbol local, Expr value, boolean byRef) {
        if (byRef && !local.isScoped()) {
            variables.setReference(local, inherited(limits.reference(value), local, value));
        }
        if (local.type() == null || !local.type().isRefLike()) {
            return;
        }
        if (local.isScoped()) {
            assign(local.span().to(value.span()), new Expr.Variable(local.span(), local.type(), local), value);
        } else {
            variables.setValue(local, inherited(limits.value(value), local, value));
        }
    }

    private static Limit inherited(Limit limit, LocalSymbol local, Expr value) {
        return local.isTemporary() ? limit : limit.handedOn(Reason.INITIALIZER, value.span(), local, null);
    }

    void leave(Span span, Expr value, boolean byRef) {
        if (byRef) {
            errors.check(new Breach(Way.REF_RETURN, span, limits.reference(value), null, null));
        } else if (value.type().isRefLike()) {
            errors.check(new Breach(Way.RETURN, span, limits.value(value), null, null));
        }
    }

    void assign(Span span, Expr target, Expr value) {
        if (target.type().isRefLike() && !(target instanceof Expr.Discard)) {
            errors.check(new Breach(Way.ASSIGNMENT, span, limits.value(value), target, limits.value(target)));
        }
    }

    void realias(Expr.RefAssign assignment) {
        Span span = assignment.span();
        Expr alias = assignment.alias();
        Expr named = assignment.target();
        Breach outlives = new Breach(Way.REF_ASSIGNMENT, span, limits.reference(named), alias, limits.reference(alias));
        Breach widens = new Breach(Way.SHARED_VARIABLE, span, limits.value(alias), named, limits.value(named));
        if (outlives.isReal()) {
            EscapeProblem problem = outlives.source().reach().leavesFunction()
                    ? EscapeProblem.RETURN_ONLY_ALIASED
                    : EscapeProblem.ALIAS_OUTLIVES;
            errors.report(outlives, problem, span, Quote.shortened(alias.span()), Quote.shortened(named.span()));
        } else if (hasRefFields && widens.isReal()) {
            errors.report(
                    widens,
                    EscapeProblem.ALIAS_WIDENS,
                    span,
                    Quote.shortened(alias.span()),
                    Quote.shortened(named.span()));
        } else {
            assign(span, alias, named);
        }
    }

    /** A write to the result would go to either variable, so both must accept the same contents. */
    void choose(Expr.Conditional choice) {
        Limit first = limits.value(choice.whenTrue());
        Limit second = limits.value(choice.whenFalse());
        Breach breach = first.allows(second.reach())
                ? new Breach(Way.SHARED_VARIABLE, choice.span(), second, choice.whenTrue(), first)
                : new Breach(Way.SHARED_VARIABLE, choice.span(), first, choice.whenFalse(), second);
        if (errors.check(breach)) {
            errors.report(breach, EscapeProblem.ARMS_DIFFER, choice.span());
        }
    }

    /** A member can store anything that it is given in any ref struct that it may write. */
    void call(Invocation call) {
        List<Input> written = new ArrayList<>(0);
        List<LocalSymbol> declared = new ArrayList<>(0);
        if (call.hasRefStructReceiver() && !call.method().isReadOnly()) {
            written.add(new Input(
                    null, call.receiver(), false, call.method().isConstructor() ? Reach.RETURN_ONLY : Reach.ANYWHERE));
        }
        for (Argument argument : call.arguments()) {
            Expr value = argument.value();
            boolean isOut = argument.refKind() == RefKind.OUT;
            if ((!isOut && argument.refKind() != RefKind.REF)
                    || !value.type().isRefLike()
                    || value instanceof Expr.Discard) {
                continue;
            }
            if (isOut && hasRefFields && newLocal(value) != null) {
                declared.add(newLocal(value));
            } else {
                written.add(new Input(
                        call.parameterOf(argument), value, false, isOut ? Reach.RETURN_ONLY : Reach.ANYWHERE));
            }
        }
        if (!written.isEmpty() || !declared.isEmpty()) {
            List<Input> inputs = limits.inputs(call, false);
            checkMixing(call, written, inputs);
            declared.forEach(local -> receive(local, call, inputs));
        }
    }

    private void checkMixing(Invocation call, List<Input> written, List<Input> inputs) {
        if (!hasRefFields) {
            written.sort(
                    Comparator.comparingInt(target -> limits.of(target).reach().depth()));
        }
        for (Input target : written) {
            for (Input input : inputs) {
                if (hasRefFields && input.inside().isNarrowerThan(target.inside())) {
                    continue;
                }
                Breach breach = new Breach(
                        Way.CALL,
                        call.span(),
                        limits.of(input),
                        target.value(),
                        limits.of(target),
                        call,
                        input.parameter());
                if (errors.check(breach)) {
                    if (!hasRefFields) {
                        limits.forgive(call);
                    }
                    if (hasRefFields || input.parameter() != null) {
                        errors.report(
                                breach,
                                EscapeProblem.ARGUMENTS_MIX,
                                call.span(),
                                call.member(),
                                input.parameter() == null ? "this" : input.parameter());
                    }
                    return;
                }
            }
        }
    }

    /** A variable that is declared as an {@code out} argument may receive any input, so it goes no further than all do. */
    private void receive(LocalSymbol local, Invocation call, List<Input> inputs) {
        Limit all = Limit.narrowest(call.span(), inputs.stream().map(limits::of).toList());
        variables.setValue(
                local, local.isTemporary() ? all : all.handedOn(Reason.OUT_ARGUMENT, call.span(), local, null));
    }

    /** The local that an expression declares, or the temporary that it is; otherwise null. */
    static LocalSymbol newLocal(Expr expr) {
        return expr instanceof Expr.Variable use
                        && use.variable() instanceof LocalSymbol local
                        && (local.isTemporary() || use.span().contains(local.span()))
                ? local
                : null;
    }
}
