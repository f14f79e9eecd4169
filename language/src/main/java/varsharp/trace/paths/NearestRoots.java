package varsharp.trace.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import varsharp.runtime.Container;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Route;
import varsharp.trace.model.TracedHeap;

/** For every node at one moment, a shortest route from each of its nearest roots. */
public final class NearestRoots {
    private static final int MOST_ROOTS = 5;

    private final TracedHeap heap;
    private final Roots roots;
    private final IdentityHashMap<HeapNode, Arrival> arrivals = new IdentityHashMap<>();
    private final Walk runtime;
    private final Walk rest;

    /** One root's route to a node, and the arrivals there before it. */
    private record Arrival(HeapNode node, Root root, Route route, Arrival earlier, int count) {}

    public NearestRoots(TracedHeap heap, Roots roots, List<Root> all) {
        this.heap = heap;
        this.roots = roots;
        this.runtime = new Walk(heap, roots);
        this.rest = new Walk(heap, roots);
        spread(all.stream().filter(root -> root.kind().isVariable()).toList());
        runtime.from(ofKind(all, Root.Kind.RUNTIME), Walk.Passage.OPEN);
        for (Root.Kind kind : List.of(Root.Kind.IN_USE, Root.Kind.FINALIZER)) {
            rest.from(ofKind(all, kind), (_, _, to) -> !arrivals.containsKey(to));
        }
    }

    public static List<Root> ofKind(List<Root> all, Root.Kind kind) {
        return all.stream().filter(root -> root.kind() == kind).toList();
    }

    /** From the variables that hold a node; if there are none, the one from whatever else does. */
    public List<Route> routes(HeapNode node) {
        List<Route> routes = new ArrayList<>();
        for (Arrival each = arrivals.get(node); each != null; each = each.earlier()) {
            routes.addFirst(each.route());
        }
        Route other = runtime.route(node) != null ? runtime.route(node) : rest.route(node);
        return routes.isEmpty() && other != null ? List.of(other) : routes;
    }

    private void spread(List<Root> variables) {
        Deque<Arrival> waiting = new ArrayDeque<>();
        for (Root root : variables) {
            root.starts().forEach(start -> arrive(start.target(), root, start.route(), waiting));
        }
        while (!waiting.isEmpty()) {
            Arrival next = waiting.poll();
            Edges.forEach(
                    next.node().container,
                    (from, slot, to) -> arrive(to, next.root(), next.route().through(from, slot), waiting));
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing roots by their content would compare whole routes.
    private void arrive(Container target, Root root, Route route, Deque<Arrival> waiting) {
        HeapNode node = heap.node(target);
        Arrival latest = arrivals.get(node);
        if (!Walk.isHeld(node, roots) || (latest != null && latest.count() == MOST_ROOTS)) {
            return;
        }
        for (Arrival each = latest; each != null; each = each.earlier()) {
            if (each.root() == root) {
                return;
            }
        }
        Arrival arrival = new Arrival(node, root, route, latest, latest == null ? 1 : latest.count() + 1);
        arrivals.put(node, arrival);
        waiting.add(arrival);
    }
}
