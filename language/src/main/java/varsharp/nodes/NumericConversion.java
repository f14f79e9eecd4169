package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.SpecialType;

/** A conversion between the integer and floating-point types. Unchecked, a real stops at the limits. */
public final class NumericConversion extends ValueNode {
    private static final double TWO_TO_63 = 0x1p63;
    private static final long LARGEST_UINT = 0xFFFFFFFFL;
    private static final long LARGEST_ULONG = -1;

    private final SpecialType from;
    private final SpecialType to;
    private final boolean checked;

    @Child
    private ValueNode operand;

    public NumericConversion(RuntimeType from, RuntimeType to, boolean checked, ValueNode operand) {
        super(to.kind());
        this.from = from.special();
        this.to = to.special();
        this.checked = checked;
        this.operand = operand;
    }

    /** Whether a signed value is in the range of an integer type. */
    static boolean fits(long value, SpecialType type) {
        return switch (type) {
            case LONG -> true;
            case ULONG -> value >= 0;
            case UINT -> value >>> Integer.SIZE == 0;
            default -> value == narrow((int) value, type);
        };
    }

    private static int narrow(int value, SpecialType type) {
        return switch (type) {
            case SBYTE -> (byte) value;
            case BYTE -> value & 0xFF;
            case SHORT -> (short) value;
            case CHAR, USHORT -> (char) value;
            default -> value;
        };
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return executeBoxed(frame);
    }

    @Override
    public int executeInt(VirtualFrame frame) {
        if (isFromFloating() && !checked && to != SpecialType.UINT) {
            return narrow((int) floating(frame), to);
        }
        return narrow((int) executeLong(frame), to);
    }

    @Override
    public long executeLong(VirtualFrame frame) {
        if (isFromFloating()) {
            return truncate(floating(frame));
        }
        long value = integer(frame);
        if (checked && ((from == SpecialType.ULONG && value < 0) || !fits(value, to))) {
            throw fail(Fault.OVERFLOW);
        }
        return value;
    }

    private long truncate(double value) {
        if (to == SpecialType.ULONG && value >= TWO_TO_63 && value < 2 * TWO_TO_63) {
            return (long) (value - TWO_TO_63) + Long.MIN_VALUE;
        }
        boolean inRange = value >= -TWO_TO_63 && value < TWO_TO_63;
        if (checked && !(inRange && fits((long) value, to))) {
            throw fail(Fault.OVERFLOW);
        }
        if (to == SpecialType.UINT) {
            return Math.min(Math.max((long) value, 0), LARGEST_UINT);
        }
        if (to == SpecialType.ULONG) {
            return value >= TWO_TO_63 ? LARGEST_ULONG : Math.max((long) value, 0);
        }
        return (long) value;
    }

    @Override
    public float executeFloat(VirtualFrame frame) {
        return isFromFloating() || from == SpecialType.ULONG ? (float) executeDouble(frame) : (float) integer(frame);
    }

    @Override
    public double executeDouble(VirtualFrame frame) {
        if (isFromFloating()) {
            return floating(frame);
        }
        if (operand.kind == Kind.INT && from != SpecialType.UINT) {
            return operand.intOperand(frame);
        }
        long value = integer(frame);
        return from == SpecialType.ULONG && value < 0 ? (double) value + 2 * TWO_TO_63 : (double) value;
    }

    private boolean isFromFloating() {
        return operand.kind == Kind.FLOAT || operand.kind == Kind.DOUBLE;
    }

    private double floating(VirtualFrame frame) {
        return operand.kind == Kind.FLOAT ? operand.executeFloat(frame) : operand.executeDouble(frame);
    }

    private long integer(VirtualFrame frame) {
        if (operand.kind == Kind.LONG) {
            return operand.executeLong(frame);
        }
        int value = operand.intOperand(frame);
        return from == SpecialType.UINT ? Integer.toUnsignedLong(value) : value;
    }
}
