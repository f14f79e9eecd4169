package varsharp.resolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import varsharp.resolution.Overload.Reason;
import varsharp.symbols.Constraints;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;

/** Chooses among methods or indexers. The candidates are accessible, and there is at least one. */
public final class Overloads {
    private final Resolver resolver;
    private final Comparator<Candidate<?>> order;

    /**
     * What the members are tried against.
     *
     * @param exactCount whether each parameter needs an argument of its own, as for a delegate
     */
    private record Call(
            List<TypeSymbol> typeArguments,
            List<CallArgument> arguments,
            boolean firstIsReceiver,
            boolean exactCount) {}

    Overloads(Resolver resolver, Betterness betterness) {
        this.resolver = resolver;
        this.order = betterness::compareMembers;
    }

    /** The type arguments are those written, so often none. */
    public Overload<MethodSymbol> methods(
            List<MethodSymbol> methods, List<TypeSymbol> typeArguments, List<CallArgument> arguments) {
        MethodSymbol exact = typeArguments.isEmpty() ? exactMatch(methods, arguments) : null;
        if (exact != null) {
            return new Candidate<>(exact, arguments, false).chosen();
        }
        return choose(tryMethods(methods, new Call(typeArguments, arguments, false, false)));
    }

    public Overload<PropertySymbol> indexers(List<PropertySymbol> indexers, List<CallArgument> arguments) {
        Call call = new Call(List.of(), arguments, false, false);
        return choose(tryAll(indexers, call, candidate -> {}));
    }

    /**
     * Chooses from the innermost scope in which an extension method applies. The receiver is the first argument. Gives
     * null if no method takes such a receiver.
     */
    public Overload<MethodSymbol> extensions(
            List<List<MethodSymbol>> scopes, List<TypeSymbol> typeArguments, List<CallArgument> arguments) {
        return extensions(scopes, new Call(typeArguments, arguments, true, false));
    }

    /** Chooses among the static methods that extension blocks add to the group's type; null if none is for that type. */
    public Overload<MethodSymbol> staticExtensions(
            Operand.MethodGroup group, List<CallArgument> arguments, boolean exactCount) {
        StaticExtensions statics = group.statics();
        return statics == null
                ? null
                : StaticExtensions.withoutReceiver(extensions(
                        statics.shapes(),
                        new Call(group.typeArguments(), statics.withReceiver(arguments), true, exactCount)));
    }

    private Overload<MethodSymbol> extensions(List<List<MethodSymbol>> scopes, Call call) {
        List<Candidate<MethodSymbol>> failed = new ArrayList<>();
        for (List<MethodSymbol> scope : scopes) {
            List<Candidate<MethodSymbol>> tried = tryMethods(scope, call);
            if (!applicable(tried).isEmpty()) {
                return choose(tried);
            }
            failed.addAll(tried);
        }
        failed.removeIf(candidate -> !takesReceiver(
                candidate.member().constructedFrom(),
                call.arguments().getFirst().value().type()));
        return failed.isEmpty() ? null : choose(failed);
    }

    /** Whether the first parameter of an extension method can take a receiver of that type. */
    public boolean takesReceiver(MethodSymbol method, TypeSymbol receiver) {
        if (receiver == null || method.parameters().isEmpty()) {
            return false;
        }
        TypeSymbol wanted = resolver.inference().receiverType(method, receiver);
        return wanted != null
                && (receiver.isSubtypeOf(wanted)
                        || receiver.stripNullable().isSubtypeOf(wanted)
                        || resolver.spans().implicit(receiver, wanted));
    }

    /** The method that a group stands for as a delegate of this type, or null if the group has no candidate. */
    public Overload<MethodSymbol> forDelegate(Operand.MethodGroup group, NamedType delegate) {
        MethodSymbol invoke = delegate.delegateInvoke();
        return forParameters(group, invoke, method -> returnCompatible(method, delegate));
    }

    /** Resolves a group against the parameters of a signature. Methods that pass the filter are preferred. */
    Overload<MethodSymbol> forParameters(
            Operand.MethodGroup group, MethodSymbol invoke, Predicate<MethodSymbol> filter) {
        List<CallArgument> arguments = new ArrayList<>();
        for (ParameterSymbol parameter : invoke.parameters()) {
            arguments.add(new CallArgument(null, parameter.refKind(), Operand.of(parameter.type())));
        }
        List<Candidate<MethodSymbol>> tried =
                tryMethods(group.methods(), new Call(group.typeArguments(), arguments, false, true));
        List<Candidate<MethodSymbol>> applicable = applicable(tried);
        if (applicable.isEmpty() && group.receiver() != null) {
            List<CallArgument> extended = new ArrayList<>(arguments);
            extended.addFirst(CallArgument.of(Operand.of(group.receiver())));
            Overload<MethodSymbol> extension =
                    extensions(group.extensions().get(), new Call(group.typeArguments(), extended, true, true));
            if (extension != null && (tried.isEmpty() || !(extension instanceof Overload.Failed))) {
                return extension;
            }
        }
        if (applicable.isEmpty()
                && staticExtensions(group, arguments, true) instanceof Overload.Chosen<MethodSymbol> added) {
            return added;
        }
        applicable.removeIf(candidate -> !filter.test(candidate.member()));
        return tried.isEmpty() ? null : choose(applicable.isEmpty() ? tried : applicable);
    }

    /** Whether the delegate's arguments can be passed on unchanged. An extension method's receiver is left out. */
    public boolean compatible(MethodSymbol method, NamedType delegate) {
        List<ParameterSymbol> given = delegate.delegateInvoke().parameters();
        int skipped = method.parameters().size() - given.size();
        boolean compatible = skipped == 0 || (skipped == 1 && method.isExtension());
        for (int i = 0; compatible && i < given.size(); i++) {
            ParameterSymbol from = given.get(i);
            ParameterSymbol to = method.parameters().get(i + skipped);
            compatible =
                    passesOn(from.refKind(), to.refKind()) && passesUnchanged(from.type(), to.type(), from.isRef());
        }
        return compatible;
    }

    /** Whether what a delegate receives in one way can go to a parameter that takes it in the other. */
    public boolean passesOn(RefKind received, RefKind taken) {
        return received == taken || (received == RefKind.REF && taken == RefKind.IN && resolver.passesRefAsIn());
    }

    /** Whether the method's result can be returned from the delegate unchanged. */
    public boolean returnCompatible(MethodSymbol method, NamedType delegate) {
        MethodSymbol invoke = delegate.delegateInvoke();
        return method.returnRefKind() == invoke.returnRefKind()
                && passesUnchanged(method.returnType(), invoke.returnType(), invoke.returnRefKind() != RefKind.NONE);
    }

    private static boolean passesUnchanged(TypeSymbol from, TypeSymbol to, boolean byReference) {
        return from.isSameAs(to)
                || from.isError()
                || to.isError()
                || (!byReference && from.isReferenceType() && from.isSubtypeOf(to));
    }

    /** Among the methods of one type that is not generic, nothing beats one whose parameters are just the arguments. */
    private static MethodSymbol exactMatch(List<MethodSymbol> methods, List<CallArgument> arguments) {
        NamedType owner = methods.getFirst().containingType();
        if (methods.size() > 1 && !owner.allTypeArguments().isEmpty()) {
            return null;
        }
        MethodSymbol found = null;
        for (MethodSymbol method : methods) {
            if (method.containingType() != owner
                    || mayPreferHandler(method, arguments)
                    || method.priority() != 0
                    || (method.isOverride() && methods.size() > 1)) {
                return null;
            }
            if (found == null && method.arity() == 0 && takesExactly(method, arguments)) {
                found = method;
            }
        }
        return found;
    }

    private static boolean mayPreferHandler(MethodSymbol method, List<CallArgument> arguments) {
        for (int i = 0; i < Math.min(arguments.size(), method.parameters().size()); i++) {
            if (arguments.get(i).value() instanceof Operand.Interpolated
                    && TypeShapes.isHandler(method.parameters().get(i).type())) {
                return true;
            }
        }
        return false;
    }

    private static boolean takesExactly(MethodSymbol method, List<CallArgument> arguments) {
        boolean matches = method.parameters().size() == arguments.size();
        for (int i = 0; matches && i < arguments.size(); i++) {
            CallArgument argument = arguments.get(i);
            ParameterSymbol parameter = method.parameters().get(i);
            matches = argument.name() == null
                    && argument.refKind() == parameter.refKind()
                    && argument.value().type() == parameter.type();
        }
        return matches;
    }

    private List<Candidate<MethodSymbol>> tryMethods(List<MethodSymbol> methods, Call call) {
        return tryAll(methods, call, candidate -> supplyTypeArguments(candidate, call.typeArguments()));
    }

    private <M extends MemberSymbol> List<Candidate<M>> tryAll(
            List<M> members, Call call, Consumer<Candidate<M>> construct) {
        List<Candidate<M>> tried = new ArrayList<>(members.size());
        for (M member : withoutOverridden(members)) {
            Candidate<M> normal = tryForm(member, call, false, construct);
            List<ParameterSymbol> parameters = member.parameters();
            if (normal.failure() == null
                    || normal.failure().reason() == Reason.CONSTRAINT
                    || call.exactCount()
                    || parameters.isEmpty()
                    || !parameters.getLast().isParams()) {
                tried.add(normal);
            } else {
                Candidate<M> expanded = tryForm(member, call, true, construct);
                tried.add(expanded.failure() == null || !isCloser(normal, expanded) ? expanded : normal);
            }
        }
        return tried;
    }

    private <M extends MemberSymbol> Candidate<M> tryForm(
            M member, Call call, boolean expanded, Consumer<Candidate<M>> construct) {
        Candidate<M> candidate = new Candidate<>(member, call.arguments(), expanded);
        int written = call.typeArguments().size();
        if (written > 0 && written != member.typeParameters().size()) {
            candidate.fail(Reason.TYPE_ARGUMENT_COUNT, -1);
        } else if (call.exactCount() && candidate.defaultsUsed() > 0) {
            candidate.fail(Reason.ARGUMENT_COUNT, -1);
        }
        if (candidate.failure() == null) {
            construct.accept(candidate);
        }
        if (candidate.failure() == null) {
            candidate.convertArguments(resolver, call.firstIsReceiver(), call.exactCount());
        }
        if (candidate.failure() == null && candidate.member() instanceof MethodSymbol method) {
            checkConstraints(candidate, method);
        }
        return candidate;
    }

    private void supplyTypeArguments(Candidate<MethodSymbol> candidate, List<TypeSymbol> written) {
        MethodSymbol method = candidate.member();
        if (method.arity() > 0) {
            List<TypeSymbol> arguments =
                    written.isEmpty() ? resolver.inference().typeArguments(candidate) : written;
            if (arguments == null) {
                candidate.fail(Reason.INFERENCE, -1);
            } else {
                candidate.construct(method.construct(arguments));
            }
        }
    }

    static boolean meetsConstraints(MethodSymbol method) {
        for (int i = 0; i < method.arity(); i++) {
            if (!satisfies(
                    method.typeArguments().get(i), method.typeParameters().get(i), method.typeMap())) {
                return false;
            }
        }
        return true;
    }

    private static void checkConstraints(Candidate<?> candidate, MethodSymbol method) {
        for (int i = 0; i < method.arity() && candidate.failure() == null; i++) {
            if (!satisfies(
                    method.typeArguments().get(i), method.typeParameters().get(i), method.typeMap())) {
                candidate.fail(Reason.CONSTRAINT, i);
            }
        }
    }

    private static boolean satisfies(TypeSymbol argument, TypeParameter parameter, TypeMap map) {
        Constraints constraints = parameter.constraints();
        boolean fits = (!argument.isRefLike() || constraints.allowsRefStruct())
                && (!constraints.referenceType() || argument.isReferenceType())
                && (!constraints.valueType() || TypeShapes.isPlainValueType(argument));
        for (TypeSymbol bound : constraints.types()) {
            fits &= argument.isSubtypeOf(map.substitute(bound));
        }
        return fits || argument.isError();
    }

    /** An override stands for the whole chain of members that it overrides. */
    private static <M extends MemberSymbol> List<M> withoutOverridden(List<M> members) {
        List<M> kept = members;
        for (M member : members) {
            for (MemberSymbol base = overridden(member); base != null; base = overridden(base)) {
                MemberSymbol definition = base.definition();
                kept = new ArrayList<>(kept);
                kept.removeIf(other -> other.definition() == definition);
            }
        }
        return kept;
    }

    private static MemberSymbol overridden(MemberSymbol member) {
        return member instanceof MethodSymbol method ? method.overridden() : ((PropertySymbol) member).overridden();
    }

    private static int priority(MemberSymbol member) {
        MemberSymbol base = overridden(member);
        return base == null ? member.priority() : priority(base);
    }

    private static NamedType introducedIn(MemberSymbol member) {
        MemberSymbol base = overridden(member);
        return base == null ? member.containingType() : introducedIn(base);
    }

    private static <M extends MemberSymbol> List<Candidate<M>> applicable(List<Candidate<M>> tried) {
        List<Candidate<M>> applicable = new ArrayList<>();
        for (Candidate<M> candidate : tried) {
            if (candidate.failure() == null) {
                applicable.add(candidate);
            }
        }
        return applicable;
    }

    private <M extends MemberSymbol> Overload<M> choose(List<Candidate<M>> tried) {
        List<Candidate<M>> applicable = applicable(tried);
        if (applicable.isEmpty()) {
            return closestFailure(tried);
        }
        List<Candidate<M>> visible = new ArrayList<>();
        for (Candidate<M> candidate : applicable) {
            if (!isHidden(candidate, applicable)) {
                visible.add(candidate);
            }
        }
        Candidate<M> leader = Betterness.leader(visible, order);
        Candidate<M> rival = Betterness.rival(leader, visible, order);
        return rival == null ? leader.chosen() : new Overload.Ambiguous<>(leader.member(), rival.member());
    }

    /** A member of a base type is out as soon as one of a derived type applies, and so is one of lower priority in the same type. */
    private static <M extends MemberSymbol> boolean isHidden(Candidate<M> candidate, List<Candidate<M>> applicable) {
        NamedType level = introducedIn(candidate.member());
        for (Candidate<M> other : applicable) {
            NamedType derived = introducedIn(other.member());
            boolean classOverInterface = level.isInterface() && derived.isClass() && !derived.is(SpecialType.OBJECT);
            if (derived.definition() == level.definition()
                    ? priority(other.member()) > priority(candidate.member())
                    : classOverInterface || derived.isSubtypeOf(level)) {
                return true;
            }
        }
        return false;
    }

    private <M extends MemberSymbol> Overload<M> closestFailure(List<Candidate<M>> tried) {
        Candidate<M> closest = tried.getFirst();
        int wrongCounts = 0;
        for (Candidate<M> candidate : tried) {
            List<Overload.Mismatch> inBodies = candidate.faultyLambdaBodies(resolver.conversions());
            if (!inBodies.isEmpty()) {
                return new Overload.Failed<>(
                        candidate.member(),
                        Reason.ARGUMENTS,
                        inBodies.getFirst().argument(),
                        inBodies);
            }
            if (isCloser(candidate, closest)) {
                closest = candidate;
            }
            Reason reason = candidate.failure().reason();
            wrongCounts += reason == Reason.MISSING_ARGUMENT || reason == Reason.ARGUMENT_COUNT ? 1 : 0;
        }
        Overload.Failed<M> failure = closest.failure();
        boolean named = closest.arguments().stream().anyMatch(argument -> argument.name() != null);
        if (failure.reason() == Reason.MISSING_ARGUMENT && wrongCounts > 1 && !named) {
            return new Overload.Failed<>(failure.member(), Reason.ARGUMENT_COUNT, -1, List.of());
        }
        return failure;
    }

    private static boolean isCloser(Candidate<?> first, Candidate<?> second) {
        return first.failure().reason().compareTo(second.failure().reason()) < 0;
    }
}
