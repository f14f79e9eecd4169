package varsharp.trace.paths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Execution;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Heap;
import varsharp.runtime.Layout;
import varsharp.runtime.Program;
import varsharp.runtime.Slots;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.Route;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;

/** Tells a run's roots apart, and has words for those that are no variables. */
public final class Roots {
    private static final String PENDING = "the runtime's pending work";
    static final String FINALIZER_QUEUE = "the finalizer queue";

    private final Program program;

    /** The entry point's activation. Its variables are roots even while it is suspended at an await. */
    private HeapNode entry;

    private Slots entryScope;

    public Roots(Program program) {
        this.program = program;
    }

    public void noteCall(HeapNode activation) {
        if (entry == null
                && activation.plan.function.definition() == program.entryPoint().definition()) {
            entry = activation;
        }
    }

    public boolean isEntry(HeapNode activation) {
        return activation == entry;
    }

    /** Notes a record of a call's outermost scope. */
    public void noteOutermost(HeapNode activation, Slots record) {
        entryScope = activation == entry ? record : entryScope;
    }

    /** Whether a record is that of the entry point's outermost scope. */
    public boolean isEntryScope(Slots record) {
        return record == entryScope;
    }

    /** Whether a node is a set of statics, a call in progress, or an open scope of such a call. */
    public boolean isRoot(HeapNode node) {
        return isInProgress(node)
                || node.is(Layout.Role.STATICS)
                || (node.state == HeapNode.State.OPEN && node.frame != null && isInProgress(node.frame));
    }

    /** Whether a slot of a root is one that the program can name. */
    public static boolean isVariable(HeapNode root, SlotKey slot) {
        return slot.slot() != Container.DEPENDENTS
                && !slot.description().isHidden()
                && (root.plan.isShownCode || root.is(Layout.Role.STATICS));
    }

    /** Words for a root, for when it is not left through a variable; null if the node is no root. */
    public String origin(HeapNode node) {
        if (node.is(Layout.Role.STATICS)) {
            return "the runtime";
        }
        if (isRoot(node)) {
            return node.plan.isShownCode
                    ? "a value in use in " + Names.withArticle(node.plan.name)
                    : "a call of the library";
        }
        Execution execution = program.execution();
        for (GuestThread thread : execution.guests().liveThreads()) {
            if (thread.activations().isEmpty() && thread.pinned().contains(node.container)) {
                return PENDING;
            }
        }
        return node.container instanceof Slots slots
                        && execution.collector().finalizable().contains(slots)
                ? FINALIZER_QUEUE
                : null;
    }

    /** All that refer to anything, in the order of their kinds. {@code inUse} is what only Java's stack holds. */
    public List<Root> all(TracedHeap heap, List<Container> inUse) {
        Execution execution = program.execution();
        Set<Object> pending = Collections.newSetFromMap(new IdentityHashMap<>());
        for (GuestThread thread : execution.guests().liveThreads()) {
            pending.addAll(thread.activations().isEmpty() ? thread.pinned() : List.of());
        }
        Set<HeapNode> nodes = new LinkedHashSet<>();
        if (entry != null && !entry.isGone()) {
            nodes.add(entry);
        }
        Heap.forEachRoot(execution, root -> nodes.add(heap.node(root)));
        inUse.forEach(root -> nodes.add(heap.node(root)));
        List<Root> roots = new ArrayList<>();
        for (HeapNode node : nodes) {
            if (isRoot(node)) {
                addSlots(node, heap, roots);
            } else if (execution.identities().isKept(node.container)) {
                roots.add(whole(
                        Root.Kind.RUNTIME,
                        node.container instanceof ArrayObject
                                ? "the program's constant data"
                                : "the compiler's cache of delegates",
                        node.container));
            } else if (!node.isGone()) {
                roots.add(
                        pending.contains(node.container)
                                ? whole(Root.Kind.RUNTIME, PENDING, node.container)
                                : whole(Root.Kind.IN_USE, "a value in use", node.container));
            }
        }
        for (Slots waiting : execution.collector().finalizable()) {
            roots.add(whole(Root.Kind.FINALIZER, FINALIZER_QUEUE, waiting));
        }
        roots.sort(Comparator.comparing(Root::kind));
        return roots;
    }

    boolean isInProgress(HeapNode node) {
        return node.state == HeapNode.State.RUNNING || (node == entry && !node.isGone());
    }

    private static Root whole(Root.Kind kind, String origin, Container target) {
        return new Root(kind, null, List.of(new Root.Start(Route.from(origin), target)));
    }

    private void addSlots(HeapNode node, TracedHeap heap, List<Root> roots) {
        for (int i = 0; i < node.container.size(); i++) {
            if (node.container.get(i) instanceof Slots record && record.type() == null) {
                HeapNode scope = heap.node(record);
                if (scope.frame == node && scope.state == HeapNode.State.OPEN) {
                    addSlots(scope, heap, roots);
                    continue;
                }
            }
            SlotKey slot = new SlotKey(node.container, i);
            boolean named = isVariable(node, slot);
            String declared = node.is(Layout.Role.STATICS) ? node.plan.outline.nameOf(i) : null;
            Route start = named ? Route.FROM_VARIABLE : Route.from(declared != null ? declared : origin(node));
            List<Root.Start> starts = new ArrayList<>(1);
            Edges.forEachIn(
                    node.container, i, (from, at, to) -> starts.add(new Root.Start(start.through(from, at), to)));
            if (!starts.isEmpty()) {
                roots.add(new Root(kind(node, named), named ? slot : null, starts));
            }
        }
    }

    private Root.Kind kind(HeapNode node, boolean named) {
        if (named) {
            return node.frame != null && node.frame == entry ? Root.Kind.ENTRY_VARIABLE : Root.Kind.VARIABLE;
        }
        return node.is(Layout.Role.STATICS) ? Root.Kind.RUNTIME : Root.Kind.IN_USE;
    }
}
