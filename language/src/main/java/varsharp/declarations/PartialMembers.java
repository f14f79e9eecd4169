package varsharp.declarations;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.lookup.Scope;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Attribute;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Parameter;
import varsharp.syntax.TypeSyntax;

/** Joins the declaring and the implementing part of each partial property, indexer, event and constructor. */
final class PartialMembers {
    private record Part(Member syntax, Scope scope) {}

    private final Diagnostics diagnostics;
    private final IdentityHashMap<Member, List<Member>> replacements = new IdentityHashMap<>();
    private final IdentityHashMap<Member, List<Parameter>> declaredParameters = new IdentityHashMap<>();

    PartialMembers(NamedType type, List<TypePart> typeParts, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        Map<List<Object>, Part> declarations = new LinkedHashMap<>();
        List<Part> implementations = new ArrayList<>();
        for (TypePart typePart : typeParts) {
            for (Member member : typePart.members()) {
                if (GeneratedRegexes.generates(member)) {
                    replacements.put(member, GeneratedRegexes.implemented(member));
                } else if (member.modifiers().has(Modifier.PARTIAL) && isJoinable(member)) {
                    Part part = new Part(member, typePart.outer().inside(type));
                    if (!typePart.isPartial()) {
                        diagnostics.report(
                                DeclarationProblem.PARTIAL_METHOD_OUTSIDE_PARTIAL,
                                nameOf(member).span());
                    }
                    if (hasCode(member) || declarations.putIfAbsent(key(part), part) != null) {
                        implementations.add(part);
                    }
                }
            }
        }
        for (Part implementation : implementations) {
            Part declaration = declarations.remove(key(implementation));
            if (declaration == null) {
                report(
                        implementation.syntax(),
                        DeclarationProblem.PARTIAL_PROPERTY_UNDECLARED,
                        DeclarationProblem.PARTIAL_MEMBER_UNDECLARED);
            } else {
                replacements.put(declaration.syntax(), List.of());
                replacements.put(implementation.syntax(), List.of(join(declaration, implementation)));
            }
        }
        for (Part declaration : declarations.values()) {
            report(
                    declaration.syntax(),
                    DeclarationProblem.PARTIAL_PROPERTY_UNIMPLEMENTED,
                    DeclarationProblem.PARTIAL_MEMBER_UNIMPLEMENTED);
        }
    }

    /** The members of one part of the type, with each pair as one member where its code is. */
    List<Member> joined(List<Member> members) {
        if (replacements.isEmpty()) {
            return members;
        }
        List<Member> joined = new ArrayList<>();
        for (Member member : members) {
            joined.addAll(replacements.getOrDefault(member, List.of(member)));
        }
        return joined;
    }

    /** Callers know the parameters by the names in the declaring part. */
    void nameArguments(List<DeclaredMember> members) {
        for (DeclaredMember member : members) {
            List<Parameter> declared = declaredParameters.getOrDefault(member.syntax(), List.of());
            for (int i = 0; i < declared.size(); i++) {
                member.symbol()
                        .parameters()
                        .get(i)
                        .setArgumentName(declared.get(i).name().text());
            }
        }
    }

    private static boolean isJoinable(Member member) {
        return isProperty(member)
                || member instanceof Member.Event
                || member instanceof Member.EventField
                || member instanceof Member.Constructor;
    }

    private static boolean isProperty(Member member) {
        return member instanceof Member.Property || member instanceof Member.Indexer;
    }

    private static boolean hasCode(Member member) {
        return member instanceof Member.Constructor constructor
                ? constructor.body() != null
                : accessors(member).stream().anyMatch(accessor -> accessor.body() != null);
    }

    private static Identifier nameOf(Member member) {
        return ExtensionBlock.nameOf(member);
    }

    private static List<Member.Accessor> accessors(Member member) {
        return switch (member) {
            case Member.Property property -> property.accessors();
            case Member.Indexer indexer -> indexer.accessors();
            case Member.Event event -> event.accessors();
            default -> List.of();
        };
    }

    private static List<Parameter> parameters(Member member) {
        return switch (member) {
            case Member.Method method -> method.parameters();
            case Member.Constructor constructor -> constructor.parameters();
            case Member.Indexer indexer -> indexer.parameters();
            default -> List.of();
        };
    }

    private static List<Object> key(Part part) {
        List<Object> key = new ArrayList<>(List.of(nameOf(part.syntax()).text(), isProperty(part.syntax())));
        for (Parameter parameter : parameters(part.syntax())) {
            key.add(Scope.refKindOf(parameter.modifiers()));
            key.add(typeOf(parameter.type(), part));
        }
        return key;
    }

    private static TypeSymbol typeOf(TypeSyntax syntax, Part part) {
        return part.scope().declarationBinder().bindType(syntax).erased();
    }

    private Member join(Part declaring, Part implementing) {
        Member declaration = declaring.syntax();
        Member code = implementing.syntax();
        List<Attribute> attributes = new ArrayList<>(declaration.attributes());
        attributes.addAll(code.attributes());
        List<Parameter> parameters = withDefaults(parameters(declaration), parameters(code));
        if (isProperty(code)) {
            checkAccessors(declaration, code);
        }
        checkScoped(declaration, code, diagnostics);
        Member joined = switch (code) {
            case Member.Property own -> {
                Member.Property promised = (Member.Property) declaration;
                if (typeOf(own.type(), implementing) != typeOf(promised.type(), declaring)) {
                    diagnostics.report(
                            DeclarationProblem.PARTIAL_TYPES_DIFFER, own.name().span(), own.name());
                }
                yield new Member.Property(
                        own.span(),
                        attributes,
                        own.modifiers(),
                        own.type(),
                        own.explicitInterface(),
                        own.name(),
                        own.accessors(),
                        own.initializer() == null ? promised.initializer() : own.initializer(),
                        own.mentionsField());
            }
            case Member.Indexer own ->
                new Member.Indexer(
                        own.span(),
                        attributes,
                        own.modifiers(),
                        own.type(),
                        own.explicitInterface(),
                        own.thisSpan(),
                        parameters,
                        own.accessors());
            case Member.Constructor own ->
                new Member.Constructor(
                        own.span(), attributes, own.modifiers(), own.name(), parameters, own.initializer(), own.body());
            default -> code;
        };
        declaredParameters.put(joined, parameters(declaration));
        return joined;
    }

    /** The implementation's parameters, with the attributes and default values that the declaration gives them. */
    static List<Parameter> withDefaults(List<Parameter> declared, List<Parameter> implemented) {
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter own : implemented) {
            Parameter promised = declared.get(parameters.size());
            parameters.add(new Parameter(
                    own.span(),
                    promised.attributes(),
                    own.modifiers(),
                    own.type(),
                    own.name(),
                    promised.defaultValue()));
        }
        return parameters;
    }

    static void checkScoped(Member declaration, Member code, Diagnostics diagnostics) {
        Iterator<Parameter> declared = parameters(declaration).iterator();
        for (Parameter own : parameters(code)) {
            if (own.modifiers().has(Modifier.SCOPED)
                            != declared.next().modifiers().has(Modifier.SCOPED)
                    && !own.modifiers().has(Modifier.OUT)) {
                diagnostics.report(
                        RefProblem.PARTS_DIFFER_IN_SCOPED, nameOf(code).span(), own.name());
            }
        }
    }

    private void checkAccessors(Member declaration, Member code) {
        for (Member.Accessor promised : accessors(declaration)) {
            if (lacks(code, promised)) {
                diagnostics.report(
                        DeclarationProblem.PARTIAL_ACCESSOR_MISSING,
                        nameOf(code).span(),
                        promised.keywordSpan().text());
            }
        }
        for (Member.Accessor own : accessors(code)) {
            if (lacks(declaration, own)) {
                diagnostics.report(DeclarationProblem.PARTIAL_ACCESSOR_UNDECLARED, own.keywordSpan());
            }
        }
    }

    private static boolean lacks(Member member, Member.Accessor wanted) {
        return accessors(member).stream()
                .noneMatch(accessor -> PropertyBuilder.kindOf(accessor) == PropertyBuilder.kindOf(wanted));
    }

    private void report(Member member, Problem ofProperty, Problem ofOther) {
        Span name = nameOf(member).span();
        diagnostics.report(isProperty(member) ? ofProperty : ofOther, name, name.text());
    }
}
