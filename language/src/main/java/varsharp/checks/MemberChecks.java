package varsharp.checks;

import java.util.List;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.declarations.Attributes;
import varsharp.declarations.DeclaredMember;
import varsharp.declarations.Traits;
import varsharp.declarations.TypePart;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.diagnostics.Unsupported;
import varsharp.lookup.AccessRules;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.EventSymbol;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Attribute;
import varsharp.syntax.Body;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Parameter;
import varsharp.syntax.TypeSyntax;

/** Checks one member by itself, apart from how it relates to the other members and the bases of its type. */
final class MemberChecks {
    private final MemberSymbol member;
    private final Member syntax;
    private final Scope scope;
    private final NamedType type;
    private final Diagnostics diagnostics;

    private final AttributeChecks attributes;

    MemberChecks(DeclaredMember declared, AttributeChecks attributes, Diagnostics diagnostics) {
        this.attributes = attributes;
        this.member = declared.symbol();
        this.syntax = declared.syntax();
        this.scope = declared.scope();
        this.type = member.containingType();
        this.diagnostics = diagnostics;
    }

    void check() {
        checkExposure();
        if (member instanceof FieldSymbol field) {
            field.constant();
        }
        if (TypePart.declaresType(syntax)) {
            if (member instanceof MethodSymbol) {
                checkParameters(
                        syntax instanceof Member.Delegate written
                                ? written.parameters()
                                : ((Member.Type) syntax).primaryParameters());
            }
            return;
        }
        if (isRefused()) {
            return;
        }
        attributes.check(syntax.attributes(), member, scope);
        boolean sound =
                new ModifierChecks(member, syntax.modifiers(), member.span(), diagnostics).checkMember(member, syntax);
        checkStorage();
        Attribute priority = Attributes.find(syntax.attributes(), Attributes.PRIORITY);
        if (priority != null && member.isOverride()) {
            diagnostics.report(DeclarationProblem.PRIORITY_ON_OVERRIDE, priority.span());
        }
        if (sound && member.isRequired()) {
            checkRequired();
        }
        switch (syntax) {
            case Member.Field field -> checkField(field);
            case Member.Method method -> checkMethod(method, sound);
            case Member.Constructor constructor -> checkConstructor(constructor);
            case Member.Finalizer finalizer -> checkFinalizer(finalizer);
            case Member.Operator operator -> checkOperator(operator.parameters(), operator.body(), sound);
            case Member.Conversion conversion -> checkOperator(conversion.parameters(), conversion.body(), sound);
            default -> new PropertyChecks(member, scope, sound, attributes, diagnostics).check(syntax);
        }
    }

    private boolean isRefused() {
        boolean isRefused = member.isExtern() && !member.isLibrary() && !member.isAbstract();
        if (isRefused) {
            diagnostics.report(Unsupported.LANGUAGE_FEATURE, member.span(), "an extern member");
        }
        return isRefused;
    }

    /** A signature must not mention a type that some of its users cannot name. */
    private void checkExposure() {
        List<Problem> problems = exposureProblems();
        checkFileType(member.type());
        for (ParameterSymbol parameter : member.parameters()) {
            checkFileType(parameter.type());
        }
        if (!AccessRules.isAsAccessibleAs(member.type(), member)) {
            diagnostics.report(problems.getFirst(), member.span(), member, member.type());
        }
        for (ParameterSymbol parameter : member.parameters()) {
            if (!AccessRules.isAsAccessibleAs(parameter.type(), member)) {
                diagnostics.report(problems.getLast(), member.span(), member, parameter.type());
            }
        }
    }

    private void checkFileType(TypeSymbol mentioned) {
        if (AccessRules.leaksFileType(mentioned, type) && !member.isExplicitImplementation()) {
            diagnostics.report(DeclarationProblem.FILE_TYPE_IN_SIGNATURE, member.span(), member, mentioned);
        }
    }

    /** The problem for the member's own type, and then the one for its parameters. */
    private List<Problem> exposureProblems() {
        return switch (syntax) {
            case Member.Field _ -> List.of(DeclarationProblem.HIDDEN_FIELD_TYPE);
            case Member.Property _ -> List.of(DeclarationProblem.HIDDEN_PROPERTY_TYPE);
            case Member.Event _, Member.EventField _ -> List.of(DeclarationProblem.HIDDEN_EVENT_TYPE);
            case Member.Indexer _ ->
                List.of(DeclarationProblem.HIDDEN_INDEXER_TYPE, DeclarationProblem.HIDDEN_INDEXER_PARAMETER);
            case Member.Operator _, Member.Conversion _ ->
                List.of(DeclarationProblem.HIDDEN_OPERATOR_TYPE, DeclarationProblem.HIDDEN_OPERATOR_PARAMETER);
            case Member.Delegate _ ->
                List.of(DeclarationProblem.HIDDEN_DELEGATE_TYPE, DeclarationProblem.HIDDEN_DELEGATE_PARAMETER);
            default -> List.of(DeclarationProblem.HIDDEN_RETURN_TYPE, DeclarationProblem.HIDDEN_PARAMETER_TYPE);
        };
    }

    private void checkStorage() {
        FieldSymbol field = member.storage();
        if (field == null) {
            return;
        }
        if (type.isStruct() && type.has(Trait.READONLY) && !field.isStatic() && !field.isReadOnly()) {
            report(
                    switch (member) {
                        case PropertySymbol _ -> DeclarationProblem.MUTABLE_PROPERTY_IN_READONLY;
                        case EventSymbol _ -> DeclarationProblem.EVENT_IN_READONLY;
                        default -> DeclarationProblem.MUTABLE_FIELD_IN_READONLY;
                    });
        }
        if (field.type().isRefLike() && (field.isStatic() || !type.isRefLike()) && !type.isLibrary()) {
            diagnostics.report(DeclarationProblem.REF_STRUCT_FIELD, typeSyntax().span(), field.type());
        }
    }

    private void checkRequired() {
        MemberSymbol writer = member instanceof PropertySymbol property ? property.setter() : member;
        if (member.isStatic()) {
            diagnostics.report(DeclarationProblem.MODIFIER_NOT_ALLOWED, member.span(), Modifier.REQUIRED.keyword());
        } else if (writer == null || (writer instanceof FieldSymbol field && field.isReadOnly())) {
            report(DeclarationProblem.REQUIRED_NOT_SETTABLE);
        } else if (!AccessRules.isAsVisibleAsItsType(writer)) {
            report(DeclarationProblem.REQUIRED_LESS_VISIBLE);
        }
    }

    private TypeSyntax typeSyntax() {
        return switch (syntax) {
            case Member.Property property -> property.type();
            case Member.EventField event -> event.type();
            default -> ((Member.Field) syntax).type();
        };
    }

    private void checkField(Member.Field declaration) {
        FieldSymbol field = (FieldSymbol) member;
        TypeSymbol fieldType = field.type();
        if (type.isInterface() && !field.isStatic()) {
            report(DeclarationProblem.INTERFACE_FIELD);
        }
        if (ParameterChecks.isStaticClass(fieldType)) {
            diagnostics.report(DeclarationProblem.STATIC_VARIABLE_TYPE, field.span(), fieldType);
        } else if (field.isVolatile() && !isAlwaysAtomic(fieldType)) {
            diagnostics.report(DeclarationProblem.BAD_VOLATILE_TYPE, field.span(), field, fieldType);
        } else if (field.isConst() && !canBeConstant(fieldType)) {
            diagnostics.report(
                    DeclarationProblem.BAD_CONSTANT_TYPE,
                    declaration.modifiers().spanOf(Modifier.CONST),
                    fieldType);
        }
    }

    private static boolean canBeConstant(TypeSymbol type) {
        return type.special().isSimple()
                || type.isNativeInteger()
                || type.isEnum()
                || type.isReferenceType()
                || type.isError();
    }

    private static boolean isAlwaysAtomic(TypeSymbol type) {
        return switch (type.stripEnum().special()) {
            case BOOL, CHAR, SBYTE, BYTE, SHORT, USHORT, INT, UINT, FLOAT -> true;
            default -> type.isReferenceType() || type.isNativeInteger() || type.isError();
        };
    }

    private void checkMethod(Member.Method declaration, boolean sound) {
        MethodSymbol method = (MethodSymbol) member;
        new GenericChecks(method, diagnostics)
                .check(method.typeParameters(), declaration.typeParameters(), declaration.constraints());
        checkParameters(declaration.parameters());
        if (ParameterChecks.isStaticClass(method.returnType())) {
            diagnostics.report(DeclarationProblem.STATIC_RETURN_TYPE, method.span(), method.returnType());
        }
        Attribute conditional = Attributes.find(declaration.attributes(), Attributes.CONDITIONAL);
        if (conditional != null && !method.returnType().isVoid()) {
            diagnostics.report(DeclarationProblem.CONDITIONAL_RETURNS, conditional.span(), method);
        }
        if (method.has(Trait.MODULE_INITIALIZER)) {
            checkModuleInitializer(method);
        }
        if (method.isExtension() && method.extensionMember() == null) {
            checkExtension(method);
        }
        if (!sound) {
            return;
        }
        if (method.has(Trait.PARTIAL)) {
            checkPartial(method);
        } else if (method.isAsync() && declaration.body() == null) {
            report(DeclarationProblem.ASYNC_WITHOUT_BODY);
        } else {
            ModifierChecks.checkBody(method, declaration.body(), diagnostics);
        }
    }

    private void checkModuleInitializer(MethodSymbol method) {
        Span attribute = Attributes.find(syntax.attributes(), Attributes.MODULE_INITIALIZER)
                .name()
                .span();
        if (!Scope.of(scope.imports()).isAccessible(method, null)) {
            diagnostics.report(DeclarationProblem.MODULE_INITIALIZER_HIDDEN, attribute, method);
        }
        if (!method.isStatic()
                || !method.parameters().isEmpty()
                || !method.returnType().isVoid()) {
            diagnostics.report(DeclarationProblem.MODULE_INITIALIZER_SIGNATURE, attribute, method);
        }
        if (method.arity() > 0 || type.isOpen()) {
            diagnostics.report(DeclarationProblem.MODULE_INITIALIZER_GENERIC, attribute, method);
        }
    }

    private void checkExtension(MethodSymbol method) {
        ParameterSymbol receiver = method.parameters().getFirst();
        if (receiver.refKind() == RefKind.REF && !receiver.type().isValueType()) {
            report(DeclarationProblem.REF_EXTENSION_RECEIVER);
        } else if (receiver.refKind() == RefKind.IN
                && (!receiver.type().isValueType() || receiver.type() instanceof TypeParameter)) {
            report(RefProblem.IN_RECEIVER);
        } else if (type.containingType() != null) {
            diagnostics.report(DeclarationProblem.EXTENSION_IN_NESTED_CLASS, method.span(), type);
        } else if (!type.isStatic() || type.arity() > 0) {
            diagnostics.report(DeclarationProblem.EXTENSION_OUTSIDE_STATIC_CLASS, type.span());
        } else if (!method.isStatic()) {
            report(DeclarationProblem.EXTENSION_NOT_STATIC);
        }
    }

    private void checkPartial(MethodSymbol method) {
        boolean hasAccess = Traits.accessibility(syntax.modifiers(), null) != null;
        if (!type.has(Trait.PARTIAL)) {
            report(DeclarationProblem.PARTIAL_METHOD_OUTSIDE_PARTIAL);
        } else if (hasAccess && method.has(Trait.UNIMPLEMENTED)) {
            report(DeclarationProblem.PARTIAL_METHOD_UNIMPLEMENTED);
        } else if (!hasAccess && !method.returnType().isVoid()) {
            report(DeclarationProblem.PARTIAL_METHOD_RETURNS);
        }
    }

    private void checkConstructor(Member.Constructor declaration) {
        checkParameters(declaration.parameters());
        if (!declaration.name().text().equals(type.name())) {
            diagnostics.report(DeclarationProblem.MISSING_RETURN_TYPE, member.span(), declaration.name());
            return;
        }
        if (!member.has(Trait.PARTIAL)) {
            ModifierChecks.checkBody((MethodSymbol) member, declaration.body(), diagnostics);
        }
        Member.ConstructorInitializer initializer = declaration.initializer();
        if (member.isStatic()) {
            checkStaticConstructor(initializer);
        } else if (type.isInterface()) {
            report(DeclarationProblem.INTERFACE_CONSTRUCTOR);
        } else if (type.isStruct() && initializer != null && initializer.isBase()) {
            report(DeclarationProblem.STRUCT_CALLS_BASE);
        } else if (type.isStruct() && member.parameters().isEmpty() && member.accessibility() != Accessibility.PUBLIC) {
            report(DeclarationProblem.STRUCT_CONSTRUCTOR_NOT_PUBLIC);
        } else if (type.primaryConstructor() != null
                && (initializer == null || initializer.isBase())
                && !((MethodSymbol) member).isCopyConstructor()) {
            diagnostics.report(
                    DeclarationProblem.MUST_CALL_PRIMARY, initializer == null ? member.span() : initializer.span());
        }
    }

    private void checkStaticConstructor(Member.ConstructorInitializer initializer) {
        if (Traits.accessibility(syntax.modifiers(), null) != null) {
            report(DeclarationProblem.STATIC_CONSTRUCTOR_ACCESS);
        }
        if (!member.parameters().isEmpty()) {
            report(DeclarationProblem.STATIC_CONSTRUCTOR_PARAMETERS);
        }
        if (initializer != null) {
            diagnostics.report(DeclarationProblem.STATIC_CONSTRUCTOR_INITIALIZER, initializer.span());
        }
    }

    private void checkFinalizer(Member.Finalizer declaration) {
        if (!declaration.name().text().equals(type.name())) {
            report(DeclarationProblem.FINALIZER_NAME);
        } else if (!type.isClass()) {
            report(DeclarationProblem.FINALIZER_OUTSIDE_CLASS);
        }
        ModifierChecks.checkBody((MethodSymbol) member, declaration.body(), diagnostics);
    }

    private void checkOperator(List<Parameter> parameters, Body body, boolean sound) {
        checkParameters(parameters);
        if (sound) {
            ModifierChecks.checkBody((MethodSymbol) member, body, diagnostics);
            new OperatorChecks((MethodSymbol) member, diagnostics).check(syntax);
        }
    }

    private void checkParameters(List<Parameter> parameters) {
        new ParameterChecks(member, scope, attributes, diagnostics).check(parameters);
    }

    private void report(Problem problem) {
        diagnostics.report(problem, member.span(), member);
    }
}
