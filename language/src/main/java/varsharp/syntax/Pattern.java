package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** A pattern, after {@code is} or {@code case} or in a switch arm. Parentheses around a pattern leave no node. */
public sealed interface Pattern extends Syntax {
    /** {@code _}. Directly after {@code is} or {@code case}, it is a TypeOrConstant instead. */
    record Discard(Span span) implements Pattern {}

    /** An expression that cannot be a type. */
    record Constant(Span span, Expr value) implements Pattern {}

    /** A type that cannot be a constant. */
    record Type(Span span, TypeSyntax type) implements Pattern {}

    /** A name such as {@code A.B}, in both readings: only lookup can tell which is meant. */
    record TypeOrConstant(Span span, TypeSyntax type, Expr value) implements Pattern {}

    /** {@code T x}. */
    record Declaration(Span span, TypeSyntax type, Designation designation) implements Pattern {}

    /** {@code var x} or {@code var (a, b)}. */
    record Var(Span span, Designation designation) implements Pattern {}

    /** {@code T (positional) { properties } x}. Each part, the lists too, is null when it is not written. */
    record Recursive(
            Span span,
            TypeSyntax type,
            List<Subpattern> positional,
            Span positionalSpan,
            List<Subpattern> properties,
            Designation designation)
            implements Pattern {}

    /** {@code >= 5}. */
    record Relational(Span span, BinaryOperator operator, Expr value) implements Pattern {}

    /** {@code not p}. */
    record Not(Span span, Pattern operand) implements Pattern {}

    /** {@code p and q}. */
    record And(Span span, Pattern left, Pattern right) implements Pattern {}

    /** {@code p or q}. */
    record Or(Span span, Pattern left, Pattern right) implements Pattern {}

    /** The list pattern {@code [a, .., b] x}; the designation may be null. */
    record Sequence(Span span, List<Pattern> elements, Designation designation) implements Pattern {}

    /** {@code .. p} in a list pattern; the pattern may be null. */
    record Slice(Span span, Pattern pattern) implements Pattern {}

    /** {@code A.B: pattern}; the path is empty when no name is written. */
    record Subpattern(Span span, List<Identifier> path, Pattern pattern) implements Syntax {}
}
