package varsharp.runtime;

import varsharp.api.Span;

/** The part of an {@link Observer} that hears how the heap changes. */
public interface HeapObserver {
    /**
     * A new object, array, box or set of statics, before any initializer has run. Its struct
     * variables come with it. Struct values that belong to no variable are not announced.
     */
    default void allocate(Container container, Span at) {}

    /** Any slot that can hold a reference has changed, hidden ones and single fields of a struct write included. */
    default void replace(Container container, int slot, Object old, Object value) {}
}
