package varsharp.trace.model;

import varsharp.runtime.Container;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;

/** Identifies a slot; containers are compared by identity. */
public record SlotKey(Container container, int slot) {
    /** The slot of the outermost container that this one is in: itself, unless it is a field of a struct. */
    public static SlotKey outermost(Container container, int slot) {
        return container instanceof Slots struct && struct.owner() != null
                ? outermost(struct.owner(), struct.ownerSlot())
                : new SlotKey(container, slot);
    }

    public Slot description() {
        return container.slot(slot);
    }

    // Written out because a record's generated methods are slow to link at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof SlotKey key && container == key.container && slot == key.slot;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(container) * 31 + slot;
    }
}
