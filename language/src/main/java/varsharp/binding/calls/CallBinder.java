package varsharp.binding.calls;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.FunctionContext;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Receiver;
import varsharp.binding.context.Term;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.names.MemberAccessBinder;
import varsharp.binding.names.MemberBinder;
import varsharp.binding.names.NameBinder;
import varsharp.binding.variables.PendingOperands;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.resolution.CallArgument;
import varsharp.resolution.Operand;
import varsharp.resolution.Overload;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Invocation;
import varsharp.syntax.Expr.MemberAccess;
import varsharp.syntax.Expr.Name;

/** Invocations of methods, extension methods, local functions and delegates. */
public final class CallBinder extends ExpressionTopic {

    private final ArgumentBinder argumentBinder;
    private final MemberAccessBinder memberAccessBinder;
    private final MemberBinder memberBinder;
    private final NameBinder nameBinder;
    private final OverloadErrors overloadErrors;
    private final PendingOperands pendingOperands;
    private final VariableRules variableRules;
    private final HandlerArguments handlerArguments;

    public CallBinder(
            BindingContext context,
            Operands operands,
            ArgumentBinder argumentBinder,
            MemberAccessBinder memberAccessBinder,
            MemberBinder memberBinder,
            NameBinder nameBinder,
            OverloadErrors overloadErrors,
            PendingOperands pendingOperands,
            VariableRules variableRules,
            HandlerArguments handlerArguments) {
        super(context, operands);
        this.handlerArguments = handlerArguments;
        this.argumentBinder = argumentBinder;
        this.memberAccessBinder = memberAccessBinder;
        this.memberBinder = memberBinder;
        this.nameBinder = nameBinder;
        this.overloadErrors = overloadErrors;
        this.pendingOperands = pendingOperands;
        this.variableRules = variableRules;
    }

    public Expr bind(Invocation syntax) {
        if (syntax.arguments().size() == 1 && isUndeclared(syntax.target(), "nameof")) {
            return nameBinder.nameof(
                    syntax.span(), syntax.arguments().getFirst().value());
        }
        Term target = switch (syntax.target()) {
            case Name name -> nameBinder.bind(name, NameBinder.Position.INVOKED);
            case MemberAccess access -> memberAccessBinder.bind(access, true);
            default -> term(syntax.target());
        };
        if (target instanceof Term.Container container && container.symbol() instanceof TypeSymbol type) {
            Span name = syntax.target() instanceof MemberAccess access
                    ? access.name().span()
                    : target.span();
            target = Term.of(error(BindingProblem.TYPE_CALLED, name, type));
        }
        return invoke(syntax.span(), readable(target), argumentBinder.bind(syntax.arguments()));
    }

    /** Calls a method that the language looks up by name, as if the call were written out. */
    public Expr invoke(Span span, Expr receiver, String name, List<WrittenArgument> arguments) {
        return invoke(span, readable(memberBinder.member(span, receiver, name, true)), arguments);
    }

    /** Gives null, and reports nothing, unless a method of that name can be called without arguments. */
    public Expr.Call tryInvoke(Span span, Expr receiver, String name) {
        Diagnostics trial = new Diagnostics();
        Expr result = context.reportingTo(trial, () -> invoke(span, receiver, name, List.of()));
        return !trial.hasErrors()
                        && result instanceof Expr.Call call
                        && call.method().name().equals(name)
                ? call
                : null;
    }

    private Expr invoke(Span span, Term target, List<WrittenArgument> arguments) {
        if (target instanceof Term.Methods group) {
            return invokeGroup(span, group, arguments);
        }
        if (target.type() instanceof NamedType type && type.isDelegate()) {
            Expr delegate = natural(target);
            List<MethodSymbol> candidates = List.of(type.delegateInvoke());
            Overload<MethodSymbol> result = resolve(candidates, List.of(), arguments);
            if (result instanceof Overload.Chosen<MethodSymbol> chosen) {
                return call(span, delegate, chosen, arguments, false);
            }
            return overloadErrors.fail(span, target.span(), result, delegate, arguments);
        }
        if (!target.isError()) {
            report(BindingProblem.NOT_CALLABLE, span);
        }
        return argumentBinder.abandon(span, convert(target, PseudoType.ERROR), arguments);
    }

    public Overload<MethodSymbol> resolve(
            List<MethodSymbol> candidates, List<TypeSymbol> typeArguments, List<WrittenArgument> arguments) {
        return resolver().overloads().methods(candidates, typeArguments, WrittenArgument.forResolution(arguments));
    }

    private Expr invokeGroup(Span span, Term.Methods group, List<WrittenArgument> arguments) {
        Operand.MethodGroup usable = group.operand();
        Overload<MethodSymbol> own =
                usable.methods().isEmpty() ? null : resolve(usable.methods(), usable.typeArguments(), arguments);
        if (own instanceof Overload.Chosen<MethodSymbol> chosen) {
            return invokeChosen(span, group, chosen, arguments);
        }
        Overload<MethodSymbol> extension =
                own instanceof Overload.Ambiguous ? null : resolveExtension(group, arguments);
        if (extension != null
                && (!(extension instanceof Overload.Failed)
                        || group.all().isEmpty()
                        || onlyExtensionTakesLambda(own, extension, arguments))) {
            return invokeExtension(span, group, extension, arguments);
        }
        Overload<MethodSymbol> added = own instanceof Overload.Ambiguous
                ? null
                : resolver().overloads().staticExtensions(usable, WrittenArgument.forResolution(arguments), false);
        if (added instanceof Overload.Chosen<MethodSymbol> chosen) {
            outerScope().checkConstraints(chosen.member(), group.name().span(), context.diagnostics());
            return call(span, null, chosen, arguments, false);
        }
        own = own == null ? added : own;
        if (usable.methods().size() < group.all().size() && !(own instanceof Overload.Ambiguous)) {
            // A method that is wrongly static, or wrongly not, explains the failure best if the arguments fit it.
            own = resolve(group.all(), usable.typeArguments(), arguments);
            if (own instanceof Overload.Chosen<MethodSymbol> chosen) {
                return invokeChosen(span, group, chosen, arguments);
            }
        }
        Expr receiver = writtenReceiver(group);
        if (own == null) {
            memberBinder.reportMissing(group.receiver(), group.name());
            return argumentBinder.abandon(span, receiver, arguments);
        }
        return overloadErrors.fail(span, group.name().span(), own, receiver, arguments);
    }

    /** Whether the faulty lambda among the arguments must be meant for the extension method. */
    private static boolean onlyExtensionTakesLambda(
            Overload<MethodSymbol> own, Overload<MethodSymbol> extension, List<WrittenArgument> arguments) {
        return !arguments.isEmpty()
                && own instanceof Overload.Failed<MethodSymbol> first
                && extension instanceof Overload.Failed<MethodSymbol> second
                && first.reason() == Overload.Reason.ARGUMENT_COUNT
                && second.reason() == Overload.Reason.ARGUMENTS
                && arguments.getLast().value() instanceof UnboundLambda;
    }

    private Overload<MethodSymbol> resolveExtension(Term.Methods group, List<WrittenArgument> arguments) {
        Operand.MethodGroup operand = group.operand();
        List<List<MethodSymbol>> scopes = operand.extensions().get();
        if (scopes.isEmpty()) {
            return null;
        }
        List<CallArgument> described = WrittenArgument.forResolution(arguments);
        described.addFirst(CallArgument.of(Operand.of(operand.receiver())));
        Overload<MethodSymbol> result = resolver().overloads().extensions(scopes, operand.typeArguments(), described);
        boolean wrongCount = result instanceof Overload.Failed<MethodSymbol> failed
                && (failed.reason() == Overload.Reason.ARGUMENT_COUNT
                        || failed.reason() == Overload.Reason.MISSING_ARGUMENT);
        if (result == null || wrongCount) {
            // A method that would fit another type of receiver is the closer miss.
            for (List<MethodSymbol> scope : scopes) {
                if (resolver().overloads().methods(scope, operand.typeArguments(), described)
                                instanceof Overload.Failed<MethodSymbol> other
                        && other.reason() == Overload.Reason.ARGUMENTS) {
                    return other;
                }
            }
        }
        return result;
    }

    private Expr invokeExtension(
            Span span, Term.Methods group, Overload<MethodSymbol> result, List<WrittenArgument> arguments) {
        Expr receiver = memberBinder.extensionReceiver(group);
        List<WrittenArgument> all = new ArrayList<>(arguments);
        all.addFirst(WrittenArgument.of(receiver));
        if (!(result instanceof Overload.Chosen<MethodSymbol> chosen)) {
            return overloadErrors.failExtension(span, group.name(), result, all);
        }
        if (chosen.member().parameters().getFirst().refKind() == RefKind.REF) {
            variableRules.check(receiver, VariableRules.Use.REF);
        }
        outerScope().checkConstraints(chosen.member(), group.name().span(), context.diagnostics());
        return call(span, null, chosen, all, false);
    }

    private static Expr writtenReceiver(Term.Methods group) {
        return group.receiver() instanceof Receiver.OfValue of ? of.value() : null;
    }

    private Expr invokeChosen(
            Span span, Term.Methods group, Overload.Chosen<MethodSymbol> chosen, List<WrittenArgument> arguments) {
        MethodSymbol method = chosen.member();
        if (group.all().size() > 1 && WrittenArgument.anyIsError(arguments)) {
            // A faulty argument fits every overload, so the choice among them means nothing.
            return argumentBinder.abandon(span, writtenReceiver(group), arguments);
        }
        Expr instance = memberBinder.instance(group.span(), method, group.receiver());
        if (instance != null && instance.type().isError()) {
            return argumentBinder.abandon(span, instance, arguments);
        }
        if (method.arity() > 0) {
            outerScope().checkConstraints(method, group.name().span(), context.diagnostics());
        }
        if (instance != null
                && instance.type().isRefLike()
                && !method.containingType().isRefLike()
                && !method.containingType().isInterface()) {
            report(BindingProblem.NO_CONVERSION, instance.span(), instance.type(), method.containingType());
        }
        Expr receiver = instance == null ? null : variableRules.receiver(instance, method);
        return call(span, receiver, chosen, arguments, group.receiver().viaBase());
    }

    public Expr call(
            Span span,
            Expr receiver,
            Overload.Chosen<MethodSymbol> chosen,
            List<WrittenArgument> arguments,
            boolean viaBase) {
        return handlerArguments.around(
                receiver, chosen, arguments, (self, given) -> plainCall(span, self, chosen, given, viaBase));
    }

    private Expr plainCall(
            Span span,
            Expr receiver,
            Overload.Chosen<MethodSymbol> chosen,
            List<WrittenArgument> arguments,
            boolean viaBase) {
        MethodSymbol method = chosen.member();
        Expr.Call call = new Expr.Call(
                span, method.returnType(), receiver, method, argumentBinder.fit(span, chosen, arguments), viaBase);
        pendingOperands.checkPendingArguments(call);
        String refused = AddressLimits.refusal(call);
        if (refused != null) {
            report(Unsupported.LANGUAGE_FEATURE, span, refused);
        }
        checkObsolete(method, span);
        if (function().isLambda()) {
            function()
                    .calls()
                    .add(new FunctionContext.WrittenCall(
                            call, arguments.size() < call.arguments().size() - (chosen.expanded() ? 1 : 0)));
        }
        return call;
    }

    /** Whether an expression is a call that the compiler drops, together with its arguments. */
    public boolean omits(Expr expr) {
        boolean omitted = expr instanceof Expr.Call call
                && call.type().isVoid()
                && context.program()
                        .declarations()
                        .isOmitted(call.method(), call.span().file());
        if (omitted) {
            context.mentions().markUnevaluated(expr.span());
        }
        return omitted;
    }
}
