package varsharp.trace.model;

import java.util.IdentityHashMap;
import varsharp.display.Outlines;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.Slots;

/** Keeps the {@link Plan} of each layout that a run has met. */
public final class Plans {
    private final Outlines outlines;
    private final Names names;
    private final IdentityHashMap<Layout, Plan> known = new IdentityHashMap<>();

    public Plans(Outlines outlines, Names names) {
        this.outlines = outlines;
        this.names = names;
    }

    public Plan of(Container container) {
        if (!(container instanceof Slots slots)) {
            return Plan.NONE;
        }
        Plan plan = known.get(slots.layout());
        if (plan == null) {
            plan = new Plan(known.size(), slots.layout(), outlines.of(slots), names);
            known.put(slots.layout(), plan);
        }
        return plan;
    }
}
