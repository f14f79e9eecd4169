package varsharp.trace.lives;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.HolderPath;
import varsharp.api.Why;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Route;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.paths.Root;
import varsharp.trace.paths.Scene;
import varsharp.trace.paths.Walk;
import varsharp.trace.paths.Worded;

/** Answers for subjects at one moment. */
final class Answers {
    private static final int MOST_PATHS = 5;
    private static final int MOST_OTHER_PATHS = 3;

    /** How many roots and slots the searches for further paths may look at in all. */
    private static final long BUDGET = 1_000_000;

    private final Scene scene;
    private final IdentityHashMap<HeapNode, Why.End> ends;
    private final Map<SlotKey, Container> cleared;
    private final List<Root> lasting;
    private long spent;

    /**
     * Answers from what an inquiry has gathered.
     *
     * @param ends the subjects' scopes that have ended, without their last holders
     * @param cleared what each variable referred to before it was last set to null
     */
    Answers(Scene scene, IdentityHashMap<HeapNode, Why.End> ends, Map<SlotKey, Container> cleared) {
        this.cleared = cleared;
        this.scene = scene;
        this.ends = ends;
        this.lasting = scene.roots().stream()
                .filter(root -> root.kind().compareTo(Root.Kind.RUNTIME) <= 0)
                .toList();
    }

    Why.Answer about(Followed subject) {
        HeapNode node = subject.node();
        Why.End end = end(node);
        List<HolderPath> paths = new ArrayList<>();
        Set<SlotKey> cuts = new HashSet<>();
        if (end != null) {
            end = Ends.of(node, subject.slot(), end.at(), end.reason(), scene.wording());
        } else {
            for (Route route : routes(subject)) {
                Worded worded = Ends.path(route, node, subject.slot(), scene.wording());
                paths.add(worded.path());
                cuts.add(worded.cut());
            }
        }
        List<HolderPath> others = end != null || cuts.contains(null) ? List.of() : otherPaths(subject, cuts);
        Why.Kind kind = !subject.isVariable()
                ? Why.Kind.OBJECT
                : node.is(Layout.Role.STATICS) ? Why.Kind.STATIC : Why.Kind.VARIABLE;
        return new Why.Answer(
                subject.of(), subject.name(), kind, subject.created(), paths, others, end, referent(subject));
    }

    private Why.End end(HeapNode node) {
        if (ends.containsKey(node) || node.state != HeapNode.State.DEAD) {
            return ends.get(node);
        }
        return new Why.End(node.lastHeld, node.shown.reason(), null);
    }

    /** A variable that is a root needs no other reason. */
    private List<Route> routes(Followed subject) {
        List<Route> routes = scene.isRoot(subject.node()) ? List.of(Route.FROM_VARIABLE) : scene.routes(subject.node());
        return routes.subList(0, Math.min(routes.size(), MOST_PATHS));
    }

    /** A cure that leaves another way to the subject would be half an answer, so the cures are tried. */
    private List<HolderPath> otherPaths(Followed subject, Set<SlotKey> cuts) {
        List<HolderPath> others = new ArrayList<>();
        while (others.size() < MOST_OTHER_PATHS && spent < BUDGET && !cuts.contains(null)) {
            Walk walk = scene.newWalk();
            walk.from(lasting, (from, slot, _) -> !cuts.contains(new SlotKey(from, slot)));
            spent += 1 + walk.work();
            Route route = walk.route(subject.node());
            if (route == null) {
                break;
            }
            Worded worded = Ends.path(route, subject.node(), subject.slot(), scene.wording());
            if (!cuts.add(worded.cut())) {
                break;
            }
            others.add(worded.path());
        }
        return others;
    }

    /** Whoever asks about a variable often means its object. */
    private Why.Answer referent(Followed subject) {
        if (!subject.isVariable()) {
            return null;
        }
        Object content = subject.node().container.get(subject.slot());
        if (!((content != null ? content : cleared.get(new SlotKey(subject.node().container, subject.slot())))
                instanceof Container object)) {
            return null;
        }
        HeapNode node = TracedHeap.peek(object);
        boolean shown = node != null && node.container == object && node.shown != null && object.type() != null;
        return shown ? about(Followed.object(subject.of(), node)) : null;
    }
}
