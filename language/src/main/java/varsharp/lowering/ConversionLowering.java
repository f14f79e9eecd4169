package varsharp.lowering;

import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.nodes.Casts;
import varsharp.nodes.Conditional;
import varsharp.nodes.Decimals;
import varsharp.nodes.NumericConversion;
import varsharp.nodes.Tests;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;

/** Predefined conversions and type tests, chosen from the closed types. */
final class ConversionLowering {
    private final Lowering lowering;

    ConversionLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    ValueNode convert(Expr.Convert conversion) {
        ValueNode operand = lowering.value(conversion.operand());
        return convert(
                operand,
                lowering.typeOf(conversion.operand()),
                lowering.typeOf(conversion),
                conversion.checked(),
                conversion.span());
    }

    ValueNode toObject(ValueNode value, RuntimeType type, Span span) {
        return convert(value, type, lowering.program.types().special(SpecialType.OBJECT), false, span);
    }

    ValueNode convert(ValueNode value, RuntimeType from, RuntimeType to, boolean checked, Span span) {
        if (from == to) {
            return value;
        }
        boolean mayBeNull = from.isNullable() || !from.isValueType();
        if (mayBeNull && (to.isNullable() || (from.isNullable() && !to.isValueType()))) {
            return keepingNull(value, from, to, checked, span);
        }
        if (from.isNullable()) {
            return convert(Nodes.unwrap(new Casts.Present(value), from.element()), from.element(), to, checked, span);
        }
        if (to.isNullable()) {
            return Nodes.wrap(convert(value, from, to.element(), checked, span));
        }
        if (from.isValueType()) {
            return to.isValueType()
                    ? numeric(value, from, to, checked)
                    : downcast(lowering.announce(new Casts.MakeBox(from, value), span), from, to);
        }
        return to.isValueType() ? Nodes.copy(new Casts.Unbox(to, value), to) : downcast(value, from, to);
    }

    private ValueNode keepingNull(ValueNode value, RuntimeType from, RuntimeType to, boolean checked, Span span) {
        Steps steps = new Steps(lowering);
        Supplier<ValueNode> kept = steps.keep(value);
        ValueNode converted = convert(present(kept.get(), from), underlying(from), underlying(to), checked, span);
        return steps.then(new Conditional(new Tests.IsNull(kept.get()), Nodes.nothing(), Nodes.wrap(converted)));
    }

    private static RuntimeType underlying(RuntimeType type) {
        return type.isNullable() ? type.element() : type;
    }

    private static ValueNode present(ValueNode value, RuntimeType type) {
        return type.isNullable() ? Nodes.unwrap(value, type.element()) : value;
    }

    private static ValueNode downcast(ValueNode value, RuntimeType from, RuntimeType to) {
        return from.symbol() instanceof PseudoType || from.isSubtypeOf(to) ? value : new Casts.Downcast(to, value);
    }

    private static ValueNode numeric(ValueNode value, RuntimeType from, RuntimeType to, boolean checked) {
        if (from.special() == to.special()) {
            return value;
        }
        if (from.isDecimal() || to.isDecimal()) {
            return new Decimals.Conversion(from, to, value);
        }
        boolean fillsItsKind =
                to.kind() == Kind.LONG || to.special() == SpecialType.INT || to.special() == SpecialType.UINT;
        return !checked && from.kind() == to.kind() && fillsItsKind
                ? value
                : new NumericConversion(from, to, checked, value);
    }

    ValueNode as(Expr.As test) {
        Steps steps = new Steps(lowering);
        RuntimeType from = lowering.typeOf(test.operand());
        RuntimeType to = lowering.typeOf(test);
        Supplier<ValueNode> operand = steps.keep(lowering.value(test.operand()));
        ValueNode narrowed = narrow(operand.get(), from, to, test.span());
        return steps.then(
                narrowed == null
                        ? Nodes.nothing()
                        : new Conditional(hasType(operand.get(), from, to), narrowed, Nodes.nothing()));
    }

    /** Whether a value, whose evaluation has no effect, is not null and has the type. */
    ValueNode hasType(ValueNode value, RuntimeType from, RuntimeType to) {
        boolean always = underlying(from).isSubtypeOf(underlying(to));
        if (from.isValueType()) {
            return always && from.isNullable() ? Nodes.isNotNull(value) : Nodes.truth(always);
        }
        return always ? Nodes.isNotNull(value) : new Casts.Is(underlying(to), value);
    }

    /** Converts a value that has passed {@link #hasType}; null if none can. */
    ValueNode narrow(ValueNode value, RuntimeType from, RuntimeType to, Span span) {
        if (!from.isValueType() && !to.isValueType()) {
            return value;
        }
        if (from.isValueType() && !underlying(from).isSubtypeOf(underlying(to))) {
            return null;
        }
        return convert(present(value, from), underlying(from), to, false, span);
    }
}
