package varsharp.trace.model;

import varsharp.api.Holder;
import varsharp.runtime.Slot;

/**
 * The loss of a reference from a variable, or from a library object. It keeps nothing of the program's heap alive.
 *
 * @param slot the variable; for a library object, the variable that it was last read from, or null
 * @param index the slot's number
 */
public record Drop(Kind kind, Holder holder, Slot slot, int index, long step) {
    /** That of a temporary, or of the runtime. */
    static final Drop UNNAMED = new Drop(Kind.UNNAMED, null, null, 0, 0);

    /** What lost the reference. */
    public enum Kind {
        VARIABLE,
        COLLECTION,
        LIBRARY_OBJECT,
        UNNAMED
    }
}
