package varsharp.trace.lives;

import varsharp.api.Event;
import varsharp.api.HolderPath;
import varsharp.api.Moment;
import varsharp.api.Why;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Route;
import varsharp.trace.paths.PathWords;
import varsharp.trace.paths.Worded;

/** Says how an object or a variable ended. */
final class Ends {
    /** Stands for the object itself where the slot of a variable is expected. */
    static final int WHOLE = Integer.MIN_VALUE;

    private Ends() {}

    /** Good at any later time, since nothing changes what has died. */
    static Why.End of(HeapNode node, int slot, Moment at, Event.Reason reason, PathWords wording) {
        Route route = node.lastRoute;
        HolderPath path = route == null || reason == Event.Reason.SCOPE
                ? null
                : path(route, node, slot, wording).path();
        return new Why.End(at, reason, path != null && path.links().size() > 1 ? path : null);
    }

    static Worded path(Route route, HeapNode node, int slot, PathWords wording) {
        return slot == WHOLE ? wording.toObject(route, node) : wording.toVariable(route.through(node.container, slot));
    }
}
