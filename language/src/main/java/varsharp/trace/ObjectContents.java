package varsharp.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Event;
import varsharp.api.Event.Contents.Row;
import varsharp.api.Holder;
import varsharp.api.Span;
import varsharp.api.Value;
import varsharp.display.Entries;
import varsharp.display.Outline;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Slots;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.ShownVariables;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Values;
import varsharp.trace.model.Vocabulary;

/** Works out the rows of one summary, and marks each node that they were read from as summarized by their owner. */
final class ObjectContents {
    /** Every change reads the items again, so a run that has read its fill of them gets fewer from then on. */
    private static final int MOST_ITEMS = 1000;

    private static final int FEWER_ITEMS = 100;
    private static final long FILL_OF_ITEMS = 1_000_000;
    private static final int LONGEST_EXCERPT = 80;
    private static final int MOST_HELD = 12;
    private static final int MOST_SLOTS = 400;
    private static final String CURRENT = "current";

    /** The values of a property that has not been set. */
    private static final Set<String> UNTELLING = Set.of("null", "None");

    private final TracedHeap heap;
    private final Vocabulary vocabulary;
    private final Values values;
    private long itemsRead;

    /** A hidden node on the way from an object to what it holds, and the library's name for that way, or null. */
    private record Inside(HeapNode node, String title) {}

    ObjectContents(TracedHeap heap, Vocabulary vocabulary) {
        this.heap = heap;
        this.vocabulary = vocabulary;
        this.values = vocabulary.values();
    }

    int count(HeapNode node) {
        Outline outline = node.plan.outline;
        return outline.isCollection() && !outline.isWritten()
                ? entries(node).count(node.container)
                : Event.Contents.NO_COUNT;
    }

    List<Row> rows(HeapNode node) {
        List<Row> rows = new ArrayList<>();
        Outline outline = node.plan.outline;
        if (node.container instanceof Box box) {
            return node.shown.variables.length > 0 ? rows : List.of(new Row("value", values.in(box, 0)));
        }
        if (outline.isCollection()) {
            int most = itemsRead < FILL_OF_ITEMS ? MOST_ITEMS : FEWER_ITEMS;
            entries(node).forEach(node.container, entry -> rows.add(row(entry)) && rows.size() < most);
            itemsRead += rows.size();
            return outline.isWritten()
                    ? List.of(new Row("text", Value.plain(values.text().written((Slots) node.container))))
                    : rows;
        }
        if (node.container instanceof DelegateObject) {
            rows.add(new Row(node.shown.code == null ? "calls each of" : node.shown.code, Value.plain("")));
            if (node.shown.lambda != null) {
                rows.add(new Row(excerpt(node.shown.lambda), Value.plain("")));
            }
        }
        for (Outline.Property property : outline.properties()) {
            Value value = values.in(node.container, property.slot());
            if (!UNTELLING.contains(value.text()) && values.text().applies(property, node.container)) {
                rows.add(new Row(property.name(), value));
            }
        }
        addHeld(node, rows);
        return rows;
    }

    /** The start of a lambda's text, which tells two on one line apart. */
    private static String excerpt(Span lambda) {
        int end = Math.min(lambda.end(), lambda.start() + LONGEST_EXCERPT);
        return lambda.file().text().substring(lambda.start(), end).replaceAll("\\s+", " ")
                + (end < lambda.end() ? "…" : "");
    }

    private Entries entries(HeapNode owner) {
        return new Entries(vocabulary.outlines(), inner -> heap.node(inner).addSummarizer(owner));
    }

    private Row row(Entries.Entry entry) {
        Value item = values.in(entry.items(), entry.itemSlot());
        if (entry.keys() == null) {
            return new Row(entry.index() == Outline.ABSENT ? "item" : "[" + entry.index() + "]", item);
        }
        Value key = values.in(entry.keys(), entry.keySlot());
        return new Row("[" + key.text() + "]", item, key);
    }

    /** Adds a row for each shown thing that a node reaches through hidden slots and hidden containers. */
    private void addHeld(HeapNode owner, List<Row> rows) {
        Set<HeapNode> seen = new HashSet<>(Set.of(owner));
        Deque<Inside> waiting = new ArrayDeque<>(List.of(new Inside(owner, null)));
        int budget = MOST_SLOTS;
        int most = rows.size() + MOST_HELD;
        while (!waiting.isEmpty() && budget > 0) {
            Inside from = waiting.poll();
            if (from.node() != owner || owner.is(Layout.Role.OBJECT)) {
                from.node().addSummarizer(owner);
            }
            if (from.node().container.size() > budget) {
                continue;
            }
            budget -= 1
                    + Edges.forEach(from.node().container, (container, slot, to) -> {
                        HeapNode target = heap.node(to);
                        if (isShownElsewhere(owner, container, slot)
                                || target.state == HeapNode.State.CLOSED
                                || !seen.add(target)) {
                            return;
                        }
                        Inside next = enter(
                                owner, from, SlotKey.outermost(container, slot).slot(), target);
                        if (target.shown == null || !target.hasOwnHolder()) {
                            waiting.add(next);
                        } else if (rows.size() < most && fits(next)) {
                            Holder held = target.shown.holder;
                            rows.add(new Row(
                                    next.title() != null ? next.title() : relation(owner, target),
                                    Value.reference(held.label(), held)));
                        }
                    });
        }
    }

    private Inside enter(HeapNode owner, Inside from, int slot, HeapNode target) {
        String title = from.title();
        if (from.node() == owner
                && slot == owner.plan.outline.slot(Outline.Part.ITEM)
                && !owner.plan.outline.has(Outline.Part.AFTER)) {
            title = CURRENT;
        } else if (title == null && target.shown == null && owner.plan.outline.title() == null) {
            // The inner half of an object, such as a Timer's, has the object's own name.
            title = owner.shown.holder.name().equals(target.plan.outline.title()) ? null : target.plan.outline.title();
        }
        return new Inside(target, title);
    }

    /** A continuation may hold other tasks, and calling those continuations would be false. */
    private static boolean fits(Inside held) {
        HeapNode node = held.node();
        return held.title() == null
                || held.title().equals(CURRENT)
                || node.shown.holder.kind() != Holder.Kind.LIBRARY
                || node.plan.outline.isCollection();
    }

    private static boolean isShownElsewhere(HeapNode owner, Container container, int slot) {
        return slot != Container.DEPENDENTS
                && (ShownVariables.at(container, slot) != null
                        || (container == owner.container && owner.plan.outline.nameOf(slot) != null));
    }

    private boolean isSequence(HeapNode node) {
        return node.container.type() != null && vocabulary.names().isSequence(node.container.type());
    }

    private String relation(HeapNode owner, HeapNode target) {
        Holder held = target.shown.holder;
        return switch (owner.shown.holder.kind()) {
            case DELEGATE -> held.kind() == Holder.Kind.DELEGATE ? "" : "target";
            case CLOSURE -> held.kind() == Holder.Kind.CLOSURE ? "outer" : "this";
            default -> {
                if (vocabulary.names().isQuery(owner.container.type())) {
                    yield held.kind() == Holder.Kind.DELEGATE ? "lambda" : isSequence(target) ? "source" : "holds";
                }
                yield held.kind() == Holder.Kind.FRAME ? "method" : "holds";
            }
        };
    }
}
