package varsharp.bound;

/** The predefined operators of one operand that compute something; unary plus is only a conversion. */
public enum UnaryOperator {
    NEGATE,
    COMPLEMENT,
    NOT
}
