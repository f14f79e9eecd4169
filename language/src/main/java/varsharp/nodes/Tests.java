package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.bound.BinaryOperator;
import varsharp.runtime.Kind;

/** Comparisons and the operators of bool. */
public final class Tests {
    private Tests() {}

    /** The parts that every test of two operands has. */
    abstract static class Binary extends TestNode {
        final BinaryOperator operator;

        @Child
        ValueNode left;

        @Child
        ValueNode right;

        Binary(BinaryOperator operator, ValueNode left, ValueNode right) {
            this.operator = operator;
            this.left = left;
            this.right = right;
        }
    }

    /** A comparison of two values of one kind; references are compared by identity. Also {@code & | ^} on bool. */
    public static ValueNode compare(BinaryOperator operator, boolean unsigned, ValueNode left, ValueNode right) {
        return switch (left.kind) {
            case BOOLEAN -> new Booleans(operator, left, right);
            case INT -> new Ints(operator, unsigned, left, right);
            case LONG -> new Longs(operator, unsigned, left, right);
            case FLOAT, DOUBLE -> new Floating(operator, left, right);
            case OBJECT -> new References(operator, left, right);
        };
    }

    private static final class Ints extends Binary {
        /** Adding this turns unsigned order into signed order. */
        private final int bias;

        Ints(BinaryOperator operator, boolean unsigned, ValueNode left, ValueNode right) {
            super(operator, left, right);
            this.bias = unsigned ? Integer.MIN_VALUE : 0;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            int a = left.intOperand(frame) + bias;
            int b = right.intOperand(frame) + bias;
            return switch (operator) {
                case EQUAL -> a == b;
                case NOT_EQUAL -> a != b;
                case LESS -> a < b;
                case LESS_OR_EQUAL -> a <= b;
                case GREATER -> a > b;
                default -> a >= b;
            };
        }
    }

    private static final class Longs extends Binary {
        private final long bias;

        Longs(BinaryOperator operator, boolean unsigned, ValueNode left, ValueNode right) {
            super(operator, left, right);
            this.bias = unsigned ? Long.MIN_VALUE : 0;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            long a = left.executeLong(frame) + bias;
            long b = right.executeLong(frame) + bias;
            return switch (operator) {
                case EQUAL -> a == b;
                case NOT_EQUAL -> a != b;
                case LESS -> a < b;
                case LESS_OR_EQUAL -> a <= b;
                case GREATER -> a > b;
                default -> a >= b;
            };
        }
    }

    private static final class Floating extends Binary {
        Floating(BinaryOperator operator, ValueNode left, ValueNode right) {
            super(operator, left, right);
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            double a = left.kind == Kind.FLOAT ? left.executeFloat(frame) : left.executeDouble(frame);
            double b = left.kind == Kind.FLOAT ? right.executeFloat(frame) : right.executeDouble(frame);
            return switch (operator) {
                case EQUAL -> a == b;
                case NOT_EQUAL -> a != b;
                case LESS -> a < b;
                case LESS_OR_EQUAL -> a <= b;
                case GREATER -> a > b;
                default -> a >= b;
            };
        }
    }

    private static final class Booleans extends Binary {
        Booleans(BinaryOperator operator, ValueNode left, ValueNode right) {
            super(operator, left, right);
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            boolean a = left.executeBoolean(frame);
            boolean b = right.executeBoolean(frame);
            return switch (operator) {
                case AND -> a && b;
                case OR -> a || b;
                case EQUAL -> a == b;
                default -> a != b;
            };
        }
    }

    private static final class References extends Binary {
        References(BinaryOperator operator, ValueNode left, ValueNode right) {
            super(operator, left, right);
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            boolean same = left.execute(frame) == right.execute(frame);
            return operator == BinaryOperator.EQUAL ? same : !same;
        }
    }

    /** {@code !}. */
    public static final class Not extends TestNode {
        @Child
        private ValueNode operand;

        public Not(ValueNode operand) {
            this.operand = operand;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return !operand.executeBoolean(frame);
        }
    }

    /** Whether a reference is null or a nullable is empty. */
    public static final class IsNull extends TestNode {
        @Child
        private ValueNode operand;

        public IsNull(ValueNode operand) {
            this.operand = operand;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return operand.execute(frame) == null;
        }
    }
}
