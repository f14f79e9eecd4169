package varsharp.trace.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import varsharp.api.Moment;
import varsharp.runtime.Container;

/** Gives each node that a mark did not reach its last moment, and the way by which it was held until then. */
final class Burial {
    private final int mark;
    private final Deque<HeapNode> waiting = new ArrayDeque<>();
    private final Edges.Visitor follow = this::follow;
    private HeapNode holder;

    Burial(int mark) {
        this.mark = mark;
    }

    /** Gives the shown ones in the order of their deaths. */
    List<HeapNode> bury(List<HeapNode> dead) {
        // Latest first, so that each node is visited once, from the last dead node that held it.
        for (HeapNode origin : sorted(dead, true).reversed()) {
            if (origin.state != HeapNode.State.DEAD) {
                bury(origin, origin.lastHeld, Route.from(origin.finalDrop()));
            }
            while (!waiting.isEmpty()) {
                holder = waiting.poll();
                Edges.forEach(holder.container, follow);
            }
        }
        dead.removeIf(node -> node.shown == null);
        return sorted(dead, false);
    }

    private void follow(Container from, int slot, Container to) {
        HeapNode node = TracedHeap.peek(to);
        if (node != null && node.markedIn != mark && !node.isGone()) {
            boolean droppedToo = node.lastHeld.order() == holder.lastHeld.order() && node.finalDrop() != null;
            bury(node, holder.lastHeld, droppedToo ? Route.from(node.drop) : holder.lastRoute.through(from, slot));
        }
    }

    private void bury(HeapNode node, Moment lastHeld, Route route) {
        node.state = HeapNode.State.DEAD;
        node.lastHeld = lastHeld;
        node.lastRoute = route;
        node.referrers = null;
        waiting.add(node);
    }

    /**
     * A stable sort by the latest stamp. Sorting packed keys spares each comparison its visits to memory that has gone
     * cold.
     *
     * @param dropsLast whether, among those of one moment, the ones that a variable let go of come last
     */
    private static List<HeapNode> sorted(List<HeapNode> nodes, boolean dropsLast) {
        long[] keys = new long[nodes.size()];
        long base = nodes.isEmpty() ? 0 : nodes.getFirst().lastHeld.order();
        for (int i = 0; i < keys.length; i++) {
            HeapNode node = nodes.get(i);
            long rank = 2 * (node.lastHeld.order() - base) + (dropsLast && node.finalDrop() != null ? 1 : 0);
            keys[i] = rank << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        List<HeapNode> sorted = new ArrayList<>(keys.length);
        for (long key : keys) {
            sorted.add(nodes.get((int) key));
        }
        return sorted;
    }
}
