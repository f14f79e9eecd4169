package varsharp.trace;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Moment;
import varsharp.api.TraceSink;
import varsharp.runtime.Layout;

/** Holds events back until a mark has found the deaths among them, and then passes them on with each end in place. */
final class Window {
    private static final int CHARACTERS_PER_EVENT = 64;

    private final TraceSink sink;
    private final SharedClosures sharing = new SharedClosures();

    /** Events and {@link ScopeExit}s, in order. */
    private final Deque<Object> entries = new ArrayDeque<>();

    /** Dead nodes whose ends are still to be passed on, the earliest death first. */
    private final Deque<HeapNode> dead = new ArrayDeque<>();

    private long weight;

    Window(TraceSink sink) {
        this.sink = sink;
    }

    void add(Event event) {
        entries.add(event);
        weight += event instanceof Event.Output output ? 1 + output.text().length() / CHARACTERS_PER_EVENT : 1;
    }

    void add(ScopeExit exit) {
        entries.add(exit);
    }

    /** About how many events have come since the last flush. */
    long weight() {
        return weight;
    }

    /** Takes the result of a mark, and passes on all that is now certain. */
    void flush(List<HeapNode> died) {
        weight = 0;
        for (HeapNode node : died) {
            sharing.reachableUntil(node, node.lastHeld.step());
            dead.add(node);
        }
        while (!entries.isEmpty() && !(entries.peek() instanceof ScopeExit exit && !exit.complete)) {
            Object entry = entries.poll();
            if (entry instanceof Event.Step step) {
                endDeadBefore(step.at());
            }
            if (entry instanceof ScopeExit exit) {
                resolve(exit);
            } else {
                sink.accept((Event) entry);
            }
        }
    }

    /** After the last flush, ends every variable that is left. */
    void finish(List<HeapNode> survivors, Moment end) {
        survivors.forEach(node -> sharing.reachableUntil(node, end.step()));
        while (!dead.isEmpty()) {
            endDead(dead.poll());
        }
        survivors.stream()
                .filter(node -> node.shown != null)
                .sorted(Comparator.comparingLong(node -> node.shown.holder.id()))
                .forEach(node -> end(node, end, Event.Reason.EXIT));
    }

    private void endDeadBefore(Moment statement) {
        while (!dead.isEmpty() && statement.isAfter(dead.peek().lastHeld)) {
            endDead(dead.poll());
        }
    }

    private void endDead(HeapNode node) {
        end(node, node.lastHeld, node.shown.finalized ? Event.Reason.FINALIZED : Event.Reason.UNREACHABLE);
    }

    private void resolve(ScopeExit exit) {
        if (!exit.isExtended()) {
            end(exit.closure, exit.at, Event.Reason.SCOPE);
            return;
        }
        String path = exit.heldBy == null ? "a value in use -> " : exit.heldBy;
        for (ShownVariable cell : exit.closure.shown.cells) {
            if (cell != null) {
                List<String> capturers = cell.capture == null ? List.of() : cell.capture.capturers();
                cell.forEach(each ->
                        sink.accept(new Event.Extend(exit.at, each.variable, capturers, path + each.variable.path())));
            }
        }
    }

    private void end(HeapNode node, Moment at, Event.Reason reason) {
        Shown shown = node.shown;
        if (shown.ended) {
            return;
        }
        shown.ended = true;
        if (shown.exit != null && reason != Event.Reason.SCOPE) {
            sharing.review(shown.exit, at, sink);
        }
        shown.forEachCell(cell -> sink.accept(new Event.End(at, cell.variable, reason)));
        if (reason != Event.Reason.EXIT && !node.is(Layout.Role.LOCALS)) {
            sink.accept(new Event.Presence(at, EventKind.FREE, shown.holder));
        }
    }
}
