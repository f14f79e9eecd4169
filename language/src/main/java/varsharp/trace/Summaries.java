package varsharp.trace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import varsharp.api.Event;
import varsharp.api.Event.Contents.Row;
import varsharp.api.Holder;
import varsharp.api.Value;
import varsharp.runtime.Container;
import varsharp.trace.model.Clock;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Shown;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Values;

/**
 * Reports what shown objects hold outside their variables, such as a list's items or a delegate's closure, whenever
 * that has changed. Each summary takes bounded time, however large the object.
 */
final class Summaries {
    private final Clock clock;
    private final Window window;
    private final Values values;
    private final ObjectContents contents;
    private final boolean enabled;
    private final Set<HeapNode> changed = new LinkedHashSet<>();

    /** What was last reported for each holder. */
    private final Map<Shown, Event.Contents> reported = new WeakHashMap<>();

    Summaries(Clock clock, TracedHeap heap, Window window, TraceSetup setup) {
        this.clock = clock;
        this.window = window;
        this.enabled = setup.detail() == TraceSetup.Detail.CONTENTS;
        this.values = setup.vocabulary().values();
        this.contents = new ObjectContents(heap, setup.vocabulary());
    }

    /** Starts to follow a node that has just been shown. */
    void watch(HeapNode node) {
        if (!enabled) {
            return;
        }
        changed.addAll(node.summarizedBy);
        boolean hasLibraryPart = node.plan.outline.isCollection()
                || !node.plan.outline.properties().isEmpty();
        switch (node.shown.holder.kind()) {
            case LIBRARY, DELEGATE, BOX, CLOSURE -> changed.add(node);
            case OBJECT -> changed.addAll(hasLibraryPart ? List.of(node) : List.of());
            default -> {}
        }
    }

    /** Reports the object that a method runs on. */
    void receiver(HeapNode frame, Container scope, int slot) {
        if (enabled) {
            report(frame.shown, List.of(new Row("this", values.in(scope, slot))));
        }
    }

    /** Reports the closures through which a lambda's call reaches the variables that it captured. */
    void environment(Shown frame) {
        if (enabled && !frame.uses.isEmpty()) {
            report(
                    frame,
                    frame.uses.stream()
                            .map(use -> use.variable().closure)
                            .distinct()
                            .map(this::environmentRow)
                            .toList());
        }
    }

    void changed(Container container) {
        HeapNode node = enabled ? TracedHeap.peek(container) : null;
        if (node != null) {
            changed.addAll(node.summarizedBy);
        }
    }

    void refresh() {
        if (changed.isEmpty()) {
            return;
        }
        for (HeapNode node : changed) {
            if (node.state != HeapNode.State.DEAD) {
                Event.Contents now =
                        new Event.Contents(clock.now(), node.shown.holder, contents.rows(node), contents.count(node));
                Event.Contents before = reported.put(node.shown, now);
                boolean same = before == null
                        ? now.rows().isEmpty() && now.count() == Event.Contents.NO_COUNT
                        : before.rows().equals(now.rows()) && before.count() == now.count();
                if (!same) {
                    window.add(now);
                }
            }
        }
        changed.clear();
    }

    /** A closure of {@code this} alone does not exist in .NET, where the lambda is a method of the object. */
    private Row environmentRow(HeapNode closure) {
        Holder holder = closure.shown.holder;
        return closure.hasOwnHolder()
                ? new Row("uses", Value.reference(holder.label(), holder))
                : new Row("this", values.in(closure.container, closure.plan.receiver));
    }

    private void report(Shown frame, List<Row> rows) {
        window.add(new Event.Contents(clock.now(), frame.holder, rows, Event.Contents.NO_COUNT));
    }
}
