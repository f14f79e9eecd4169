package varsharp.trace.paths;

import java.util.List;
import varsharp.runtime.Container;
import varsharp.trace.model.Route;
import varsharp.trace.model.SlotKey;

/**
 * One root, and what it refers to directly.
 *
 * @param variable null unless the root is a variable of the program
 */
public record Root(Kind kind, SlotKey variable, List<Start> starts) {
    /** In the order in which they make a good answer. */
    public enum Kind {
        /** A static, or a variable of a call other than the entry point's. */
        VARIABLE,
        ENTRY_VARIABLE,
        /** Lasting state of the runtime, such as a timer that is set. */
        RUNTIME,
        /** A value part-way through an expression, or in a call of the library. */
        IN_USE,
        FINALIZER;

        public boolean isVariable() {
            return this == VARIABLE || this == ENTRY_VARIABLE;
        }
    }

    /** The route ends in a reference to the target. */
    public record Start(Route route, Container target) {}
}
