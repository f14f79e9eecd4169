package varsharp.library.regex;

import java.util.List;

/** A parsed pattern. Groups go by their slots. */
sealed interface Term {
    int NO_GROUP = -1;
    int UNBOUNDED = Integer.MAX_VALUE;
    Term EMPTY = new Sequence(List.of());

    record Single(CharSet set) implements Term {}

    record Sequence(List<Term> parts) implements Term {}

    record Alternation(List<Term> branches) implements Term {}

    record Repeat(Term body, int min, int max, boolean lazy) implements Term {}

    /** A balancing group also takes the latest capture off {@code popped}, and may have no {@code slot} of its own. */
    record Capture(Term body, int slot, int popped) implements Term {}

    record Atomic(Term body) implements Term {}

    record Look(Term body, boolean behind, boolean negated) implements Term {}

    /** With {@code lenient}, as in ECMAScript, a group that has not matched counts as empty. */
    record Reference(int slot, boolean ignoresCase, boolean lenient) implements Term {}

    record Conditional(Term test, Term yes, Term no) implements Term {}

    /** The test of a conditional that asks whether a group has matched. */
    record Matched(int slot) implements Term {}

    /** The terms that match a position. */
    enum Anchor implements Term {
        START,
        END,
        END_OR_LAST_NEWLINE,
        LINE_START,
        LINE_END,
        PREVIOUS_END,
        BOUNDARY,
        NOT_BOUNDARY,
        ASCII_BOUNDARY,
        NOT_ASCII_BOUNDARY
    }
}
