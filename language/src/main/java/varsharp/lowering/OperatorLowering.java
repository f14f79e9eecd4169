package varsharp.lowering;

import java.util.function.Supplier;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.UnaryOperator;
import varsharp.nodes.Casts;
import varsharp.nodes.Conditional;
import varsharp.nodes.Constants;
import varsharp.nodes.Creations;
import varsharp.nodes.Decimals;
import varsharp.nodes.FloatingArithmetic;
import varsharp.nodes.IntArithmetic;
import varsharp.nodes.LongArithmetic;
import varsharp.nodes.Negation;
import varsharp.nodes.Tests;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;

/** The predefined operators, and their lifted forms. */
final class OperatorLowering {
    private final Lowering lowering;

    OperatorLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    ValueNode unary(Expr.Unary unary) {
        RuntimeType type = lowering.typeOf(unary.operand());
        ValueNode operand = lowering.value(unary.operand());
        if (!type.isNullable()) {
            return unary(unary, type, operand);
        }
        Steps steps = new Steps(lowering);
        Supplier<ValueNode> kept = steps.keep(operand);
        ValueNode lifted = Nodes.wrap(unary(unary, type.element(), Nodes.unwrap(kept.get(), type.element())));
        return steps.then(new Conditional(new Tests.IsNull(kept.get()), Nodes.nothing(), lifted));
    }

    private ValueNode unary(Expr.Unary unary, RuntimeType type, ValueNode operand) {
        if (unary.operator() == UnaryOperator.NOT) {
            return Nodes.not(operand);
        }
        if (type.kind() != Kind.INT && type.kind() != Kind.LONG) {
            return new Negation(operand);
        }
        // The complement of x is -1 - x.
        boolean negates = unary.operator() == UnaryOperator.NEGATE;
        int minuend = negates ? 0 : -1;
        ValueNode left =
                type.kind() == Kind.INT ? Nodes.integer(minuend) : new Constants.Literal(Kind.LONG, (long) minuend);
        return plain(BinaryOperator.SUBTRACT, type, negates && unary.checked(), left, operand);
    }

    ValueNode binary(Expr.Binary binary) {
        Steps steps = new Steps(lowering);
        RuntimeType type = lowering.typeOf(binary.left());
        ValueNode left = lowering.value(binary.left());
        ValueNode right = lowering.value(binary.right());
        if (type.isNullable()) {
            return steps.then(lifted(binary, type.element(), steps.keep(left), steps.keep(right)));
        }
        ValueNode[] operands = steps.order(left, right);
        return steps.then(plain(binary.operator(), type, binary.checked(), operands[0], operands[1]));
    }

    private static ValueNode plain(
            BinaryOperator operator, RuntimeType type, boolean checked, ValueNode left, ValueNode right) {
        boolean unsigned = type.special() == SpecialType.UINT || type.special() == SpecialType.ULONG;
        if (type.isDecimal()) {
            return operator.isComparison()
                    ? Nodes.compare(operator, new Decimals.Order(left, right), 0)
                    : new Decimals.Arithmetic(operator, left, right);
        }
        if (operator.isComparison() || type.kind() == Kind.BOOLEAN) {
            return Tests.compare(operator, unsigned, left, right);
        }
        return switch (type.kind()) {
            case INT -> new IntArithmetic(operator, unsigned, checked, left, right);
            case LONG -> new LongArithmetic(operator, unsigned, checked, left, right);
            default -> new FloatingArithmetic(operator, left, right);
        };
    }

    private ValueNode lifted(
            Expr.Binary binary, RuntimeType type, Supplier<ValueNode> left, Supplier<ValueNode> right) {
        BinaryOperator operator = binary.operator();
        RuntimeType rightType = lowering.typeOf(binary.right());
        ValueNode rightValue = rightType.isNullable() ? Nodes.unwrap(right.get(), rightType.element()) : right.get();
        ValueNode both = plain(operator, type, binary.checked(), Nodes.unwrap(left.get(), type), rightValue);
        ValueNode eitherEmpty = lowering.control.or(new Tests.IsNull(left.get()), new Tests.IsNull(right.get()));
        if (operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL) {
            return new Conditional(eitherEmpty, Tests.compare(operator, false, left.get(), right.get()), both);
        }
        if (operator.isComparison()) {
            return new Conditional(eitherEmpty, Nodes.truth(false), both);
        }
        boolean threeValued = type.kind() == Kind.BOOLEAN && operator != BinaryOperator.XOR;
        ValueNode otherwise =
                threeValued ? decisive(operator == BinaryOperator.OR, type, left, right) : Nodes.nothing();
        return new Conditional(eitherEmpty, otherwise, Nodes.wrap(both));
    }

    /** With one operand of {@code &} or {@code |} unknown, the other gives the result only if it decides alone. */
    private static ValueNode decisive(
            boolean deciding, RuntimeType bool, Supplier<ValueNode> left, Supplier<ValueNode> right) {
        ValueNode known = new Casts.OrElse(left.get(), new Casts.OrElse(right.get(), Nodes.truth(!deciding)));
        ValueNode decides =
                Tests.compare(BinaryOperator.EQUAL, false, Nodes.unwrap(known, bool), Nodes.truth(deciding));
        return new Conditional(decides, Nodes.wrap(Nodes.truth(deciding)), Nodes.nothing());
    }

    ValueNode concat(Expr.Concat concat) {
        Steps steps = new Steps(lowering);
        ValueNode[] parts = new ValueNode[concat.parts().size()];
        for (int i = 0; i < parts.length; i++) {
            int mark = lowering.allocator.mark();
            parts[i] = lowering.release(mark, text(concat.parts().get(i)));
        }
        return steps.then(new Creations.Concat(steps.order(parts)));
    }

    private ValueNode text(Expr part) {
        RuntimeType type = lowering.typeOf(part);
        ValueNode value = lowering.value(part);
        if (type.special() == SpecialType.STRING || type.symbol() instanceof PseudoType) {
            return value;
        }
        MethodSymbol toString = lowering.program.types().table().objectType().method("ToString", 0);
        if (type.isValueType()) {
            return lowering.calls.invoke(toString, type, value);
        }
        Steps steps = new Steps(lowering);
        Supplier<ValueNode> kept = steps.keep(value);
        return steps.then(new Conditional(
                new Tests.IsNull(kept.get()), Nodes.nothing(), lowering.calls.invoke(toString, type, kept.get())));
    }
}
