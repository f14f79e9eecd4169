package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** An expression. One that starts with a keyword has that keyword at the start of its span. */
public sealed interface Expr extends Syntax {
    /** The sign is never part of a literal: {@code -2147483648} negates a UINT. */
    record Literal(Span span, LiteralKind kind, Object value) implements Expr {}

    /** {@code $"a{b}"}. */
    record InterpolatedString(Span span, List<InterpolationPart> parts) implements Expr {}

    /** {@code x} or {@code F<int>}. Also {@code _}, {@code nameof} and {@code value}. */
    record Name(Span span, Identifier name, List<TypeSyntax> typeArguments) implements Expr {}

    /** A Predefined or AliasQualified type before a dot: {@code int} in {@code int.Parse}, or {@code global::System}. */
    record TypeName(Span span, TypeSyntax type) implements Expr {}

    /** {@code this}. */
    record This(Span span) implements Expr {}

    /** {@code base}. */
    record Base(Span span) implements Expr {}

    /** {@code (x)}. */
    record Parenthesized(Span span, Expr inner) implements Expr {}

    /** {@code (a, Name: b)}. On the left of a deconstruction, its elements may be Declarations. */
    record Tuple(Span span, List<Argument> elements) implements Expr {}

    /** {@code target.Name<T>}. */
    record MemberAccess(Span span, Expr target, Identifier name, List<TypeSyntax> typeArguments) implements Expr {}

    /** {@code target?.A.B()}: {@code whenNotNull} is {@code .A.B()}, and its leftmost leaf is a ConditionalReceiver. An assignment to it is part of {@code whenNotNull}. */
    record ConditionalAccess(Span span, Expr target, Span operatorSpan, Expr whenNotNull) implements Expr {}

    /** The value that the nearest ConditionalAccess found not to be null. */
    record ConditionalReceiver(Span span) implements Expr {}

    /** {@code target(arguments)}. */
    record Invocation(Span span, Expr target, List<Argument> arguments) implements Expr {}

    /** {@code target[arguments]}; {@code brackets} spans the list. */
    record ElementAccess(Span span, Expr target, List<Argument> arguments, Span brackets) implements Expr {}

    /** A prefix or postfix operator. */
    record Unary(Span span, UnaryOperator operator, Expr operand) implements Expr {}

    /** {@code left op right}. A long chain nests to the left, except for {@code ??}. */
    record Binary(Span span, BinaryOperator operator, Span operatorSpan, Expr left, Expr right) implements Expr {}

    /** {@code target = value}, with a null operator, or {@code target op= value}. {@code a = ref b} has a Ref value. */
    record Assignment(Span span, BinaryOperator operator, Span operatorSpan, Expr target, Expr value) implements Expr {}

    /** {@code condition ? whenTrue : whenFalse}. The branches of a conditional ref are Refs. */
    record Conditional(Span span, Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {}

    /** {@code from..to}; either may be null. */
    record Range(Span span, Expr from, Expr to) implements Expr {}

    /** {@code (T) operand}. */
    record Cast(Span span, TypeSyntax type, Expr operand) implements Expr {}

    /** {@code operand as T}. */
    record As(Span span, Expr operand, TypeSyntax type) implements Expr {}

    /** {@code operand is pattern}. A type test has a {@link Pattern.Type} or a {@link Pattern.TypeOrConstant}. */
    record Is(Span span, Expr operand, Pattern pattern) implements Expr {}

    /** {@code operand switch { arms }}. */
    record Switch(Span span, Expr operand, Span keywordSpan, List<SwitchArm> arms) implements Expr {}

    /** {@code operand with { X = 1 }}. */
    record With(Span span, Expr operand, Initializer initializer) implements Expr {}

    /** {@code await operand}. */
    record Await(Span span, Expr operand) implements Expr {}

    /** {@code throw exception}, used as an expression. */
    record Throw(Span span, Expr exception) implements Expr {}

    /** {@code ref operand} in an initializer, an assignment, a return, an expression body or a conditional. */
    record Ref(Span span, Expr operand) implements Expr {}

    /** {@code checked(operand)} or {@code unchecked(operand)}. */
    record Checked(Span span, boolean isChecked, Expr operand) implements Expr {}

    /** {@code typeof(T)}. */
    record TypeOf(Span span, TypeSyntax type) implements Expr {}

    /** {@code sizeof(T)}. */
    record SizeOf(Span span, TypeSyntax type) implements Expr {}

    /** {@code default(T)}, or with a null type the literal {@code default}. */
    record Default(Span span, TypeSyntax type) implements Expr {}

    /**
     * {@code int x} after {@code out}, in a tuple or in {@code foreach}, or {@code var (a, b)} on the left of a
     * deconstruction. The span leaves out any {@code scoped}.
     */
    record Declaration(Span span, TypeSyntax type, Designation designation, boolean isScoped) implements Expr {}

    /** {@code new T(arguments) { ... }}. The type is null in {@code new()}; the initializer may be null. */
    record ObjectCreation(Span span, TypeSyntax type, List<Argument> arguments, Initializer initializer)
            implements Expr {}

    /** {@code new { A = 1, b.C }}. */
    record AnonymousObject(Span span, List<AnonymousMember> members) implements Expr {}

    /** {@code new T[sizes] { ... }}. The type is the whole array's; sizes may be empty, or the initializer null. */
    record ArrayCreation(Span span, TypeSyntax.Array type, List<Expr> sizes, Initializer initializer) implements Expr {}

    /** {@code new[] { ... }} or {@code new[,] { ... }}. */
    record ImplicitArrayCreation(Span span, int rank, Initializer initializer) implements Expr {}

    /** {@code stackalloc T[size] { ... }}. Each part may be null. */
    record StackAlloc(Span span, TypeSyntax elementType, Expr size, Initializer initializer) implements Expr {}

    /**
     * {@code { a, b }}, for an array, an object or a collection; also the initializer of a variable. A member
     * initializer is an Assignment whose target is a Name or an ImplicitElementAccess, and whose value may be an
     * Initializer. A nested Initializer is a row of an array, or the arguments of one {@code Add}.
     */
    record Initializer(Span span, List<Expr> elements) implements Expr {}

    /** {@code [key]} on the left of a member initializer. */
    record ImplicitElementAccess(Span span, List<Argument> arguments) implements Expr {}

    /** {@code [a, ..b]}. */
    record Collection(Span span, List<CollectionElement> elements) implements Expr {}

    /**
     * A lambda, an anonymous method, or a clause of a query. The return type is null unless written, as are the
     * parameters' types. {@code arrowSpan} is the arrow or the keyword {@code delegate}.
     *
     * @param rangeVariables for a query clause, the names in scope that a transparent parameter carries
     */
    record Lambda(
            Span span,
            LambdaKind kind,
            Modifiers modifiers,
            TypeSyntax returnType,
            List<Parameter> parameters,
            Span arrowSpan,
            Body body,
            List<RangeVariable> rangeVariables)
            implements Expr {}

    /** {@code from x in xs select x}, already translated to method calls with QUERY lambdas. */
    record Query(Span span, Expr translation) implements Expr {}

    /** How a Lambda was written. */
    enum LambdaKind {
        LAMBDA,
        ANONYMOUS_METHOD,
        /** {@code delegate { }}, which fits any parameter list. */
        ANONYMOUS_METHOD_WITHOUT_PARAMETERS,
        /** Its parameters are read-only range variables, or transparent ones whose names start with {@code <>}. */
        QUERY
    }

    /** A use of {@code name} means {@code access}: a chain of MemberAccess on a parameter of the same lambda. */
    record RangeVariable(Identifier name, Expr access) {}

    /** The guard may be null. */
    record SwitchArm(Span span, Pattern pattern, Expr guard, Expr value) implements Syntax {}

    /** The name is null when it is to be inferred from the value. */
    record AnonymousMember(Span span, Identifier name, Expr value) implements Syntax {}

    /** {@code value} or {@code ..value}. */
    record CollectionElement(Span span, boolean isSpread, Expr value) implements Syntax {}

    /** A piece of an interpolated string. */
    sealed interface InterpolationPart extends Syntax {}

    /** Literal text, with escapes and doubled braces decoded. */
    record InterpolationText(Span span, String text) implements InterpolationPart {}

    /** {@code {value,alignment:format}}; the alignment and the format may be null. */
    record Interpolation(Span span, Expr value, Expr alignment, String format) implements InterpolationPart {}
}
