package varsharp.trace.paths;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import varsharp.runtime.Container;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Route;
import varsharp.trace.model.TracedHeap;

/** Goes forwards from roots, breadth first, and keeps the first route to each node. */
public final class Walk {
    /** Says which references may be followed. */
    @FunctionalInterface
    public interface Passage {
        Passage OPEN = (_, _, _) -> true;

        boolean allows(Container from, int slot, HeapNode to);
    }

    private final TracedHeap heap;
    private final Roots roots;
    private final IdentityHashMap<HeapNode, Route> routes = new IdentityHashMap<>();
    private long work;

    public Walk(TracedHeap heap, Roots roots) {
        this.heap = heap;
        this.roots = roots;
    }

    /** Whether a reference to a node holds it. A call in progress, and its plain variables, hold themselves. */
    static boolean isHeld(HeapNode node, Roots roots) {
        return !node.isGone() && !(node.plan.isOnStack() && roots.isRoot(node));
    }

    /** Whether an activation is running, or is the entry point's. */
    public boolean isInProgress(HeapNode activation) {
        return roots.isInProgress(activation);
    }

    /** Null if the node has not been reached. */
    public Route route(HeapNode node) {
        return routes.get(node);
    }

    /** How many roots, nodes and slots have been looked at. */
    public long work() {
        return work;
    }

    /** Goes on from more roots, and gives the nodes that only they have reached, nearest first. */
    public List<HeapNode> from(List<Root> more, Passage passage) {
        List<HeapNode> reached = new ArrayList<>();
        for (Root root : more) {
            work += root.starts().size();
            for (Root.Start start : root.starts()) {
                Route route = start.route();
                HeapNode target = heap.node(start.target());
                if (isNew(target) && (route.length() == 0 || passage.allows(route.container, route.slot, target))) {
                    routes.put(target, route);
                    reached.add(target);
                }
            }
        }
        for (int next = 0; next < reached.size(); next++) {
            Route route = routes.get(reached.get(next));
            work += 1
                    + Edges.forEach(reached.get(next).container, (from, slot, to) -> {
                        HeapNode target = heap.node(to);
                        if (isNew(target) && passage.allows(from, slot, target)) {
                            routes.put(target, route.through(from, slot));
                            reached.add(target);
                        }
                    });
        }
        return reached;
    }

    private boolean isNew(HeapNode node) {
        return !routes.containsKey(node) && isHeld(node, roots);
    }
}
