package varsharp.symbols;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Virtual and interface dispatch. Signatures are matched between definitions, because substitution can make two
 * different signatures alike.
 */
public final class Implementations {
    /** Holds a static generic method for each member of the generic interfaces that arrays implement. */
    private static final String ARRAY_INTERFACES = "System.ArrayInterfaces";

    private Implementations() {}

    static MethodSymbol find(TypeTable table, TypeSymbol type, MethodSymbol method) {
        NamedType owner = method.containingType();
        if (type instanceof ArrayType && owner.isInterface() && owner.arity() == 1) {
            return table.library(ARRAY_INTERFACES)
                    .method(method.name(), method.parameters().size() + 1)
                    .construct(owner.typeArguments());
        }
        if (!method.isVirtual()) {
            return method;
        }
        NamedType named = type instanceof NamedType itself ? itself : type.baseType();
        MethodSymbol target = owner.isInterface() ? interfaceTarget(named, method) : method;
        if (target == null) {
            return null;
        }
        return mostDerived(named, target).construct(method.typeArguments()).erased();
    }

    private static MethodSymbol mostDerived(NamedType type, MethodSymbol method) {
        if (!method.isVirtual() || method.containingType().isInterface()) {
            return method;
        }
        MethodSymbol root = method.leastOverridden().definition();
        for (NamedType level = type; level != null; level = level.baseType()) {
            for (MemberSymbol member : level.members(ownerOf(method).name())) {
                MethodSymbol candidate = counterpart(member, method);
                if (candidate != null && candidate.leastOverridden().definition() == root) {
                    return candidate;
                }
            }
        }
        return method;
    }

    private static MethodSymbol interfaceTarget(NamedType type, MethodSymbol method) {
        for (NamedType level = type; level != null; level = level.baseType()) {
            NamedType listed = listedInterface(level, method.containingType());
            if (listed != null) {
                MethodSymbol found = declaredImplementation(level.definition(), method.asMemberOf(listed));
                if (found != null) {
                    return found.asMemberOf(level.typeMap().substitute(found.containingType()));
                }
            }
        }
        return null;
    }

    /** The interface, in terms of the definition of {@code level}, through which that type serves {@code wanted}. */
    private static NamedType listedInterface(NamedType level, NamedType wanted) {
        NamedType variant = null;
        for (NamedType candidate : level.isLibrary() && ImpliedInterfaces.mayBeImplied(wanted)
                ? level.definition().interfacesLike(wanted)
                : listedInterfaces(level.definition())) {
            NamedType closed = level.typeMap().substitute(candidate).erased();
            if (closed == wanted) {
                return candidate;
            }
            if (variant == null && Subtyping.varies(closed, wanted, 0)) {
                variant = candidate;
            }
        }
        return variant;
    }

    /** The interfaces that a type names, and their bases: those that it implements anew. */
    public static Set<NamedType> listedInterfaces(NamedType type) {
        Set<NamedType> listed = new LinkedHashSet<>();
        for (NamedType named : type.interfaces()) {
            listed.add(named);
            listed.addAll(named.allInterfaces());
        }
        return listed;
    }

    /** The method that interface mapping picks in {@code type} for an interface's method or accessor, or null. */
    public static MethodSymbol declaredImplementation(NamedType type, MethodSymbol method) {
        for (NamedType level = type; level != null; level = level.baseType()) {
            MethodSymbol found = explicitImplementation(level, method);
            if (found == null) {
                found = implicitImplementation(level, method);
            }
            if (found != null) {
                return found;
            }
        }
        List<MethodSymbol> defaults = defaultImplementations(type, method);
        return defaults.size() == 1 && !defaults.getFirst().isAbstract() ? defaults.getFirst() : null;
    }

    private static MethodSymbol explicitImplementation(NamedType level, MethodSymbol method) {
        MemberSymbol wanted = ownerOf(method);
        for (MemberSymbol member : level.explicitImplementations(wanted.name())) {
            if (member.explicitInterface().isSameAs(method.containingType()) && matches(member, wanted)) {
                return counterpart(member, method);
            }
        }
        return null;
    }

    private static MethodSymbol implicitImplementation(NamedType level, MethodSymbol method) {
        MemberSymbol wanted = ownerOf(method);
        for (MemberSymbol member : level.members(wanted.name())) {
            MethodSymbol candidate = counterpart(member, method);
            if (candidate != null
                    && candidate.accessibility() == Accessibility.PUBLIC
                    && candidate.isStatic() == method.isStatic()
                    && matches(member, wanted)) {
                return candidate;
            }
        }
        return null;
    }

    /** The most specific versions of {@code method} that the type's interfaces themselves supply; at least one. */
    public static List<MethodSymbol> defaultImplementations(NamedType type, MethodSymbol method) {
        List<MethodSymbol> versions = new ArrayList<>(List.of(method));
        Set<NamedType> superseded = new HashSet<>();
        for (NamedType candidate : type.interfacesLike(method.containingType())) {
            MethodSymbol found = explicitImplementation(candidate, method);
            if (found != null) {
                versions.add(found);
                superseded.addAll(candidate.allInterfaces());
            }
        }
        versions.removeIf(version -> superseded.contains(version.containingType()));
        return versions;
    }

    /** The interface member that an explicit implementation matches, or null. */
    public static MemberSymbol implementedBy(MemberSymbol member) {
        if (member.explicitInterface() instanceof NamedType named) {
            for (MemberSymbol candidate : named.members(member.name())) {
                if (matches(member, candidate)) {
                    return candidate;
                }
            }
        }
        return null;
    }

    /** Whether {@code member} has the kind, parameters and type of {@code wanted}. */
    public static boolean matches(MemberSymbol member, MemberSymbol wanted) {
        return member.getClass() == wanted.getClass()
                && Overrides.sameParameters(member, wanted)
                && Overrides.refKind(member) == Overrides.refKind(wanted)
                && member.type().isSameAs(Overrides.aligned(wanted, member).type());
    }

    private static MemberSymbol ownerOf(MethodSymbol method) {
        return method.associated() == null ? method : method.associated();
    }

    /** The member itself if it is a method, and otherwise its accessor of the same kind as {@code model}. */
    private static MethodSymbol counterpart(MemberSymbol member, MethodSymbol model) {
        return member instanceof MethodSymbol method ? method : Overrides.accessor(member, model.kind());
    }
}
