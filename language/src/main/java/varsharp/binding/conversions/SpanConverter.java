package varsharp.binding.conversions;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.Topic;
import varsharp.binding.context.Types;
import varsharp.binding.variables.InlineArrays;
import varsharp.bound.Expr;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/** Spells the language's conversions to spans with the library's operators. */
public final class SpanConverter extends Topic {
    private final InlineArrays inlineArrays;

    public SpanConverter(BindingContext context, InlineArrays inlineArrays) {
        super(context);
        this.inlineArrays = inlineArrays;
    }

    Expr convert(Span span, Expr source, NamedType target) {
        TypeSymbol element = target.typeArguments().getFirst();
        if (InlineArrays.isInlineArray(source.type())) {
            return inlineArrays.convertToSpan(source, target);
        }
        if (source.type() instanceof ArrayType) {
            return byOperator(span, target, BoundNodes.retype(source, types().array(element)), target);
        }
        NamedType from = (NamedType) source.type();
        TypeSymbol given =
                from.is(SpecialType.STRING) ? element : from.typeArguments().getFirst();
        Expr readOnly = Types.is(from, Types.READ_ONLY_SPAN, 1)
                ? source
                : byOperator(span, from, source, types().generic(Types.READ_ONLY_SPAN, given));
        return given.isSameAs(element)
                ? readOnly
                : BoundNodes.call(span, null, target.method("CastUp", 1).construct(List.of(given)), readOnly);
    }

    private static Expr byOperator(Span span, NamedType owner, Expr source, TypeSymbol result) {
        for (MethodSymbol operator : owner.methods("op_Implicit")) {
            if (operator.returnType().isSameAs(result)
                    && operator.parameters().getFirst().type().isSameAs(source.type())) {
                return BoundNodes.call(span, null, operator, source);
            }
        }
        throw new IllegalStateException("the library lacks a conversion from " + source.type() + " to " + result);
    }
}
