package varsharp.binding.context;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.resolution.Operand;
import varsharp.symbols.EventSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Identifier;

/** What an expression means before its context has said what it needs. Only a {@link Value} is a finished node. */
public sealed interface Term
        permits Term.Value,
                Term.Container,
                Term.TypeOrValue,
                Term.Event,
                Term.Methods,
                Term.TupleLiteral,
                Term.Pending,
                UnboundLambda {
    Span span();

    /** How resolution sees this term, once it is known to be readable. */
    default Operand operand() {
        return Operand.of(PseudoType.ERROR);
    }

    /** Null for a term that has no type of its own. */
    default TypeSymbol type() {
        return operand().type();
    }

    default boolean isError() {
        return type() != null && Types.containsError(type());
    }

    default boolean isNullable() {
        return type() != null && type().isNullable();
    }

    default boolean isVoid() {
        return type() != null && type().isVoid();
    }

    default boolean isNull() {
        return operand() == Operand.Bare.NULL;
    }

    /** The type, or words for a term without one, for use in a message. */
    default Object description() {
        return switch (operand()) {
            case Operand typed when typed.type() != null -> typed.type();
            case Operand.Bare bare ->
                switch (bare) {
                    case NULL -> PseudoType.NULL;
                    case DEFAULT -> PseudoType.DEFAULT;
                    case THROW -> PseudoType.THROW;
                    case NEW, OUT_VARIABLE -> PseudoType.TARGET_TYPED;
                };
            case Operand.MethodGroup _ -> PseudoType.METHOD_GROUP;
            case Operand.Lambda _ -> PseudoType.LAMBDA;
            case Operand.Tuple _ -> "tuple without a type";
            default -> PseudoType.TARGET_TYPED;
        };
    }

    static Term of(Expr expr) {
        return new Value(expr);
    }

    static List<Operand> operands(List<Term> terms) {
        List<Operand> operands = new ArrayList<>(terms.size());
        for (Term term : terms) {
            operands.add(term.operand());
        }
        return operands;
    }

    /** An expression with a type. */
    record Value(Expr expr) implements Term {
        @Override
        public Span span() {
            return expr.span();
        }

        @Override
        public Operand operand() {
            return new Operand.Typed(expr.type(), BoundNodes.constantOf(expr));
        }
    }

    /** A type or a namespace. */
    record Container(Span span, Symbol symbol) implements Term {}

    /** A name before a dot that means both a value and that value's type, as in {@code Color Color}. */
    record TypeOrValue(Span span, TypeSymbol named, Supplier<Term> value) implements Term {}

    /** An event, which is its field unless {@code +=} or {@code -=} follows. */
    record Event(Span span, Span nameSpan, Expr receiver, EventSymbol event, boolean viaBase) implements Term {}

    /** A method group. It has no methods of its own when only extension methods can be meant. */
    record Methods(Span span, Identifier name, Receiver receiver, List<MethodSymbol> all, Operand.MethodGroup operand)
            implements Term {}

    /** The type is null unless every element has one. */
    record TupleLiteral(Span span, NamedType type, List<Term> elements, List<String> names) implements Term {
        @Override
        public Operand operand() {
            return new Operand.Tuple(type, operands(elements));
        }
    }

    /**
     * An expression that takes its type from its context. It is finished exactly once, with the error type if the
     * context has failed.
     *
     * @param reportTypeless reports that the context gives no type
     */
    record Pending(Span span, Operand operand, Runnable reportTypeless, Function<TypeSymbol, Expr> finish)
            implements Term {}
}
