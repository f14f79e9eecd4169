package varsharp.declarations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.ImpliedInterfaces;
import varsharp.symbols.Lazy;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeHeader;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSource;
import varsharp.syntax.Attribute;
import varsharp.syntax.Member;

/** A type that is declared in C#, by the program or the library. Each fact is bound when it is first asked for. */
public final class SourceType implements TypeSource {
    private final BuildContext context;
    private final NamedType type;
    private final Accessibility accessibility;
    private final Supplier<List<TypePart>> parts;
    private final BaseTypes bases = new BaseTypes(this);
    private Set<Trait> traits;
    private List<TypeParameter> typeParameters;
    private List<NamedType> nestedTypes;
    private MemberList members;
    private DeferredParts deferred = DeferredParts.NONE;

    SourceType(BuildContext context, TypeHeader header, Accessibility accessibility, Supplier<List<TypePart>> parts) {
        this.context = context;
        this.accessibility = accessibility;
        this.parts = new Lazy<>(parts);
        this.type = NamedType.define(header, this);
    }

    /** Makes the type that these parts declare; {@code container} is null in a namespace. */
    static NamedType define(BuildContext context, List<TypePart> parts, NamedType container) {
        TypePart first = parts.getFirst();
        Scope outer = first.outer();
        Accessibility accessibility = Traits.defaultAccessibility(container);
        for (TypePart part : parts.reversed()) {
            accessibility = Traits.accessibility(part.syntax().modifiers(), accessibility);
        }
        TypeHeader header = new TypeHeader(
                outer.imports().namespace(),
                container,
                first.name().text(),
                first.arity(),
                first.kind(),
                outer.isLibrary());
        NamedType type = new SourceType(context, header, accessibility, Lazy.of(parts)).type();
        for (TypePart part : parts) {
            context.noteObsolete(
                    type,
                    part.syntax(),
                    part.syntax().attributes(),
                    part.outer().inside(type));
        }
        return type;
    }

    public static SourceType of(NamedType type) {
        return (SourceType) type.source();
    }

    public BuildContext context() {
        return context;
    }

    public NamedType type() {
        return type;
    }

    public List<TypePart> parts() {
        return parts.get();
    }

    public BaseTypes bases() {
        return bases;
    }

    /** Adds parts that hold only methods and nested types, and that {@link #parts} leaves out. */
    void defer(DeferredParts later) {
        deferred = later;
    }

    public MemberList memberList() {
        load(null);
        return loadedMembers();
    }

    /** Takes in the deferred parts that declare a name, or all of them if it is null. */
    private void load(String name) {
        if (deferred.isEmpty()) {
            return;
        }
        for (TypePart part : deferred.take(name)) {
            new MemberBuilder(loadedMembers(), part.outer().inside(type)).add(part.syntax(), part.members());
            addNestedTypes(List.of(part), loadedNestedTypes());
        }
    }

    private MemberList loadedMembers() {
        if (members == null) {
            members = new MemberList(type, context);
            new MemberAssembly(members, parts()).build();
        }
        return members;
    }

    @Override
    public Span span() {
        return parts().getFirst().name().span();
    }

    @Override
    public Accessibility accessibility() {
        return accessibility;
    }

    @Override
    public Set<Trait> traits() {
        if (traits == null) {
            traits = EnumSet.noneOf(Trait.class);
            for (TypePart part : parts()) {
                traits.addAll(Traits.of(part.syntax().modifiers()));
                if (part.isRecord()) {
                    traits.add(Trait.RECORD);
                }
                if (Attributes.has(part.syntax().attributes(), Attributes.FLAGS)) {
                    traits.add(Trait.FLAGS);
                }
                if (Attributes.has(part.syntax().attributes(), Attributes.INTERPOLATION_HANDLER)) {
                    traits.add(Trait.INTERPOLATION_HANDLER);
                }
            }
            if (type.isAnonymous()) {
                traits.add(Trait.SEALED);
            }
        }
        return traits;
    }

    @Override
    public List<TypeParameter> typeParameters() {
        if (typeParameters == null) {
            TypePart constraining = constrainingPart();
            typeParameters = new TypeParameterList(
                            context.types(),
                            parts().getFirst().typeParameters(),
                            constraining.constraints(),
                            own -> constraining.outer().headerOf(type).declarationBinder())
                    .parameters();
        }
        return typeParameters;
    }

    private TypePart constrainingPart() {
        for (TypePart part : parts()) {
            if (!part.constraints().isEmpty()) {
                return part;
            }
        }
        return parts().getFirst();
    }

    @Override
    public NamedType baseType() {
        return bases.baseClass();
    }

    @Override
    public List<NamedType> interfaces() {
        return bases.interfaces();
    }

    @Override
    public boolean isBindingBases() {
        return bases.isBeingBound();
    }

    @Override
    public NamedType enumUnderlyingType() {
        return bases.enumUnderlyingType();
    }

    @Override
    public List<NamedType> nestedTypes() {
        return nestedTypesIncluding(null);
    }

    @Override
    public List<NamedType> nestedTypesIncluding(String name) {
        load(name);
        return loadedNestedTypes();
    }

    private List<NamedType> loadedNestedTypes() {
        if (nestedTypes == null) {
            nestedTypes = new ArrayList<>();
            addNestedTypes(parts(), nestedTypes);
        }
        return nestedTypes;
    }

    private void addNestedTypes(List<TypePart> declaring, List<NamedType> all) {
        List<TypePart> nestedParts = new ArrayList<>();
        for (TypePart part : declaring) {
            for (Member member : part.members()) {
                if (TypePart.declaresType(member)) {
                    nestedParts.add(new TypePart(member, part.outer().inside(type)));
                }
            }
        }
        for (List<TypePart> group : TypePart.group(nestedParts, context.diagnostics())) {
            all.add(define(context, group, type));
        }
    }

    @Override
    public List<MemberSymbol> members() {
        return memberList().symbols();
    }

    @Override
    public List<MemberSymbol> membersIncluding(String name) {
        load(name);
        return loadedMembers().symbols();
    }

    @Override
    public List<ExtensionMember> extensionMembers() {
        return type.isStatic() ? memberList().extensionMembers() : List.of();
    }

    @Override
    public List<MethodSymbol> collectionBuilders() {
        for (TypePart part : parts()) {
            Attribute builder = Attributes.find(part.syntax().attributes(), Attributes.COLLECTION_BUILDER);
            if (builder != null) {
                AttributeArguments arguments =
                        new AttributeArguments(builder, part.outer().inside(type), context.evaluator());
                return arguments.type(0, "builderType") instanceof NamedType holder
                                && arguments.value(
                                                1, "methodName", context.types().stringType())
                                        instanceof String name
                        ? holder.methods(name)
                        : List.of();
            }
        }
        return null;
    }

    @Override
    public NamedType impliedInterface() {
        String name = ImpliedInterfaces.nameFor(type);
        return name == null ? null : context.types().generic(name, type);
    }

    @Override
    public int inlineLength() {
        for (TypePart part : parts()) {
            Attribute attribute = Attributes.find(part.syntax().attributes(), Attributes.INLINE_ARRAY);
            if (attribute != null
                    && new AttributeArguments(
                                            attribute,
                                            part.outer().inside(type),
                                            context().evaluator())
                                    .value(0, "length", part.outer().types().intType())
                            instanceof Integer length) {
                return Math.max(length, 0);
            }
        }
        return 0;
    }

    /** Whether a field is declared with an initial value. */
    public static boolean hasInitializer(FieldSymbol field) {
        FieldSymbol definition = field.definition();
        return of(definition.containingType()).memberList().initializers().stream()
                .anyMatch(initializer -> initializer.field() == definition);
    }
}
