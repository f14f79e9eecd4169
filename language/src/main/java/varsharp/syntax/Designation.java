package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** The variables that a pattern or a declaration expression introduces. */
public sealed interface Designation extends Syntax {
    /** {@code x}. */
    record Single(Span span, Identifier name) implements Designation {}

    /** {@code _}. */
    record Discard(Span span) implements Designation {}

    /** {@code (a, _, (b, c))}. */
    record Parenthesized(Span span, List<Designation> elements) implements Designation {}
}
