package varsharp.lowering;

import java.util.function.Predicate;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.Pattern;
import varsharp.runtime.Kind;
import varsharp.symbols.VariableSymbol;

/** Finds the expressions that change nothing and cannot fail, so that evaluating one needlessly or twice goes unseen. */
final class Harmless {
    private final Lowering lowering;
    private final Predicate<VariableSymbol> mayRead;

    Harmless(Lowering lowering, Predicate<VariableSymbol> mayRead) {
        this.lowering = lowering;
        this.mayRead = mayRead;
    }

    boolean is(Expr expression) {
        if (!isPrimitive(expression) && lowering.typeOf(expression).isValueType()) {
            return false;
        }
        return switch (expression) {
            case Expr.Literal _, Expr.Default _ -> true;
            case Expr.Variable use -> !use.variable().isRef() && mayRead.test(use.variable());
            case Expr.IsNull test -> is(test.operand());
            case Expr.Logical both -> is(both.left()) && is(both.right());
            case Expr.Unary unary -> !unary.checked() && is(unary.operand());
            case Expr.Convert convert -> cannotFail(convert) && is(convert.operand());
            case Expr.Binary binary -> cannotFail(binary) && is(binary.left()) && is(binary.right());
            case Expr.Is test -> test.pattern() instanceof Pattern.Compare compare && is(test.operand()) && is(compare);
            default -> false;
        };
    }

    private boolean is(Pattern.Compare compare) {
        return new Harmless(lowering, variable -> variable == compare.input()).is(compare.condition());
    }

    private boolean cannotFail(Expr.Convert convert) {
        Expr operand = convert.operand();
        if (isPrimitive(convert) || isPrimitive(operand)) {
            return isPrimitive(convert) && isPrimitive(operand) && !convert.checked();
        }
        return lowering.typeOf(operand).isSubtypeOf(lowering.typeOf(convert));
    }

    private static boolean cannotFail(Expr.Binary binary) {
        if (binary.operator() != BinaryOperator.DIVIDE && binary.operator() != BinaryOperator.REMAINDER) {
            return !binary.checked();
        }
        return binary.right() instanceof Expr.Literal divisor
                && divisor.constant().value() instanceof Number number
                && number.longValue() > 0;
    }

    private boolean isPrimitive(Expr expression) {
        return lowering.typeOf(expression).kind() != Kind.OBJECT;
    }
}
