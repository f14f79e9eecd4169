package varsharp.declarations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.EventSymbol;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.Lazy;
import varsharp.symbols.MemberHeader;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Signature;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Declarator;
import varsharp.syntax.Expr;
import varsharp.syntax.Feature;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;

/** Makes symbols for properties, indexers and events, with their accessors and backing fields. */
public final class PropertyBuilder {
    private final MemberList list;
    private final Scope scope;

    PropertyBuilder(MemberList list, Scope scope) {
        this.list = list;
        this.scope = scope;
    }

    void addProperty(Member.Property syntax) {
        boolean hasBody = hasBody(syntax.accessors());
        boolean usesField = syntax.mentionsField() && scope.isAtLeast(Feature.FIELD_KEYWORD.version());
        boolean hasAutomatic =
                hasStorage(syntax) && syntax.accessors().stream().anyMatch(accessor -> accessor.body() == null);
        Set<Trait> extra = hasAutomatic && !hasBody ? Set.of(Trait.AUTO) : Set.of();
        MemberHeader header =
                MemberHeaders.of(scope, syntax, syntax.name(), syntax.explicitInterface(), hasBody, extra);
        PropertySymbol property = property(
                header,
                list.context().signature(scope, header.span(), syntax.type(), List.of()),
                syntax.accessors(),
                syntax,
                usesField || hasAutomatic);
        list.add(property, syntax, scope);
        addInitializer(property.backingField(), syntax.initializer());
    }

    void addIndexer(Member.Indexer syntax) {
        Identifier name = new Identifier(syntax.thisSpan(), PropertySymbol.INDEXER_NAME);
        MemberHeader header = MemberHeaders.of(
                scope, syntax, name, syntax.explicitInterface(), hasBody(syntax.accessors()), Set.of());
        Supplier<Signature> signature =
                list.context().signature(scope, header.span(), syntax.type(), syntax.parameters());
        list.add(property(header, signature, syntax.accessors(), syntax, false), syntax, scope);
    }

    /** A public auto-property that the compiler declares; {@code setter} is null, SET or INIT. */
    PropertySymbol automatic(Identifier name, TypeSymbol type, Member.AccessorKind setter, Set<Trait> traits) {
        List<Member.Accessor> accessors = new ArrayList<>(List.of(emptyAccessor(Member.AccessorKind.GET, name.span())));
        if (setter != null) {
            accessors.add(emptyAccessor(setter, name.span()));
        }
        Set<Trait> all = EnumSet.of(Trait.AUTO);
        all.addAll(traits);
        MemberHeader header = new MemberHeader(list.type(), name.text(), name.span(), Accessibility.PUBLIC, all);
        return property(header, Lazy.of(new Signature(RefKind.NONE, type, List.of())), accessors, null, true);
    }

    private PropertySymbol property(
            MemberHeader header,
            Supplier<Signature> signature,
            List<Member.Accessor> accessors,
            Member syntax,
            boolean isStored) {
        MethodSymbol getter = null;
        MethodSymbol setter = null;
        for (Member.Accessor accessor : accessors.reversed()) {
            if (accessor.kind() == Member.AccessorKind.GET) {
                getter = accessor(header, accessor, signature, isStored);
            } else if (accessor.kind() == Member.AccessorKind.SET || accessor.kind() == Member.AccessorKind.INIT) {
                setter = accessor(header, accessor, signature, isStored);
            }
        }
        boolean readOnly = header.traits().contains(Trait.AUTO)
                ? setter == null || setter.isInitOnly()
                : !header.traits().contains(Trait.STATIC)
                        && (header.traits().contains(Trait.READONLY)
                                || list.type().has(Trait.READONLY));
        FieldSymbol field = isStored ? backingField(header, signature, syntax, readOnly) : null;
        return PropertySymbol.define(header, signature, getter, setter, field);
    }

    void addEvents(Member.EventField syntax) {
        Span firstName = syntax.declarators().getFirst().name().span();
        Supplier<Signature> signature = list.context().signature(scope, firstName, syntax.type(), List.of());
        Set<Trait> extra = hasStorage(syntax) ? Set.of(Trait.AUTO) : Set.of();
        for (Declarator declarator : syntax.declarators()) {
            MemberHeader header = MemberHeaders.of(scope, syntax, declarator.name(), null, false, extra);
            addInitializer(addEvent(header, signature, List.of(), syntax).backingField(), declarator.initializer());
        }
    }

    void addEvent(Member.Event syntax) {
        MemberHeader header =
                MemberHeaders.of(scope, syntax, syntax.name(), syntax.explicitInterface(), true, Set.of());
        addEvent(
                header,
                list.context().signature(scope, header.span(), syntax.type(), List.of()),
                syntax.accessors(),
                syntax);
    }

    private EventSymbol addEvent(
            MemberHeader header, Supplier<Signature> signature, List<Member.Accessor> accessors, Member syntax) {
        boolean isStored = header.traits().contains(Trait.AUTO);
        EventSymbol event = EventSymbol.define(
                header,
                accessor(
                        header, writtenOrEmpty(accessors, Member.AccessorKind.ADD, header.span()), signature, isStored),
                accessor(
                        header,
                        writtenOrEmpty(accessors, Member.AccessorKind.REMOVE, header.span()),
                        signature,
                        isStored),
                isStored ? backingField(header, signature, syntax, false) : null);
        list.add(event, syntax, scope);
        return event;
    }

    private static Member.Accessor writtenOrEmpty(
            List<Member.Accessor> accessors, Member.AccessorKind kind, Span span) {
        for (Member.Accessor accessor : accessors) {
            if (accessor.kind() == kind) {
                return accessor;
            }
        }
        return emptyAccessor(kind, span);
    }

    private static Member.Accessor emptyAccessor(Member.AccessorKind kind, Span span) {
        return new Member.Accessor(span, List.of(), Modifiers.NONE, kind, span, null);
    }

    private static boolean hasBody(List<Member.Accessor> accessors) {
        for (Member.Accessor accessor : accessors) {
            if (accessor.body() != null) {
                return true;
            }
        }
        return false;
    }

    private boolean hasStorage(Member syntax) {
        Modifiers modifiers = syntax.modifiers();
        return !modifiers.has(Modifier.ABSTRACT)
                && !modifiers.has(Modifier.EXTERN)
                && (!list.type().isInterface() || modifiers.has(Modifier.STATIC));
    }

    private void addInitializer(FieldSymbol field, Expr value) {
        if (field != null && value != null) {
            list.initializers().add(new FieldInitializer(field, value, scope));
        }
    }

    private FieldSymbol backingField(
            MemberHeader owner, Supplier<Signature> signature, Member syntax, boolean readOnly) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        traits.addAll(owner.traits());
        traits.retainAll(List.of(Trait.STATIC));
        if (readOnly) {
            traits.add(Trait.READONLY);
        }
        if (syntax != null && Attributes.has(syntax.attributes(), Attributes.THREAD_STATIC)) {
            traits.add(Trait.THREAD_STATIC);
        }
        MemberHeader header = new MemberHeader(list.type(), owner.name(), owner.span(), Accessibility.PRIVATE, traits);
        return new FieldSymbol(header, () -> signature.get().returnType(), null);
    }

    private MethodSymbol accessor(
            MemberHeader owner, Member.Accessor syntax, Supplier<Signature> signature, boolean isStored) {
        MethodKind kind = kindOf(syntax);
        Set<Trait> traits = Traits.of(syntax.modifiers());
        traits.addAll(owner.traits());
        if (isStored && syntax.body() == null) {
            traits.add(Trait.AUTO);
        }
        if (syntax.kind() == Member.AccessorKind.INIT) {
            traits.add(Trait.INIT_ONLY);
        }
        if (Attributes.has(syntax.attributes(), Attributes.UNSCOPED_REF)) {
            traits.add(Trait.UNSCOPED_REF);
        }
        if (kind == MethodKind.GETTER
                && traits.contains(Trait.AUTO)
                && list.type().isStruct()) {
            traits.add(Trait.READONLY);
        }
        String name = prefixOf(kind) + (owner.name().equals(PropertySymbol.INDEXER_NAME) ? "Item" : owner.name());
        MemberHeader header = new MemberHeader(
                list.type(),
                name,
                syntax.keywordSpan(),
                Traits.accessibility(syntax.modifiers(), owner.accessibility()),
                traits,
                owner.explicitInterface());
        MethodSymbol accessor = new MethodSymbol(
                header, kind, List.of(), () -> accessorSignature(signature.get(), kind, header.span()));
        list.context().setSource(accessor, MethodSource.of(scope, syntax.body(), syntax.span()));
        return accessor;
    }

    public static MethodKind kindOf(Member.Accessor accessor) {
        return switch (accessor.kind()) {
            case GET -> MethodKind.GETTER;
            case SET, INIT -> MethodKind.SETTER;
            case ADD -> MethodKind.ADDER;
            case REMOVE -> MethodKind.REMOVER;
        };
    }

    private static String prefixOf(MethodKind kind) {
        return switch (kind) {
            case GETTER -> "get_";
            case SETTER -> "set_";
            case ADDER -> "add_";
            default -> "remove_";
        };
    }

    private Signature accessorSignature(Signature owner, MethodKind kind, Span span) {
        List<ParameterSymbol> parameters = new ArrayList<>();
        for (ParameterSymbol parameter : owner.parameters()) {
            parameters.add(parameter.copy());
        }
        if (kind == MethodKind.GETTER) {
            return new Signature(owner.returnRefKind(), owner.returnType(), List.copyOf(parameters));
        }
        parameters.add(new ParameterSymbol("value", owner.returnType(), RefKind.NONE, parameters.size(), span));
        return new Signature(RefKind.NONE, scope.types().voidType(), List.copyOf(parameters));
    }
}
