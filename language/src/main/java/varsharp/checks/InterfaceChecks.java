package varsharp.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.declarations.DeclaredMember;
import varsharp.declarations.SourceType;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.symbols.Accessibility;
import varsharp.symbols.ArrayType;
import varsharp.symbols.Constraints;
import varsharp.symbols.Implementations;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Overrides;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Member;

/** Checks that a type implements its interfaces, and that its explicit implementations implement something. */
final class InterfaceChecks {
    private final SourceType source;
    private final NamedType type;
    private final Diagnostics diagnostics;

    InterfaceChecks(SourceType source, Diagnostics diagnostics) {
        this.source = source;
        this.type = source.type();
        this.diagnostics = diagnostics;
    }

    void check() {
        Set<NamedType> listed = Implementations.listedInterfaces(type);
        for (DeclaredMember member : source.memberList().declared()) {
            if (member.symbol().isExplicitImplementation()) {
                checkExplicit(member, listed);
            }
        }
        if (type.isOpen()) {
            checkUnification(new ArrayList<>(listed));
        }
        if (type.isInterface() || source.bases().hasUnknownEntry()) {
            return;
        }
        for (NamedType implemented : listed) {
            for (MemberSymbol member : implemented.members()) {
                if (member.isVirtual() && !member.isExplicitImplementation()) {
                    checkImplemented(member);
                }
            }
        }
    }

    private void checkExplicit(DeclaredMember declared, Set<NamedType> listed) {
        MemberSymbol member = declared.symbol();
        TypeSymbol named = member.explicitInterface();
        if (named.isError() || OverrideChecks.hasErrorTypes(member)) {
            return;
        }
        if (!named.isInterface()) {
            diagnostics.report(DeclarationProblem.EXPLICIT_NOT_INTERFACE, qualifierSpan(declared), named);
            return;
        }
        if (!containsErased(listed, named) && !source.bases().hasUnknownEntry()) {
            diagnostics.report(DeclarationProblem.EXPLICIT_NOT_LISTED, qualifierSpan(declared), type, named);
        }
        MemberSymbol implemented = Implementations.implementedBy(member);
        if (implemented != null) {
            checkExplicitAccessors(member, implemented);
        } else if (!declared.scope().reportUnsupported(named, member.name(), member.span(), diagnostics)) {
            diagnostics.report(DeclarationProblem.EXPLICIT_NOT_FOUND, member.span(), member, named);
        }
    }

    private static boolean containsErased(Set<NamedType> types, TypeSymbol wanted) {
        for (NamedType candidate : types) {
            if (candidate.isSameAs(wanted)) {
                return true;
            }
        }
        return false;
    }

    private static Span qualifierSpan(DeclaredMember declared) {
        return switch (declared.syntax()) {
            case Member.Method method -> method.explicitInterface().span();
            case Member.Property property -> property.explicitInterface().span();
            case Member.Indexer indexer -> indexer.explicitInterface().span();
            case Member.Event event -> event.explicitInterface().span();
            case Member.Operator operator -> operator.explicitInterface().span();
            case Member.Conversion conversion -> conversion.explicitInterface().span();
            default -> declared.symbol().span();
        };
    }

    private void checkExplicitAccessors(MemberSymbol member, MemberSymbol implemented) {
        for (MethodSymbol accessor : member.accessors()) {
            if (Overrides.accessor(implemented, accessor.kind()) == null) {
                diagnostics.report(DeclarationProblem.EXPLICIT_EXTRA_ACCESSOR, accessor.span(), accessor, implemented);
            }
        }
        for (MethodSymbol accessor : implemented.accessors()) {
            if (Overrides.accessor(member, accessor.kind()) == null) {
                diagnostics.report(DeclarationProblem.EXPLICIT_MISSING_ACCESSOR, member.span(), member, accessor);
            }
        }
    }

    private void checkImplemented(MemberSymbol wanted) {
        List<MethodSymbol> missing = new ArrayList<>();
        for (MethodSymbol method : wanted instanceof MethodSymbol itself ? List.of(itself) : wanted.accessors()) {
            MethodSymbol found = Implementations.declaredImplementation(type, method);
            if (found == null) {
                missing.add(method);
            } else if (found.isInitOnly() != method.isInitOnly()) {
                diagnostics.report(
                        DeclarationProblem.IMPLEMENTATION_CHANGES_INIT,
                        source.bases().spanOf(wanted.containingType()),
                        type,
                        method,
                        found);
            } else if (found.containingType() == type
                    && !found.isSynthesized()
                    && OverrideChecks.changesTupleNames(found, method)) {
                diagnostics.report(DeclarationProblem.IMPLEMENTATION_CHANGES_TUPLE_NAMES, found.span(), found, method);
            } else if (found.arity() > 0 && !found.isExplicitImplementation() && !haveSameConstraints(found, method)) {
                diagnostics.report(DeclarationProblem.IMPLEMENTATION_CONSTRAINTS, found.span(), found, method);
            }
        }
        if (!missing.isEmpty()
                && !OverrideChecks.hasErrorTypes(wanted)
                && !OverrideChecks.hasBrokenNamesake(type, wanted.name())) {
            reportMissing(wanted, missing);
        }
    }

    private void reportMissing(MemberSymbol wanted, List<MethodSymbol> missing) {
        Span span = source.bases().spanOf(wanted.containingType());
        if (Implementations.defaultImplementations(type, missing.getFirst()).size() > 1) {
            diagnostics.report(DeclarationProblem.NO_MOST_SPECIFIC_IMPLEMENTATION, span, type, wanted);
            return;
        }
        MemberSymbol near = nearMiss(wanted);
        Problem problem = near == null
                ? DeclarationProblem.INTERFACE_NOT_IMPLEMENTED
                : nearMissProblem(near, wanted, missing.getFirst());
        MemberSymbol shown = missing.size() < wanted.accessors().size() ? missing.getFirst() : wanted;
        diagnostics.report(problem, span, type, shown, near, wanted.type());
    }

    /** A member with the wanted name and parameters, which fails to implement it for some other reason. */
    private MemberSymbol nearMiss(MemberSymbol wanted) {
        for (NamedType level = type; level != null; level = level.baseType()) {
            for (MemberSymbol member : level.members(wanted.name())) {
                if (member.getClass() == wanted.getClass() && Overrides.sameParameters(member, wanted)) {
                    return member;
                }
            }
        }
        return null;
    }

    private static Problem nearMissProblem(MemberSymbol near, MemberSymbol wanted, MethodSymbol missing) {
        if (near.isStatic() != wanted.isStatic()) {
            return near.isStatic()
                    ? DeclarationProblem.IMPLEMENTATION_STATIC
                    : DeclarationProblem.IMPLEMENTATION_NOT_STATIC;
        }
        if (near.accessibility() != Accessibility.PUBLIC) {
            return DeclarationProblem.IMPLEMENTATION_NOT_PUBLIC;
        }
        if (!Implementations.matches(near, wanted)) {
            return near.type().isSameAs(wanted.type())
                    ? RefProblem.IMPLEMENTATION_RETURNS_OTHERWISE
                    : DeclarationProblem.IMPLEMENTATION_WRONG_TYPE;
        }
        return Overrides.accessor(near, missing.kind()) == null
                ? DeclarationProblem.INTERFACE_NOT_IMPLEMENTED
                : DeclarationProblem.ACCESSOR_NOT_PUBLIC;
    }

    private static boolean haveSameConstraints(MethodSymbol found, MethodSymbol wanted) {
        TypeMap map = wanted.construct(found.typeArguments()).typeMap();
        for (int i = 0; i < found.arity(); i++) {
            Constraints own = found.typeParameters().get(i).constraints();
            Constraints required = wanted.typeParameters().get(i).constraints();
            if (!own.withTypes(List.of()).equals(required.withTypes(List.of()))
                    || !bounds(own, found.typeMap()).equals(bounds(required, map))) {
                return false;
            }
        }
        return true;
    }

    private static Set<TypeSymbol> bounds(Constraints constraints, TypeMap map) {
        Set<TypeSymbol> bounds = new HashSet<>();
        for (TypeSymbol bound : map.substitute(constraints.types())) {
            if (!bound.is(SpecialType.OBJECT)) {
                bounds.add(bound.erased());
            }
        }
        return bounds;
    }

    private void checkUnification(List<NamedType> listed) {
        for (int i = 0; i < listed.size(); i++) {
            for (NamedType other : listed.subList(0, i)) {
                if (unify(other.erased(), listed.get(i).erased(), new HashMap<>())) {
                    diagnostics.report(DeclarationProblem.UNIFYING_INTERFACES, type.span(), type, other, listed.get(i));
                }
            }
        }
    }

    /** Whether some choice of type arguments, added to {@code chosen}, makes the two types the same. */
    private static boolean unify(TypeSymbol first, TypeSymbol second, Map<TypeSymbol, TypeSymbol> chosen) {
        if (first == second) {
            return true;
        }
        if (chosen.containsKey(first) || chosen.containsKey(second)) {
            return unify(chosen.getOrDefault(first, first), chosen.getOrDefault(second, second), chosen);
        }
        if (first instanceof TypeParameter || second instanceof TypeParameter) {
            TypeSymbol variable = first instanceof TypeParameter ? first : second;
            TypeSymbol value = variable == first ? second : first;
            return !occurs(variable, value, chosen) && chosen.put(variable, value) == null;
        }
        if (first instanceof ArrayType one && second instanceof ArrayType other) {
            return one.rank() == other.rank() && unify(one.elementType(), other.elementType(), chosen);
        }
        if (!(first instanceof NamedType one && second instanceof NamedType other)
                || one.definition() != other.definition()) {
            return false;
        }
        for (int i = 0; i < one.allTypeArguments().size(); i++) {
            if (!unify(one.allTypeArguments().get(i), other.allTypeArguments().get(i), chosen)) {
                return false;
            }
        }
        return true;
    }

    private static boolean occurs(TypeSymbol variable, TypeSymbol type, Map<TypeSymbol, TypeSymbol> chosen) {
        return switch (type) {
            case ArrayType array -> occurs(variable, array.elementType(), chosen);
            case NamedType named ->
                named.allTypeArguments().stream().anyMatch(argument -> occurs(variable, argument, chosen));
            default -> type == variable || (chosen.containsKey(type) && occurs(variable, chosen.get(type), chosen));
        };
    }
}
