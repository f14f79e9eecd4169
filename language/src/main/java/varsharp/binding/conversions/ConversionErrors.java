package varsharp.binding.conversions;

import varsharp.api.Span;
import varsharp.binding.calls.DelegateBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.Term;
import varsharp.binding.context.Topic;
import varsharp.binding.context.UnboundLambda;
import varsharp.binding.values.PredefinedConversions;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.LackingPart;
import varsharp.resolution.ConstantFolder;
import varsharp.resolution.Operand;
import varsharp.symbols.Constant;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;

/** Says why a conversion does not exist. */
public final class ConversionErrors extends Topic {

    private final DelegateBinder delegateBinder;

    public ConversionErrors(BindingContext context, DelegateBinder delegateBinder) {
        super(context);
        this.delegateBinder = delegateBinder;
    }

    /** Says why a term does not convert, without finishing it. */
    public void reportFailure(Span span, Term term, TypeSymbol target, boolean isCast) {
        checkLacking(term.type(), LackingPart.conversionTo(target), span);
        if (term.isNull()) {
            report(
                    target instanceof TypeParameter && !isCast
                            ? BindingProblem.NULL_TO_TYPE_PARAMETER
                            : BindingProblem.NULL_TO_VALUE_TYPE,
                    span,
                    target);
        } else if (term.type() == null) {
            reportTypelessFailure(span, term, target, isCast);
        } else if (term instanceof Term.Value value && SpanHelper.of(value.expr()) == SpanHelper.STACKALLOC) {
            report(BindingProblem.STACKALLOC_CONVERSION, span, term.type(), target);
        } else if (isCast) {
            report(BindingProblem.NO_CAST, span, term.type(), target);
        } else if (!resolver().conversions().explicit(term.operand(), target).exists()) {
            report(BindingProblem.NO_CONVERSION, span, term.type(), target);
        } else if (!(term instanceof Term.Value value && reportConstantFailure(span, value.expr(), target))) {
            report(BindingProblem.CAST_NEEDED, span, term.type(), target);
        }
    }

    private void reportTypelessFailure(Span span, Term term, TypeSymbol target, boolean isCast) {
        boolean takesDelegates = types().special(SpecialType.MULTICAST_DELEGATE).isSubtypeOf(target);
        switch (term) {
            case Term.Methods group
            when takesDelegates ->
                delegateBinder.reportNoNaturalType(group.name().span(), term);
            case UnboundLambda _ when takesDelegates -> delegateBinder.reportNoNaturalType(term.span(), term);
            case Term.Methods group
            when !isCast ->
                report(BindingProblem.METHOD_TO_NON_DELEGATE, group.name().span(), group.name(), target);
            case Term.Methods _ -> report(BindingProblem.NO_CAST, span, term.description(), target);
            case UnboundLambda _ -> report(BindingProblem.LAMBDA_TO_NON_DELEGATE, term.span(), target);
            case Term.TupleLiteral tuple ->
                report(BindingProblem.TUPLE_TO_OTHER, span, tuple.elements().size(), target);
            case Term.Pending pending
            when pending.operand() instanceof Operand.Collection ->
                report(BindingProblem.COLLECTION_TO_OTHER, span, target);
            default -> report(BindingProblem.NO_CONVERSION, span, term.description(), target);
        }
    }

    private boolean reportConstantFailure(Span span, Expr value, TypeSymbol target) {
        Constant constant = BoundNodes.constantOf(value);
        TypeSymbol source = value.type();
        if (constant == null
                || !source.special().isNumeric()
                || !target.special().isNumeric()) {
            return false;
        }
        boolean toFloat = target.is(SpecialType.FLOAT);
        if (source.is(SpecialType.DOUBLE)
                && (toFloat || target.is(SpecialType.DECIMAL))
                && isNumberToken(value.span())) {
            report(BindingProblem.DOUBLE_LITERAL_NEEDS_SUFFIX, span, target, toFloat ? "F" : "M");
            return true;
        }
        try {
            ConstantFolder.convert(constant, source, target, true);
            return false;
        } catch (ConstantFolder.Failure _) {
            boolean narrowsImplicitly = source.is(SpecialType.INT)
                    ? !target.is(SpecialType.CHAR)
                    : source.is(SpecialType.LONG) && target.is(SpecialType.ULONG);
            if (narrowsImplicitly) {
                report(
                        BindingProblem.CONSTANT_OUT_OF_RANGE,
                        span,
                        PredefinedConversions.text(constant, source),
                        target);
            }
            return narrowsImplicitly;
        }
    }

    private static boolean isNumberToken(Span span) {
        return span.text().matches("[0-9._]+([eE][-+]?[0-9]+)?[dD]?");
    }
}
