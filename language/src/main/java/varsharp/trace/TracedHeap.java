package varsharp.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import varsharp.api.Moment;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Heap;
import varsharp.runtime.Slots;

/**
 * The program's heap, and the exact moment at which each part of it died, by the Merlin method. A node is stamped
 * whenever it loses a reference. After an occasional mark, a dead node's last moment is the latest stamp on it or on
 * any dead node that reaches it, since nothing changes a dead node's references.
 */
final class TracedHeap {
    private static final int FEW_REFERRERS = 8;

    private final Clock clock;
    private final Deque<HeapNode> waiting = new ArrayDeque<>();
    private final EdgeVisitor stampTarget = (_, _, to) -> stamp(to);
    private List<HeapNode> nodes = new ArrayList<>();
    private int survivors;
    private long slotsScanned;
    private int mark;

    /** Is given each slot that refers to a container. */
    @FunctionalInterface
    interface EdgeVisitor {
        void visit(Container from, int slot, Container to);
    }

    /** Identifies a slot; containers are compared by identity. */
    private record SlotKey(Container container, int slot) {}

    TracedHeap(Clock clock) {
        this.clock = clock;
    }

    /** The container that a struct is inside, at any depth; any other container gives itself. */
    static Container outermost(Container container) {
        Container outer = container;
        while (outer instanceof Slots slots && slots.owner() != null) {
            outer = slots.owner();
        }
        return outer;
    }

    /** A container's node, perhaps a dead one, or null if it has never had one. */
    static HeapNode peek(Container container) {
        return (HeapNode) outermost(container).traceData;
    }

    /** Visits the references in a container and in the structs inside it, and gives the number of slots looked at. */
    static int forEachEdge(Container container, EdgeVisitor visitor) {
        if (container instanceof ArrayObject && !(container instanceof ArrayObject.References)) {
            return 0;
        }
        int size = container.size();
        int scanned = size;
        for (int i = 0; i < size; i++) {
            Container held = Heap.held(container.get(i));
            if (held instanceof Slots struct && struct.owner() == container && struct.ownerSlot() == i) {
                scanned += forEachEdge(struct, visitor);
            } else if (held != null) {
                visitor.visit(container, i, held);
            }
        }
        return scanned;
    }

    /** The dead nodes that a container reaches through dead nodes, its own included. */
    static List<HeapNode> deadFrom(Container start) {
        Set<HeapNode> found = new LinkedHashSet<>();
        List<Container> unvisited = new ArrayList<>(List.of(start));
        while (!unvisited.isEmpty()) {
            HeapNode node = peek(unvisited.removeLast());
            if (node != null && node.state == HeapNode.State.DEAD && found.add(node)) {
                forEachEdge(node.container, (_, _, to) -> unvisited.add(to));
            }
        }
        return List.copyOf(found);
    }

    /** A container's live node, made now if it has none. */
    HeapNode node(Container container) {
        HeapNode known = peek(container);
        if (known != null && known.state != HeapNode.State.DEAD) {
            return known;
        }
        HeapNode made = track(outermost(container));
        addReferrersFrom(made);
        return made;
    }

    /** A container's node, after noting references that were put in it unobserved. */
    HeapNode scan(Container container) {
        HeapNode known = peek(container);
        if (known == null || known.state == HeapNode.State.DEAD) {
            return node(container);
        }
        addReferrersFrom(known);
        return known;
    }

    /** Notes that a value is reachable now, and may not be afterwards. */
    void stamp(Object value) {
        Container held = Heap.held(value);
        if (held != null) {
            node(held).lastHeld = clock.now();
        }
    }

    /** Notes a store. The container is null for a root that is no slot. */
    void replace(Container container, int slot, Object old, Object value) {
        stamp(old);
        Container held = Heap.held(value);
        if (held != null && container != null) {
            node(container).lastHeld = clock.now();
            addReferrer(node(held), container, slot);
        }
    }

    /**
     * A scope or activation has been left for good. Most nodes end so, and it needs no mark to know it: what it held is
     * stamped at once, and it takes no further part.
     */
    void close(HeapNode node) {
        node.state = HeapNode.State.CLOSED;
        forEachEdge(node.container, stampTarget);
        while (nodes.size() > survivors && nodes.getLast().state == HeapNode.State.CLOSED) {
            nodes.removeLast();
        }
    }

    /** The nodes that were alive at the last mark, and those made since, oldest first. */
    List<HeapNode> nodes() {
        return nodes;
    }

    /** The nodes made since the last mark. */
    int growth() {
        return nodes.size() - survivors;
    }

    /** About how much work the last mark was, in units that cost as much as one event. */
    long markCost() {
        return survivors / 2 + slotsScanned / 16;
    }

    /** Finds the nodes that the roots no longer reach, and gives the shown ones in the order of their deaths. */
    List<HeapNode> collect(Consumer<Consumer<Container>> roots) {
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
        backDate(dead);
        dead.removeIf(node -> node.shown == null);
        alive.forEach(TracedHeap::pruneReferrers);
        return byLastHeld(dead);
    }

    /** A stable sort. Sorting packed keys spares each comparison its visits to memory that has gone cold. */
    private static List<HeapNode> byLastHeld(List<HeapNode> nodes) {
        long[] keys = new long[nodes.size()];
        long base = nodes.isEmpty() ? 0 : nodes.getFirst().lastHeld.order();
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (nodes.get(i).lastHeld.order() - base) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        List<HeapNode> sorted = new ArrayList<>(keys.length);
        for (long key : keys) {
            sorted.add(nodes.get((int) key));
        }
        return sorted;
    }

    /** Whether a slot still refers to a node, from a container that may be reachable. */
    static boolean stillRefers(HeapNode.Referrer referrer, HeapNode target) {
        Container held = Heap.held(referrer.container.get(referrer.slot));
        return held != null && peek(held) == target && !peek(referrer.container).isGone();
    }

    /** The newest referrers are the likeliest to be gone, such as the parameters of earlier calls. */
    private static void addReferrer(HeapNode target, Container container, int slot) {
        HeapNode.Referrer others = target.referrers;
        while (others != null && !stillRefers(others, target)) {
            others = others.next;
        }
        target.referrers = new HeapNode.Referrer(container, slot, others);
    }

    private HeapNode track(Container outermost) {
        HeapNode node = new HeapNode(outermost, clock.now());
        outermost.traceData = node;
        nodes.add(node);
        return node;
    }

    private void addReferrersFrom(HeapNode start) {
        // Not the shared queue: a mark can meet a container that has no node yet.
        List<HeapNode> unscanned = new ArrayList<>();
        EdgeVisitor link = (from, slot, to) -> {
            HeapNode target = peek(to);
            if (target == null || target.state == HeapNode.State.DEAD) {
                target = track(outermost(to));
                unscanned.add(target);
            }
            addReferrer(target, from, slot);
        };
        forEachEdge(start.container, link);
        while (!unscanned.isEmpty()) {
            forEachEdge(unscanned.removeLast().container, link);
        }
    }

    private void markFrom(Consumer<Consumer<Container>> roots) {
        mark++;
        slotsScanned = 0;
        roots.accept(this::reach);
        EdgeVisitor follow = (_, _, to) -> reach(to);
        while (!waiting.isEmpty()) {
            slotsScanned += forEachEdge(waiting.pop().container, follow);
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

    /** Latest first, so that each node is visited once, from the last dead node that held it. */
    private void backDate(List<HeapNode> dead) {
        for (HeapNode origin : byLastHeld(dead).reversed()) {
            if (origin.state == HeapNode.State.DEAD) {
                continue;
            }
            EdgeVisitor follow = (_, _, to) -> bury(peek(to), origin.lastHeld);
            bury(origin, origin.lastHeld);
            while (!waiting.isEmpty()) {
                forEachEdge(waiting.pop().container, follow);
            }
        }
    }

    private void bury(HeapNode node, Moment lastHeld) {
        if (node != null && node.markedIn != mark && !node.isGone()) {
            node.state = HeapNode.State.DEAD;
            node.lastHeld = lastHeld;
            node.referrers = null;
            waiting.push(node);
        }
    }

    /** Keeps the order, so that the paths found do not depend on when marks happen. */
    private static void pruneReferrers(HeapNode node) {
        Set<SlotKey> seen = null;
        HeapNode.Referrer last = null;
        int kept = 0;
        for (HeapNode.Referrer each = node.referrers; each != null; each = each.next) {
            seen = kept == FEW_REFERRERS && seen == null ? new HashSet<>() : seen;
            if (stillRefers(each, node) && (seen == null || seen.add(new SlotKey(each.container, each.slot)))) {
                last = each;
                kept++;
            } else {
                unlink(node, last, each);
            }
        }
    }

    /** Takes a referrer out of a node's list; {@code before} is null if it is the first. */
    static void unlink(HeapNode node, HeapNode.Referrer before, HeapNode.Referrer referrer) {
        if (before == null) {
            node.referrers = referrer.next;
        } else {
            before.next = referrer.next;
        }
    }
}
