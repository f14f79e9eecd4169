package varsharp.resolution;

import java.util.Comparator;
import java.util.List;
import varsharp.resolution.Conversion.Kind;
import varsharp.symbols.ArrayType;
import varsharp.symbols.CollectionTypes;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;

/** Ranks conversions and members. Each comparison is positive if the first is better, and zero if neither is. */
final class Betterness {
    /** Generic delegates can name ever larger constructions of themselves as their return types. */
    private static final int MAX_DEPTH = 8;

    private final Resolver resolver;

    Betterness(Resolver resolver) {
        this.resolver = resolver;
    }

    /** The candidate that beats all the others, or null. The order need not be total. */
    static <C> C best(List<C> candidates, Comparator<? super C> order) {
        C best = leader(candidates, order);
        return rival(best, candidates, order) == null ? best : null;
    }

    /** The only candidate that could beat all the others. */
    static <C> C leader(List<C> candidates, Comparator<? super C> order) {
        C leader = candidates.getFirst();
        for (C candidate : candidates) {
            if (candidate != leader && order.compare(candidate, leader) > 0) {
                leader = candidate;
            }
        }
        return leader;
    }

    /** A candidate that the leader does not beat, or null. */
    static <C> C rival(C leader, List<C> candidates, Comparator<? super C> order) {
        for (C candidate : candidates) {
            if (candidate != leader && order.compare(leader, candidate) <= 0) {
                return candidate;
            }
        }
        return null;
    }

    int compareMembers(Candidate<?> first, Candidate<?> second) {
        if (first.usesNaturalDelegate() != second.usesNaturalDelegate()) {
            return prefer(second.usesNaturalDelegate(), first.usesNaturalDelegate());
        }
        Tally tally = new Tally();
        boolean sameTypes = true;
        for (int i = 0; i < first.arguments().size(); i++) {
            Operand operand = first.arguments().get(i).value();
            if (!first.type(i).isSameAs(second.type(i))) {
                sameTypes = false;
                tally.add(compareConversions(
                        operand, first.type(i), first.conversion(i), second.type(i), second.conversion(i)));
            }
        }
        if (tally.result() != 0) {
            return tally.result();
        }
        if (first.defaultsUsed() != second.defaultsUsed()) {
            return first.expanded() != second.expanded()
                    ? prefer(second.expanded(), first.expanded())
                    : prefer(first.defaultsUsed() == 0, second.defaultsUsed() == 0);
        }
        int result = sameTypes ? breakTie(first, second) : 0;
        result = result != 0 ? result : preferByValue(first, second);
        return result == 0 && sameTypes && first.expanded() && second.expanded()
                ? compareCollections(
                        List.of(),
                        first.member().parameters().getLast().type(),
                        second.member().parameters().getLast().type())
                : result;
    }

    /** Which of two collection types suits some elements better: by the elements first, and then a span wins. */
    private int compareCollections(List<Operand> elements, TypeSymbol first, TypeSymbol second) {
        TypeSymbol one = CollectionTypes.elementOf(first);
        TypeSymbol other = CollectionTypes.elementOf(second);
        if (one == null || other == null) {
            return 0;
        }
        if (!CollectionTypes.isSpan(first) && !CollectionTypes.isSpan(second)) {
            int narrower = prefer(
                    resolver.conversions().implicit(first, second).exists(),
                    resolver.conversions().implicit(second, first).exists());
            if (narrower != 0) {
                return narrower;
            }
        }
        if (one.isSameAs(other)) {
            return prefer(isCheaper(first, second), isCheaper(second, first));
        }
        Tally tally = new Tally();
        for (Operand element : elements) {
            tally.add(compareTargets(element, one, other));
        }
        return tally.result();
    }

    private static boolean isCheaper(TypeSymbol span, TypeSymbol other) {
        return CollectionTypes.isSpan(span)
                && (other instanceof ArrayType
                        || CollectionTypes.isArrayInterface(other)
                        || TypeShapes.argumentOf(other, "System.Span") != null);
    }

    private static int breakTie(Candidate<?> first, Candidate<?> second) {
        int result = prefer(
                first.member().typeParameters().isEmpty(),
                second.member().typeParameters().isEmpty());
        if (result == 0) {
            result = prefer(second.expanded(), first.expanded());
        }
        if (result == 0 && first.expanded()) {
            result = first.member().parameters().size()
                    - second.member().parameters().size();
        }
        if (result != 0) {
            return result;
        }
        Tally tally = new Tally();
        for (int i = 0; i < first.arguments().size(); i++) {
            tally.add(moreSpecific(first.declaredType(i), second.declaredType(i)));
        }
        return tally.result();
    }

    private static int preferByValue(Candidate<?> first, Candidate<?> second) {
        Tally tally = new Tally();
        for (int i = 0; i < first.arguments().size(); i++) {
            tally.add(prefer(!first.parameter(i).isRef(), !second.parameter(i).isRef()));
        }
        return tally.result();
    }

    private static int moreSpecific(TypeSymbol first, TypeSymbol second) {
        if (first instanceof ArrayType one && second instanceof ArrayType other) {
            return moreSpecific(one.elementType(), other.elementType());
        }
        if (first instanceof NamedType one
                && second instanceof NamedType other
                && one.definition() == other.definition()) {
            Tally tally = new Tally();
            for (int i = 0; i < one.allTypeArguments().size(); i++) {
                tally.add(moreSpecific(
                        one.allTypeArguments().get(i), other.allTypeArguments().get(i)));
            }
            return tally.result();
        }
        return prefer(second instanceof TypeParameter, first instanceof TypeParameter);
    }

    static int prefer(boolean first, boolean second) {
        return Boolean.compare(first, second);
    }

    private int compareConversions(
            Operand operand, TypeSymbol first, Conversion toFirst, TypeSymbol second, Conversion toSecond) {
        int result = prefer(toSecond.kind() == Kind.NATURAL_DELEGATE, toFirst.kind() == Kind.NATURAL_DELEGATE);
        if (result == 0 && operand instanceof Operand.Choice) {
            result = prefer(toSecond.kind() == Kind.TARGET_TYPED, toFirst.kind() == Kind.TARGET_TYPED);
        }

        if (result == 0 && operand instanceof Operand.Interpolated text && !text.isConstant()) {
            result = prefer(TypeShapes.isHandler(first), TypeShapes.isHandler(second));
        }
        if (result == 0 && toFirst.kind() != Kind.IDENTITY && toSecond.kind() != Kind.IDENTITY) {
            result = prefer(toFirst.kind() == Kind.SPAN, toSecond.kind() == Kind.SPAN);
        }
        if (result == 0 && operand instanceof Operand.MethodGroup) {
            result = prefer(isCompatible(toFirst, first), isCompatible(toSecond, second));
        }
        return result != 0 ? result : compareTargets(operand, first, second);
    }

    private boolean isCompatible(Conversion ofGroup, TypeSymbol target) {
        return ofGroup.method() != null && resolver.overloads().compatible(ofGroup.method(), (NamedType) target);
    }

    /** Which of two types, to both of which the operand converts, suits it better. */
    int compareTargets(Operand operand, TypeSymbol first, TypeSymbol second) {
        if (operand == Operand.Bare.OUT_VARIABLE || first.isSameAs(second)) {
            return 0;
        }
        if (operand instanceof Operand.Collection collection) {
            return compareCollections(collection.elements(), first, second);
        }
        int result = prefer(matchesExactly(operand, first), matchesExactly(operand, second));
        return result != 0 ? result : compareTypes(first, second, 0);
    }

    private boolean matchesExactly(Operand operand, TypeSymbol target) {
        if (target.isSameAs(operand.type())) {
            return true;
        }
        if (operand instanceof Operand.Tuple tuple) {
            List<TypeSymbol> elements =
                    TypeShapes.tupleTypes(target, tuple.elements().size());
            boolean matches = elements != null;
            for (int i = 0; matches && i < elements.size(); i++) {
                matches = matchesExactly(tuple.elements().get(i), elements.get(i));
            }
            return matches;
        }
        MethodSymbol invoke = TypeShapes.invokeOf(target);
        return operand instanceof Operand.Lambda lambda && invoke != null && returnsExactly(lambda, invoke);
    }

    private boolean returnsExactly(Operand.Lambda lambda, MethodSymbol invoke) {
        TypeSymbol wanted = lambda.isAsync() ? TypeShapes.taskResult(invoke.returnType()) : invoke.returnType();
        if (wanted == null || wanted.isVoid()) {
            return false;
        }
        List<Operand> returned = lambda.returns(TypeShapes.parameterTypes(invoke));
        boolean allMatch = !returned.isEmpty();
        for (Operand value : returned) {
            allMatch &= matchesExactly(value, wanted);
        }
        return allMatch || wanted.isSameAs(resolver.inference().bestCommonType(returned));
    }

    private int compareTypes(TypeSymbol first, TypeSymbol second, int depth) {
        if (first.isSameAs(second) || depth > MAX_DEPTH) {
            return 0;
        }
        TypeSymbol item = resolver.spans().isFirstClass() ? TypeShapes.spanElement(first) : null;
        if (item != null
                && TypeShapes.spanElement(second) != null
                && SpanConversions.isReadOnlySpan(first) != SpanConversions.isReadOnlySpan(second)) {
            return item.isSameAs(TypeShapes.spanElement(second))
                    ? prefer(SpanConversions.isReadOnlySpan(first), SpanConversions.isReadOnlySpan(second))
                    : 0;
        }
        boolean forwards = resolver.conversions().implicit(first, second).exists();
        boolean backwards = resolver.conversions().implicit(second, first).exists();
        if (forwards || backwards) {
            return prefer(forwards, backwards);
        }
        if (TypeShapes.taskResult(first) != null && TypeShapes.taskResult(second) != null) {
            return compareTypes(TypeShapes.taskResult(first), TypeShapes.taskResult(second), depth + 1);
        }
        MethodSymbol one = TypeShapes.invokeOf(first);
        MethodSymbol other = TypeShapes.invokeOf(second);
        if (one != null && other != null) {
            int result = prefer(other.returnType().isVoid(), one.returnType().isVoid());
            return result != 0 ? result : compareTypes(one.returnType(), other.returnType(), depth + 1);
        }
        SpecialType left = first.stripNullable().special();
        SpecialType right = second.stripNullable().special();
        return isInteger(left) && isInteger(right) ? prefer(right.isUnsigned(), left.isUnsigned()) : 0;
    }

    private static boolean isInteger(SpecialType type) {
        return type.isIntegral() && type != SpecialType.CHAR;
    }

    /** Combines comparisons: one side wins if it is better somewhere and worse nowhere. */
    static final class Tally {
        private boolean firstBetter;
        private boolean secondBetter;

        void add(int comparison) {
            firstBetter |= comparison > 0;
            secondBetter |= comparison < 0;
        }

        boolean isEmpty() {
            return !firstBetter && !secondBetter;
        }

        int result() {
            return prefer(firstBetter, secondBetter);
        }
    }
}
