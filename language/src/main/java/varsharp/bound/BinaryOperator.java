package varsharp.bound;

/** The predefined operators that always evaluate both operands. */
public enum BinaryOperator {
    ADD("op_Addition"),
    SUBTRACT("op_Subtraction"),
    MULTIPLY("op_Multiply"),
    DIVIDE("op_Division"),
    REMAINDER("op_Modulus"),
    AND("op_BitwiseAnd"),
    OR("op_BitwiseOr"),
    XOR("op_ExclusiveOr"),
    SHIFT_LEFT("op_LeftShift"),
    SHIFT_RIGHT("op_RightShift"),
    SHIFT_RIGHT_UNSIGNED("op_UnsignedRightShift"),
    EQUAL("op_Equality"),
    NOT_EQUAL("op_Inequality"),
    LESS("op_LessThan"),
    LESS_OR_EQUAL("op_LessThanOrEqual"),
    GREATER("op_GreaterThan"),
    GREATER_OR_EQUAL("op_GreaterThanOrEqual");

    private final String methodName;

    BinaryOperator(String methodName) {
        this.methodName = methodName;
    }

    /** The operator whose user-defined form has that name, or null. */
    public static BinaryOperator named(String methodName) {
        for (BinaryOperator operator : values()) {
            if (operator.methodName.equals(methodName)) {
                return operator;
            }
        }
        return null;
    }

    /** The name of a user-defined operator of this kind. */
    public String methodName() {
        return methodName;
    }

    public boolean isEquality() {
        return this == EQUAL || this == NOT_EQUAL;
    }

    public boolean isShift() {
        return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == SHIFT_RIGHT_UNSIGNED;
    }

    public boolean isComparison() {
        return compareTo(EQUAL) >= 0;
    }
}
