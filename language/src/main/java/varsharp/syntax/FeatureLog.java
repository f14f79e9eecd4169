package varsharp.syntax;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;

/** Collects the places where one file uses something newer than C# 10. */
final class FeatureLog {
    private final List<Feature.Use> uses = new ArrayList<>();
    private boolean declaresField;

    void note(Feature feature, Span span) {
        uses.add(new Feature.Use(feature, span));
    }

    void noteDeclared(Identifier name) {
        declaresField |= name.text().equals("field");
    }

    List<Feature.Use> uses() {
        List<Feature.Use> counted = new ArrayList<>(uses.size());
        for (Feature.Use use : uses) {
            if (use.feature() != Feature.FIELD_KEYWORD || !declaresField) {
                counted.add(use);
            }
        }
        return counted;
    }

    void noteMember(Member member) {
        Modifiers modifiers = member.modifiers();
        switch (member) {
            case Member.Type type -> noteType(type);
            case Member.Field field -> {
                Span name = field.declarators().getFirst().name().span();
                noteIf(
                        field.type() instanceof TypeSyntax.Ref,
                        Feature.REF_FIELD,
                        field.type().span());
                noteIf(modifiers.has(Modifier.REQUIRED), Feature.REQUIRED_MEMBER, name);
            }
            case Member.Property property -> {
                noteDeclared(property.name());
                noteIf(
                        property.accessors().size() == 2
                                && (property.accessors().getFirst().body() == null)
                                        != (property.accessors().getLast().body() == null),
                        Feature.MIXED_ACCESSORS,
                        property.name().span());
                noteIf(
                        modifiers.has(Modifier.REQUIRED),
                        Feature.REQUIRED_MEMBER,
                        property.name().span());
                noteIf(
                        modifiers.has(Modifier.PARTIAL),
                        Feature.PARTIAL_PROPERTY,
                        property.name().span());
            }
            case Member.Indexer indexer ->
                noteIf(modifiers.has(Modifier.PARTIAL), Feature.PARTIAL_PROPERTY, indexer.thisSpan());
            case Member.Constructor constructor ->
                noteIf(
                        modifiers.has(Modifier.PARTIAL),
                        Feature.PARTIAL_CONSTRUCTOR_OR_EVENT,
                        constructor.name().span());
            case Member.Event event ->
                noteIf(
                        modifiers.has(Modifier.PARTIAL),
                        Feature.PARTIAL_CONSTRUCTOR_OR_EVENT,
                        event.name().span());
            case Member.Operator operator -> noteOperator(operator);
            case Member.Extension block -> note(Feature.EXTENSION_BLOCK, block.keywordSpan());
            case Member.EnumType type ->
                noteIf(
                        modifiers.has(Modifier.FILE),
                        Feature.FILE_TYPE,
                        type.name().span());
            case Member.Delegate type ->
                noteIf(
                        modifiers.has(Modifier.FILE),
                        Feature.FILE_TYPE,
                        type.name().span());
            default -> {}
        }
    }

    private void noteType(Member.Type type) {
        noteIf(
                type.modifiers().has(Modifier.FILE),
                Feature.FILE_TYPE,
                type.name().span());
        if (type.modifiers().has(Modifier.REF) && !type.baseTypes().isEmpty()) {
            note(Feature.REF_STRUCT_INTERFACE, type.baseTypes().getFirst().span());
        }
        for (Member member : type.keyword() == Member.TypeKeyword.INTERFACE ? type.members() : List.<Member>of()) {
            Modifiers modifiers = member.modifiers();
            noteIf(
                    modifiers.has(Modifier.STATIC)
                            && (modifiers.has(Modifier.ABSTRACT) || modifiers.has(Modifier.VIRTUAL)),
                    Feature.STATIC_ABSTRACT,
                    member.span());
        }
    }

    private void noteOperator(Member.Operator operator) {
        String symbol = operator.symbol();
        if (operator.isInPlace()) {
            note(Feature.COMPOUND_OPERATOR, operator.symbolSpan());
        } else if (symbol.equals(">>>")) {
            note(Feature.UNSIGNED_SHIFT, operator.symbolSpan());
        } else if ((symbol.equals("<<") || symbol.equals(">>"))
                && operator.parameters().size() == 2) {
            String count = operator.parameters().getLast().type().span().text();
            noteIf(
                    !count.startsWith("int") && !count.contains("Int32"),
                    Feature.SHIFT_BY_ANY_TYPE,
                    operator.symbolSpan());
        }
    }

    void noteParameter(Parameter parameter, boolean ofLambda) {
        Modifiers modifiers = parameter.modifiers();
        noteDeclared(parameter.name());
        noteIf(modifiers.has(Modifier.READONLY), Feature.REF_READONLY_PARAMETER, modifiers.spanOf(Modifier.READONLY));
        if (parameter.type() == null) {
            noteIf(
                    !modifiers.entries().isEmpty(),
                    Feature.UNTYPED_LAMBDA_MODIFIER,
                    parameter.name().span());
            return;
        }
        noteIf(
                ofLambda && (modifiers.has(Modifier.PARAMS) || parameter.defaultValue() != null),
                Feature.LAMBDA_DEFAULT,
                parameter.span());
        TypeSyntax type =
                parameter.type() instanceof TypeSyntax.Nullable nullable ? nullable.underlying() : parameter.type();
        // A plain name may be the alias of an array, and a keyword is no collection in any version.
        noteIf(
                modifiers.has(Modifier.PARAMS)
                        && type instanceof TypeSyntax.Named named
                        && !named.typeArguments().isEmpty(),
                Feature.PARAMS_COLLECTION,
                parameter.span());
    }

    void noteAttribute(TypeSyntax name) {
        if (name instanceof TypeSyntax.Named named) {
            noteIf(!named.typeArguments().isEmpty(), Feature.GENERIC_ATTRIBUTE, name.span());
            switch (named.name().text()) {
                case "UnscopedRef", "UnscopedRefAttribute" -> note(Feature.UNSCOPED_REF, name.span());
                case "InlineArray", "InlineArrayAttribute" -> note(Feature.INLINE_ARRAY, name.span());
                case "OverloadResolutionPriority", "OverloadResolutionPriorityAttribute" ->
                    note(Feature.OVERLOAD_PRIORITY, name.span());
                default -> {}
            }
        }
    }

    void noteIf(boolean isUsed, Feature feature, Span span) {
        if (isUsed) {
            note(feature, span);
        }
    }
}
