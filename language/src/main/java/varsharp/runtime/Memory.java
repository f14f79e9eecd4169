package varsharp.runtime;

import varsharp.api.Span;

/** Performs each read and write of an observed program, the library's included. A scheduler may switch threads here. */
public interface Memory {
    /** Every access is one step. */
    Memory PLAIN = new Memory() {};

    /** The variable's value; for a struct, a copy that has no owner. */
    default Object read(Execution execution, Container container, int slot, Span at) {
        return execution.stores().load(container, slot);
    }

    default void write(Execution execution, Container container, int slot, Object value, Span at) {
        execution.stores().store(container, slot, value);
    }

    /**
     * A pass of a loop or of a backward goto is about to start, before its condition.
     *
     * @param loop stands for the loop in the source
     * @param first whether the loop has just been entered; always true for {@code foreach}, which cannot spin
     */
    default void loopHead(Execution execution, Object loop, boolean first) {}
}
