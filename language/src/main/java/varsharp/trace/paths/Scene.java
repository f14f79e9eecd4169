package varsharp.trace.paths;

import java.util.List;
import varsharp.api.Moment;
import varsharp.runtime.Container;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Route;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Vocabulary;

/** The heap at one moment, for questions about what holds what. It is good until the program goes on. */
public final class Scene {
    private final Moment now;
    private final TracedHeap heap;
    private final Roots roots;
    private final List<Container> inUse;
    private final PathWords wording;
    private List<Root> all;
    private NearestRoots survey;

    /** {@code inUse} is what only Java's stack holds. */
    public Scene(Moment now, TracedHeap heap, Roots roots, List<Container> inUse, Vocabulary vocabulary) {
        this.now = now;
        this.heap = heap;
        this.roots = roots;
        this.inUse = inUse;
        this.wording = PathWords.thorough(vocabulary);
    }

    public Moment now() {
        return now;
    }

    public PathWords wording() {
        return wording;
    }

    /** The nodes that were alive at the last mark, and those made since. */
    public List<HeapNode> nodes() {
        return heap.nodes();
    }

    public boolean isRoot(HeapNode node) {
        return roots.isRoot(node);
    }

    /** In the order of their kinds. */
    public List<Root> roots() {
        all = all != null ? all : roots.all(heap, inUse);
        return all;
    }

    public List<Root> roots(Root.Kind kind) {
        return NearestRoots.ofKind(roots(), kind);
    }

    public Walk newWalk() {
        return new Walk(heap, roots);
    }

    /** A shortest route from each of a node's nearest roots. */
    public List<Route> routes(HeapNode node) {
        survey = survey != null ? survey : new NearestRoots(heap, roots, roots());
        return survey.routes(node);
    }

    /** Whether a slot of any container is a field-like event. */
    public static boolean isEvent(Container container, int slot) {
        return slot != Container.DEPENDENTS && Advice.isEvent(container.slot(slot));
    }
}
