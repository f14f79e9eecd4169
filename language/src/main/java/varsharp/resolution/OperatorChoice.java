package varsharp.resolution;

import varsharp.symbols.MethodSymbol;
import varsharp.symbols.TypeSymbol;

/**
 * The operator that applies to some operands, which convert implicitly to {@code left} and {@code right}.
 *
 * @param right null for a unary operator
 * @param method for a user-defined operator
 * @param lifted whether the types are the nullable forms of the operator's own
 */
public record OperatorChoice(
        Kind kind, TypeSymbol left, TypeSymbol right, TypeSymbol result, MethodSymbol method, boolean lifted) {
    static final OperatorChoice NONE = new OperatorChoice(Kind.NONE, null, null, null, null, false);
    static final OperatorChoice AMBIGUOUS = new OperatorChoice(Kind.AMBIGUOUS, null, null, null, null, false);

    /** The families of operators. */
    public enum Kind {
        NONE,
        AMBIGUOUS,
        /** On numbers or bool. That of {@code ++} and {@code --} may be on a type narrower than int. */
        PRIMITIVE,
        /** At least one operand is an enum; the other is that enum or its underlying type. */
        ENUM,
        /** One side is string, and the other string or object. */
        CONCATENATION,
        STRING_EQUALITY,
        REFERENCE_EQUALITY,
        /** Combination, removal or equality. */
        DELEGATE,
        /** {@code ==} or {@code !=} of the null literal with a nullable or a type parameter; both types are that one. */
        NULL_TEST,
        USER_DEFINED
    }

    public boolean exists() {
        return kind != Kind.NONE && kind != Kind.AMBIGUOUS;
    }
}
