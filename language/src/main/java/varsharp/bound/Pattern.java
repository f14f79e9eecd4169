package varsharp.bound;

import java.util.List;
import varsharp.api.Span;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;

/** A pattern as a tree of tests on temporaries. */
public sealed interface Pattern {
    Span span();

    /** Matches everything. */
    record Any(Span span) implements Pattern {}

    /**
     * A constant, null or relational pattern. The condition is the test to run; the other components say what it means,
     * for finding the cases that are covered.
     */
    record Compare(Span span, LocalSymbol input, BinaryOperator operator, Constant constant, Expr condition)
            implements Pattern {}

    /** Matches if the input is not null and has the type of the temporary {@code narrowed}, which receives it. */
    record TypeTest(Span span, LocalSymbol input, LocalSymbol narrowed) implements Pattern {}

    /**
     * Always matches, and evaluates an effect that fills the temporaries: an assignment from a property or field, or a
     * call of {@code Deconstruct}.
     */
    record Fetch(Span span, List<LocalSymbol> temporaries, Expr effect) implements Pattern {}

    /** Always matches, and assigns a pattern variable. */
    record Bind(Span span, LocalSymbol variable, LocalSymbol input) implements Pattern {}

    /** Matches if all the parts do, in order; later parts use the temporaries of earlier ones. */
    record All(Span span, List<Pattern> parts) implements Pattern {}

    record Either(Span span, Pattern left, Pattern right) implements Pattern {}

    record Not(Span span, Pattern operand) implements Pattern {}
}
