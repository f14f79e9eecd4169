package varsharp.trace.lives;

import varsharp.api.Event;
import varsharp.api.Moment;
import varsharp.runtime.Container;
import varsharp.trace.model.HeapNode;
import varsharp.trace.paths.Scene;

/**
 * Is told of the life of each shown container: a scope, an object or a set of statics. Its variables share that life, so
 * this costs far less than events do. Ends come late, and in no particular order.
 */
public interface Chronicle {
    Chronicle NONE = new Chronicle() {};

    default void begin(HeapNode node) {}

    /** A variable begins after its scope has, as a ref local does when it is first bound. */
    default void beginLate(HeapNode scope, int slot) {}

    /** A slot that referred to an object has been set to null. */
    default void clear(Container container, int slot, Container object) {}

    default void end(HeapNode node, Moment at, Event.Reason reason) {}

    /** Whether the path to a closure is wanted as it is when its scope is left. */
    default boolean wantsHolder(HeapNode closure) {
        return false;
    }

    /** Whether to {@link #look} before a statement, at about this cost in nodes. */
    default boolean pausesAt(Moment statement, int cost) {
        return false;
    }

    /** Whether to {@link #look} just before the entry point returns, or where the run stops if it never does. */
    default boolean pausesAtEnd() {
        return false;
    }

    /** Whether every end before that moment must have been told by then, as it always is before a statement. */
    default boolean needsEnds() {
        return false;
    }

    default void look(Scene scene) {}

    /** The run is over. What is left of the heap is about to end with the reason {@code EXIT}. */
    default void exit(Scene scene) {}
}
