package varsharp.api;

import java.util.List;

/**
 * A value as it was at one moment.
 *
 * @param text null for a variable that is unassigned
 * @param refs the shown objects that it refers to
 * @param fields for a struct, the values of its shown fields
 * @param string in a trace with {@link EventKind#CONTENTS}, a number that tells string objects apart; otherwise 0
 */
public record Value(String text, List<Holder> refs, List<Value> fields, long string) {
    public static final Value UNASSIGNED = plain(null);
    public static final Value NULL = plain("null");

    /** That of a ref variable that names no storage. */
    public static final Value NULL_REF = plain("ref null");

    public Value(String text, List<Holder> refs, List<Value> fields) {
        this(text, refs, fields, 0);
    }

    public static Value plain(String text) {
        return new Value(text, List.of(), List.of());
    }

    public static Value reference(String text, Holder target) {
        return new Value(text, List.of(target), List.of());
    }
}
