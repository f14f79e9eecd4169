package varsharp.declarations;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.Lazy;
import varsharp.symbols.MemberHeader;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Overrides;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Signature;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Body;
import varsharp.syntax.Member;
import varsharp.syntax.Parameter;

/** Fills a type's list of members from its parts, and adds the constructors and other members that the compiler writes. */
final class MemberAssembly {
    private final MemberList list;
    private final List<TypePart> parts;
    private final NamedType type;
    private final BuildContext context;
    private final List<MemberSymbol> symbols;
    private final List<DeclaredMember> declared;

    MemberAssembly(MemberList list, List<TypePart> parts) {
        this.list = list;
        this.parts = parts;
        this.type = list.type();
        this.context = list.context();
        this.symbols = list.symbols();
        this.declared = list.declared();
    }

    void build() {
        PartialMembers partial = new PartialMembers(type, parts, context.diagnostics());
        for (TypePart part : parts) {
            MemberBuilder builder = new MemberBuilder(list, part.outer().inside(type));
            builder.add(part.syntax(), partial.joined(part.members()));
            if (part.topLevel() != null) {
                addTopLevel(part);
            }
        }
        partial.nameArguments(declared);
        mergePartialMethods();
        for (TypePart part : parts) {
            if (part.primaryParameters() != null && !type.isInterface()) {
                addPrimaryConstructor(part);
                break;
            }
        }
        Scope scope = parts.getFirst().outer().inside(type);
        addImplicitConstructors(scope);
        if (type.isRecord()) {
            new RecordMembers(list, scope).generate();
        } else if (type.isAnonymous()) {
            AnonymousMembers.generate(list, scope);
        }
    }

    private void addTopLevel(TypePart part) {
        Body body = part.topLevel();
        Span span = part.name().span();
        TypeTable types = context.types();
        TypeSymbol result = body.returnsValue() ? types.intType() : types.voidType();
        Set<Trait> traits = EnumSet.of(Trait.STATIC);
        if (body.containsAwait()) {
            String task = "System.Threading.Tasks.Task";
            result = body.returnsValue() ? types.generic(task, result) : types.library(task);
            traits.add(Trait.ASYNC);
        }
        ParameterSymbol args = new ParameterSymbol("args", types.array(types.stringType()), RefKind.NONE, 0, span);
        MemberHeader header = new MemberHeader(type, MethodSymbol.TOP_LEVEL_NAME, span, Accessibility.PRIVATE, traits);
        MethodSymbol main = new MethodSymbol(
                header, MethodKind.ORDINARY, List.of(), Lazy.of(new Signature(RefKind.NONE, result, List.of(args))));
        context.setSource(main, MethodSource.of(part.outer().inside(type), body, body.span()));
        symbols.add(main);
    }

    /** Leaves one symbol for each partial method: the implementation, if there is one. */
    private void mergePartialMethods() {
        for (DeclaredMember member : List.copyOf(declared)) {
            if (member.symbol().has(Trait.PARTIAL)
                    && !member.symbol().has(Trait.UNIMPLEMENTED)
                    && member.syntax() instanceof Member.Method
                    && member.symbol() instanceof MethodSymbol method) {
                DeclaredMember declaration = partialDeclarationOf(method);
                if (declaration == null) {
                    context.diagnostics().report(DeclarationProblem.PARTIAL_METHOD_UNDECLARED, method.span(), method);
                } else {
                    PartialMembers.checkScoped(declaration.syntax(), member.syntax(), context.diagnostics());
                    symbols.removeAll(List.of(declaration.symbol(), method));
                    declared.removeIf(other -> other == declaration || other == member);
                    Member.Method merged = merge((Member.Method) declaration.syntax(), (Member.Method) member.syntax());
                    new MemberBuilder(list, member.scope()).add(merged, List.of(merged));
                    for (ParameterSymbol parameter : symbols.getLast().parameters()) {
                        parameter.setArgumentName(declaration
                                .symbol()
                                .parameters()
                                .get(parameter.ordinal())
                                .name());
                    }
                }
            }
        }
    }

    /** The implementation of a partial method, with the default values that its declaration gives. */
    private static Member.Method merge(Member.Method declaration, Member.Method code) {
        List<Parameter> parameters = PartialMembers.withDefaults(declaration.parameters(), code.parameters());
        return new Member.Method(
                code.span(),
                code.attributes(),
                code.modifiers(),
                code.returnType(),
                code.explicitInterface(),
                code.name(),
                code.typeParameters(),
                parameters,
                code.constraints(),
                code.body());
    }

    private DeclaredMember partialDeclarationOf(MethodSymbol implementation) {
        for (DeclaredMember member : declared) {
            MemberSymbol other = member.symbol();
            if (other.has(Trait.UNIMPLEMENTED)
                    && other.name().equals(implementation.name())
                    && Overrides.sameParameters(implementation, other)) {
                return member;
            }
        }
        return null;
    }

    private void addPrimaryConstructor(TypePart part) {
        Scope scope = part.outer().inside(type);
        Member.BaseType base =
                part.baseTypes().isEmpty() ? null : part.baseTypes().getFirst();
        Member.ConstructorInitializer initializer = base == null || base.arguments() == null || !type.isClass()
                ? null
                : new Member.ConstructorInitializer(base.argumentsSpan(), true, base.arguments());
        Span span = part.name().span();
        MethodSymbol constructor = constructor(
                Attributes.has(part.syntax().attributes(), Attributes.SETS_REQUIRED_MEMBERS)
                        ? EnumSet.of(Trait.PRIMARY, Trait.SETS_REQUIRED_MEMBERS)
                        : EnumSet.of(Trait.PRIMARY),
                part.primaryParameters(),
                new MethodSource(scope, null, initializer, true, span));
        symbols.addFirst(constructor);
        declared.addFirst(new DeclaredMember(constructor, part.syntax(), scope));
        if (type.isRecord()) {
            new RecordMembers(list, scope).addPositionalProperties(constructor, part.primaryParameters());
        }
    }

    private void addImplicitConstructors(Scope scope) {
        MethodSource empty = new MethodSource(scope, null, null, true, type.span());
        if (type.isClass() && !type.isStatic() && !type.isAnonymous() && !declaresConstructor()) {
            symbols.add(constructor(EnumSet.of(Trait.SYNTHESIZED), List.of(), empty));
        }
        if (hasInitializers(true) && list.named(MethodSymbol.STATIC_CONSTRUCTOR_NAME) == null) {
            symbols.add(constructor(EnumSet.of(Trait.SYNTHESIZED, Trait.STATIC), List.of(), empty));
        }
        if (type.isStruct() && hasInitializers(false) && !declaresConstructor()) {
            symbols.add(constructor(EnumSet.of(Trait.SYNTHESIZED), List.of(), empty));
        }
    }

    private boolean declaresConstructor() {
        for (MemberSymbol member : symbols) {
            if (member instanceof MethodSymbol method && method.isConstructor() && !method.isCopyConstructor()) {
                return true;
            }
        }
        return false;
    }

    private boolean hasInitializers(boolean statics) {
        for (FieldInitializer initializer : list.initializers()) {
            if (initializer.field().isStatic() == statics) {
                return true;
            }
        }
        return false;
    }

    private MethodSymbol constructor(Set<Trait> traits, List<Parameter> parameters, MethodSource code) {
        boolean isStatic = traits.contains(Trait.STATIC);
        MemberHeader header = new MemberHeader(
                type,
                isStatic ? MethodSymbol.STATIC_CONSTRUCTOR_NAME : MethodSymbol.CONSTRUCTOR_NAME,
                code.span(),
                type.isAbstract() ? Accessibility.PROTECTED : Accessibility.PUBLIC,
                traits);
        MethodSymbol constructor = new MethodSymbol(
                header,
                isStatic ? MethodKind.STATIC_CONSTRUCTOR : MethodKind.CONSTRUCTOR,
                List.of(),
                context.signature(code.scope(), code.span(), null, parameters));
        context.setSource(constructor, code);
        return constructor;
    }
}
