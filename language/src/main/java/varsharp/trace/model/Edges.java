package varsharp.trace.model;

import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Heap;
import varsharp.runtime.Slots;

/** The references between containers. A struct counts as a part of the container that it is in. */
public final class Edges {
    /** Is given each slot that refers to a container. */
    @FunctionalInterface
    public interface Visitor {
        void visit(Container from, int slot, Container to);
    }

    private Edges() {}

    /** The container that a struct is inside, at any depth; any other container gives itself. */
    public static Container outermost(Container container) {
        Container outer = container;
        while (outer instanceof Slots slots && slots.owner() != null) {
            outer = slots.owner();
        }
        return outer;
    }

    /** Visits the references in a container and in the structs inside it, and gives the number of slots looked at. */
    public static int forEach(Container container, Visitor visitor) {
        if (container.dependents != null) {
            visitor.visit(container, Container.DEPENDENTS, container.dependents);
        }
        if (container instanceof ArrayObject && !(container instanceof ArrayObject.References)) {
            return 0;
        }
        int size = container.size();
        int scanned = size;
        for (int i = 0; i < size; i++) {
            scanned += forEachIn(container, i, visitor);
        }
        return scanned;
    }

    /** Likewise for one slot, which is not counted. */
    public static int forEachIn(Container container, int slot, Visitor visitor) {
        Container held = Heap.held(container.get(slot));
        if (held instanceof Slots struct && struct.owner() == container && struct.ownerSlot() == slot) {
            return forEach(struct, visitor);
        }
        if (held != null) {
            visitor.visit(container, slot, held);
        }
        return 0;
    }
}
