package varsharp.symbols;

import java.util.List;

/** Compares signatures, and finds the member that an override replaces. */
public final class Overrides {
    private Overrides() {}

    /** Whether two members have the same arity, parameter types and ways of passing them. */
    public static boolean sameParameters(MemberSymbol first, MemberSymbol second) {
        return sameParameters(first, second, true);
    }

    /** With {@code exactRefKinds} false, {@code ref}, {@code out} and {@code in} count as the same. */
    public static boolean sameParameters(MemberSymbol first, MemberSymbol second, boolean exactRefKinds) {
        if (first.typeParameters().size() != second.typeParameters().size()
                || first.parameters().size() != second.parameters().size()) {
            return false;
        }
        List<ParameterSymbol> others = aligned(second, first).parameters();
        for (ParameterSymbol parameter : first.parameters()) {
            ParameterSymbol other = others.get(parameter.ordinal());
            boolean passedAlike =
                    exactRefKinds ? parameter.refKind() == other.refKind() : parameter.isRef() == other.isRef();
            if (!passedAlike || !parameter.type().isSameAs(other.type())) {
                return false;
            }
        }
        return true;
    }

    /** {@code member} with the type arguments of {@code model}, which has the same arity. */
    public static MemberSymbol aligned(MemberSymbol member, MemberSymbol model) {
        return member instanceof MethodSymbol method && model instanceof MethodSymbol other && method.arity() > 0
                ? method.construct(other.typeArguments())
                : member;
    }

    /** The nearest visible base class member with the name and signature of {@code member}, virtual or not, or null. */
    public static MemberSymbol overriddenMember(MemberSymbol member) {
        for (NamedType base = member.containingType().baseType(); base != null; base = base.baseType()) {
            for (MemberSymbol candidate : base.members(member.name())) {
                if (isVisible(candidate, member.containingType())
                        && (candidate.getClass() != member.getClass() || sameParameters(member, candidate))) {
                    return candidate;
                }
            }
        }
        return null;
    }

    /** How a method or property returns its value. */
    public static RefKind refKind(MemberSymbol member) {
        return switch (member) {
            case MethodSymbol method -> method.returnRefKind();
            case PropertySymbol property -> property.refKind();
            case FieldSymbol _, EventSymbol _ -> RefKind.NONE;
        };
    }

    private static boolean isVisible(MemberSymbol candidate, NamedType derived) {
        if (candidate.accessibility() == Accessibility.INTERNAL) {
            return candidate.isLibrary() == derived.isLibrary();
        }
        if (candidate.accessibility() != Accessibility.PRIVATE) {
            return true;
        }
        for (NamedType outer = derived.containingType(); outer != null; outer = outer.containingType()) {
            if (outer.definition() == candidate.containingType().definition()) {
                return true;
            }
        }
        return false;
    }

    static MethodSymbol overriddenMethod(MethodSymbol method) {
        MemberSymbol owner = method.associated();
        if (owner == null) {
            return overriddenMember(method) instanceof MethodSymbol base ? base : null;
        }
        MemberSymbol base = overriddenMember(owner);
        return base == null ? null : accessor(base, method.kind());
    }

    /** The accessor of that kind which a property or event declares or inherits, or null. */
    public static MethodSymbol accessor(MemberSymbol owner, MethodKind kind) {
        return switch (owner) {
            case PropertySymbol property when kind == MethodKind.GETTER -> property.getter();
            case PropertySymbol property when kind == MethodKind.SETTER -> property.setter();
            case EventSymbol event when kind == MethodKind.ADDER -> event.adder();
            case EventSymbol event when kind == MethodKind.REMOVER -> event.remover();
            default -> null;
        };
    }
}
