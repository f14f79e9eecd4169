package varsharp.trace.paths;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.HolderPath;
import varsharp.trace.model.Clock;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Referrers;
import varsharp.trace.model.Route;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;

/**
 * Finds what holds a node while the program runs, by searching back along its referrers. All searches together may take
 * only as long as the run itself has, which keeps tracing linear; one that runs out gives the end of the route.
 */
public final class HolderSearch {
    private static final int FREE_STEPS = 64;
    private static final int STEPS_PER_MOMENT = 8;

    private final Roots roots;
    private final Clock clock;
    private long spent;
    private int search;

    /** A path that starts at {@code node} and leaves it through {@code slot}; both others are null at its end. */
    private record Way(HeapNode node, HeapNode.Referrer slot, Way rest) {}

    public HolderSearch(Roots roots, Clock clock) {
        this.roots = roots;
        this.clock = clock;
    }

    /** Whether a route from a root was found. */
    public boolean isRooted(HeapNode node) {
        Route found = find(node, null, null);
        return found != null && !HolderPath.GAP.equals(found.origin);
    }

    /** Null if nothing holds the node. {@code extraRoot}, which may be null, counts as a root called {@code extraName}. */
    public Route find(HeapNode target, HeapNode extraRoot, String extraName) {
        search++;
        spent = Math.min(spent, clock.now().order() * STEPS_PER_MOMENT) - FREE_STEPS;
        List<Way> queue = new ArrayList<>(List.of(new Way(target, null, null)));
        target.searchedIn = search;
        Route unnamed = null;
        for (int next = 0; next < queue.size(); next++) {
            Way way = queue.get(next);
            boolean isRoot = roots.isRoot(way.node());
            if (isRoot
                    && way.slot() != null
                    && Roots.isVariable(way.node(), SlotKey.outermost(way.slot().container, way.slot().slot))) {
                return route(Route.FROM_VARIABLE, way);
            }
            String origin = unnamed != null ? null : way.node() == extraRoot ? extraName : roots.origin(way.node());
            unnamed = origin != null ? route(Route.from(origin), way) : unnamed;
            if (!isRoot && !enqueueReferrers(way, queue)) {
                return unnamed != null ? unnamed : route(Route.from(HolderPath.GAP), way);
            }
        }
        return unnamed;
    }

    private static Route route(Route start, Way first) {
        Route route = start;
        for (Way way = first; way.rest() != null; way = way.rest()) {
            route = route.through(way.slot().container, way.slot().slot);
        }
        return route;
    }

    /** False when there is no time left to search. */
    private boolean enqueueReferrers(Way way, List<Way> queue) {
        HeapNode.Referrer last = null;
        for (HeapNode.Referrer each = way.node().referrers; each != null; each = each.next) {
            if (!Referrers.stillRefers(each, way.node())) {
                Referrers.unlink(way.node(), last, each);
                continue;
            }
            if (++spent > clock.now().order() * STEPS_PER_MOMENT) {
                return false;
            }
            last = each;
            HeapNode source = TracedHeap.peek(each.container);
            if (source.searchedIn != search || roots.isRoot(source)) {
                source.searchedIn = search;
                queue.add(new Way(source, each, way));
            }
        }
        return true;
    }
}
