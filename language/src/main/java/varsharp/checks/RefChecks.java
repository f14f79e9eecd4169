package varsharp.checks;

import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.declarations.Attributes;
import varsharp.declarations.DeclaredMember;
import varsharp.declarations.SourceType;
import varsharp.declarations.TypePart;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.Implementations;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.ScopePromises;
import varsharp.symbols.Trait;
import varsharp.syntax.Attribute;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Parameter;

/** Checks what a type's members say about references: ref fields, {@code [UnscopedRef]}, and promises that they inherit. */
final class RefChecks {
    private final SourceType source;
    private final NamedType type;
    private final Diagnostics diagnostics;

    RefChecks(SourceType source, Diagnostics diagnostics) {
        this.source = source;
        this.type = source.type();
        this.diagnostics = diagnostics;
    }

    void check() {
        for (DeclaredMember declared : source.memberList().declared()) {
            if (declared.symbol() instanceof FieldSymbol field && field.refKind() != RefKind.NONE) {
                checkRefField(field, (Member.Field) declared.syntax());
            }
            if (!TypePart.declaresType(declared.syntax())) {
                checkUnscoped(declared);
            }
            for (MethodSymbol method : methodsOf(declared.symbol())) {
                checkPromise(method.overridden(), method);
            }
        }
        for (NamedType implemented :
                type.isInterface() ? Set.<NamedType>of() : Implementations.listedInterfaces(type)) {
            for (MemberSymbol member : implemented.members()) {
                if (member.isVirtual() && !member.isExplicitImplementation()) {
                    methodsOf(member).forEach(this::checkImplementation);
                }
            }
        }
    }

    private static List<MethodSymbol> methodsOf(MemberSymbol member) {
        return member instanceof MethodSymbol method ? List.of(method) : member.accessors();
    }

    private void checkRefField(FieldSymbol field, Member.Field syntax) {
        for (Modifier modifier : List.of(Modifier.STATIC, Modifier.CONST, Modifier.VOLATILE)) {
            if (syntax.modifiers().has(modifier)) {
                diagnostics.report(DeclarationProblem.MODIFIER_NOT_ALLOWED, field.span(), modifier.keyword());
            }
        }
        if (!type.isRefLike()) {
            diagnostics.report(RefProblem.REF_FIELD_OUTSIDE_REF_STRUCT, field.span());
        }
        if (field.type().isRefLike()) {
            diagnostics.report(RefProblem.REF_FIELD_TO_REF_STRUCT, syntax.type().span());
        }
    }

    private void checkUnscoped(DeclaredMember declared) {
        MemberSymbol member = declared.symbol();
        Attribute attribute = Attributes.find(declared.syntax().attributes(), Attributes.UNSCOPED_REF);
        boolean hasThis = !member.isStatic() && (type.isStruct() || (type.isInterface() && member.isVirtual()));
        if (attribute != null && declared.syntax() instanceof Member.Constructor) {
            diagnostics.report(DeclarationProblem.MISPLACED_ATTRIBUTE, attribute.span(), Attributes.UNSCOPED_REF);
        } else if (attribute != null && (!hasThis || methodsOf(member).stream().anyMatch(MethodSymbol::isInitOnly))) {
            diagnostics.report(RefProblem.UNSCOPED_MEMBER, attribute.span());
        }
    }

    private void checkImplementation(MethodSymbol wanted) {
        MethodSymbol found = Implementations.declaredImplementation(type, wanted);
        if (found == null || found.containingType() != type) {
            if (found != null
                    && type.isRefLike()
                    && !wanted.isStatic()
                    && found.containingType().isInterface()) {
                diagnostics.report(
                        RefProblem.DEFAULT_IMPLEMENTATION,
                        source.bases().spanOf(wanted.containingType()),
                        type,
                        wanted);
            }
            return;
        }
        if (found.isUnscoped() && !wanted.isUnscoped()) {
            diagnostics.report(RefProblem.UNSCOPED_IMPLEMENTATION, found.span(), wanted);
        }
        checkPromise(wanted, found);
    }

    private void checkPromise(MethodSymbol promised, MethodSymbol method) {
        ParameterSymbol loose = promised == null ? null : ScopePromises.broken(promised, method);
        if (loose != null) {
            diagnostics.report(RefProblem.OVERRIDE_DROPS_SCOPED, method.span(), loose, promised);
        }
    }

    /** Checks {@code scoped} and the attributes that tie one parameter to others. */
    static void checkParameter(
            MemberSymbol owner, ParameterSymbol parameter, Parameter syntax, Diagnostics diagnostics) {
        if (parameter.isScoped()
                && !parameter.isRef()
                && !parameter.type().isRefLike()
                && !parameter.type().isError()) {
            diagnostics.report(RefProblem.SCOPED_VALUE, syntax.span());
        }
        if (syntax.modifiers().has(Modifier.READONLY)
                && (!syntax.modifiers().has(Modifier.REF)
                        || syntax.modifiers().spanOf(Modifier.READONLY).start()
                                < syntax.modifiers().spanOf(Modifier.REF).start())) {
            diagnostics.report(
                    RefProblem.READONLY_WITHOUT_REF, syntax.modifiers().spanOf(Modifier.READONLY));
        }
        Attribute unscoped = Attributes.find(syntax.attributes(), Attributes.UNSCOPED_REF);
        if (unscoped != null
                && !parameter.isRef()
                && !(parameter.isParams() && parameter.type().isRefLike())) {
            diagnostics.report(RefProblem.UNSCOPED_PARAMETER, unscoped.span());
        } else if (unscoped != null && parameter.isScoped()) {
            diagnostics.report(RefProblem.UNSCOPED_AND_SCOPED, unscoped.span());
        }
        Attribute handler = Attributes.find(syntax.attributes(), Attributes.HANDLER_ARGUMENT);
        if (handler != null
                && !(parameter.type() instanceof NamedType named && named.has(Trait.INTERPOLATION_HANDLER))) {
            diagnostics.report(RefProblem.NOT_A_HANDLER, handler.span(), parameter.type());
        } else if (handler != null) {
            parameter
                    .handlerArguments()
                    .forEach(name -> checkHandlerArgument(owner, parameter, name, handler.span(), diagnostics));
        }
    }

    private static void checkHandlerArgument(
            MemberSymbol owner, ParameterSymbol handler, String name, Span span, Diagnostics diagnostics) {
        if (name.isEmpty()) {
            if (owner.isStatic()
                    || !(owner instanceof PropertySymbol || ((MethodSymbol) owner).kind() == MethodKind.ORDINARY)) {
                diagnostics.report(RefProblem.HANDLER_WITHOUT_RECEIVER, span, owner);
            }
        } else if (name.equals(handler.name())) {
            diagnostics.report(RefProblem.HANDLER_ARGUMENT_IS_ITSELF, span);
        } else if (owner.parameters().stream().noneMatch(other -> other.name().equals(name))) {
            diagnostics.report(RefProblem.HANDLER_ARGUMENT_UNKNOWN, span, name, owner);
        }
    }
}
