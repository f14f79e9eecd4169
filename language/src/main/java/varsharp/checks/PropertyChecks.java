package varsharp.checks;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.declarations.PropertyBuilder;
import varsharp.declarations.Traits;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.Overrides;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Trait;
import varsharp.syntax.Declarator;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;

/** Checks a property, indexer or event, and its accessors. */
final class PropertyChecks {
    private final MemberSymbol member;
    private final Scope scope;
    private final boolean hasSoundModifiers;
    private final Diagnostics diagnostics;

    private final AttributeChecks attributes;

    PropertyChecks(
            MemberSymbol member,
            Scope scope,
            boolean hasSoundModifiers,
            AttributeChecks attributes,
            Diagnostics diagnostics) {
        this.attributes = attributes;
        this.member = member;
        this.scope = scope;
        this.hasSoundModifiers = hasSoundModifiers;
        this.diagnostics = diagnostics;
    }

    void check(Member syntax) {
        if (syntax instanceof Member.Property property) {
            checkProperty(property.accessors());
            checkReadOnly(syntax, property.accessors());
            if (property.initializer() != null && member.storage() == null) {
                report(
                        member.containingType().isInterface()
                                ? DeclarationProblem.INTERFACE_PROPERTY_INITIALIZER
                                : DeclarationProblem.INITIALIZER_WITHOUT_STORAGE);
            }
        } else if (syntax instanceof Member.Indexer indexer) {
            checkProperty(indexer.accessors());
            checkReadOnly(syntax, indexer.accessors());
            new ParameterChecks(member, scope, attributes, diagnostics).check(indexer.parameters());
            if (indexer.parameters().isEmpty()) {
                report(DeclarationProblem.INDEXER_WITHOUT_PARAMETERS);
            }
        } else {
            checkEvent(syntax);
        }
    }

    private boolean canBeReadOnly() {
        return member.containingType().isStruct() && !member.isStatic();
    }

    private void checkReadOnly(Member syntax, List<Member.Accessor> accessors) {
        if (!canBeReadOnly()) {
            return;
        }
        boolean isWhole = syntax.modifiers().has(Modifier.READONLY);
        int marked = 0;
        for (Member.Accessor accessor : accessors) {
            boolean isAutoSetter =
                    member.storage() != null && accessor.body() == null && accessor.kind() == Member.AccessorKind.SET;
            if (accessor.modifiers().has(Modifier.READONLY)) {
                marked++;
                if (isWhole || isAutoSetter) {
                    diagnostics.report(
                            isWhole ? DeclarationProblem.READONLY_TWICE : DeclarationProblem.READONLY_AUTO_SETTER,
                            accessor.keywordSpan(),
                            member);
                }
            } else if (isWhole && isAutoSetter) {
                report(DeclarationProblem.READONLY_AUTO_PROPERTY);
            }
        }
        if (marked > 0 && marked == accessors.size()) {
            report(
                    marked == 1
                            ? DeclarationProblem.LONE_ACCESSOR_READONLY
                            : DeclarationProblem.BOTH_ACCESSORS_READONLY);
        }
    }

    private void checkEvent(Member syntax) {
        if (syntax instanceof Member.EventField
                && canBeReadOnly()
                && syntax.modifiers().has(Modifier.READONLY)) {
            report(DeclarationProblem.READONLY_FIELD_EVENT);
        }
        if (!member.type().isDelegate() && !member.type().isError()) {
            report(DeclarationProblem.EVENT_NOT_DELEGATE);
        }
        if (syntax instanceof Member.EventField events && member.isAbstract()) {
            for (Declarator declarator : events.declarators()) {
                if (declarator.initializer() != null && declarator.name().span().equals(member.span())) {
                    report(
                            member.containingType().isInterface()
                                    ? DeclarationProblem.INTERFACE_EVENT_INITIALIZER
                                    : DeclarationProblem.ABSTRACT_EVENT_INITIALIZER);
                }
            }
        }
        if (syntax instanceof Member.Event event
                && checkAccessors(event.accessors()).size() < 2) {
            report(DeclarationProblem.EVENT_ACCESSOR_MISSING);
        }
    }

    private void checkProperty(List<Member.Accessor> accessors) {
        PropertySymbol property = (PropertySymbol) member;
        if (property.storage() != null
                && !property.isStatic()
                && property.containingType().isInterface()) {
            report(DeclarationProblem.INTERFACE_FIELD);
        }
        Set<MethodKind> kinds = checkAccessors(accessors);
        if (property.type().isVoid()) {
            report(property.isIndexer() ? DeclarationProblem.VOID_INDEXER : DeclarationProblem.VOID_PROPERTY);
        }
        if (kinds.isEmpty()) {
            report(DeclarationProblem.NO_ACCESSORS);
        } else if (property.storage() != null && property.refKind() != RefKind.NONE) {
            report(DeclarationProblem.REF_AUTO_PROPERTY);
        } else if (property.has(Trait.AUTO) && !kinds.contains(MethodKind.GETTER)) {
            diagnostics.report(
                    DeclarationProblem.AUTO_PROPERTY_WITHOUT_GETTER,
                    accessors.getFirst().keywordSpan());
        } else if (property.refKind() != RefKind.NONE && kinds.contains(MethodKind.SETTER)) {
            diagnostics.report(
                    DeclarationProblem.REF_PROPERTY_WITH_SETTER,
                    property.setter().span());
        }
        int modified = 0;
        for (Member.Accessor accessor : accessors) {
            modified += Traits.accessibility(accessor.modifiers(), null) == null ? 0 : 1;
        }
        if (modified > 1) {
            report(DeclarationProblem.BOTH_ACCESSORS_MODIFIED);
        } else if (modified == 1 && kinds.size() == 1 && !property.isOverride()) {
            report(DeclarationProblem.LONE_ACCESSOR_MODIFIED);
        }
    }

    private Set<MethodKind> checkAccessors(List<Member.Accessor> accessors) {
        Set<MethodKind> kinds = EnumSet.noneOf(MethodKind.class);
        for (Member.Accessor accessor : accessors) {
            MethodSymbol symbol = Overrides.accessor(member, PropertyBuilder.kindOf(accessor));
            if (symbol != null && kinds.add(symbol.kind())) {
                checkAccessor(symbol, accessor);
            } else {
                diagnostics.report(DeclarationProblem.DUPLICATE_ACCESSOR, accessor.keywordSpan());
            }
        }
        return kinds;
    }

    private void checkAccessor(MethodSymbol accessor, Member.Accessor syntax) {
        attributes.check(syntax.attributes(), accessor, scope);
        if (hasSoundModifiers && !member.has(Trait.PARTIAL)) {
            ModifierChecks.checkBody(accessor, syntax.body(), diagnostics);
        }
        if (accessor.isInitOnly() && accessor.isStatic()) {
            diagnostics.report(DeclarationProblem.STATIC_INIT, accessor.span());
        }
        Set<Modifier> allowed =
                member.isExplicitImplementation() ? EnumSet.noneOf(Modifier.class) : ModifierChecks.withAccess();
        if (member.containingType().isStruct()) {
            allowed.add(Modifier.READONLY);
        }
        Accessibility own = Traits.accessibility(syntax.modifiers(), null);
        if (!new ModifierChecks(accessor, syntax.modifiers(), accessor.span(), diagnostics).allowOnly(allowed)
                || own == null) {
            return;
        }
        boolean isUnrelated = own == Accessibility.PROTECTED && member.accessibility() == Accessibility.INTERNAL;
        if (own.compareTo(member.accessibility()) >= 0 || isUnrelated) {
            diagnostics.report(DeclarationProblem.ACCESSOR_NOT_NARROWER, accessor.span(), accessor, member);
        } else if (own == Accessibility.PRIVATE && accessor.isAbstract()) {
            diagnostics.report(DeclarationProblem.PRIVATE_ABSTRACT_ACCESSOR, accessor.span(), accessor);
        }
    }

    private void report(Problem problem) {
        diagnostics.report(problem, member.span(), member);
    }
}
