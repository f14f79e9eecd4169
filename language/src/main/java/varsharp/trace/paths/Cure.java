package varsharp.trace.paths;

import varsharp.trace.model.SlotKey;

/**
 * A way to break one link of a path.
 *
 * @param link the reference that it would remove
 */
public record Cure(Kind kind, String advice, SlotKey link) {
    /** Each is likelier than those before it to be the link that should not be there. */
    public enum Kind {
        SCOPE,
        VARIABLE,
        ITEM,
        QUERY,
        SUSPENDED,
        DECLARED,
        EVENT,
        SHARED_CLOSURE
    }
}
