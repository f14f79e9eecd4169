package varsharp.trace.model;

import java.util.ArrayList;
import java.util.List;
import varsharp.runtime.Container;

/** A way through the heap, which ends by leaving a container through one of its slots. Routes share their starts. */
public final class Route {
    /** Of a route with more than twice as many edges, only this many at each end are ever looked at. */
    private static final int END = 32;

    /** The start of the routes whose first edge is a variable, and so names their root. */
    public static final Route FROM_VARIABLE = new Route(null, null);

    /** Null at the start. */
    public final Container container;

    public final int slot;

    /** Words for a root that is no variable, or null. */
    public final String origin;

    /** The lost reference that this starts from, or null. */
    public final Drop drop;

    private final Route previous;
    private final int length;

    /** This route's first {@link #END} edges. */
    private final Route head;

    private Route(String origin, Drop drop) {
        this.container = null;
        this.slot = 0;
        this.origin = origin;
        this.drop = drop;
        this.previous = null;
        this.length = 0;
        this.head = this;
    }

    private Route(Route previous, Container container, int slot) {
        this.container = container;
        this.slot = slot;
        this.origin = previous.origin;
        this.drop = previous.drop;
        this.previous = previous;
        this.length = previous.length + 1;
        this.head = length <= END ? this : previous.head;
    }

    public static Route from(String origin) {
        return new Route(origin, null);
    }

    /** The drop is null if the program has no name for what let go. */
    static Route from(Drop drop) {
        return new Route(null, drop == null ? Drop.UNNAMED : drop);
    }

    public Route through(Container next, int nextSlot) {
        return new Route(this, next, nextSlot);
    }

    public int length() {
        return length;
    }

    public boolean follows(Route other) {
        return previous == other;
    }

    /** The edges in order, each as the route that it ends. The middle of a long route is left out. */
    public List<Route> edges() {
        List<Route> edges = new ArrayList<>();
        for (Route at = this; at.previous != null; ) {
            edges.add(at);
            at = edges.size() == END && at.length > END ? head : at.previous;
        }
        return edges.reversed();
    }
}
