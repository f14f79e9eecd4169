package varsharp.binding.patterns;

import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.As;
import varsharp.syntax.Expr.Cast;

/** Casts and {@code as}. */
public final class CastBinder extends ExpressionTopic {

    private final PatternBinder patternBinder;

    public CastBinder(BindingContext context, Operands operands, PatternBinder patternBinder) {
        super(context, operands);
        this.patternBinder = patternBinder;
    }

    public Expr cast(Cast syntax) {
        TypeSymbol target = bindType(syntax.type());
        Term operand = operand(syntax.operand());
        Span span = syntax.span();
        if (target instanceof NamedType named && named.isStatic()) {
            report(BindingProblem.CAST_TO_STATIC, span, target);
            return abandon(span, operand);
        }
        if (operand.type() != null
                && ((operand.type().isEnum() && target.isNativeInteger())
                        || (operand.type().isNativeInteger() && target.isEnum()))) {
            // The native integers are library structs, whose conversions reach numbers only.
            operand = Term.of(convert(span, operand, (target.isEnum() ? target : operand.type()).stripEnum(), true));
        }
        Expr result = convert(span, operand, target, true);
        if (result instanceof Expr.Literal literal) {
            return new Expr.Literal(span, target, literal.constant(), literal.isComputed());
        }
        // Even a cast that changes nothing gives a value, and never the variable.
        boolean isFresh = result instanceof Expr.Convert
                && result.type() == target
                && result.span().equals(span);
        return isFresh || result.type().isError() ? result : new Expr.Convert(span, target, result, false);
    }

    public Expr as(As syntax) {
        Span span = syntax.span();
        Term term = operand(syntax.operand());
        TypeSymbol target = bindType(syntax.type());
        if (!Types.acceptsNull(target)) {
            report(
                    target instanceof TypeParameter ? BindingProblem.AS_TYPE_PARAMETER : BindingProblem.AS_VALUE_TYPE,
                    span,
                    target);
            return abandon(span, term);
        }
        if (term.isNull()) {
            return new Expr.Default(span, target);
        }
        Expr operand = patternBinder.tested(term, span);
        if (operand.type().isRefLike() || !patternBinder.mayHaveType(operand.type(), target)) {
            report(BindingProblem.AS_IMPOSSIBLE, span, operand.type(), target);
        }
        return new Expr.As(span, target, operand);
    }
}
