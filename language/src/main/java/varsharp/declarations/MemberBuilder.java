package varsharp.declarations;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.Implementations;
import varsharp.symbols.Lazy;
import varsharp.symbols.MemberHeader;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.OperatorNames;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Signature;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Body;
import varsharp.syntax.Declarator;
import varsharp.syntax.Expr;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Parameter;
import varsharp.syntax.TypeSyntax;

/** Makes symbols for the members that one part of a type declares, leaving their signatures to be bound on use. */
final class MemberBuilder {
    private final MemberList list;
    private final Scope scope;
    private final NamedType type;
    private final BuildContext context;

    MemberBuilder(MemberList list, Scope scope) {
        this.list = list;
        this.scope = scope;
        this.type = list.type();
        this.context = list.context();
    }

    /** Adds what the declaration of an enum or delegate implies, and the {@code members} of any other type. */
    void add(Member declaration, List<Member> members) {
        if (declaration instanceof Member.EnumType syntax) {
            addEnumMembers(syntax);
        } else if (declaration instanceof Member.Delegate syntax) {
            addInvoke(syntax);
        }
        PropertyBuilder properties = new PropertyBuilder(list, scope);
        for (Member member : members) {
            switch (member) {
                case Member.Field field -> addFields(field);
                case Member.Method method -> addMethod(method);
                case Member.Constructor constructor -> addConstructor(constructor);
                case Member.Finalizer finalizer -> addFinalizer(finalizer);
                case Member.Operator operator -> addOperator(operator);
                case Member.Conversion conversion -> addConversion(conversion);
                case Member.Property property -> properties.addProperty(property);
                case Member.Indexer indexer -> properties.addIndexer(indexer);
                case Member.Event event -> properties.addEvent(event);
                case Member.EventField events -> properties.addEvents(events);
                case Member.Extension block -> addExtensions(new ExtensionBlock(block));
                default -> {}
            }
        }
    }

    private void addEnumMembers(Member.EnumType syntax) {
        Set<Trait> traits = EnumSet.of(Trait.STATIC, Trait.CONST);
        Supplier<TypeSymbol> underlying = type::enumUnderlyingType;
        LazyConstant previous = null;
        for (Member.EnumMember member : syntax.members()) {
            Identifier name = member.name();
            LazyConstant value = constant(ConstantEvaluator.Kind.ENUM_MEMBER, name, member.value(), underlying);
            value.follow(previous);
            previous = value;
            MemberHeader header = new MemberHeader(type, name.text(), name.span(), Accessibility.PUBLIC, traits);
            FieldSymbol field = new FieldSymbol(header, Lazy.of(type), value);
            list.add(field, syntax, scope);
            context.noteObsolete(field, member, member.attributes(), scope);
        }
    }

    private LazyConstant constant(
            ConstantEvaluator.Kind kind, Identifier name, Expr value, Supplier<TypeSymbol> target) {
        return new LazyConstant(context.evaluator(), kind, name, value, target, scope.declarationBinder());
    }

    private void addInvoke(Member.Delegate syntax) {
        MemberHeader header = new MemberHeader(type, "Invoke", syntax.name().span(), Accessibility.PUBLIC, Set.of());
        Supplier<Signature> signature = type.isInferredDelegate()
                ? Lazy.of(context.inferredSignature(type))
                : context.signature(scope, header.span(), syntax.returnType(), syntax.parameters());
        register(new MethodSymbol(header, MethodKind.DELEGATE_INVOKE, List.of(), signature), syntax, null);
    }

    private void addFields(Member.Field syntax) {
        Span firstName = syntax.declarators().getFirst().name().span();
        Supplier<TypeSymbol> fieldType = new Lazy<>(() -> bindFieldType(syntax.type(), firstName));
        Set<Trait> extra =
                Attributes.has(syntax.attributes(), Attributes.THREAD_STATIC) ? Set.of(Trait.THREAD_STATIC) : Set.of();
        boolean isConst = syntax.modifiers().has(Modifier.CONST);
        for (Declarator declarator : syntax.declarators()) {
            Identifier name = declarator.name();
            FieldSymbol field = new FieldSymbol(
                    MemberHeaders.of(scope, syntax, name, null, true, extra),
                    fieldType,
                    isConst ? constant(ConstantEvaluator.Kind.FIELD, name, declarator.initializer(), fieldType) : null);
            list.add(field, syntax, scope);
            if (!isConst && declarator.initializer() != null) {
                list.initializers().add(new FieldInitializer(field, declarator.initializer(), scope));
            }
        }
    }

    private TypeSymbol bindFieldType(TypeSyntax syntax, Span name) {
        TypeSymbol bound = scope.declarationBinder().reportingAt(name).bindReturnType(syntax);
        if (bound.isVoid()) {
            context.diagnostics().report(DeclarationProblem.VOID_FIELD, syntax.span());
            return PseudoType.ERROR;
        }
        return bound;
    }

    private void addExtensions(ExtensionBlock block) {
        for (Member member : block.members()) {
            Identifier name = ExtensionBlock.nameOf(member);
            MemberHeader header = MemberHeaders.of(scope, member, name, null, true, Set.of());
            MethodSymbol shape = method(block.shape(member));
            shape.setPriority(() -> priorityOf(shape.extensionMember()));
            list.extensionMembers()
                    .add(
                            member instanceof Member.Property property
                                    ? ExtensionMember.define(
                                            header,
                                            shape,
                                            null,
                                            addMethod(block.accessor(property, Member.AccessorKind.GET)),
                                            addMethod(block.accessor(property, Member.AccessorKind.SET)))
                                    : ExtensionMember.define(
                                            header, shape, addMethod(block.implementation(member)), null, null));
        }
    }

    private static int priorityOf(ExtensionMember member) {
        return member.isProperty() ? 0 : member.method().priority();
    }

    /** Gives null for no syntax. */
    private MethodSymbol addMethod(Member.Method syntax) {
        if (syntax == null) {
            return null;
        }
        MethodSymbol method = method(syntax);
        Scope inner = scope.withTypeParameters(method.typeParameters());
        context.setSource(method, MethodSource.of(inner, syntax.body(), syntax.span()));
        list.add(method, syntax, inner);
        return method;
    }

    private MethodSymbol method(Member.Method syntax) {
        Set<Trait> extra = EnumSet.noneOf(Trait.class);
        if (TypePart.isExtension(syntax)) {
            extra.add(Trait.EXTENSION);
        }
        if (syntax.modifiers().has(Modifier.PARTIAL) && syntax.body() == null) {
            extra.add(Trait.UNIMPLEMENTED);
        }
        if (Attributes.has(syntax.attributes(), Attributes.MODULE_INITIALIZER)) {
            extra.add(Trait.MODULE_INITIALIZER);
        }
        MemberHeader header = MemberHeaders.of(
                scope, syntax, syntax.name(), syntax.explicitInterface(), syntax.body() != null, extra);
        TypeParameterList generics = new TypeParameterList(
                scope.types(),
                syntax.typeParameters(),
                syntax.constraints(),
                own -> scope.withTypeParameters(own).declarationBinder());
        List<TypeParameter> typeParameters = generics.parameters();
        Scope inner = scope.withTypeParameters(typeParameters);
        MethodSymbol method = new MethodSymbol(
                header,
                MethodKind.ORDINARY,
                typeParameters,
                context.signature(inner, header.span(), syntax.returnType(), syntax.parameters()));
        if (method.arity() > 0 && (method.isOverride() || method.isExplicitImplementation())) {
            generics.inheritFrom(() ->
                    method.isOverride() ? method.overridden() : (MethodSymbol) Implementations.implementedBy(method));
        }
        method.setConditions(Attributes.conditions(syntax.attributes()));
        return method;
    }

    private void addConstructor(Member.Constructor syntax) {
        boolean isStatic = syntax.modifiers().has(Modifier.STATIC);
        Identifier name = new Identifier(
                syntax.name().span(), isStatic ? MethodSymbol.STATIC_CONSTRUCTOR_NAME : MethodSymbol.CONSTRUCTOR_NAME);
        Set<Trait> extra = Attributes.has(syntax.attributes(), Attributes.SETS_REQUIRED_MEMBERS)
                ? Set.of(Trait.SETS_REQUIRED_MEMBERS)
                : Set.of();
        MethodSymbol constructor = addFunction(
                MemberHeaders.of(scope, syntax, name, null, true, extra),
                isStatic ? MethodKind.STATIC_CONSTRUCTOR : MethodKind.CONSTRUCTOR,
                syntax,
                null,
                syntax.parameters(),
                syntax.body());
        Member.ConstructorInitializer written = syntax.initializer();
        boolean isMisplaced = written != null && (isStatic || (written.isBase() && !type.isClass()));
        Member.ConstructorInitializer initializer = isMisplaced ? null : written;
        boolean runsInitializers = (initializer == null || initializer.isBase()) && !constructor.isCopyConstructor();
        context.setSource(
                constructor, new MethodSource(scope, syntax.body(), initializer, runsInitializers, syntax.span()));
    }

    private void addFinalizer(Member.Finalizer syntax) {
        MemberHeader header = new MemberHeader(
                type,
                MethodSymbol.FINALIZER_NAME,
                syntax.name().span(),
                Accessibility.PRIVATE,
                Traits.of(syntax.modifiers()));
        addFunction(header, MethodKind.FINALIZER, syntax, null, List.of(), syntax.body());
    }

    private void addOperator(Member.Operator syntax) {
        MemberHeader header = MemberHeaders.of(
                scope,
                syntax,
                ExtensionBlock.nameOf(syntax),
                syntax.explicitInterface(),
                syntax.body() != null,
                syntax.isInPlace() ? Set.of() : Set.of(Trait.STATIC));
        addFunction(header, MethodKind.OPERATOR, syntax, syntax.returnType(), syntax.parameters(), syntax.body());
    }

    private void addConversion(Member.Conversion syntax) {
        String name = OperatorNames.ofConversion(syntax.isImplicit(), syntax.isChecked());
        MemberHeader header = MemberHeaders.of(
                scope,
                syntax,
                new Identifier(syntax.type().span(), name),
                syntax.explicitInterface(),
                true,
                Set.of(Trait.STATIC));
        addFunction(header, MethodKind.CONVERSION, syntax, syntax.type(), syntax.parameters(), syntax.body());
    }

    private MethodSymbol addFunction(
            MemberHeader header,
            MethodKind kind,
            Member syntax,
            TypeSyntax returnType,
            List<Parameter> parameters,
            Body body) {
        MethodSymbol method = new MethodSymbol(
                header, kind, List.of(), context.signature(scope, header.span(), returnType, parameters));
        register(method, syntax, body);
        return method;
    }

    private void register(MethodSymbol method, Member syntax, Body body) {
        context.setSource(method, MethodSource.of(scope, body, syntax.span()));
        list.add(method, syntax, scope);
    }
}
