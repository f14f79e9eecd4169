package varsharp.checks;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.declarations.Traits;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.AccessRules;
import varsharp.symbols.Accessibility;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.syntax.Body;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;

/** Checks which modifiers a declaration may carry, alone and together. */
final class ModifierChecks {
    private static final Set<Modifier> ACCESS =
            Set.of(Modifier.PUBLIC, Modifier.PRIVATE, Modifier.PROTECTED, Modifier.INTERNAL);

    private final Symbol symbol;
    private final Modifiers modifiers;
    private final Span name;
    private final Diagnostics diagnostics;

    ModifierChecks(Symbol symbol, Modifiers modifiers, Span name, Diagnostics diagnostics) {
        this.symbol = symbol;
        this.modifiers = modifiers;
        this.name = name;
        this.diagnostics = diagnostics;
    }

    void checkType(NamedType type) {
        Set<Modifier> allowed =
                type.containingType() == null ? withAccess(Modifier.FILE) : withAccess(Modifier.FILE, Modifier.NEW);
        allowed.addAll(
                switch (type.kind()) {
                    case CLASS -> List.of(Modifier.PARTIAL, Modifier.ABSTRACT, Modifier.SEALED, Modifier.STATIC);
                    case STRUCT -> List.of(Modifier.PARTIAL, Modifier.READONLY, Modifier.REF);
                    case INTERFACE -> List.of(Modifier.PARTIAL);
                    case ENUM, DELEGATE -> List.<Modifier>of();
                });
        if (type.isRecord()) {
            allowed.removeAll(List.of(Modifier.STATIC, Modifier.REF));
        }
        if (!allowOnly(allowed)) {
            return;
        }
        if (has(Modifier.FILE) && type.containingType() != null) {
            report(DeclarationProblem.FILE_TYPE_NESTED);
        } else if (has(Modifier.FILE) && Traits.accessibility(modifiers, null) != null) {
            report(DeclarationProblem.FILE_TYPE_WITH_ACCESS);
        } else if (type.containingType() == null && (has(Modifier.PRIVATE) || has(Modifier.PROTECTED))) {
            report(DeclarationProblem.PRIVATE_IN_NAMESPACE);
        } else if (has(Modifier.ABSTRACT) && (has(Modifier.SEALED) || has(Modifier.STATIC))) {
            report(DeclarationProblem.ABSTRACT_SEALED_TYPE);
        } else if (has(Modifier.STATIC) && has(Modifier.SEALED)) {
            report(DeclarationProblem.STATIC_SEALED_TYPE);
        } else if (type.containingType() != null) {
            report(protectedProblem(type.containingType()));
        }
    }

    /** Whether the member's modifiers are sound, so that further checks of it make sense. */
    boolean checkMember(MemberSymbol member, Member syntax) {
        if (!allowOnly(allowedOn(member, syntax))) {
            return false;
        }
        if (has(Modifier.STATIC) && !member.containingType().isInterface()) {
            for (Modifier modifier : List.of(Modifier.OVERRIDE, Modifier.VIRTUAL, Modifier.ABSTRACT)) {
                if (has(modifier)) {
                    diagnostics.report(DeclarationProblem.STATIC_VIRTUAL, name, modifier.keyword());
                    return false;
                }
            }
        }
        Problem problem = member instanceof FieldSymbol ? fieldProblem() : inheritanceProblem(member);
        if (problem == null) {
            problem = containerProblem(member);
        }
        report(problem);
        return problem == null;
    }

    private static Set<Modifier> allowedOn(MemberSymbol member, Member syntax) {
        return switch (syntax) {
            case Member.Field _
            when member.has(Trait.CONST) -> withAccess(Modifier.NEW, Modifier.CONST, Modifier.STATIC);
            case Member.Field _ ->
                withAccess(
                        Modifier.NEW,
                        Modifier.STATIC,
                        Modifier.READONLY,
                        Modifier.VOLATILE,
                        Modifier.REQUIRED,
                        Modifier.ABSTRACT);
            case Member.Constructor _ -> withAccess(Modifier.STATIC, Modifier.EXTERN, Modifier.PARTIAL);
            case Member.Operator operator when operator.isInPlace() -> allowedOnInheritable(member, syntax);
            case Member.Operator _, Member.Conversion _ ->
                member.containingType().isInterface()
                        ? withAccess(
                                Modifier.STATIC, Modifier.EXTERN, Modifier.ABSTRACT, Modifier.VIRTUAL, Modifier.SEALED)
                        : withAccess(Modifier.STATIC, Modifier.EXTERN);
            case Member.Finalizer _ -> EnumSet.of(Modifier.EXTERN, Modifier.UNSAFE);
            default -> allowedOnInheritable(member, syntax);
        };
    }

    private static Set<Modifier> allowedOnInheritable(MemberSymbol member, Member syntax) {
        NamedType type = member.containingType();
        Set<Modifier> allowed = EnumSet.of(Modifier.EXTERN, Modifier.UNSAFE);
        if (syntax instanceof Member.Method) {
            allowed.add(Modifier.ASYNC);
        }
        if (type.isStruct()) {
            allowed.add(Modifier.READONLY);
        }
        if (!(syntax instanceof Member.Indexer || syntax instanceof Member.Operator)) {
            allowed.add(Modifier.STATIC);
        }
        if (member.isExplicitImplementation()) {
            allowed.add(type.isInterface() ? Modifier.ABSTRACT : Modifier.EXTERN);
            return allowed;
        }
        if (isInBlock(member)) {
            allowed.addAll(withAccess(Modifier.STATIC, Modifier.PARTIAL));
            return allowed;
        }
        allowed.addAll(withAccess(Modifier.NEW, Modifier.SEALED));
        if (!(syntax instanceof Member.Operator)) {
            allowed.add(Modifier.PARTIAL);
        }
        if (syntax instanceof Member.Property) {
            allowed.add(Modifier.REQUIRED);
        }
        if (!type.isStruct()) {
            allowed.addAll(List.of(Modifier.ABSTRACT, Modifier.VIRTUAL));
        }
        if (!type.isInterface()) {
            allowed.add(Modifier.OVERRIDE);
        }
        return allowed;
    }

    private static boolean isInBlock(MemberSymbol member) {
        return member instanceof MethodSymbol method && method.extensionMember() != null;
    }

    static Set<Modifier> withAccess(Modifier... others) {
        Set<Modifier> allowed = EnumSet.of(Modifier.UNSAFE, others);
        allowed.addAll(ACCESS);
        return allowed;
    }

    /** Whether every modifier is among the allowed ones, is written once, and agrees with the others on access. */
    boolean allowOnly(Set<Modifier> allowed) {
        int before = diagnostics.errorCount();
        Set<Modifier> seen = EnumSet.noneOf(Modifier.class);
        for (Modifiers.Entry entry : modifiers.entries()) {
            if (!seen.add(entry.modifier())) {
                diagnostics.report(
                        DeclarationProblem.DUPLICATE_MODIFIER,
                        entry.span(),
                        entry.modifier().keyword());
            } else if (!allowed.contains(entry.modifier())) {
                diagnostics.report(
                        DeclarationProblem.MODIFIER_NOT_ALLOWED,
                        name,
                        entry.modifier().keyword());
            }
        }
        seen.retainAll(ACCESS);
        boolean isPair = seen.size() == 2 && has(Modifier.PROTECTED) && !has(Modifier.PUBLIC);
        if (seen.size() > 1 && !isPair) {
            report(DeclarationProblem.SEVERAL_ACCESS_MODIFIERS);
        }
        return diagnostics.errorCount() == before;
    }

    /** A function has a body unless its modifiers say that it has none. */
    static void checkBody(MethodSymbol function, Body body, Diagnostics diagnostics) {
        boolean needsNone = function.isAbstract() || function.isExtern();
        if (body == null && !needsNone && !function.has(Trait.AUTO)) {
            diagnostics.report(DeclarationProblem.MISSING_BODY, function.span(), function);
        } else if (body != null && needsNone) {
            diagnostics.report(
                    function.isExtern() ? DeclarationProblem.EXTERN_WITH_BODY : DeclarationProblem.ABSTRACT_WITH_BODY,
                    function.span(),
                    function);
        }
    }

    private Problem fieldProblem() {
        if (has(Modifier.ABSTRACT)) {
            return DeclarationProblem.ABSTRACT_FIELD;
        }
        if (has(Modifier.CONST) && has(Modifier.STATIC)) {
            return DeclarationProblem.STATIC_CONSTANT;
        }
        return has(Modifier.VOLATILE) && has(Modifier.READONLY) ? DeclarationProblem.VOLATILE_READONLY : null;
    }

    private Problem inheritanceProblem(MemberSymbol member) {
        NamedType type = member.containingType();
        if (member.isVirtual()
                && member.accessibility() == Accessibility.PRIVATE
                && !member.isExplicitImplementation()) {
            return DeclarationProblem.PRIVATE_VIRTUAL;
        }
        if (has(Modifier.OVERRIDE) && (has(Modifier.NEW) || has(Modifier.VIRTUAL))) {
            return DeclarationProblem.OVERRIDE_WITH_NEW;
        }
        if (has(Modifier.SEALED) && !has(Modifier.OVERRIDE) && !type.isInterface()) {
            return DeclarationProblem.SEALED_WITHOUT_OVERRIDE;
        }
        if (has(Modifier.ABSTRACT)) {
            return abstractProblem(type);
        }
        if (has(Modifier.STATIC) && has(Modifier.READONLY)) {
            return DeclarationProblem.STATIC_READONLY_MEMBER;
        }
        return has(Modifier.VIRTUAL) && type.isSealed() ? DeclarationProblem.VIRTUAL_IN_SEALED : null;
    }

    private Problem abstractProblem(NamedType type) {
        if (has(Modifier.EXTERN)) {
            return DeclarationProblem.ABSTRACT_EXTERN;
        }
        if (has(Modifier.SEALED)) {
            return DeclarationProblem.ABSTRACT_SEALED;
        }
        if (has(Modifier.VIRTUAL)) {
            return DeclarationProblem.ABSTRACT_VIRTUAL;
        }
        return type.isAbstract() ? null : DeclarationProblem.ABSTRACT_IN_CONCRETE;
    }

    private Problem containerProblem(MemberSymbol member) {
        NamedType type = member.containingType();
        MethodKind kind = member instanceof MethodSymbol method ? method.kind() : MethodKind.ORDINARY;
        if (type.isStatic()) {
            if (kind == MethodKind.OPERATOR || kind == MethodKind.CONVERSION) {
                return DeclarationProblem.OPERATOR_IN_STATIC;
            }
            if (kind == MethodKind.CONSTRUCTOR || kind == MethodKind.FINALIZER) {
                return kind == MethodKind.CONSTRUCTOR
                        ? DeclarationProblem.CONSTRUCTOR_IN_STATIC
                        : DeclarationProblem.FINALIZER_IN_STATIC;
            }
            if (!member.isStatic()) {
                return member.name().equals(PropertySymbol.INDEXER_NAME)
                        ? DeclarationProblem.INDEXER_IN_STATIC
                        : DeclarationProblem.INSTANCE_IN_STATIC;
            }
        }
        return member.isOverride() ? null : protectedProblem(type);
    }

    private Problem protectedProblem(NamedType container) {
        if (!has(Modifier.PROTECTED)) {
            return null;
        }
        if (symbol instanceof MemberSymbol member && isInBlock(member)) {
            return DeclarationProblem.EXTENSION_PROTECTED;
        }
        if (container.isStruct()) {
            return DeclarationProblem.PROTECTED_IN_STRUCT;
        }
        return container.isStatic() ? DeclarationProblem.PROTECTED_IN_STATIC : null;
    }

    private boolean has(Modifier modifier) {
        return modifiers.has(modifier);
    }

    private void report(Problem problem) {
        if (problem == null) {
            return;
        }
        boolean concernsAccessors =
                problem == DeclarationProblem.ABSTRACT_IN_CONCRETE || problem == DeclarationProblem.VIRTUAL_IN_SEALED;
        if (concernsAccessors && symbol instanceof PropertySymbol property) {
            for (MethodSymbol accessor : property.accessors()) {
                diagnostics.report(problem, accessor.span(), accessor, property.containingType());
            }
        } else {
            diagnostics.report(problem, name, symbol, AccessRules.container(symbol));
        }
    }
}
