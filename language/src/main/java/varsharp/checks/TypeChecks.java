package varsharp.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.declarations.DeclaredMember;
import varsharp.declarations.SourceType;
import varsharp.declarations.Traits;
import varsharp.declarations.TypeParameterList;
import varsharp.declarations.TypePart;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.AccessRules;
import varsharp.lookup.TypeBinder;
import varsharp.symbols.Constraints;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Feature;
import varsharp.syntax.Member;

/** Checks a type's own declaration, and then runs the checks of its members. */
final class TypeChecks {

    private final SourceType source;
    private final NamedType type;
    private final Diagnostics diagnostics;

    private final AttributeChecks attributes;

    TypeChecks(SourceType source, AttributeChecks attributes, Diagnostics diagnostics) {
        this.source = source;
        this.type = source.type();
        this.attributes = attributes;
        this.diagnostics = diagnostics;
    }

    void check() {
        for (TypePart part : source.parts()) {
            checkPart(part);
        }
        type.enumUnderlyingType();
        checkBaseClass();
        checkInterfaces();
        for (DeclaredMember member : source.memberList().declared()) {
            new MemberChecks(member, attributes, diagnostics).check();
        }
        new DuplicateChecks(type, diagnostics).check();
        new OverrideChecks(source, diagnostics).check();
        new InterfaceChecks(source, diagnostics).check();
        new VarianceChecks(source, diagnostics).check();
        new RefChecks(source, diagnostics).check();
        if (type.isRecord()) {
            RecordChecks.check(source, diagnostics);
        }
        if (type.isStruct() && !type.special().isSimple()) {
            checkLayout();
            StructChecks.check(source, diagnostics);
        }
    }

    private void checkPart(TypePart part) {
        Span name = part.name().span();
        new ModifierChecks(type, part.syntax().modifiers(), name, diagnostics).checkType(type);
        attributes.check(part.syntax().attributes(), type, part.outer().inside(type));
        new GenericChecks(type, diagnostics).check(type.typeParameters(), part.typeParameters(), part.constraints());
        if (part.syntax() instanceof Member.EnumType syntax) {
            for (Member.EnumMember member : syntax.members()) {
                attributes.check(
                        member.attributes(),
                        type.field(member.name().text()),
                        part.outer().inside(type));
            }
        }
        for (Member member : part.members()) {
            if (member instanceof Member.Extension block) {
                new ExtensionChecks(block, part.outer().inside(type), diagnostics).check();
            }
        }
        if (part.syntax() instanceof Member.Type written && written.primaryParameters() != null) {
            checkPrimaryConstructor(written);
        }
        for (Member.BaseType base : part.baseTypes()) {
            boolean takesArguments = part.primaryParameters() != null
                    && type.isClass()
                    && base == part.baseTypes().getFirst();
            if (base.arguments() != null && !takesArguments) {
                diagnostics.report(DeclarationProblem.UNEXPECTED_BASE_ARGUMENTS, base.argumentsSpan());
            }
        }
        if (source.parts().size() > 1) {
            checkAgreement(part);
        }
    }

    private void checkPrimaryConstructor(Member.Type written) {
        if (type.isInterface()) {
            diagnostics.report(DeclarationProblem.PRIMARY_ON_INTERFACE, written.primaryParametersSpan());
        } else if (!type.primaryConstructor().span().equals(written.name().span())) {
            diagnostics.report(DeclarationProblem.SECOND_PRIMARY_CONSTRUCTOR, written.primaryParametersSpan());
        } else if (type.isStatic()) {
            diagnostics.report(
                    DeclarationProblem.CONSTRUCTOR_IN_STATIC, written.name().span());
        }
    }

    private void checkAgreement(TypePart part) {
        if (!part.isPartial()) {
            diagnostics.report(DeclarationProblem.MISSING_PARTIAL, part.name().span(), type);
        }
        if (Traits.accessibility(part.syntax().modifiers(), type.accessibility()) != type.accessibility()) {
            diagnostics.report(DeclarationProblem.PARTIAL_ACCESS_DIFFERS, type.span(), type);
        }
        for (int i = 0; i < type.arity(); i++) {
            if (!part.typeParameters()
                    .get(i)
                    .name()
                    .text()
                    .equals(type.typeParameters().get(i).name())) {
                diagnostics.report(DeclarationProblem.PARTIAL_TYPE_PARAMETERS_DIFFER, type.span(), type);
                return;
            }
        }
        if (!part.constraints().isEmpty()) {
            checkConstraintsAgree(part);
        }
    }

    private void checkConstraintsAgree(TypePart part) {
        TypeBinder binder = new TypeBinder(part.outer().headerOf(type), new Diagnostics(), true);
        List<TypeParameter> own = new TypeParameterList(
                        source.context().types(), part.typeParameters(), part.constraints(), _ -> binder)
                .parameters();
        for (int i = 0; i < own.size(); i++) {
            Constraints written = own.get(i).constraints();
            Constraints chosen = type.typeParameters().get(i).constraints();
            if (!written.withTypes(chosen.types()).equals(chosen)
                    || !Set.copyOf(written.types()).equals(Set.copyOf(chosen.types()))) {
                diagnostics.report(DeclarationProblem.PARTIAL_CONSTRAINTS_DIFFER, type.span(), type, own.get(i));
            }
        }
    }

    private void checkBaseClass() {
        NamedType base = type.baseType();
        if (!type.isClass() || base == null || base.is(SpecialType.OBJECT)) {
            return;
        }
        Span written = source.bases().spanOf(base);
        if (type.isStatic()) {
            diagnostics.report(DeclarationProblem.STATIC_CLASS_WITH_BASE, written, type);

        } else if (type.isRecord() != base.isRecord()) {
            diagnostics.report(
                    type.isRecord() ? DeclarationProblem.RECORD_BASE : DeclarationProblem.CLASS_FROM_RECORD, written);
        } else if (AccessRules.leaksFileType(base, type)) {
            diagnostics.report(DeclarationProblem.FILE_TYPE_AS_BASE, type.span(), type, base);
        } else if (!type.isLibrary() && !AccessRules.isAsAccessibleAs(base, type)) {
            // The library shares code through internal base classes, whose names programs must not see.
            diagnostics.report(DeclarationProblem.HIDDEN_BASE_CLASS, type.span(), type, base);
        }
    }

    private void checkInterfaces() {
        for (NamedType listed : type.interfaces()) {
            if (type.isStatic() && !type.isRecord()) {
                diagnostics.report(
                        DeclarationProblem.STATIC_CLASS_WITH_INTERFACE,
                        source.bases().spanOf(listed),
                        type);
            } else if (type.isRefLike()
                    && !source.parts().getFirst().outer().isAtLeast(Feature.REF_STRUCT_INTERFACE.version())) {
                diagnostics.report(
                        DeclarationProblem.REF_STRUCT_INTERFACE, source.bases().spanOf(listed), type);
            } else if (type.isInterface() && AccessRules.leaksFileType(listed, type)) {
                diagnostics.report(DeclarationProblem.FILE_TYPE_AS_BASE, type.span(), type, listed);
            } else if (type.isInterface() && !AccessRules.isAsAccessibleAs(listed, type)) {
                diagnostics.report(DeclarationProblem.HIDDEN_BASE_INTERFACE, type.span(), type, listed);
            }
        }
    }

    private void checkLayout() {
        for (FieldSymbol field : type.instanceFields()) {
            if (contains(field.type(), new HashSet<>())) {
                diagnostics.report(DeclarationProblem.LAYOUT_CYCLE, field.span(), field, field.type());
                return;
            }
        }
    }

    /** Whether a value of {@code holder} has this struct among its own bits. */
    private boolean contains(TypeSymbol holder, Set<NamedType> seen) {
        if (!(holder instanceof NamedType struct)
                || !struct.isStruct()
                || struct.special().isSimple()) {
            return false;
        }
        if (struct.definition() == type) {
            return true;
        }

        if (!seen.add(struct) || seen.size() > TypeTable.MAX_LAYOUT_TYPES) {
            return false;
        }
        if (struct.isNullable()) {
            return contains(struct.stripNullable(), seen);
        }
        for (FieldSymbol field : struct.instanceFields()) {
            if (contains(field.type(), seen)) {
                return true;
            }
        }
        return false;
    }
}
