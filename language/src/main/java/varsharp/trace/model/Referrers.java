package varsharp.trace.model;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Heap;

/** Keeps each node's list of the slots that refer to it, with the code that made each link. */
public final class Referrers {
    private static final int FEW = 8;
    private static final int LONGEST_LOOK = 1024;

    private Referrers() {}

    /** Whether a slot still refers to a node, from a container that may be reachable. */
    public static boolean stillRefers(HeapNode.Referrer referrer, HeapNode target) {
        Container held = Heap.held(referrer.container.edge(referrer.slot));
        return held != null
                && TracedHeap.peek(held) == target
                && !TracedHeap.peek(referrer.container).isGone();
    }

    /** The program's code that gave a slot the reference that it has, or null if that is not known. */
    public static Span madeAt(Container container, int slot) {
        Container held = Heap.held(container.edge(slot));
        HeapNode target = held == null ? null : TracedHeap.peek(held);
        HeapNode.Referrer found = target == null
                ? null
                : find(target, LONGEST_LOOK, each -> each.container == container && each.slot == slot);
        return found == null ? null : found.madeAt;
    }

    /** Whether a collection has stored a reference to a node, and still has it. */
    public static boolean isIn(HeapNode node, HeapNode collection) {
        return find(node, LONGEST_LOOK, each -> each.collection == collection && stillRefers(each, node)) != null;
    }

    /** Gives the parts that a new multicast delegate took over from another the code that subscribed them. */
    public static void inherit(DelegateObject made, DelegateObject source) {
        boolean adds = made.size() > source.size();
        for (int i = 0; i < (adds ? source.size() : made.size()); i++) {
            HeapNode part = TracedHeap.peek((Container) made.get(i));
            HeapNode.Referrer older = find(
                    part,
                    FEW,
                    each -> part.container == source
                            ? each.container != made
                                    && !TracedHeap.peek(each.container).plan.isOnStack()
                            : each.container == source);
            HeapNode.Referrer newer = find(part, FEW, each -> each.container == made);
            if (older != null && newer != null) {
                newer.madeAt = older.madeAt;
            }
        }
    }

    /** Takes a referrer out of a node's list; {@code before} is null if it is the first. */
    public static void unlink(HeapNode node, HeapNode.Referrer before, HeapNode.Referrer referrer) {
        if (before == null) {
            node.referrers = referrer.next;
        } else {
            before.next = referrer.next;
        }
    }

    /** {@code work} is the call of a collection's member that stores the reference in the heap, or null. */
    static void add(HeapNode target, Container container, int slot, Span now, LibraryWork work) {
        HeapNode collection = work == null ? null : work.receiver();
        Span madeAt = now;
        if (work != null && !work.wasGiven(target.container)) {
            // A collection that grows or sorts moves its items, and each keeps the line that put it in.
            HeapNode.Referrer moved = find(target, FEW, each -> each.collection == collection);
            madeAt = moved == null ? now : moved.madeAt;
        }
        // The newest referrers are the likeliest to be gone.
        HeapNode.Referrer others = target.referrers;
        while (others != null && !stillRefers(others, target)) {
            others = others.next;
        }
        target.referrers = new HeapNode.Referrer(container, slot, collection, madeAt, others);
    }

    /**
     * Forgets a reference from a call's own storage, which nearly always is among the newest. Left in the list, it would
     * keep that storage from dying young in Java's heap.
     */
    static void removeRecent(HeapNode target, Container container, int slot) {
        HeapNode.Referrer before = null;
        HeapNode.Referrer each = target.referrers;
        for (int looked = 0; each != null && looked < FEW; looked++, before = each, each = each.next) {
            if (each.container == container && each.slot == slot) {
                unlink(target, before, each);
                return;
            }
        }
    }

    /** Keeps the order, so that the paths found do not depend on when marks happen. */
    static void prune(HeapNode node) {
        Set<SlotKey> seen = null;
        HeapNode.Referrer last = null;
        int kept = 0;
        for (HeapNode.Referrer each = node.referrers; each != null; each = each.next) {
            seen = kept == FEW && seen == null ? new HashSet<>() : seen;
            if (stillRefers(each, node) && (seen == null || seen.add(new SlotKey(each.container, each.slot)))) {
                last = each;
                kept++;
            } else {
                unlink(node, last, each);
            }
        }
    }

    private static HeapNode.Referrer find(HeapNode node, int most, Predicate<HeapNode.Referrer> wanted) {
        HeapNode.Referrer each = node.referrers;
        for (int looked = 0; each != null && looked < most; looked++, each = each.next) {
            if (wanted.test(each)) {
                return each;
            }
        }
        return null;
    }
}
