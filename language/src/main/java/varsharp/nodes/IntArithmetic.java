package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.bound.BinaryOperator;
import varsharp.runtime.Kind;

/** The arithmetic, bitwise and shift operators on int and uint. */
public final class IntArithmetic extends ValueNode {
    private final BinaryOperator operator;
    private final boolean unsigned;
    private final boolean checked;

    @Child
    private ValueNode left;

    @Child
    private ValueNode right;

    public IntArithmetic(BinaryOperator operator, boolean unsigned, boolean checked, ValueNode left, ValueNode right) {
        super(Kind.INT);
        this.operator = operator;
        this.unsigned = unsigned;
        this.checked = checked;
        this.left = left;
        this.right = right;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return executeInt(frame);
    }

    @Override
    public int executeInt(VirtualFrame frame) {
        int a = left.intOperand(frame);
        int b = right.intOperand(frame);
        int result = switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> unsigned ? Integer.divideUnsigned(a, divisor(a, b)) : a / divisor(a, b);
            case REMAINDER -> unsigned ? Integer.remainderUnsigned(a, divisor(a, b)) : a % divisor(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHIFT_LEFT -> a << b;
            case SHIFT_RIGHT -> unsigned ? a >>> b : a >> b;
            default -> a >>> b;
        };
        if (checked && overflows(a, b, result)) {
            throw fail(Fault.OVERFLOW);
        }
        return result;
    }

    private int divisor(int a, int b) {
        if (b == 0) {
            throw fail(Fault.DIVIDE_BY_ZERO);
        }
        if (!unsigned && b == -1 && a == Integer.MIN_VALUE) {
            throw fail(Fault.OVERFLOW);
        }
        return b;
    }

    private boolean overflows(int a, int b, int result) {
        return switch (operator) {
            case ADD -> unsigned ? Integer.compareUnsigned(result, a) < 0 : ((a ^ result) & (b ^ result)) < 0;
            case SUBTRACT -> unsigned ? Integer.compareUnsigned(a, b) < 0 : ((a ^ b) & (a ^ result)) < 0;
            case MULTIPLY ->
                unsigned
                        ? (Integer.toUnsignedLong(a) * Integer.toUnsignedLong(b)) >>> Integer.SIZE != 0
                        : (long) a * b != result;
            default -> false;
        };
    }
}
