package varsharp.binding.values;

import java.util.function.Function;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.Topic;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.ConstantFolder;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/** The conversions that need no user's code, and keep a constant a constant where they can. */
public final class PredefinedConversions extends Topic {

    public PredefinedConversions(BindingContext context) {
        super(context);
    }

    /** A conversion between two types that needs no user's code. A constant stays one where it can. */
    public Expr predefined(Span span, Expr operand, TypeSymbol target) {
        TypeSymbol source = operand.type();
        if (source.isError() || source == target) {
            return operand;
        }
        Constant constant = BoundNodes.constantOf(operand);
        if (constant != null && constant.value() == null && target.isReferenceType()) {
            return BoundNodes.nullOf(span, target);
        }
        if (constant != null
                && source.stripEnum().special().isNumeric()
                && target.stripEnum().special().isNumeric()) {
            try {
                Constant folded = ConstantFolder.convert(
                        constant, source, target, context.scope().checksConstants());
                if (folded != null) {
                    return new Expr.Literal(span, target, folded);
                }
            } catch (ConstantFolder.Failure _) {
                boolean isDecimal = source.is(SpecialType.DECIMAL) || target.is(SpecialType.DECIMAL);
                return error(
                        isDecimal ? BindingProblem.CONSTANT_OUT_OF_RANGE : BindingProblem.CONSTANT_CAST_OVERFLOW,
                        span,
                        text(constant, source),
                        target);
            }
        }
        return new Expr.Convert(span, target, operand, context.scope().isChecked());
    }

    public static String text(Constant constant, TypeSymbol type) {
        return switch (type.stripEnum().special()) {
            case UINT -> Integer.toUnsignedString((Integer) constant.value());
            case ULONG -> Long.toUnsignedString((Long) constant.value());
            default -> String.valueOf(constant.value());
        };
    }

    /** Applies an operation to the value inside a nullable; null gives null. */
    public Expr lifted(Span span, Expr operand, TypeSymbol result, Function<Expr, Expr> operation) {
        LocalSymbol inside = temporary(operand.type().stripNullable(), span);
        return new Expr.NullConditional(span, result, operand, inside, operation.apply(BoundNodes.read(inside, span)));
    }
}
