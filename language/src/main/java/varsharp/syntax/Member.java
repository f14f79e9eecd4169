package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/**
 * A declaration in a namespace or a type. A body is null where the source has only a semicolon, and
 * {@code explicitInterface} is null unless the name is qualified.
 */
public sealed interface Member extends Syntax {
    List<Attribute> attributes();

    Modifiers modifiers();

    /** A block or file-scoped namespace; {@code A.B} has two names. It holds only namespaces and types. */
    record Namespace(Span span, List<Identifier> names, List<UsingDirective> usings, List<Member> members)
            implements Member {
        @Override
        public List<Attribute> attributes() {
            return List.of();
        }

        @Override
        public Modifiers modifiers() {
            return Modifiers.NONE;
        }
    }

    /** A class, struct, interface or record. {@code primaryParameters} is null without a primary constructor. */
    record Type(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            TypeKeyword keyword,
            Identifier name,
            List<TypeParameter> typeParameters,
            List<Parameter> primaryParameters,
            Span primaryParametersSpan,
            List<BaseType> baseTypes,
            List<ConstraintClause> constraints,
            List<Member> members)
            implements Member {}

    /** The underlying type may be null. */
    record EnumType(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            Identifier name,
            TypeSyntax underlyingType,
            List<EnumMember> members)
            implements Member {}

    /** A delegate type. */
    record Delegate(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            TypeSyntax returnType,
            Identifier name,
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            List<ConstraintClause> constraints)
            implements Member {}

    /** Fields, or with the modifier CONST, constants. */
    record Field(
            Span span, List<Attribute> attributes, Modifiers modifiers, TypeSyntax type, List<Declarator> declarators)
            implements Member {}

    /** A method or a local function. */
    record Method(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            TypeSyntax returnType,
            TypeSyntax explicitInterface,
            Identifier name,
            List<TypeParameter> typeParameters,
            List<Parameter> parameters,
            List<ConstraintClause> constraints,
            Body body)
            implements Member {}

    /** {@code int P => x;} has one GET accessor, whose spans are the expression's. The initializer may be null. {@code mentionsField} says whether an accessor has the bare name {@code field}. */
    record Property(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            TypeSyntax type,
            TypeSyntax explicitInterface,
            Identifier name,
            List<Accessor> accessors,
            Expr initializer,
            boolean mentionsField)
            implements Member {}

    /** {@code T this[parameters]}, with accessors as for a Property. */
    record Indexer(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            TypeSyntax type,
            TypeSyntax explicitInterface,
            Span thisSpan,
            List<Parameter> parameters,
            List<Accessor> accessors)
            implements Member {}

    /** {@code event Action A, B;}. */
    record EventField(
            Span span, List<Attribute> attributes, Modifiers modifiers, TypeSyntax type, List<Declarator> declarators)
            implements Member {}

    /** An event with accessors. */
    record Event(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            TypeSyntax type,
            TypeSyntax explicitInterface,
            Identifier name,
            List<Accessor> accessors)
            implements Member {}

    /** {@code symbol} is the operator as written: {@code +}, {@code >>}, {@code true}, {@code +=}. */
    record Operator(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            TypeSyntax returnType,
            TypeSyntax explicitInterface,
            boolean isChecked,
            String symbol,
            Span symbolSpan,
            List<Parameter> parameters,
            Body body)
            implements Member {
        /** Whether this is an instance operator, which changes its left operand: a compound assignment, or a step without a parameter. */
        public boolean isInPlace() {
            return parameters.isEmpty()
                    ? symbol.equals("++") || symbol.equals("--")
                    : symbol.endsWith("=") && !List.of("==", "!=", "<=", ">=").contains(symbol);
        }
    }

    /** {@code extension<T>(T receiver) { members }}. A receiver without a name has the empty one. */
    record Extension(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            Span keywordSpan,
            List<TypeParameter> typeParameters,
            Parameter receiver,
            List<ConstraintClause> constraints,
            List<Member> members)
            implements Member {}

    /** {@code implicit operator T(parameters)} or its explicit form. */
    record Conversion(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            boolean isImplicit,
            TypeSyntax explicitInterface,
            boolean isChecked,
            TypeSyntax type,
            List<Parameter> parameters,
            Body body)
            implements Member {}

    /** An instance or static constructor. Its name may differ from the type's, and its initializer may be null. */
    record Constructor(
            Span span,
            List<Attribute> attributes,
            Modifiers modifiers,
            Identifier name,
            List<Parameter> parameters,
            ConstructorInitializer initializer,
            Body body)
            implements Member {}

    /** {@code ~Name() { }}. */
    record Finalizer(Span span, List<Attribute> attributes, Modifiers modifiers, Identifier name, Body body)
            implements Member {}

    /** The keywords that declare a Type. */
    enum TypeKeyword {
        CLASS,
        STRUCT,
        INTERFACE,
        RECORD_CLASS,
        RECORD_STRUCT
    }

    /** The keyword of an accessor. */
    enum AccessorKind {
        GET,
        SET,
        INIT,
        ADD,
        REMOVE
    }

    /** An entry of a base list. The arguments, for a primary constructor, and their span are null unless written. */
    record BaseType(Span span, TypeSyntax type, List<Argument> arguments, Span argumentsSpan) implements Syntax {}

    /** The value may be null. */
    record EnumMember(Span span, List<Attribute> attributes, Identifier name, Expr value) implements Syntax {}

    /** An accessor of a property, an indexer or an event. */
    record Accessor(
            Span span, List<Attribute> attributes, Modifiers modifiers, AccessorKind kind, Span keywordSpan, Body body)
            implements Syntax {}

    /** {@code base(arguments)} or {@code this(arguments)}; the span starts at the keyword. */
    record ConstructorInitializer(Span span, boolean isBase, List<Argument> arguments) implements Syntax {}
}
