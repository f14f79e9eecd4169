package varsharp.trace.paths;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Referrers;
import varsharp.trace.model.Route;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;

/**
 * One reference of a route.
 *
 * @param levels the slot of the node that has it, and then each struct field inside that slot
 * @param afterGap whether edges are left out before this one
 */
record Edge(HeapNode node, List<SlotKey> levels, boolean afterGap) {
    static List<Edge> of(Route route) {
        List<Edge> edges = new ArrayList<>();
        Route previous = null;
        for (Route each : route.edges()) {
            List<SlotKey> levels = new ArrayList<>(List.of(new SlotKey(each.container, each.slot)));
            while (levels.getFirst().container() instanceof Slots struct && struct.owner() != null) {
                levels.addFirst(new SlotKey(struct.owner(), struct.ownerSlot()));
            }
            edges.add(new Edge(TracedHeap.peek(each.container), levels, previous != null && !each.follows(previous)));
            previous = each;
        }
        return edges;
    }

    int index() {
        return levels.getFirst().slot();
    }

    Slot slot() {
        return levels.getFirst().description();
    }

    /** The slot that holds the reference itself. */
    SlotKey reference() {
        return levels.getLast();
    }

    Object target() {
        return reference().container().edge(reference().slot());
    }

    Span madeAt() {
        return Referrers.madeAt(reference().container(), reference().slot());
    }

    /** Whether this could be part of the storage of a collection. */
    boolean isLibraryStorage() {
        return node.container instanceof ArrayObject
                || (node.is(Layout.Role.OBJECT) && index() != Container.DEPENDENTS && slot().isHidden());
    }
}
