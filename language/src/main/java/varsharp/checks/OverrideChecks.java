package varsharp.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.declarations.DeclaredMember;
import varsharp.declarations.SourceType;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.DeclarationWarning;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Accessibility;
import varsharp.symbols.EventSymbol;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Overrides;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;

/** Checks a type's members against those of its base classes. */
final class OverrideChecks {
    private final SourceType source;
    private final NamedType type;
    private final Diagnostics diagnostics;

    OverrideChecks(SourceType source, Diagnostics diagnostics) {
        this.source = source;
        this.type = source.type();
        this.diagnostics = diagnostics;
    }

    /** Whether the signature mentions a type that could not be bound, so that comparing it says nothing. */
    static boolean hasErrorTypes(MemberSymbol member) {
        for (ParameterSymbol parameter : member.parameters()) {
            if (parameter.type().isError()) {
                return true;
            }
        }
        return member.type().isError();
    }

    /** Whether {@code type} has a member of that name whose signature could not be bound. */
    static boolean hasBrokenNamesake(NamedType type, String name) {
        List<MemberSymbol> namesakes = new ArrayList<>(type.members(name));
        namesakes.addAll(type.explicitImplementations(name));
        for (MemberSymbol member : namesakes) {
            if (hasErrorTypes(member) || member.explicitInterface() == PseudoType.ERROR) {
                return true;
            }
        }
        return false;
    }

    void check() {
        if (type.isInterface() || source.bases().hasUnknownEntry()) {
            return;
        }
        for (DeclaredMember declared : source.memberList().declared()) {
            MemberSymbol member = declared.symbol();
            if (!canHide(member) || member.isExplicitImplementation() || hasErrorTypes(member)) {
                continue;
            }
            if (member.isOverride() && !member.isStatic() && !(member instanceof FieldSymbol)) {
                checkOverride(declared);
            } else {
                checkHiding(member);
            }
        }
        if (!type.isAbstract() && type.isClass()) {
            checkAbstractMembers();
        }
    }

    private void checkHiding(MemberSymbol member) {
        MemberSymbol hidden = Overrides.overriddenMember(member);
        if (hidden != null
                && hidden.isAbstract()
                && type.isAbstract()
                && member.accessibility() != Accessibility.PRIVATE) {
            diagnostics.report(DeclarationProblem.HIDES_ABSTRACT, member.span(), member, hidden);
        }
        if (hidden != null && hidden.isRequired()) {
            diagnostics.report(DeclarationProblem.HIDES_REQUIRED, member.span(), member, hidden);
        }
        if (hidden != null && !member.has(Trait.NEW) && !type.isLibrary()) {
            boolean couldOverride = hidden.isVirtual() && hidden.getClass() == member.getClass();
            diagnostics.report(
                    couldOverride ? DeclarationWarning.HIDES_VIRTUAL : DeclarationWarning.HIDES_INHERITED,
                    member.span(),
                    member,
                    hidden);
        }
    }

    private boolean canHide(MemberSymbol member) {
        return !type.isEnum()
                && (!(member instanceof MethodSymbol method)
                        || method.kind() == MethodKind.ORDINARY
                        || (method.kind() == MethodKind.OPERATOR && !method.isStatic()));
    }

    private void checkOverride(DeclaredMember declared) {
        MemberSymbol member = declared.symbol();
        MemberSymbol base = Overrides.overriddenMember(member);
        if (base == null) {
            reportNothingToOverride(declared);
            return;
        }
        Problem problem = overrideProblem(member, base);
        if (problem != null) {
            Object expected = problem == DeclarationProblem.OVERRIDE_CHANGES_ACCESS
                    ? expectedAccessibility(base).keywords()
                    : base.type();
            diagnostics.report(problem, member.span(), member, base, expected);
            return;
        }
        for (MethodSymbol accessor : member.accessors()) {
            MethodSymbol inherited = Overrides.accessor(base, accessor.kind());
            if (inherited == null || inherited.accessibility() == Accessibility.PRIVATE) {
                diagnostics.report(
                        accessor.kind() == MethodKind.GETTER
                                ? DeclarationProblem.NO_GETTER_TO_OVERRIDE
                                : DeclarationProblem.NO_SETTER_TO_OVERRIDE,
                        accessor.span(),
                        accessor,
                        base);
            } else if (accessor.isInitOnly() != inherited.isInitOnly()) {
                diagnostics.report(DeclarationProblem.OVERRIDE_CHANGES_INIT, member.span(), member, base);
            } else if (accessor.accessibility() != expectedAccessibility(inherited)) {
                diagnostics.report(
                        DeclarationProblem.OVERRIDE_CHANGES_ACCESS,
                        accessor.span(),
                        accessor,
                        inherited,
                        expectedAccessibility(inherited).keywords());
            }
        }
    }

    private void reportNothingToOverride(DeclaredMember declared) {
        MemberSymbol member = declared.symbol();
        List<TypeSymbol> parameterTypes = new ArrayList<>();
        for (ParameterSymbol parameter : member.parameters()) {
            parameterTypes.add(parameter.type());
        }
        for (NamedType base = type.baseType(); base != null; base = base.baseType()) {
            List<MemberSymbol> namesakes = base.members(member.name());
            if (hasBrokenNamesake(base, member.name())
                    || (!namesakes.isEmpty()
                            && declared.scope()
                                    .reportUnsupportedOverload(
                                            namesakes.getFirst(), parameterTypes, member.span(), diagnostics))) {
                return;
            }
        }
        if (member.name().equals("Finalize") && parameterTypes.isEmpty()) {
            diagnostics.report(DeclarationProblem.FINALIZE_OVERRIDDEN, member.span(), type.name());
        } else if (!declared.scope().reportUnsupported(type.baseType(), member.name(), member.span(), diagnostics)) {
            diagnostics.report(DeclarationProblem.NOTHING_TO_OVERRIDE, member.span(), member);
        }
    }

    private Problem overrideProblem(MemberSymbol member, MemberSymbol base) {
        if (base.getClass() != member.getClass()) {
            return switch (member) {
                case PropertySymbol _ -> DeclarationProblem.OVERRIDDEN_NOT_PROPERTY;
                case EventSymbol _ -> DeclarationProblem.OVERRIDDEN_NOT_EVENT;
                default -> DeclarationProblem.OVERRIDDEN_NOT_METHOD;
            };
        }
        if (!base.isVirtual()) {
            return DeclarationProblem.OVERRIDDEN_NOT_VIRTUAL;
        }
        if (base.isRequired() && !member.isRequired()) {
            return DeclarationProblem.OVERRIDE_NOT_REQUIRED;
        }
        if (base.isSealed()) {
            return DeclarationProblem.OVERRIDDEN_SEALED;
        }
        if (member.accessibility() != expectedAccessibility(base)) {
            return DeclarationProblem.OVERRIDE_CHANGES_ACCESS;
        }
        if (Overrides.refKind(member) != Overrides.refKind(base)) {
            return DeclarationProblem.OVERRIDE_CHANGES_REF;
        }
        TypeSymbol expected = Overrides.aligned(base, member).type();
        if (member.type().isSameAs(expected) || expected.isError() || isCovariant(member, expected)) {
            return changesTupleNames(member, base) ? DeclarationProblem.OVERRIDE_CHANGES_TUPLE_NAMES : null;
        }
        return member instanceof MethodSymbol
                ? DeclarationProblem.OVERRIDE_CHANGES_RETURN
                : DeclarationProblem.OVERRIDE_CHANGES_TYPE;
    }

    /** Whether a matching signature names tuple elements differently from {@code base}; it may also name none. */
    static boolean changesTupleNames(MemberSymbol member, MemberSymbol base) {
        MemberSymbol aligned = Overrides.aligned(base, member);
        boolean changes = renames(member.type(), aligned.type());
        for (ParameterSymbol parameter : member.parameters()) {
            changes |= renames(
                    parameter.type(),
                    aligned.parameters().get(parameter.ordinal()).type());
        }
        return changes;
    }

    private static boolean renames(TypeSymbol type, TypeSymbol model) {
        return type != model && type != type.erased() && type.isSameAs(model);
    }

    private static boolean isCovariant(MemberSymbol member, TypeSymbol expected) {
        boolean onlyReturns = member instanceof MethodSymbol
                || (member instanceof PropertySymbol property
                        && property.accessors().size() == 1
                        && property.accessors().getFirst().kind() == MethodKind.GETTER);
        return onlyReturns
                && Overrides.refKind(member) == RefKind.NONE
                && member.type().isReferenceType()
                && member.type().isSubtypeOf(expected);
    }

    /** The internal half of {@code protected internal} does not reach from the library into the program. */
    private Accessibility expectedAccessibility(MemberSymbol base) {
        return base.accessibility() == Accessibility.PROTECTED_INTERNAL && base.isLibrary() != type.isLibrary()
                ? Accessibility.PROTECTED
                : base.accessibility();
    }

    private void checkAbstractMembers() {
        Set<MethodSymbol> overridden = new HashSet<>();
        for (NamedType level = type; level != null && (level == type || level.isAbstract()); level = level.baseType()) {
            for (MethodSymbol method : level.functions()) {
                if (level != type
                        && method.isAbstract()
                        && !overridden.contains(method.definition())
                        && !isExcused(method)) {
                    diagnostics.report(DeclarationProblem.ABSTRACT_NOT_IMPLEMENTED, type.span(), type, method);
                }
                if (method.overridden() != null) {
                    overridden.add(method.overridden().definition());
                }
            }
        }
    }

    private boolean isExcused(MethodSymbol method) {
        MemberSymbol member = method.associated() == null ? method : method.associated();
        return hasErrorTypes(member) || hasBrokenNamesake(type, member.name());
    }
}
