package varsharp.lowering;

import java.util.List;
import varsharp.api.Span;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.UnaryOperator;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.OperatorNames;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** Puts the language's own operators and casts in place of the generic calls that turn out to be on simple types. */
final class SimpleNumberCalls {
    private static final String CASTS = "System.Numerics.SimpleNumbers";

    private final Expr.Call call;
    private final Span span;
    private final TypeTable types;

    private SimpleNumberCalls(Expr.Call call, TypeTable types) {
        this.call = call;
        this.span = call.span();
        this.types = types;
    }

    /** The expression that does what the call does with these type arguments, or null if it must be a call. */
    static Expr replacement(Expr.Call call, TypeMap arguments, TypeTable types) {
        MethodSymbol method = call.method();
        if (method.dispatchType() != null && method.kind() == MethodKind.OPERATOR) {
            TypeSymbol type = arguments.substitute(method.dispatchType());
            return type.special().isNumeric() ? new SimpleNumberCalls(call, types).operator(type) : null;
        }
        return method.arity() > 0 && method.containingType().isLibraryType(CASTS, 0)
                ? new SimpleNumberCalls(call, types).cast(arguments.substitute(method.typeArguments()))
                : null;
    }

    private Expr cast(List<TypeSymbol> typeArguments) {
        SpecialType from = typeArguments.getFirst().special();
        String name = call.method().name();
        if (call.arguments().isEmpty()) {
            return new Expr.Literal(
                    span,
                    call.type(),
                    new Constant(name.equals("IsInteger") ? from.isIntegral() : from.isFloatingPoint()));
        }
        return from.isNumeric() && typeArguments.getLast().special().isNumeric()
                ? new Expr.Convert(span, call.type(), operand(0), name.equals("CheckedCast"))
                : null;
    }

    private Expr operator(TypeSymbol type) {
        SpecialType special = type.special();
        String name = OperatorNames.regularForm(call.method().name());
        boolean isChecked = !name.equals(call.method().name());
        TypeSymbol wide = isNarrow(special) ? types.intType() : type;
        Expr result;
        if (name.equals("op_UnaryNegation") && !special.isUnsigned()) {
            result = new Expr.Unary(span, wide, UnaryOperator.NEGATE, as(operand(0), wide), isChecked);
        } else if (name.equals("op_OnesComplement") && special.isIntegral()) {
            result = new Expr.Unary(span, wide, UnaryOperator.COMPLEMENT, as(operand(0), wide), false);
        } else {
            result = binary(BinaryOperator.named(name), special, wide, isChecked);
        }
        return result == null || result.type() == call.type()
                ? result
                : new Expr.Convert(span, call.type(), result, isChecked);
    }

    private Expr binary(BinaryOperator operator, SpecialType special, TypeSymbol wide, boolean isChecked) {
        boolean isBitwise =
                operator == BinaryOperator.AND || operator == BinaryOperator.OR || operator == BinaryOperator.XOR;
        if (operator == null || (isBitwise && !special.isIntegral())) {
            return null;
        }
        Expr left = as(operand(0), wide);
        Expr right = operator.isShift() ? operand(1) : as(operand(1), wide);
        if (operator.isShift() && isNarrow(special)) {
            // Unlike the language's operator, this one works at the type's own width.
            int bits = special == SpecialType.SBYTE || special == SpecialType.BYTE ? Byte.SIZE : Short.SIZE;
            right = masked(right, bits - 1);
            left = operator == BinaryOperator.SHIFT_RIGHT_UNSIGNED ? masked(left, (1 << bits) - 1) : left;
        }
        return new Expr.Binary(
                span, operator.isComparison() ? types.boolType() : wide, operator, left, right, isChecked);
    }

    private static boolean isNarrow(SpecialType type) {
        return type.compareTo(SpecialType.INT) < 0;
    }

    private Expr masked(Expr number, int mask) {
        return new Expr.Binary(
                span,
                number.type(),
                BinaryOperator.AND,
                number,
                new Expr.Literal(span, number.type(), new Constant(mask)),
                false);
    }

    private Expr operand(int index) {
        return call.arguments().get(index).value();
    }

    private Expr as(Expr operand, TypeSymbol type) {
        return new Expr.Convert(span, type, operand, false);
    }
}
