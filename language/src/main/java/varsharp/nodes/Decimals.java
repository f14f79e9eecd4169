package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.bound.BinaryOperator;
import varsharp.numbers.DecimalValue;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.SpecialType;

/** The operators and conversions of decimal. */
public final class Decimals {
    private static final String TOO_LARGE = "Value was either too large or too small for ";

    private Decimals() {}

    /** The arithmetic operators. */
    public static final class Arithmetic extends ValueNode {
        private final BinaryOperator operator;

        @Child
        private ValueNode left;

        @Child
        private ValueNode right;

        public Arithmetic(BinaryOperator operator, ValueNode left, ValueNode right) {
            super(Kind.OBJECT);
            this.operator = operator;
            this.left = left;
            this.right = right;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return compute((DecimalValue) left.execute(frame), (DecimalValue) right.execute(frame));
        }

        @TruffleBoundary
        private DecimalValue compute(DecimalValue a, DecimalValue b) {
            try {
                return switch (operator) {
                    case ADD -> a.add(b);
                    case SUBTRACT -> a.subtract(b);
                    case MULTIPLY -> a.multiply(b);
                    case DIVIDE -> a.divide(b);
                    default -> a.remainder(b);
                };
            } catch (ArithmeticException failure) {
                throw b.signum() == 0 ? fail(Fault.DIVIDE_BY_ZERO) : fail(Fault.OVERFLOW, TOO_LARGE + "a Decimal.");
            }
        }
    }

    /** Negative, zero or positive, as the left is less than, equal to or greater than the right. */
    public static final class Order extends ValueNode {
        @Child
        private ValueNode left;

        @Child
        private ValueNode right;

        public Order(ValueNode left, ValueNode right) {
            super(Kind.INT);
            this.left = left;
            this.right = right;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return compare((DecimalValue) left.execute(frame), (DecimalValue) right.execute(frame));
        }

        @TruffleBoundary
        private static int compare(DecimalValue a, DecimalValue b) {
            return a.compareTo(b);
        }
    }

    /** To or from decimal; always checked. */
    public static final class Conversion extends ValueNode {
        private final SpecialType from;
        private final SpecialType to;

        @Child
        private ValueNode operand;

        public Conversion(RuntimeType from, RuntimeType to, ValueNode operand) {
            super(to.kind());
            this.from = from.special();
            this.to = to.special();
            this.operand = operand;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return convert(operand.execute(frame));
        }

        @TruffleBoundary
        private Object convert(Object value) {
            try {
                return to == SpecialType.DECIMAL ? toDecimal(value) : fromDecimal((DecimalValue) value);
            } catch (ArithmeticException failure) {
                throw fail(Fault.OVERFLOW, TOO_LARGE + targetName() + ".");
            }
        }

        private DecimalValue toDecimal(Object value) {
            return switch (from) {
                case FLOAT -> DecimalValue.fromFloat((float) value);
                case DOUBLE -> DecimalValue.fromDouble((double) value);
                case ULONG -> DecimalValue.fromUnsignedLong((long) value);
                case UINT -> DecimalValue.fromLong(Integer.toUnsignedLong((int) value));
                default -> DecimalValue.fromLong(((Number) value).longValue());
            };
        }

        private Object fromDecimal(DecimalValue value) {
            return switch (to) {
                case FLOAT -> value.toFloat();
                case DOUBLE -> value.toDouble();
                case ULONG -> value.toUnsignedLong();
                case LONG -> value.toLong();
                default -> {
                    long whole = value.toLong();
                    if (!NumericConversion.fits(whole, to)) {
                        throw new ArithmeticException();
                    }
                    yield (int) whole;
                }
            };
        }

        private String targetName() {
            return switch (to) {
                case BYTE -> "an unsigned byte";
                case SBYTE -> "a signed byte";
                case CHAR -> "a character";
                case SHORT, INT, LONG -> "an " + to.typeName();
                default -> "a " + to.typeName();
            };
        }
    }
}
