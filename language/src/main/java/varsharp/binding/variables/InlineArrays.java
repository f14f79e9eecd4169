package varsharp.binding.variables;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Types;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** The elements and spans of an inline array, which can be written only where the array itself can. */
public final class InlineArrays extends ExpressionTopic {
    private final VariableRules variableRules;

    public InlineArrays(BindingContext context, Operands operands, VariableRules variableRules) {
        super(context, operands);
        this.variableRules = variableRules;
    }

    public static boolean isInlineArray(TypeSymbol type) {
        return type instanceof NamedType named && named.inlineLength() > 0;
    }

    public static int lengthOf(Expr array) {
        return ((NamedType) array.type()).inlineLength();
    }

    private boolean allows(Expr array, VariableRules.Use use) {
        return context.reportingTo(new Diagnostics(), () -> variableRules.check(array, use));
    }

    public boolean isVariable(Expr array) {
        return allows(array, VariableRules.Use.READONLY_REF);
    }

    private boolean isWritable(Expr array) {
        return allows(array, VariableRules.Use.REF);
    }

    /** An element of a mere value is a value too. */
    public Expr element(Span span, Expr array, Expr index) {
        SpanHelper helper = isWritable(array) ? SpanHelper.INLINE_ELEMENT : SpanHelper.READ_ONLY_INLINE_ELEMENT;
        Expr element = call(span, helper, array, array, intLiteral(span, lengthOf(array)), index);
        return isVariable(array) ? element : new Expr.Convert(span, element.type(), element, false);
    }

    /** The span that gives as much access as the array does. */
    public Expr span(Expr array) {
        return span(array, isWritable(array));
    }

    private Expr span(Expr array, boolean writable) {
        Span span = array.span();
        return call(
                span,
                writable ? SpanHelper.INLINE_ARRAY : SpanHelper.READ_ONLY_INLINE_ARRAY,
                array,
                array,
                intLiteral(span, lengthOf(array)));
    }

    public Expr convertToSpan(Expr array, TypeSymbol target) {
        boolean writable = Types.is(target, Types.SPAN, 1);
        if (writable ? isWritable(array) : isVariable(array)) {
            return span(array, writable);
        }
        report(writable ? RefProblem.INLINE_SPAN_NOT_WRITABLE : RefProblem.INLINE_SPAN_OF_VALUE, array.span(), target);
        return BoundNodes.invalid(array.span(), array);
    }

    private Expr call(Span span, SpanHelper helper, Expr array, Expr... arguments) {
        TypeSymbol element =
                ((NamedType) array.type()).instanceFields().getFirst().type();
        if (element.isRefLike()) {
            return error(DeclarationProblem.BAD_TYPE_ARGUMENT, span, element);
        }
        return BoundNodes.helper(span, types(), helper, List.of(array.type(), element), arguments);
    }
}
