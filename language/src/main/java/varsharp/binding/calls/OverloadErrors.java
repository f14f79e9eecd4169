package varsharp.binding.calls;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.Term;
import varsharp.binding.context.Topic;
import varsharp.binding.context.Types;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.names.MemberBinder;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.LackingPart;
import varsharp.resolution.Overload;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Identifier;

/** Explains why overload resolution chose nothing. */
public final class OverloadErrors extends Topic {

    private final ArgumentBinder argumentBinder;
    private final DelegateBinder delegateBinder;

    public OverloadErrors(BindingContext context, ArgumentBinder argumentBinder, DelegateBinder delegateBinder) {
        super(context);
        this.argumentBinder = argumentBinder;
        this.delegateBinder = delegateBinder;
    }

    /** Reports at {@code name} what no single argument is to blame for, and gives a node for the failed call. */
    public Expr fail(
            Span span,
            Span name,
            Overload<? extends MemberSymbol> result,
            Expr receiver,
            List<WrittenArgument> arguments) {
        if (!hasExplainedItself(arguments) && !isMissingFromLibrary(name, result, arguments)) {
            report(name, result, arguments);
        }
        return argumentBinder.abandon(span, receiver, arguments);
    }

    /** The receiver is the first argument. */
    Expr failExtension(Span span, Identifier name, Overload<MethodSymbol> result, List<WrittenArgument> arguments) {
        if (result instanceof Overload.Failed<MethodSymbol> failed
                && !failed.mismatches().isEmpty()
                && failed.mismatches().getFirst().argument() == 0) {
            Term receiver = arguments.getFirst().value();
            if (!outerScope().reportUnsupported(receiver.type(), name.text(), name.span(), context.diagnostics())) {
                report(
                        BindingProblem.EXTENSION_RECEIVER,
                        receiver.span(),
                        receiver.type(),
                        name,
                        failed.member(),
                        failed.mismatches().getFirst().expected());
            }
            return argumentBinder.abandon(span, null, arguments);
        }
        if (MemberBinder.isQueryClause(name)
                && result instanceof Overload.Failed<MethodSymbol> failed
                && failed.reason() == Overload.Reason.INFERENCE
                && !hasExplainedItself(arguments)) {
            report(
                    name.text().endsWith("Join") ? BindingProblem.JOIN_KEYS_DIFFER : BindingProblem.CLAUSE_WITHOUT_TYPE,
                    name.span());
            return argumentBinder.abandon(span, null, arguments);
        }
        return fail(span, name.span(), result, null, arguments);
    }

    private static boolean hasExplainedItself(List<WrittenArgument> arguments) {
        for (WrittenArgument argument : arguments) {
            if (argument.value().isError()
                    || (argument.value() instanceof UnboundLambda lambda && lambda.alwaysFails())) {
                return true;
            }
        }
        return false;
    }

    private boolean isMissingFromLibrary(
            Span name, Overload<? extends MemberSymbol> result, List<WrittenArgument> arguments) {
        if (!result.member().isLibrary() || result instanceof Overload.Ambiguous) {
            return false;
        }
        List<TypeSymbol> types = new ArrayList<>();
        for (WrittenArgument argument : arguments) {
            types.add(argument.value().description() instanceof TypeSymbol type ? type : PseudoType.TARGET_TYPED);
        }
        return outerScope().reportUnsupportedOverload(result.member(), types, name, context.diagnostics());
    }

    private void report(Span name, Overload<? extends MemberSymbol> result, List<WrittenArgument> arguments) {
        MemberSymbol member = result.member();
        for (ParameterSymbol parameter : member.definition().parameters()) {
            if (Types.containsError(parameter.type())) {
                return;
            }
        }
        if (result instanceof Overload.Ambiguous<? extends MemberSymbol> ambiguous) {
            report(BindingProblem.AMBIGUOUS_CALL, name, member, ambiguous.other());
            return;
        }
        Overload.Failed<? extends MemberSymbol> failed = (Overload.Failed<? extends MemberSymbol>) result;
        int index = failed.index();
        switch (failed.reason()) {
            case CONSTRAINT -> outerScope().checkConstraints((MethodSymbol) member, name, context.diagnostics());
            case ARGUMENTS -> {
                for (Overload.Mismatch mismatch : failed.mismatches()) {
                    reportMismatch(member, mismatch, arguments.get(mismatch.argument()));
                }
            }
            case INFERENCE -> report(BindingProblem.TYPE_ARGUMENTS_NOT_INFERRED, name, member);
            case NAME_OF_POSITIONAL -> reportName(BindingProblem.NAME_OF_POSITIONAL, arguments.get(index), member);
            case NAME_OUT_OF_POSITION -> reportName(BindingProblem.NAME_OUT_OF_POSITION, arguments.get(index), member);
            case NAME_REPEATED -> reportName(BindingProblem.NAME_REPEATED, arguments.get(index), member);
            case UNKNOWN_NAME ->
                reportName(
                        member.containingType().isDelegate()
                                ? BindingProblem.UNKNOWN_DELEGATE_PARAMETER
                                : BindingProblem.UNKNOWN_PARAMETER,
                        arguments.get(index),
                        member);
            case MISSING_ARGUMENT -> {
                // Our library often has an optional parameter where .NET has two overloads.
                if (member.isLibrary() && member.parameters().getLast().isOptional()) {
                    reportCount(name, member, arguments.size());
                } else {
                    report(
                            BindingProblem.MISSING_ARGUMENT,
                            name,
                            member.parameters().get(index),
                            member);
                }
            }
            case ARGUMENT_COUNT -> reportCount(name, member, arguments.size());
            case TYPE_ARGUMENT_COUNT ->
                report(
                        member.typeParameters().isEmpty()
                                ? BindingProblem.METHOD_NOT_GENERIC
                                : BindingProblem.TYPE_ARGUMENT_COUNT,
                        name,
                        member,
                        member.typeParameters().size());
        }
    }

    private void reportName(Problem problem, WrittenArgument argument, MemberSymbol member) {
        checkLacking(
                member.containingType(),
                LackingPart.parameter(argument.name().text()),
                argument.name().span());
        report(problem, argument.name().span(), argument.name(), member);
    }

    private void reportCount(Span name, MemberSymbol member, int count) {
        MethodKind kind = member instanceof MethodSymbol method ? method.kind() : MethodKind.GETTER;
        switch (kind) {
            case CONSTRUCTOR -> report(BindingProblem.CONSTRUCTOR_ARGUMENT_COUNT, name, member.containingType(), count);
            case DELEGATE_INVOKE -> {
                boolean isNamed = name.text().equals(member.name());
                report(
                        isNamed ? BindingProblem.ARGUMENT_COUNT : BindingProblem.DELEGATE_ARGUMENT_COUNT,
                        name,
                        isNamed ? member.name() : member.containingType(),
                        count);
            }
            default -> {
                boolean hasReceiver =
                        member.has(Trait.EXTENSION) && name.file().text().startsWith(".", name.start() - 1);
                report(BindingProblem.ARGUMENT_COUNT, name, member.name(), hasReceiver ? count - 1 : count);
            }
        }
    }

    private void reportMismatch(MemberSymbol member, Overload.Mismatch mismatch, WrittenArgument argument) {
        Term value = argument.value();
        int position = mismatch.argument() + 1;
        RefKind wanted = member.parameters().get(mismatch.parameter()).refKind();
        TypeSymbol expected = mismatch.expected();
        if (mismatch.wrongRefKind() && (wanted == RefKind.NONE || wanted == RefKind.IN)) {
            report(
                    BindingProblem.UNWANTED_MODIFIER,
                    value.span(),
                    position,
                    argument.refKind().keyword());
        } else if (mismatch.wrongRefKind() && value.type() != null) {
            report(BindingProblem.MISSING_MODIFIER, value.span(), position, wanted.keyword());
        } else if (value instanceof UnboundLambda lambda) {
            lambda.explainMismatch(expected);
        } else if (!(value instanceof Term.Methods group && delegateBinder.reportWrongReturn(group, expected))) {
            checkLacking(value.type(), LackingPart.conversionTo(expected), value.span());
            report(BindingProblem.ARGUMENT_TYPE, value.span(), position, value.description(), expected);
        }
    }
}
