package varsharp.checks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Scope;
import varsharp.symbols.CollectionTypes;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;
import varsharp.syntax.Parameter;

/** Checks the parameter list of a function, indexer or delegate. */
final class ParameterChecks {
    private final MemberSymbol owner;
    private final MethodKind kind;
    private final Scope scope;
    private final Diagnostics diagnostics;

    private final AttributeChecks attributes;

    ParameterChecks(MemberSymbol owner, Scope scope, AttributeChecks attributes, Diagnostics diagnostics) {
        this.attributes = attributes;
        this.owner = owner;
        this.kind = owner instanceof MethodSymbol method ? method.kind() : MethodKind.GETTER;
        this.scope = scope;
        this.diagnostics = diagnostics;
    }

    static boolean isStaticClass(TypeSymbol type) {
        return type instanceof NamedType named && named.special() == SpecialType.NONE && named.isStatic();
    }

    void check(List<Parameter> syntax) {
        Set<String> names = new HashSet<>();
        boolean afterOptional = false;
        for (ParameterSymbol parameter : owner.parameters()) {
            Parameter written = syntax.get(parameter.ordinal());
            attributes.check(written.attributes(), parameter, scope);
            checkName(parameter, names);
            checkModifiers(parameter, written);
            RefChecks.checkParameter(owner, parameter, written, diagnostics);
            if (isStaticClass(parameter.type())) {
                diagnostics.report(DeclarationProblem.STATIC_PARAMETER_TYPE, owner.span(), parameter.type());
            }
            if (parameter.isOptional()) {
                checkDefault(parameter, written.modifiers());
                afterOptional = true;
            } else if (afterOptional && !written.modifiers().has(Modifier.PARAMS)) {
                diagnostics.report(DeclarationProblem.REQUIRED_AFTER_OPTIONAL, tokenAfter(written.span()));
            }
        }
    }

    private static Span tokenAfter(Span span) {
        String text = span.file().text();
        int next = span.end();
        while (next < text.length() - 1 && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return span.file().span(next, next + 1);
    }

    private void checkName(ParameterSymbol parameter, Set<String> earlier) {
        ExtensionMember extension = owner instanceof MethodSymbol method ? method.extensionMember() : null;
        if (extension != null
                && parameter.name().equals(extension.receiver().name())
                && !parameter.span().equals(extension.receiver().span())) {
            diagnostics.report(DeclarationProblem.PARAMETER_NAMED_AS_RECEIVER, parameter.span(), parameter);
        } else if (!earlier.add(parameter.name())) {
            diagnostics.report(DeclarationProblem.DUPLICATE_PARAMETER, parameter.span(), parameter);
        }
        for (TypeParameter typeParameter : owner.typeParameters()) {
            if (typeParameter.name().equals(parameter.name())) {
                diagnostics.report(DeclarationProblem.PARAMETER_NAMED_AS_TYPE_PARAMETER, parameter.span(), parameter);
            }
        }
        if (owner instanceof PropertySymbol indexer
                && indexer.setter() != null
                && parameter.name().equals("value")) {
            diagnostics.report(DeclarationProblem.PARAMETER_NAMED_VALUE, parameter.span());
        }
    }

    private void checkModifiers(ParameterSymbol parameter, Parameter written) {
        List<Modifier> earlier = new ArrayList<>();
        for (Modifiers.Entry entry : written.modifiers().entries()) {
            Modifier modifier = entry.modifier();
            for (Modifier other : earlier) {
                Problem conflict = conflict(other, modifier);
                if (conflict != null) {
                    diagnostics.report(conflict, entry.span(), modifier.keyword(), other.keyword());
                    return;
                }
            }
            earlier.add(modifier);
            Problem problem = placementProblem(modifier, parameter);
            if (problem != null) {
                diagnostics.report(
                        problem,
                        kind == MethodKind.OPERATOR || kind == MethodKind.CONVERSION ? owner.span() : entry.span(),
                        parameter.type());
            }
        }
    }

    private static Problem conflict(Modifier first, Modifier second) {
        if (first == second) {
            return DeclarationProblem.DUPLICATE_PARAMETER_MODIFIER;
        }
        if (first == Modifier.PARAMS && isByReference(second)) {
            return DeclarationProblem.PARAMS_BY_REFERENCE;
        }
        boolean clashes = isByReference(first) && (isByReference(second) || second == Modifier.PARAMS);
        boolean isOutThis = EnumSet.of(first, second).equals(EnumSet.of(Modifier.OUT, Modifier.THIS));
        return clashes || isOutThis ? DeclarationProblem.CONFLICTING_PARAMETER_MODIFIERS : null;
    }

    private static boolean isByReference(Modifier modifier) {
        return modifier == Modifier.REF || modifier == Modifier.OUT || modifier == Modifier.IN;
    }

    private Problem placementProblem(Modifier modifier, ParameterSymbol parameter) {
        boolean takesValuesOnly = kind == MethodKind.GETTER
                || kind == MethodKind.OPERATOR
                || kind == MethodKind.CONVERSION
                || (owner.has(Trait.PRIMARY) && owner.containingType().isRecord());
        return switch (modifier) {
            case REF, OUT ->
                takesValuesOnly && !(kind == MethodKind.GETTER && parameter.isRefReadOnly())
                        ? DeclarationProblem.REF_NOT_ALLOWED
                        : null;
            case THIS -> {
                if (kind != MethodKind.ORDINARY) {
                    yield DeclarationProblem.THIS_NOT_ALLOWED;
                }
                yield parameter.ordinal() == 0 ? null : DeclarationProblem.THIS_NOT_FIRST;
            }
            case PARAMS -> {
                if (parameter.ordinal() < owner.parameters().size() - 1) {
                    yield DeclarationProblem.PARAMS_NOT_LAST;
                }
                yield parameter.type().isError() ? null : collectionProblem(parameter);
            }
            default -> null;
        };
    }

    private Problem collectionProblem(ParameterSymbol parameter) {
        if (!parameter.isParams()) {
            return DeclarationProblem.PARAMS_NOT_COLLECTION;
        }
        if (!(parameter.type() instanceof NamedType type) || !CollectionTypes.isFilledByAdding(type)) {
            return null;
        }
        if (!CollectionTypes.isMadeWithoutArguments(type)) {
            return DeclarationProblem.PARAMS_WITHOUT_CONSTRUCTOR;
        }
        return scope.lookupMember(type, "Add", 0, true, type).isFound() ? null : DeclarationProblem.PARAMS_WITHOUT_ADD;
    }

    private void checkDefault(ParameterSymbol parameter, Modifiers modifiers) {
        if (parameter.refKind() == RefKind.REF || parameter.refKind() == RefKind.OUT) {
            diagnostics.report(
                    DeclarationProblem.REF_WITH_DEFAULT,
                    modifiers.entries().getFirst().span());
        } else if (modifiers.has(Modifier.PARAMS)) {
            diagnostics.report(DeclarationProblem.PARAMS_WITH_DEFAULT, modifiers.spanOf(Modifier.PARAMS));
        } else if (modifiers.has(Modifier.THIS)) {
            diagnostics.report(DeclarationProblem.THIS_WITH_DEFAULT, modifiers.spanOf(Modifier.THIS));
        } else {
            parameter.defaultValue();
        }
    }
}
