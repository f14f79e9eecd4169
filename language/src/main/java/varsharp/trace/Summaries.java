package varsharp.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Event;
import varsharp.api.Event.Contents.Row;
import varsharp.api.Holder;
import varsharp.api.Value;
import varsharp.display.Outlines;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Slots;

/**
 * Reports what shown objects hold outside their variables, such as a list's items or a delegate's closure, whenever
 * that has changed. Each summary takes bounded time, however large the object.
 */
final class Summaries {
    static final int MOST_ROWS = 12;
    private static final int MOST_SLOTS = 400;

    private final Clock clock;
    private final TracedHeap heap;
    private final Window window;
    private final Outlines outlines;
    private final Values values;
    private final boolean enabled;
    private final Set<HeapNode> changed = new LinkedHashSet<>();

    Summaries(Clock clock, TracedHeap heap, Window window, Outlines outlines, boolean enabled) {
        this.clock = clock;
        this.heap = heap;
        this.window = window;
        this.outlines = outlines;
        this.enabled = enabled;
        // Looking inside the library must not show anything that the program has not received.
        this.values = new Values(outlines, object -> {
            Shown shown = heap.node(object).shown;
            return shown == null ? null : shown.holder;
        });
    }

    /** Starts to follow a node that has just been shown. */
    void watch(HeapNode node) {
        if (!enabled) {
            return;
        }
        if (node.summarizedBy != null) {
            changed.add(node.summarizedBy);
        }
        switch (node.shown.holder.kind()) {
            case LIBRARY, DELEGATE, BOX, CLOSURE -> changed.add(node);
            default -> {}
        }
    }

    /** Reports the object that a method runs on. */
    void receiver(HeapNode frame, Value receiver) {
        if (enabled) {
            window.add(new Event.Contents(clock.now(), frame.shown.holder, List.of(new Row("this", receiver))));
        }
    }

    /** Reports the closures through which a lambda's call reaches the variables that it captured. */
    void environment(Shown frame) {
        if (enabled && !frame.uses.isEmpty()) {
            List<Row> rows = frame.uses.stream()
                    .map(use -> use.cell().variable.owner())
                    .distinct()
                    .map(closure -> new Row("uses", Value.reference(closure.label(), closure)))
                    .toList();
            window.add(new Event.Contents(clock.now(), frame.holder, rows));
        }
    }

    void changed(Container container) {
        HeapNode node = enabled ? TracedHeap.peek(container) : null;
        if (node != null && node.summarizedBy != null) {
            changed.add(node.summarizedBy);
        }
    }

    void refresh() {
        if (changed.isEmpty()) {
            return;
        }
        for (HeapNode node : changed) {
            List<Row> rows = node.state == HeapNode.State.DEAD ? node.shown.rows : rows(node);
            if (!rows.equals(node.shown.rows)) {
                node.shown.rows = rows;
                window.add(new Event.Contents(clock.now(), node.shown.holder, rows));
            }
        }
        changed.clear();
    }

    private List<Row> rows(HeapNode node) {
        List<Row> rows = new ArrayList<>();
        if (node.container instanceof Box box) {
            return node.shown.cells.length > 0 ? rows : List.of(new Row("value", values.in(box, 0)));
        }
        if (node.container instanceof DelegateObject) {
            rows.add(new Row(node.shown.code == null ? "calls each of" : node.shown.code, Value.plain("")));
        } else if (node.is(Layout.Role.OBJECT)) {
            List<Row> items =
                    new LibraryContents(outlines, values, inner -> follow(inner, node)).rows((Slots) node.container);
            if (items != null) {
                return items;
            }
        }
        addHeld(node, rows);
        return rows;
    }

    private void follow(Container inner, HeapNode owner) {
        heap.node(inner).summarizedBy = owner;
    }

    /** Adds a row for each shown thing that a node reaches through hidden slots and hidden containers. */
    private void addHeld(HeapNode owner, List<Row> rows) {
        Set<HeapNode> seen = new HashSet<>(Set.of(owner));
        Deque<HeapNode> waiting = new ArrayDeque<>(seen);
        int budget = MOST_SLOTS;
        while (!waiting.isEmpty() && budget > 0) {
            HeapNode from = waiting.poll();
            from.summarizedBy = from == owner && !from.is(Layout.Role.OBJECT) ? from.summarizedBy : owner;
            if (from.container.size() > budget) {
                continue;
            }
            budget -= 1
                    + TracedHeap.forEachEdge(from.container, (container, slot, to) -> {
                        HeapNode target = heap.node(to);
                        if (ShownVariables.cell(container, slot) != null
                                || target.state == HeapNode.State.CLOSED
                                || !seen.add(target)) {
                            return;
                        }
                        if (target.shown == null) {
                            waiting.add(target);
                        } else if (rows.size() < MOST_ROWS) {
                            Holder held = target.shown.holder;
                            rows.add(new Row(relation(owner, held), Value.reference(held.label(), held)));
                        }
                    });
        }
    }

    private static String relation(HeapNode owner, Holder held) {
        return switch (owner.shown.holder.kind()) {
            case DELEGATE -> held.kind() == Holder.Kind.DELEGATE ? "" : "target";
            case CLOSURE -> held.kind() == Holder.Kind.CLOSURE ? "outer" : "this";
            default -> "holds";
        };
    }
}
