package varsharp.binding.calls;

import java.util.List;
import java.util.function.BiFunction;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.variables.InlineArrays;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.RefProblem;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodKind;
import varsharp.symbols.NamedType;

/** Element access on an inline array, whose constant indices are checked while compiling. */
public final class InlineIndexing extends ExpressionTopic {
    private final ArgumentBinder argumentBinder;
    private final InlineArrays inlineArrays;

    public InlineIndexing(
            BindingContext context, Operands operands, ArgumentBinder argumentBinder, InlineArrays inlineArrays) {
        super(context, operands);
        this.argumentBinder = argumentBinder;
        this.inlineArrays = inlineArrays;
    }

    /** {@code slice} applies a range to a span. */
    Expr bind(Span span, Expr array, List<WrittenArgument> arguments, BiFunction<Expr, Expr, Expr> slice) {
        NamedType index = types().library("System.Index");
        NamedType range = types().library("System.Range");
        Term position = arguments.size() == 1 ? arguments.getFirst().value() : null;
        int length = InlineArrays.lengthOf(array);
        if (position != null && arguments.getFirst().name() != null) {
            report(RefProblem.INLINE_INDEX_NAMED, span);
        } else if (position != null && converts(position, types().intType())) {
            return inlineArrays.element(span, array, checked(convert(position, types().intType()), length, length));
        } else if (position != null && converts(position, index)) {
            Expr fromEither = checked(convert(position, index), length, length);
            return inlineArrays.element(
                    span,
                    array,
                    BoundNodes.call(span, fromEither, index.method("GetOffset", 1), intLiteral(span, length)));
        } else if (position == null || !converts(position, range)) {
            report(RefProblem.INLINE_INDEX_TYPE, span);
        } else if (!inlineArrays.isVariable(array)) {
            report(BindingProblem.NOT_REFERABLE, array.span());
        } else {
            Expr part = convert(position, range);
            if (part instanceof Expr.New made) {
                made.arguments().forEach(end -> checked(end.value(), length, length + 1));
            }
            return slice.apply(inlineArrays.span(array), part);
        }
        return argumentBinder.abandon(span, array, arguments);
    }

    private Expr checked(Expr position, int length, int limit) {
        Expr number = switch (position) {
            case Expr.New made
            when !made.arguments().isEmpty() -> made.arguments().getFirst().value();
            case Expr.Call conversion
            when conversion.method().kind() == MethodKind.CONVERSION
                    && conversion.method().isLibrary() ->
                conversion.arguments().getFirst().value();
            default -> position;
        };
        if (number instanceof Expr.Literal literal && literal.constant().value() instanceof Integer written) {
            boolean fromEnd = position instanceof Expr.New made
                    && made.arguments().getLast().value() instanceof Expr.Literal flag
                    && Constant.TRUE.equals(flag.constant());
            long offset = fromEnd ? (long) length - written : written;
            if (offset < 0 || offset >= limit) {
                report(RefProblem.INLINE_INDEX_OUTSIDE, position.span(), length);
            }
        }
        return position;
    }
}
