package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.bound.BinaryOperator;
import varsharp.runtime.Kind;

/** The arithmetic, bitwise and shift operators on long and ulong. */
public final class LongArithmetic extends ValueNode {
    private final BinaryOperator operator;
    private final boolean unsigned;
    private final boolean checked;

    @Child
    private ValueNode left;

    @Child
    private ValueNode right;

    public LongArithmetic(BinaryOperator operator, boolean unsigned, boolean checked, ValueNode left, ValueNode right) {
        super(Kind.LONG);
        this.operator = operator;
        this.unsigned = unsigned;
        this.checked = checked;
        this.left = left;
        this.right = right;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return executeLong(frame);
    }

    @Override
    public long executeLong(VirtualFrame frame) {
        long a = left.executeLong(frame);
        long b = right.kind == Kind.INT ? right.intOperand(frame) : right.executeLong(frame);
        long result = switch (operator) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> unsigned ? Long.divideUnsigned(a, divisor(a, b)) : a / divisor(a, b);
            case REMAINDER -> unsigned ? Long.remainderUnsigned(a, divisor(a, b)) : a % divisor(a, b);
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

    private long divisor(long a, long b) {
        if (b == 0) {
            throw fail(Fault.DIVIDE_BY_ZERO);
        }
        if (!unsigned && b == -1 && a == Long.MIN_VALUE) {
            throw fail(Fault.OVERFLOW);
        }
        return b;
    }

    private boolean overflows(long a, long b, long result) {
        return switch (operator) {
            case ADD -> unsigned ? Long.compareUnsigned(result, a) < 0 : ((a ^ result) & (b ^ result)) < 0;
            case SUBTRACT -> unsigned ? Long.compareUnsigned(a, b) < 0 : ((a ^ b) & (a ^ result)) < 0;
            case MULTIPLY ->
                unsigned ? Math.unsignedMultiplyHigh(a, b) != 0 : Math.multiplyHigh(a, b) != result >> (Long.SIZE - 1);
            default -> false;
        };
    }
}
