package varsharp.trace.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.Heap;
import varsharp.runtime.Layout;
import varsharp.runtime.Slot;

/**
 * The program's heap, and the exact moment at which each part of it died, by the Merlin method. A node is stamped
 * whenever it loses a reference. After an occasional mark, a dead node's last moment is the latest stamp on it or on
 * any dead node that reaches it, since nothing changes a dead node's references.
 */
public final class TracedHeap {
    /** Closed nodes under newer ones are swept out while they are still in the processor's cache. */
    private static final int SWEEP_LENGTH = 1024;

    private final Clock clock;
    private final Plans plans;
    private final Deque<HeapNode> waiting = new ArrayDeque<>();
    private final Edges.Visitor release = this::release;
    private final List<HeapNode> unscanned = new ArrayList<>();
    private final Edges.Visitor link = this::link;
    private List<HeapNode> nodes = new ArrayList<>();
    private LibraryWork work;
    private int survivors;
    private int swept;
    private long slotsScanned;
    private int mark;
    private int initializers;

    public TracedHeap(Clock clock, Plans plans) {
        this.clock = clock;
        this.plans = plans;
    }

    /** A container's node, perhaps a dead one, or null if it has never had one. */
    public static HeapNode peek(Container container) {
        return (HeapNode) Edges.outermost(container).traceData;
    }

    /** What the program sees of a container, or null. */
    public static Shown shown(Container container) {
        HeapNode node = peek(container);
        return node == null ? null : node.shown;
    }

    /** The dead nodes that a container reaches through dead nodes, its own included. */
    public static List<HeapNode> deadFrom(Container start) {
        Set<HeapNode> found = new LinkedHashSet<>();
        List<Container> unvisited = new ArrayList<>(List.of(start));
        while (!unvisited.isEmpty()) {
            HeapNode node = peek(unvisited.removeLast());
            if (node != null && node.state == HeapNode.State.DEAD && found.add(node)) {
                Edges.forEach(node.container, (_, _, to) -> unvisited.add(to));
            }
        }
        return List.copyOf(found);
    }

    /** Says what the running thread's library code is working on, or null. */
    public void setWork(LibraryWork current) {
        work = current;
    }

    /** A type's static initializers start or end. */
    public void noteInitialization(boolean starts) {
        initializers += starts ? 1 : -1;
    }

    /** Notes a write that may make a node hold more than it did. */
    public void noteGrowth(HeapNode node) {
        node.isInitial &= initializers > 0;
    }

    public Plan plan(Container container) {
        return plans.of(container);
    }

    /** A container's live node, made now if it has none. */
    public HeapNode node(Container container) {
        HeapNode known = peek(container);
        if (known != null && known.state != HeapNode.State.DEAD) {
            return known;
        }
        HeapNode made = track(Edges.outermost(container));
        addReferrersFrom(made);
        return made;
    }

    /** A container's node, after noting references that were put in it unobserved. */
    public HeapNode scan(Container container) {
        HeapNode known = peek(container);
        if (known == null || known.state == HeapNode.State.DEAD) {
            return node(container);
        }
        addReferrersFrom(known);
        return known;
    }

    /** Notes that a value is reachable now, and may not be afterwards. */
    public void stamp(Object value) {
        Container held = Heap.held(value);
        if (held != null) {
            node(held).lastHeld = clock.now();
        }
    }

    /** Notes a store. The container is null for a root that is no slot. */
    public void replace(Container container, int slot, Object old, Object value) {
        Container lost = Heap.held(old);
        if (container == null) {
            stamp(lost);
            return;
        }
        if (lost != null) {
            release(container, slot, lost);
        }
        Container held = Heap.held(value);
        if (held != null) {
            HeapNode holder = node(container);
            holder.lastHeld = clock.now();
            addReferrer(node(held), holder, container, slot);
        }
    }

    /**
     * A scope or activation has been left for good. Most nodes end so, and it needs no mark to know it: what it held is
     * stamped at once, and it takes no further part.
     */
    public void close(HeapNode node) {
        node.state = HeapNode.State.CLOSED;
        Edges.forEach(node.container, release);
        while (nodes.size() > swept && nodes.getLast().state == HeapNode.State.CLOSED) {
            nodes.removeLast();
        }
        if (nodes.size() - swept > SWEEP_LENGTH) {
            nodes.subList(swept, nodes.size()).removeIf(each -> each.state == HeapNode.State.CLOSED);
            swept = nodes.size();
        }
    }

    /** The nodes that were alive at the last mark, and those made since, oldest first. */
    public List<HeapNode> nodes() {
        return nodes;
    }

    /** The nodes made since the last mark. */
    public int growth() {
        return nodes.size() - survivors;
    }

    /** About how much work the last mark was, in units that cost as much as one event. */
    public long markCost() {
        return survivors / 2 + slotsScanned / 16;
    }

    /** Finds the nodes that the roots no longer reach, and gives the shown ones in the order of their deaths. */
    public List<HeapNode> collect(Consumer<Consumer<Container>> roots) {
        markFrom(roots);
        List<HeapNode> alive = new ArrayList<>(survivors);
        List<HeapNode> dead = new ArrayList<>();
        for (HeapNode node : nodes) {
            if (node.state != HeapNode.State.CLOSED) {
                (node.markedIn == mark ? alive : dead).add(node);
            }
        }
        nodes = alive;
        survivors = alive.size();
        swept = survivors;
        List<HeapNode> ended = new Burial(mark).bury(dead);
        alive.forEach(Referrers::prune);
        return ended;
    }

    private void release(Container container, int slot, Container lost) {
        HeapNode node = node(lost);
        node.lastHeld = clock.now();
        HeapNode holder = peek(container);
        if (holder != null && holder.plan.isOnStack()) {
            Referrers.removeRecent(node, container, slot);
        }
        if (holder != null && slot != Container.DEPENDENTS && (holder.shown != null || !holder.plan.isOnStack())) {
            Drop drop = drop(
                    holder,
                    container == holder.container
                            ? slot
                            : SlotKey.outermost(container, slot).slot());
            node.drop = drop == null ? node.drop : drop;
        }
    }

    /** Null if the program has no name for what lost the reference. */
    private Drop drop(HeapNode holder, int index) {
        long step = clock.now().step();
        Slot slot = holder.container.slot(index);
        if (holder.shown != null && !slot.isHidden()) {
            boolean holds = !slot.isAlias() && !(holder.plan.isOnStack() && index == holder.plan.receiver);
            return holds ? new Drop(Drop.Kind.VARIABLE, holder.shown.holder, slot, index, step) : null;
        }
        HeapNode object = work != null && work.receiver().shown != null ? work.receiver() : holder;
        if (object.shown == null || holder.plan.isOnStack() || holder.plan.role == Layout.Role.STRUCT) {
            return null;
        }
        Drop.Kind kind = object.plan.outline.isCollection() ? Drop.Kind.COLLECTION : Drop.Kind.LIBRARY_OBJECT;
        return new Drop(kind, object.shown.holder, object.shown.readFrom, 0, step);
    }

    private void addReferrer(HeapNode target, HeapNode holder, Container container, int slot) {
        Span now = clock.now().span();
        if (holder.plan.isOnStack()) {
            target.referrers = new HeapNode.Referrer(container, slot, null, now, target.referrers);
        } else {
            Referrers.add(target, container, slot, now, work != null && work.isOnCollection() ? work : null);
        }
    }

    private HeapNode track(Container outermost) {
        HeapNode node = new HeapNode(outermost, plans.of(outermost), clock.now());
        node.isInitial = initializers > 0;
        outermost.traceData = node;
        nodes.add(node);
        return node;
    }

    private void addReferrersFrom(HeapNode start) {
        Edges.forEach(start.container, link);
        while (!unscanned.isEmpty()) {
            Edges.forEach(unscanned.removeLast().container, link);
        }
    }

    private void link(Container from, int slot, Container to) {
        HeapNode target = peek(to);
        if (target == null || target.state == HeapNode.State.DEAD) {
            target = track(Edges.outermost(to));
            unscanned.add(target);
        }
        addReferrer(target, peek(from), from, slot);
    }

    private void markFrom(Consumer<Consumer<Container>> roots) {
        mark++;
        slotsScanned = 0;
        roots.accept(this::reach);
        Edges.Visitor follow = (_, _, to) -> reach(to);
        while (!waiting.isEmpty()) {
            slotsScanned += Edges.forEach(waiting.pop().container, follow);
        }
    }

    private void reach(Container container) {
        HeapNode node = node(container);
        if (node.markedIn != mark) {
            node.markedIn = mark;
            node.lastHeld = clock.now();
            waiting.push(node);
        }
    }
}
