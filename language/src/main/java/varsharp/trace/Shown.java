package varsharp.trace;

import java.util.List;
import java.util.function.Consumer;
import varsharp.api.Event;
import varsharp.api.Holder;
import varsharp.api.Span;

/** The part of a container that traces show. */
final class Shown {
    private static final ShownVariable[] NO_CELLS = {};

    /** For the variables of a scope that nothing captures, this is their frame. */
    final Holder holder;

    /** By slot, with null for what is hidden. A long array has one cell for all its elements. */
    ShownVariable[] cells = NO_CELLS;

    /** For a single delegate, its code in words. */
    String code;

    /** For a frame, where it was last suspended; or null. */
    Span suspendedAt;

    /** The variables that a delegate uses; for a frame, those of the delegate that it was called through. */
    List<Capture.Use> uses = List.of();

    /** The last contents that were reported. */
    List<Event.Contents.Row> rows = List.of();

    /** For a closure, how its scope was left; null until it has been. */
    ScopeExit exit;

    /** Whether the object's finalizer has run and has not made it reachable again. */
    boolean finalized;

    /** Whether the variables have all been reported ended. */
    boolean ended;

    Shown(Holder holder) {
        this.holder = holder;
    }

    /** Visits every variable, each struct before its fields. */
    void forEachCell(Consumer<ShownVariable> action) {
        for (ShownVariable cell : cells) {
            if (cell != null) {
                cell.forEach(action);
            }
        }
    }
}
