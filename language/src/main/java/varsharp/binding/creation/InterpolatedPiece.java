package varsharp.binding.creation;

import varsharp.api.Span;
import varsharp.binding.operators.BinaryBinder;
import varsharp.bound.Expr;

/** A piece of text, or a hole. Its alignment, a constant, and its format are null where none is written. */
record InterpolatedPiece(Span span, Expr value, boolean isText, Expr alignment, String format) {
    InterpolatedPiece withValue(Expr other) {
        return new InterpolatedPiece(span, other, isText, alignment, format);
    }

    int width() {
        return alignment instanceof Expr.Literal literal
                ? (Integer) literal.constant().value()
                : 0;
    }

    boolean isConstant() {
        return BinaryBinder.textOf(value) != null && alignment == null && format == null;
    }
}
