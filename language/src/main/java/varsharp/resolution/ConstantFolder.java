package varsharp.resolution;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import varsharp.bound.BinaryOperator;
import varsharp.bound.UnaryOperator;
import varsharp.numbers.DecimalValue;
import varsharp.symbols.Constant;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/**
 * Computes constant expressions. An enum counts as its underlying type, and each method gives null when its result is
 * not a constant.
 */
public final class ConstantFolder {
    private ConstantFolder() {}

    /** The expression overflows or divides by zero. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        private final boolean divisionByZero;

        private Failure(boolean divisionByZero) {
            super(divisionByZero ? "division by zero" : "overflow", null, false, false);
            this.divisionByZero = divisionByZero;
        }

        public boolean isDivisionByZero() {
            return divisionByZero;
        }
    }

    public static Constant unary(UnaryOperator operator, TypeSymbol operandType, Constant operand, boolean checked)
            throws Failure {
        SpecialType type = operandType.stripEnum().special();
        if (type.isIntegral()) {
            BigInteger number = Numerics.exact(operand.value(), type);
            return operator == UnaryOperator.NEGATE
                    ? integer(number.negate(), type, checked)
                    : Numerics.wrap(number.not(), type);
        }
        return switch (operand.value()) {
            case Boolean truth -> of(!truth);
            case Float number -> new Constant(-number);
            case Double number -> new Constant(-number);
            case DecimalValue number -> new Constant(number.negate());
            case null, default -> null;
        };
    }

    /** The operands are already converted to the operator's types, of which the left one is given. */
    public static Constant binary(
            BinaryOperator operator, TypeSymbol leftType, Constant left, Constant right, boolean checked)
            throws Failure {
        SpecialType type = leftType.stripEnum().special();
        Object first = left.value();
        Object second = right.value();
        if (!type.isSimple()) {
            return leftType.isNullable() ? null : onReferences(operator, first, second);
        }
        if (type == SpecialType.BOOL) {
            return onBooleans(operator, (Boolean) first, (Boolean) second);
        }
        if (type.isFloatingPoint()) {
            return onReals(operator, ((Number) first).doubleValue(), ((Number) second).doubleValue(), type);
        }
        if ((operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER) && Numerics.isZero(second)) {
            throw new Failure(true);
        }
        return type == SpecialType.DECIMAL
                ? onDecimals(operator, (DecimalValue) first, (DecimalValue) second)
                : onIntegers(operator, Numerics.exact(first, type), Numerics.exact(second, type), type, checked);
    }

    private static Constant onReferences(BinaryOperator operator, Object left, Object right) {
        if (!(left == null || left instanceof String) || !(right == null || right instanceof String)) {
            return null;
        }
        return switch (operator) {
            case ADD -> new Constant(Objects.toString(left, "").concat(Objects.toString(right, "")));
            case EQUAL -> of(Objects.equals(left, right));
            case NOT_EQUAL -> of(!Objects.equals(left, right));
            default -> null;
        };
    }

    private static Constant onBooleans(BinaryOperator operator, boolean left, boolean right) {
        return switch (operator) {
            case AND -> of(left && right);
            case OR -> of(left || right);
            case EQUAL -> of(left == right);
            default -> of(left != right);
        };
    }

    private static Constant onIntegers(
            BinaryOperator operator, BigInteger left, BigInteger right, SpecialType type, boolean checked)
            throws Failure {
        int bits = Numerics.bits(type);
        int count = right.intValue() & (bits - 1);
        return switch (operator) {
            case ADD -> integer(left.add(right), type, checked);
            case SUBTRACT -> integer(left.subtract(right), type, checked);
            case MULTIPLY -> integer(left.multiply(right), type, checked);
            case DIVIDE -> integer(left.divide(right), type, checked);
            case REMAINDER -> Numerics.wrap(left.remainder(right), type);
            case AND -> Numerics.wrap(left.and(right), type);
            case OR -> Numerics.wrap(left.or(right), type);
            case XOR -> Numerics.wrap(left.xor(right), type);
            case SHIFT_LEFT -> Numerics.wrap(left.shiftLeft(count), type);
            case SHIFT_RIGHT -> Numerics.wrap(left.shiftRight(count), type);
            case SHIFT_RIGHT_UNSIGNED ->
                Numerics.wrap(left.mod(BigInteger.ONE.shiftLeft(bits)).shiftRight(count), type);
            default -> compared(operator, left.compareTo(right));
        };
    }

    /** A float operation done in double precision and then rounded has the same result as one done in single. */
    private static Constant onReals(BinaryOperator operator, double left, double right, SpecialType type) {
        return switch (operator) {
            case ADD -> real(left + right, type);
            case SUBTRACT -> real(left - right, type);
            case MULTIPLY -> real(left * right, type);
            case DIVIDE -> real(left / right, type);
            case REMAINDER -> real(left % right, type);
            default ->
                Double.isNaN(left) || Double.isNaN(right)
                        ? of(operator == BinaryOperator.NOT_EQUAL)
                        : compared(operator, left == right ? 0 : Double.compare(left, right));
        };
    }

    private static Constant onDecimals(BinaryOperator operator, DecimalValue left, DecimalValue right) throws Failure {
        try {
            return switch (operator) {
                case ADD -> new Constant(left.add(right));
                case SUBTRACT -> new Constant(left.subtract(right));
                case MULTIPLY -> new Constant(left.multiply(right));
                case DIVIDE -> new Constant(left.divide(right));
                case REMAINDER -> new Constant(left.remainder(right));
                default -> compared(operator, left.compareTo(right));
            };
        } catch (ArithmeticException _) {
            throw new Failure(false);
        }
    }

    private static Constant compared(BinaryOperator operator, int order) {
        return switch (operator) {
            case EQUAL -> of(order == 0);
            case NOT_EQUAL -> of(order != 0);
            case LESS -> of(order < 0);
            case LESS_OR_EQUAL -> of(order <= 0);
            case GREATER -> of(order > 0);
            case GREATER_OR_EQUAL -> of(order >= 0);
            default -> null;
        };
    }

    /** Folds a predefined conversion. One to or from decimal fails on overflow even when it is not checked. */
    public static Constant convert(Constant constant, TypeSymbol from, TypeSymbol to, boolean checked) throws Failure {
        SpecialType source = from.stripEnum().special();
        SpecialType target = to.stripEnum().special();
        if (constant.value() == null) {
            return to.isReferenceType() ? constant : null;
        }
        if (source == target || !source.isNumeric() || !target.isNumeric()) {
            return source == target ? constant : null;
        }
        try {
            if (source.isIntegral()) {
                return fromInteger(Numerics.exact(constant.value(), source), target, checked);
            }
            return constant.value() instanceof DecimalValue decimal
                    ? fromDecimal(decimal, target)
                    : fromReal((Number) constant.value(), target, checked);
        } catch (ArithmeticException _) {
            throw new Failure(false);
        }
    }

    private static Constant fromInteger(BigInteger number, SpecialType target, boolean checked) throws Failure {
        return switch (target) {
            case FLOAT -> new Constant(number.floatValue());
            case DOUBLE -> new Constant(number.doubleValue());
            case DECIMAL ->
                new Constant(
                        number.signum() < 0
                                ? DecimalValue.fromLong(number.longValue())
                                : DecimalValue.fromUnsignedLong(number.longValue()));
            default -> integer(number, target, checked);
        };
    }

    private static Constant fromDecimal(DecimalValue number, SpecialType target) throws Failure {
        return switch (target) {
            case FLOAT -> new Constant(number.toFloat());
            case DOUBLE -> new Constant(number.toDouble());
            case ULONG -> new Constant(number.toUnsignedLong());
            default -> integer(BigInteger.valueOf(number.toLong()), target, true);
        };
    }

    private static Constant fromReal(Number number, SpecialType target, boolean checked) throws Failure {
        double value = number.doubleValue();
        if (target == SpecialType.DECIMAL) {
            return new Constant(
                    number instanceof Float single ? DecimalValue.fromFloat(single) : DecimalValue.fromDouble(value));
        }
        if (target.isFloatingPoint()) {
            return real(value, target);
        }
        BigInteger whole = Double.isFinite(value) ? new BigDecimal(value).toBigInteger() : null;
        if (whole != null && Numerics.holds(target, whole)) {
            return Numerics.wrap(whole, target);
        }
        if (checked) {
            throw new Failure(false);
        }
        // The standard leaves the value open, and Roslyn makes it zero.
        return Numerics.wrap(BigInteger.ZERO, target);
    }

    private static Constant integer(BigInteger number, SpecialType type, boolean checked) throws Failure {
        if (checked && !Numerics.holds(type, number)) {
            throw new Failure(false);
        }
        return Numerics.wrap(number, type);
    }

    private static Constant real(double number, SpecialType type) {
        return type == SpecialType.FLOAT ? new Constant((float) number) : new Constant(number);
    }

    private static Constant of(boolean truth) {
        return truth ? Constant.TRUE : Constant.FALSE;
    }
}
