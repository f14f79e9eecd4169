package varsharp.resolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import varsharp.symbols.ArrayType;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.TypeSymbol;

/** What is known of one type that is being inferred. */
final class Bounds {
    private final List<TypeSymbol> exact = new ArrayList<>();
    private final List<TypeSymbol> lower = new ArrayList<>();
    private final List<TypeSymbol> upper = new ArrayList<>();
    private final List<Operand> functions = new ArrayList<>();

    /** How a bound relates to the inferred type: a lower bound converts to it. */
    enum Side {
        EXACT,
        LOWER,
        UPPER;

        Side opposite() {
            return this == LOWER ? UPPER : this == UPPER ? LOWER : EXACT;
        }
    }

    void add(Side side, TypeSymbol type) {
        List<TypeSymbol> bounds = side == Side.EXACT ? exact : side == Side.LOWER ? lower : upper;
        if (!bounds.contains(type)) {
            bounds.add(type);
        }
    }

    /** The natural type of a lambda or method group counts only where nothing else is known. */
    void addFunction(Operand operand) {
        if (operand instanceof Operand.Lambda || operand instanceof Operand.MethodGroup) {
            functions.add(operand);
        }
    }

    boolean hasOnlyFunctions() {
        return !hasTypes() && !functions.isEmpty();
    }

    boolean isEmpty() {
        return !hasTypes() && functions.isEmpty();
    }

    private boolean hasTypes() {
        return !exact.isEmpty() || !lower.isEmpty() || !upper.isEmpty();
    }

    /** The one candidate that meets every bound and to which all such candidates convert, or null. */
    TypeSymbol fix(Resolver resolver) {
        if (!hasTypes()) {
            for (Operand function : functions) {
                TypeSymbol natural = resolver.inference().functionType(function);
                if (natural != null) {
                    add(Side.LOWER, natural);
                }
            }
        }
        List<TypeSymbol> candidates = new ArrayList<>(exact);
        candidates.addAll(lower);
        candidates.addAll(upper);
        if (candidates.contains(PseudoType.ERROR)) {
            return PseudoType.ERROR;
        }
        if (candidates.size() == 1) {
            return candidates.getFirst();
        }
        Conversions conversions = resolver.conversions();
        candidates.removeIf(candidate -> !meetsBounds(candidate, conversions));
        TypeSymbol best = null;
        for (TypeSymbol candidate : candidates) {
            if (allConvertTo(candidates, candidate, conversions)) {
                if (best != null && !best.isSameAs(candidate)) {
                    return null;
                }
                best = best == null ? candidate : withCommonNames(best, candidate);
            }
        }
        return best;
    }

    private boolean meetsBounds(TypeSymbol candidate, Conversions conversions) {
        boolean meets = allConvertTo(lower, candidate, conversions);
        for (TypeSymbol bound : exact) {
            meets &= bound.isSameAs(candidate);
        }
        for (TypeSymbol bound : upper) {
            meets &= conversions.implicit(candidate, bound).exists();
        }
        return meets;
    }

    private static boolean allConvertTo(List<TypeSymbol> types, TypeSymbol target, Conversions conversions) {
        for (TypeSymbol type : types) {
            if (!conversions.implicit(type, target).exists()) {
                return false;
            }
        }
        return true;
    }

    /** Of two identical types, keeps the tuple element names on which they agree. */
    private static TypeSymbol withCommonNames(TypeSymbol first, TypeSymbol second) {
        if (first instanceof ArrayType one && second instanceof ArrayType other) {
            return one.withElementType(withCommonNames(one.elementType(), other.elementType()));
        }
        if (first == second || !(first instanceof NamedType one && second instanceof NamedType other)) {
            return first;
        }
        List<TypeSymbol> arguments = new ArrayList<>();
        for (int i = 0; i < one.arity(); i++) {
            arguments.add(withCommonNames(
                    one.typeArguments().get(i), other.typeArguments().get(i)));
        }
        NamedType merged = one.construct(arguments);
        if (!one.isTuple()) {
            return merged;
        }
        List<String> names = new ArrayList<>(one.tupleNames());
        for (int i = 0; i < names.size(); i++) {
            if (!Objects.equals(names.get(i), other.tupleNames().get(i))) {
                names.set(i, null);
            }
        }
        return merged.withTupleNames(names);
    }
}
