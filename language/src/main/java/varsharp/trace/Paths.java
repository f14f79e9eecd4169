package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Place;
import varsharp.runtime.Container;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Layout;
import varsharp.runtime.Program;
import varsharp.runtime.Slots;

/**
 * Finds what holds a node, by searching back along its referrers. All searches together may take only as long as the
 * run itself has, which keeps tracing linear; one that runs out gives the end of the path.
 */
final class Paths {
    private static final int FREE_STEPS = 64;
    private static final int STEPS_PER_MOMENT = 8;
    private static final int LONGEST_PATH = 8;
    private static final String ARROW = " -> ";
    private static final String GAP = "…";

    private final Program program;
    private final Clock clock;
    private long spent;
    private int search;

    /** A path that starts at {@code node} and leaves it through {@code slot}; both others are null at its end. */
    private record Way(HeapNode node, HeapNode.Referrer slot, Way rest) {}

    /** What a search found: a way, and words for its start unless that is a variable with a name. */
    private record Found(Way way, String origin) {}

    Paths(Program program, Clock clock) {
        this.program = program;
        this.clock = clock;
    }

    /** Whether a path from a root was found. */
    boolean isRooted(HeapNode node) {
        Found found = find(node, null, null);
        return found != null && !GAP.equals(found.origin());
    }

    /**
     * A path from a root that is to be followed by a variable's name, such as {@code Main.counter -> lambda at line 7
     * -> }, or null. {@code extraRoot}, which may be null, counts as a root called {@code extraName}.
     */
    String describe(HeapNode node, HeapNode extraRoot, String extraName) {
        Found found = find(node, extraRoot, extraName);
        if (found == null) {
            return null;
        }
        List<String> parts = new ArrayList<>();
        if (found.origin() != null) {
            parts.add(found.origin());
        }
        for (Way way = found.way(); way.rest() != null; way = way.rest()) {
            String part = name(way.node(), way.slot());
            if (part != null) {
                parts.add(part);
            }
        }
        if (parts.size() > LONGEST_PATH) {
            parts.subList(LONGEST_PATH / 2, parts.size() - LONGEST_PATH / 2).clear();
            parts.add(LONGEST_PATH / 2, GAP);
        }
        return String.join(ARROW, parts) + ARROW;
    }

    private Found find(HeapNode target, HeapNode extraRoot, String extraName) {
        search++;
        spent = Math.min(spent, clock.now().order() * STEPS_PER_MOMENT) - FREE_STEPS;
        List<Way> queue = new ArrayList<>(List.of(new Way(target, null, null)));
        target.searchedIn = search;
        Found unnamed = null;
        List<GuestThread> threads = program.execution().guests().liveThreads();
        for (int next = 0; next < queue.size(); next++) {
            Way way = queue.get(next);
            if (way.slot() != null && isRoot(way.node()) && cellOf(way.node(), way.slot()) != null) {
                return new Found(way, null);
            }
            String origin = way.node() == extraRoot ? extraName : unnamedRoot(way.node(), threads);
            unnamed = unnamed == null && origin != null ? new Found(way, origin) : unnamed;
            if (!isRoot(way.node()) && !enqueueReferrers(way, queue)) {
                return unnamed != null ? unnamed : new Found(way, GAP);
            }
        }
        return unnamed;
    }

    /** False when there is no time left to search. */
    private boolean enqueueReferrers(Way way, List<Way> queue) {
        HeapNode.Referrer last = null;
        for (HeapNode.Referrer each = way.node().referrers; each != null; each = each.next) {
            if (!TracedHeap.stillRefers(each, way.node())) {
                TracedHeap.unlink(way.node(), last, each);
                continue;
            }
            if (++spent > clock.now().order() * STEPS_PER_MOMENT) {
                return false;
            }
            last = each;
            HeapNode source = TracedHeap.peek(each.container);
            if (source.searchedIn != search || isRoot(source)) {
                source.searchedIn = search;
                queue.add(new Way(source, each, way));
            }
        }
        return true;
    }

    private static boolean isRoot(HeapNode node) {
        return node.state == HeapNode.State.RUNNING
                || node.is(Layout.Role.STATICS)
                || (node.state == HeapNode.State.OPEN
                        && node.frame != null
                        && node.frame.state == HeapNode.State.RUNNING);
    }

    /** Words for a root that has no name in the program, or null if the node is not a root. */
    private String unnamedRoot(HeapNode node, List<GuestThread> threads) {
        if (isRoot(node)) {
            HeapNode frame = node.frame == null ? node : node.frame;
            return frame.shown == null ? "the library" : "a value in use in " + frame.shown.holder.name();
        }
        for (GuestThread thread : threads) {
            if (thread.activations().isEmpty() && thread.pinned().contains(node.container)) {
                return "thread " + thread.id();
            }
        }
        boolean waits = node.container instanceof Slots slots
                && program.execution().collector().finalizable().contains(slots);
        return waits ? "the objects still to be finalized" : null;
    }

    private static ShownVariable cellOf(HeapNode node, HeapNode.Referrer slot) {
        return node.shown == null ? null : ShownVariables.cell(slot.container, slot.slot);
    }

    /** What to call one link of a path, or null to leave it out. */
    private static String name(HeapNode node, HeapNode.Referrer slot) {
        if (node.shown == null) {
            return null;
        }
        Container container = slot.container;
        Place place = ShownVariables.place(container, slot.slot);
        return switch (node.shown.holder.kind()) {
            case FRAME, CLOSURE -> place == null ? null : place.variable().home() + "." + place.path();
            case DELEGATE -> node.shown.code;
            default -> place == null ? node.shown.holder.label() : place.path();
        };
    }
}
