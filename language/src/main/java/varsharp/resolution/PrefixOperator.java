package varsharp.resolution;

/** The overloadable operators of one operand. */
public enum PrefixOperator {
    PLUS("op_UnaryPlus"),
    NEGATE("op_UnaryNegation"),
    COMPLEMENT("op_OnesComplement"),
    NOT("op_LogicalNot"),
    INCREMENT("op_Increment"),
    DECREMENT("op_Decrement"),
    TRUE("op_True"),
    FALSE("op_False");

    private final String methodName;

    PrefixOperator(String methodName) {
        this.methodName = methodName;
    }

    public String methodName() {
        return methodName;
    }
}
