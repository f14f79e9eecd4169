package varsharp.binding.values;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BoundNodes;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.UnaryOperator;
import varsharp.resolution.ConstantFolder;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/**
 * Constants of {@code nint} and {@code nuint}. The library makes these types structs with operators, so their
 * expressions are folded only where a constant is needed, to a constant of the struct's one field.
 */
public final class NativeConstants {
    private NativeConstants() {}

    /** The expression for a constant of any type. */
    public static Expr use(Span span, TypeSymbol type, Constant constant) {
        if (!type.isNativeInteger()) {
            return new Expr.Literal(span, type, constant);
        }
        MethodSymbol constructor = ((NamedType) type)
                .constructors().stream()
                        .filter(each -> each.parameters().size() == 1
                                && each.parameters().getFirst().type() == carrier(type))
                        .findFirst()
                        .orElseThrow();
        return BoundNodes.create(span, constructor, new Expr.Literal(span, carrier(type), constant));
    }

    /** The value as a literal, of {@code long} or {@code ulong} for a native integer; itself if it is no constant. */
    public static Expr folded(Expr value) {
        Constant constant = value instanceof Expr.Literal ? null : of(value);
        return constant == null ? value : new Expr.Literal(value.span(), carrier(value.type()), constant);
    }

    /** Null if the value is not constant, which includes one that would overflow on a 32-bit machine. */
    static Constant of(Expr value) {
        try {
            Constant constant = fold(value);
            return constant != null && value.type().isNativeInteger() && !fits32Bits(constant, value.type())
                    ? null
                    : constant;
        } catch (ConstantFolder.Failure _) {
            return null;
        }
    }

    private static boolean fits32Bits(Constant constant, TypeSymbol type) {
        long bits = (Long) constant.value();
        return type.name().equals("IntPtr") ? bits == (int) bits : bits >>> Integer.SIZE == 0;
    }

    private static TypeSymbol carrier(TypeSymbol type) {
        return type.isNativeInteger() ? ((NamedType) type).field("value").type() : type;
    }

    private static Constant fold(Expr value) throws ConstantFolder.Failure {
        return switch (value) {
            case Expr.Default _ when value.type().isNativeInteger() -> new Constant(0L);
            // A creation that the program wrote is wider than its argument.
            case Expr.New made
            when made.type().isNativeInteger()
                    && made.arguments().size() == 1
                    && made.arguments().getFirst().value().span().equals(made.span()) ->
                of(made.arguments().getFirst().value());
            case Expr.Convert conversion -> convert(conversion.operand(), conversion.type());
            case Expr.Binary binary -> binary(binary.operator(), binary.left(), binary.right());
            case Expr.Conditional choice ->
                choose(of(choice.condition()), of(choice.whenTrue()), of(choice.whenFalse()));
            case Expr.Call call when call.method().containingType().isNativeInteger() -> call(call);
            default -> BoundNodes.constantOf(value);
        };
    }

    private static Constant choose(Constant test, Constant yes, Constant no) {
        if (test == null || yes == null || no == null) {
            return null;
        }
        return test.equals(Constant.TRUE) ? yes : no;
    }

    private static Constant call(Expr.Call call) throws ConstantFolder.Failure {
        List<Expr> operands =
                call.arguments().stream().map(each -> each.value()).toList();
        if (call.method().kind() == MethodKind.CONVERSION) {
            return convert(operands.getFirst(), call.type());
        }
        String name = call.method().name().replace("Checked", "");
        return switch (name) {
            case "op_UnaryPlus" -> of(operands.getFirst());
            case "op_UnaryNegation" -> unary(UnaryOperator.NEGATE, operands.getFirst());
            case "op_OnesComplement" -> unary(UnaryOperator.COMPLEMENT, operands.getFirst());
            default -> {
                for (BinaryOperator operator : BinaryOperator.values()) {
                    if (name.equals(operator.methodName())) {
                        yield binary(operator, operands.getFirst(), operands.getLast());
                    }
                }
                yield null;
            }
        };
    }

    private static Constant convert(Expr operand, TypeSymbol target) throws ConstantFolder.Failure {
        TypeSymbol from = carrier(operand.type());
        TypeSymbol to = carrier(target);
        Constant constant = isNumber(from) && isNumber(to) ? of(operand) : null;
        return constant == null ? null : ConstantFolder.convert(constant, from, to, true);
    }

    private static Constant unary(UnaryOperator operator, Expr operand) throws ConstantFolder.Failure {
        Constant constant = of(operand);
        return constant == null ? null : ConstantFolder.unary(operator, carrier(operand.type()), constant, true);
    }

    private static Constant binary(BinaryOperator operator, Expr left, Expr right) throws ConstantFolder.Failure {
        TypeSymbol type = carrier(left.type());
        Constant first = isNumber(type) ? of(left) : null;
        Constant second = first == null ? null : of(right);
        return second != null ? ConstantFolder.binary(operator, type, first, second, true) : null;
    }

    private static boolean isNumber(TypeSymbol type) {
        return type.stripEnum().special().isNumeric();
    }
}
