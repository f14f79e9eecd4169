package varsharp.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Exploration.Outputs;
import varsharp.explore.Footprint.Touch;
import varsharp.explore.StateGraph.Route;
import varsharp.scheduling.ThreadStep;

/** What a {@link StateSearch} knows so far. The graph holds only under the beliefs, so it is dropped when they change. */
final class Survey {
    final boolean ordersOutput;
    final Stride.Beliefs beliefs = new Stride.Beliefs();
    private final boolean isWeak;
    private final Set<List<Stride.Site>> probed = new HashSet<>();
    private final Deque<Route> probes = new ArrayDeque<>();
    private StateGraph graph = new StateGraph();
    private Outputs outputs = Outputs.ALL;
    private boolean isFresh = true;
    private boolean hasGivenUp;

    Survey(boolean ordersOutput, boolean isWeak) {
        this.ordersOutput = ordersOutput;
        this.isWeak = isWeak;
    }

    StateGraph graph() {
        return graph;
    }

    /** Whether no execution has run under the present beliefs. */
    boolean isFresh() {
        return isFresh;
    }

    /** An execution starts; tells whether it is the first under the present beliefs. */
    boolean begin() {
        boolean wasFresh = isFresh;
        isFresh = false;
        return wasFresh;
    }

    void startOver() {
        graph = new StateGraph();
        probes.clear();
        probed.clear();
        isFresh = true;
    }

    /** The program's future depends on something that is not in its states. */
    void giveUp() {
        hasGivenUp = true;
        startOver();
    }

    boolean hasGivenUp() {
        return hasGivenUp;
    }

    Outputs outputs() {
        return outputs;
    }

    void limitOutputs(Outputs limit) {
        outputs = limit.compareTo(outputs) > 0 ? limit : outputs;
    }

    /** Judges two touches of one resource by strides from one state, which the route runs one after the other. */
    void compare(Touch mine, Touch theirs, Supplier<Route> both) {
        if (!ordersOutput
                && mine.site().kind() == ThreadStep.Kind.OUTPUT
                && theirs.site().kind() == ThreadStep.Kind.OUTPUT) {
            limitOutputs(Outputs.ALL_UP_TO_ORDER);
        } else if (!mine.writes() && !theirs.writes()) {
            return;
        } else if (mine.isQuiet() || theirs.isQuiet()) {
            beliefs.competing.add(mine.site());
            beliefs.competing.add(theirs.site());
            startOver();
        } else if (mine.isPlain() || theirs.isPlain()) {
            if (!isFresh && probed.add(List.of(mine.site(), theirs.site()))) {
                probes.add(both.get());
                // Whether a racing read is torn or stale depends on the writes before it, which a state does not
                // remember.
                hasGivenUp |= isWeak || mine.isWide() || theirs.isWide();
            }
        }
    }

    boolean hasProbe() {
        return !probes.isEmpty();
    }

    Route takeProbe() {
        return probes.remove();
    }
}
