package varsharp.resolution;

import java.util.ArrayList;
import java.util.List;
import varsharp.resolution.Conversion.Kind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** One search for the most specific user-defined conversion from an operand to a type. */
final class UserConversions {
    private final Conversions conversions;
    private final TypeTable types;
    private final Operand operand;
    private final TypeSymbol source;
    private final TypeSymbol target;
    private final boolean cast;
    private final List<Applicable> applicable = new ArrayList<>();

    /** An operator with the types by which it is ranked, which may be the nullable forms of its own. */
    private record Applicable(MethodSymbol method, TypeSymbol from, TypeSymbol to, boolean lifted) {}

    UserConversions(Conversions conversions, TypeTable types, Operand operand, TypeSymbol target, boolean cast) {
        this.conversions = conversions;
        this.types = types;
        this.operand = operand;
        this.source = operand.type();
        this.target = target;
        this.cast = cast;
    }

    Conversion find() {
        if (target.isInterface() || (source != null && source.isInterface())) {
            return Conversion.NONE;
        }
        for (NamedType owner : owners()) {
            consider(owner.methods("op_Implicit"));
            if (cast) {
                consider(owner.methods("op_Explicit"));
            }
        }
        considerConstraints(source);
        if (!target.isSameAs(source)) {
            considerConstraints(target);
        }
        if (applicable.isEmpty()) {
            return Conversion.NONE;
        }
        TypeSymbol from = mostSpecific(true);
        TypeSymbol to = mostSpecific(false);
        Applicable best = only(from, to, false);
        if (best == null) {
            best = only(from, to, true);
        }
        if (best == null) {
            return new Conversion(Kind.AMBIGUOUS, !cast, applicable.getFirst().method(), null, null, false);
        }
        MethodSymbol method = best.method();
        return best.lifted()
                ? new Conversion(Kind.USER_DEFINED, !cast, method, best.from(), best.to(), true)
                : new Conversion(Kind.USER_DEFINED, !cast, method, parameterType(method), method.returnType(), false);
    }

    /** The static virtual conversions of the interfaces that a type parameter must implement. */
    private void considerConstraints(TypeSymbol type) {
        if (type != null && type.stripNullable() instanceof TypeParameter parameter) {
            for (NamedType owner : parameter.allInterfaces()) {
                List<MethodSymbol> operators = new ArrayList<>(owner.methods("op_Implicit"));
                operators.addAll(cast ? owner.methods("op_Explicit") : List.of());
                operators.replaceAll(operator -> operator.through(parameter));
                consider(operators);
            }
        }
    }

    private List<NamedType> owners() {
        List<NamedType> owners = new ArrayList<>();
        if (source != null) {
            addOwners(source.stripNullable(), true, owners);
        }
        addOwners(target.stripNullable(), cast, owners);
        return owners;
    }

    private static void addOwners(TypeSymbol type, boolean withBases, List<NamedType> owners) {
        NamedType level =
                type instanceof TypeParameter ? type.baseType() : type instanceof NamedType named ? named : null;
        while (level != null && (level.is(SpecialType.NONE) || level.is(SpecialType.STRING))) {
            if (!owners.contains(level)) {
                owners.add(level);
            }
            level = withBases && level.isClass() ? level.baseType() : null;
        }
    }

    private static TypeSymbol parameterType(MethodSymbol operator) {
        return operator.parameters().getFirst().type();
    }

    private void consider(List<MethodSymbol> operators) {
        for (MethodSymbol operator : operators) {
            if (operator.parameters().size() == 1) {
                consider(operator, parameterType(operator), operator.returnType());
            }
        }
    }

    private void consider(MethodSymbol operator, TypeSymbol from, TypeSymbol to) {
        boolean unwraps = source != null && source.isNullable() && TypeShapes.isPlainValueType(from);
        boolean lifts = unwraps && TypeShapes.admitsNull(target);
        TypeSymbol rankedFrom = unwraps ? types.nullable(from) : from;
        TypeSymbol rankedTo =
                (lifts || target.isNullable()) && TypeShapes.isPlainValueType(to) ? types.nullable(to) : to;
        boolean applies = cast
                ? (accepts(rankedFrom) || (source != null && related(source.stripNullable(), from.stripNullable())))
                        && (related(rankedTo, target) || related(to, target.stripNullable()))
                : accepts(lifts ? rankedFrom : from) && encompasses(target, rankedTo);
        if (applies) {
            applicable.add(new Applicable(operator, rankedFrom, rankedTo, lifts));
        }
    }

    private boolean accepts(TypeSymbol type) {
        if (source == null && operand != Operand.Bare.NULL && !(operand instanceof Operand.Tuple)) {
            return false;
        }
        Conversion conversion = conversions.builtIn(operand, type);
        return conversion.exists() && conversion.kind() != Kind.ENUM && !type.isInterface();
    }

    private boolean encompasses(TypeSymbol wide, TypeSymbol narrow) {
        return !wide.isInterface()
                && !narrow.isInterface()
                && conversions.standard(narrow, wide).exists();
    }

    private boolean related(TypeSymbol first, TypeSymbol second) {
        return encompasses(first, second) || encompasses(second, first);
    }

    /** The most specific source or target type: the nearest one reached implicitly, or else the nearest by a cast. */
    private TypeSymbol mostSpecific(boolean ofSource) {
        List<TypeSymbol> all = new ArrayList<>();
        List<TypeSymbol> implicit = new ArrayList<>();
        for (Applicable operator : applicable) {
            TypeSymbol type = ofSource ? operator.from() : operator.to();
            if (type.isSameAs(ofSource ? source : target)) {
                return type;
            }
            all.add(type);
            if (ofSource ? accepts(type) : encompasses(target, type)) {
                implicit.add(type);
            }
        }
        return implicit.isEmpty() ? extreme(all, ofSource) : extreme(implicit, !ofSource);
    }

    private TypeSymbol extreme(List<TypeSymbol> candidates, boolean widest) {
        for (TypeSymbol candidate : candidates) {
            boolean wins = true;
            for (TypeSymbol other : candidates) {
                wins &= widest ? encompasses(candidate, other) : encompasses(other, candidate);
            }
            if (wins) {
                return candidate;
            }
        }
        return null;
    }

    /** The one operator between the two types. */
    private Applicable only(TypeSymbol from, TypeSymbol to, boolean lifted) {
        Applicable found = null;
        int count = 0;
        for (Applicable operator : applicable) {
            if (operator.lifted() == lifted
                    && operator.from().isSameAs(from)
                    && operator.to().isSameAs(to)) {
                found = operator;
                count++;
            }
        }
        return count == 1 ? found : null;
    }
}
