package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.bound.BinaryOperator;

/** The arithmetic operators on float and double. */
public final class FloatingArithmetic extends ValueNode {
    private final BinaryOperator operator;

    @Child
    private ValueNode left;

    @Child
    private ValueNode right;

    public FloatingArithmetic(BinaryOperator operator, ValueNode left, ValueNode right) {
        super(left.kind);
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return executeBoxed(frame);
    }

    @Override
    public double executeDouble(VirtualFrame frame) {
        double a = left.executeDouble(frame);
        double b = right.executeDouble(frame);
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            default -> a % b;
        };
    }

    @Override
    public float executeFloat(VirtualFrame frame) {
        float a = left.executeFloat(frame);
        float b = right.executeFloat(frame);
        return switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            default -> a % b;
        };
    }
}
