package varsharp.resolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import varsharp.resolution.Overload.Reason;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;

/** A member tried against a list of arguments, in its normal or its expanded form. */
final class Candidate<M extends MemberSymbol> {
    private final List<CallArgument> arguments;
    private final boolean expanded;
    private final List<Integer> parameterIndexes;
    private final List<Conversion> conversions;
    private M member;
    private Overload.Failed<M> failure;
    private int defaultsUsed;
    private boolean usesNaturalDelegate;

    /** Pairs the arguments with parameters, and fails if their number or names do not fit. */
    Candidate(M member, List<CallArgument> arguments, boolean expanded) {
        this.member = member;
        this.arguments = arguments;
        this.expanded = expanded;
        this.parameterIndexes = new ArrayList<>(arguments.size());
        this.conversions = new ArrayList<>(arguments.size());
        pair();
    }

    private void pair() {
        List<ParameterSymbol> parameters = member.parameters();
        int spread = expanded ? parameters.size() - 1 : -1;
        int[] givenBy = new int[parameters.size()];
        Arrays.fill(givenBy, -1);
        int outOfPosition = -1;
        for (int i = 0; i < arguments.size() && failure == null; i++) {
            String name = arguments.get(i).name();
            int index = name != null ? indexOf(name) : expanded ? Math.min(i, spread) : i;
            if (name == null && outOfPosition >= 0 && index < parameters.size()) {
                fail(Reason.NAME_OUT_OF_POSITION, outOfPosition);
            } else if (index < 0 || index >= parameters.size()) {
                fail(name == null ? Reason.ARGUMENT_COUNT : Reason.UNKNOWN_NAME, i);
            } else if (givenBy[index] >= 0
                    && (name != null || arguments.get(givenBy[index]).name() != null)) {
                boolean positional = arguments.get(givenBy[index]).name() == null;
                fail(positional ? Reason.NAME_OF_POSITIONAL : Reason.NAME_REPEATED, i);
            } else {
                givenBy[index] = i;
                parameterIndexes.add(index);
                if (name != null && index != i && outOfPosition < 0) {
                    outOfPosition = i;
                }
            }
        }
        for (int index = 0; index < parameters.size() && failure == null; index++) {
            if (givenBy[index] < 0 && index != spread) {
                defaultsUsed++;
                if (!parameters.get(index).isOptional()) {
                    fail(Reason.MISSING_ARGUMENT, index);
                }
            }
        }
    }

    private int indexOf(String name) {
        for (ParameterSymbol parameter : member.parameters()) {
            if (parameter.argumentName().equals(name)) {
                return parameter.ordinal();
            }
        }
        return -1;
    }

    void fail(Reason reason, int index) {
        failure = new Overload.Failed<>(member, reason, index, List.of());
    }

    /** Converts each argument, and fails if any does not fit. */
    private boolean takesModifier(int index, Resolver resolver) {
        CallArgument argument = arguments.get(index);
        ParameterSymbol parameter = parameter(index);
        boolean fillsHandler = argument.value() instanceof Operand.Interpolated
                && parameter.refKind() == RefKind.REF
                && type(index).isValueType()
                && TypeShapes.isHandler(type(index));
        return fillsHandler
                || parameter.accepts(argument.refKind())
                || resolver.overloads().passesOn(argument.refKind(), parameter.refKind());
    }

    /** A delegate keeps its receiver, which therefore cannot become a span. */
    void convertArguments(Resolver resolver, boolean firstIsReceiver, boolean isForDelegate) {
        List<Overload.Mismatch> mismatches = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            boolean isReceiver = firstIsReceiver && i == 0;
            boolean wrongRefKind = !isReceiver && !takesModifier(i, resolver);
            Conversion conversion = wrongRefKind ? Conversion.NONE : convert(resolver.conversions(), i, isReceiver);
            if (isReceiver && isForDelegate && conversion.kind() == Conversion.Kind.SPAN) {
                conversion = Conversion.NONE;
            }
            conversions.add(conversion);
            usesNaturalDelegate |= conversion.kind() == Conversion.Kind.NATURAL_DELEGATE;
            if (!conversion.exists()) {
                mismatches.add(new Overload.Mismatch(i, parameterIndexes.get(i), type(i), wrongRefKind));
            }
        }
        if (!mismatches.isEmpty()) {
            failure = new Overload.Failed<>(
                    member, Reason.ARGUMENTS, mismatches.getFirst().argument(), mismatches);
        }
    }

    private Conversion convert(Conversions classifier, int argument, boolean isReceiver) {
        Operand value = arguments.get(argument).value();
        boolean byReference = arguments.get(argument).refKind() != RefKind.NONE
                || (isReceiver && parameter(argument).refKind() == RefKind.REF);
        if (byReference && value.type() != null) {
            Conversion conversion = classifier.standard(value.type(), type(argument));
            return conversion.kind() == Conversion.Kind.IDENTITY ? conversion : Conversion.NONE;
        }
        if (!isReceiver) {
            return classifier.implicit(value, type(argument));
        }
        Conversion conversion = value.type() == null ? Conversion.NONE : classifier.standard(value.type(), type(0));
        return switch (conversion.kind()) {
            case IDENTITY, REFERENCE, BOXING, TUPLE, SPAN -> conversion;
            default -> Conversion.NONE;
        };
    }

    /** The mismatches that are errors inside a lambda whose parameters fit. These are what a programmer needs to see. */
    List<Overload.Mismatch> faultyLambdaBodies(Conversions classifier) {
        List<Overload.Mismatch> inBodies = new ArrayList<>();
        for (Overload.Mismatch mismatch : failure.mismatches()) {
            MethodSymbol invoke = TypeShapes.invokeOf(mismatch.expected());
            if (invoke != null
                    && arguments.get(mismatch.argument()).value() instanceof Operand.Lambda lambda
                    && classifier.parametersFit(lambda, invoke)) {
                inBodies.add(mismatch);
            }
        }
        return inBodies;
    }

    M member() {
        return member;
    }

    /** Replaces a generic method with one of its constructions. */
    void construct(M constructed) {
        member = constructed;
    }

    /** Why the member does not apply, or null. */
    Overload.Failed<M> failure() {
        return failure;
    }

    List<CallArgument> arguments() {
        return arguments;
    }

    boolean expanded() {
        return expanded;
    }

    int defaultsUsed() {
        return defaultsUsed;
    }

    /** Whether the member applies only because a lambda or method group has a delegate type of its own. */
    boolean usesNaturalDelegate() {
        return usesNaturalDelegate;
    }

    void noteNaturalDelegate() {
        usesNaturalDelegate = true;
    }

    Conversion conversion(int argument) {
        return conversions.get(argument);
    }

    ParameterSymbol parameter(int argument) {
        return member.parameters().get(parameterIndexes.get(argument));
    }

    /** The type that an argument must convert to. */
    TypeSymbol type(int argument) {
        return spread(parameter(argument));
    }

    /** The same type as it was declared, before any substitution. */
    TypeSymbol declaredType(int argument) {
        return spread(member.definition().parameters().get(parameterIndexes.get(argument)));
    }

    private TypeSymbol spread(ParameterSymbol parameter) {
        return expanded && parameter.isParams() ? parameter.elementType() : parameter.type();
    }

    List<TypeSymbol> types() {
        List<TypeSymbol> types = new ArrayList<>(arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            types.add(type(i));
        }
        return types;
    }

    Overload.Chosen<M> chosen() {
        return new Overload.Chosen<>(member, expanded, parameterIndexes, types());
    }
}
