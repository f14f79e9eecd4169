package varsharp.binding.calls;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.names.MemberBinder;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.RefProblem;
import varsharp.resolution.Operand;
import varsharp.resolution.Overload;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.ScopePromises;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VersionRule;

/** Makes delegates from method groups and lambdas. */
public final class DelegateBinder extends ExpressionTopic {

    private final ArgumentBinder argumentBinder;
    private final MemberBinder memberBinder;

    public DelegateBinder(
            BindingContext context, Operands operands, ArgumentBinder argumentBinder, MemberBinder memberBinder) {
        super(context, operands);
        this.argumentBinder = argumentBinder;
        this.memberBinder = memberBinder;
    }

    /** Converts a method group or lambda to a delegate type or an expression tree type. */
    public Expr toDelegate(Span span, Term function, NamedType target) {
        if (function instanceof UnboundLambda lambda) {
            return lambda.convertTo(target);
        }
        Term.Methods group = (Term.Methods) function;
        return target.isDelegate()
                ? fromGroup(span, group, target, true)
                : error(BindingProblem.METHOD_TO_NON_DELEGATE, group.name().span(), group.name(), target);
    }

    public Expr atOwnType(Term function) {
        TypeSymbol type = function instanceof UnboundLambda lambda
                ? lambda.naturalType()
                : resolver().inference().naturalType((Operand.MethodGroup) function.operand());
        if (type instanceof NamedType delegate) {
            return toDelegate(function.span(), function, delegate);
        }
        reportNoNaturalType(function.span(), function);
        return abandon(function.span(), function);
    }

    public void reportNoNaturalType(Span span, Term function) {
        if (!(function instanceof UnboundLambda lambda && lambda.alwaysFails())) {
            report(BindingProblem.NO_NATURAL_DELEGATE, span);
        }
    }

    /** {@code new D(argument)}. */
    public Expr create(Span span, NamedType type, List<WrittenArgument> arguments) {
        if (arguments.size() != 1 || arguments.getFirst().refKind() != RefKind.NONE) {
            if (arguments.isEmpty()) {
                report(BindingProblem.CONSTRUCTOR_ARGUMENT_COUNT, span, type, 0);
            } else {
                report(
                        BindingProblem.DELEGATE_NEEDS_METHOD,
                        arguments.getFirst().value().span());
            }
            return argumentBinder.abandon(span, null, arguments);
        }
        Term argument = arguments.getFirst().value();
        if (argument.type() != null && argument.type().isDelegate()) {
            argument = memberBinder.member(argument.span(), natural(argument), "Invoke", true);
        }
        if (argument instanceof Term.Methods group) {
            return fromGroup(span, group, type, false);
        }
        if (argument instanceof UnboundLambda lambda) {
            return lambda.convertTo(type);
        }
        if (!argument.isError()) {
            report(BindingProblem.DELEGATE_NEEDS_METHOD, argument.span());
        }
        return abandon(span, argument);
    }

    private Overload<MethodSymbol> choose(Term.Methods group, NamedType delegate) {
        Operand.MethodGroup usable = group.operand();
        Overload<MethodSymbol> result = resolver().overloads().forDelegate(usable, delegate);
        if (result instanceof Overload.Chosen
                || usable.methods().size() == group.all().size()) {
            return result;
        }
        Operand.MethodGroup all = new Operand.MethodGroup(group.all(), usable.typeArguments(), null, List::of, null);
        return resolver().overloads().forDelegate(all, delegate);
    }

    private Expr fromGroup(Span span, Term.Methods group, NamedType delegate, boolean isConversion) {
        Overload<MethodSymbol> result = choose(group, delegate);
        if (!isUsable(span, group, delegate, result)) {
            return abandon(span, group);
        }
        MethodSymbol method = result.member();
        checkObsolete(method, group.span());
        boolean isExtension = method.parameters().size()
                > delegate.delegateInvoke().parameters().size();
        Expr receiver = isExtension
                ? memberBinder.extensionReceiver(group)
                : memberBinder.instance(group.span(), method, group.receiver());
        if (isExtension && !method.parameters().getFirst().type().isReferenceType()) {
            report(BindingProblem.DELEGATE_OF_VALUE_EXTENSION, group.span(), method);
        } else if (receiver != null && receiver.type().isRefLike()) {
            report(BindingProblem.DELEGATE_MISMATCH, group.name().span(), group.name(), delegate);
        } else if (method.containingType().isNullable() && !method.isOverride()) {
            report(BindingProblem.DELEGATE_OF_NULLABLE_MEMBER, group.span(), method);
        }
        if (method.has(Trait.UNIMPLEMENTED)) {
            report(BindingProblem.DELEGATE_OF_UNIMPLEMENTED, group.span(), method);
        } else if (!method.conditions().isEmpty()) {
            report(BindingProblem.DELEGATE_OF_CONDITIONAL, group.span(), method);
        }
        if (receiver != null && !receiver.type().isReferenceType()) {
            receiver = BoundNodes.retype(receiver, types().objectType());
        }
        ParameterSymbol loose = ScopePromises.broken(delegate.delegateInvoke(), method);
        if (loose != null) {
            report(RefProblem.DELEGATE_DROPS_SCOPED, group.span(), loose, delegate);
        }
        boolean isCached = isConversion
                && receiver == null
                && method.isStatic()
                && !outerScope().isLibrary()
                && follows(VersionRule.CACHED_METHOD_GROUPS);
        return new Expr.NewDelegate(
                span, delegate, receiver, method, group.receiver().viaBase(), isCached);
    }

    private boolean isUsable(Span span, Term.Methods group, NamedType delegate, Overload<MethodSymbol> result) {
        Span place = span.equals(group.span()) ? group.name().span() : span;
        switch (result) {
            case null -> memberBinder.reportMissing(group.receiver(), group.name());
            case Overload.Ambiguous<MethodSymbol> ambiguous ->
                report(BindingProblem.AMBIGUOUS_CALL, group.span(), ambiguous.member(), ambiguous.other());
            case Overload.Failed<MethodSymbol> failed
            when failed.reason() == Overload.Reason.INFERENCE ->
                report(BindingProblem.TYPE_ARGUMENTS_NOT_INFERRED, group.span(), failed.member());
            case Overload.Failed<MethodSymbol> failed
            when failed.reason() == Overload.Reason.CONSTRAINT ->
                outerScope().checkConstraints(failed.member(), group.span(), context.diagnostics());
            case Overload.Chosen<MethodSymbol> chosen
            when resolver().overloads().compatible(chosen.member(), delegate) -> {
                return !reportWrongReturn(group, delegate)
                        && outerScope().checkConstraints(chosen.member(), group.span(), context.diagnostics());
            }
            default -> {
                List<TypeSymbol> parameters = Types.ofParameters(delegate.delegateInvoke());
                if (!result.member().isLibrary()
                        || !outerScope()
                                .reportUnsupportedOverload(result.member(), parameters, place, context.diagnostics())) {
                    report(BindingProblem.DELEGATE_MISMATCH, place, group.name(), delegate);
                }
            }
        }
        return false;
    }

    /** Reports, and says so, if the method that suits a delegate's parameters has the wrong return type. */
    boolean reportWrongReturn(Term.Methods group, TypeSymbol target) {
        if (target instanceof NamedType delegate
                && delegate.isDelegate()
                && choose(group, delegate) instanceof Overload.Chosen<MethodSymbol> chosen
                && !resolver().overloads().returnCompatible(chosen.member(), delegate)) {
            MethodSymbol method = chosen.member();
            boolean sameRefKind =
                    method.returnRefKind() == delegate.delegateInvoke().returnRefKind();
            report(
                    sameRefKind ? BindingProblem.DELEGATE_RETURN_TYPE : BindingProblem.DELEGATE_RETURN_REF,
                    group.span(),
                    method,
                    method.returnType(),
                    delegate);
            return true;
        }
        return false;
    }
}
