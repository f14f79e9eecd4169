package varsharp.trace;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Moment;
import varsharp.api.TraceSink;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.ScopeExit;
import varsharp.trace.model.Shown;
import varsharp.trace.notes.SharedClosures;

/** Holds events back until a mark has found the deaths among them, and then passes them on with each end in place. */
final class Window {
    private static final int CHARACTERS_PER_EVENT = 64;

    /** Whether events other than notes are wanted. If not, nobody should take the time to make one. */
    final boolean isDetailed;

    private final TraceSink sink;
    private final Chronicle chronicle;

    /** Events and {@link ScopeExit}s, in order. */
    private final Deque<Object> entries = new ArrayDeque<>();

    /** Dead nodes whose ends are still to be passed on, the earliest death first. */
    private final Deque<HeapNode> dead = new ArrayDeque<>();

    private long weight;

    Window(TraceSink sink, Chronicle chronicle, boolean isDetailed) {
        this.sink = sink;
        this.chronicle = chronicle;
        this.isDetailed = isDetailed;
    }

    void add(Event event) {
        entries.add(event);
        weight += switch (event) {
            case Event.Output output -> 1 + output.text().length() / CHARACTERS_PER_EVENT;
            case Event.Contents contents -> 1 + contents.rows().size();
            case Event.Create create -> 1 + create.elements().size();
            default -> 1;
        };
    }

    void add(ScopeExit exit) {
        entries.add(exit);
    }

    /** About how many events have come since the last flush. */
    long weight() {
        return weight;
    }

    /** Takes the result of a mark, and passes on all that is now certain. */
    void flush(List<HeapNode> died, SharedClosures sharing) {
        weight = 0;
        for (HeapNode node : died) {
            sharing.reachableUntil(node, node.lastHeld.step());
            dead.add(node);
        }
        while (!entries.isEmpty() && !(entries.peek() instanceof ScopeExit exit && !exit.complete)) {
            Object entry = entries.poll();
            if (entry instanceof Event.Step step) {
                endDeadBefore(step.at(), sharing);
            }
            if (entry instanceof ScopeExit exit) {
                resolve(exit);
            } else {
                sink.accept((Event) entry);
            }
        }
        if (!isDetailed && entries.isEmpty()) {
            endDeadBefore(null, sharing);
        }
    }

    /** After the last flush, ends every variable that is left. */
    void finish(List<HeapNode> survivors, Moment end, SharedClosures sharing) {
        endDeadBefore(null, sharing);
        survivors.stream()
                .filter(node -> node.shown != null)
                .sorted(Comparator.comparingLong(node -> node.shown.holder.id()))
                .forEach(node -> end(node, end, Event.Reason.EXIT));
    }

    /** With no statement, ends all. */
    private void endDeadBefore(Moment statement, SharedClosures sharing) {
        while (!dead.isEmpty() && (statement == null || statement.isAfter(dead.peek().lastHeld))) {
            HeapNode node = dead.poll();
            if (node.shown.exit != null && !node.shown.ended) {
                sharing.review(node.shown.exit, node.lastHeld, sink::accept);
            }
            end(node, node.lastHeld, node.shown.reason());
        }
    }

    private void resolve(ScopeExit exit) {
        if (!exit.isExtended()) {
            end(exit.closure, exit.at, Event.Reason.SCOPE);
            return;
        }
        Shown shown = exit.closure.shown;
        for (int slot = 0; slot < shown.variables.length; slot++) {
            if (shown.variables[slot] != null) {
                List<String> capturers = shown.capturers(slot);
                shown.variables[slot].forEach(each -> sink.accept(
                        new Event.Extend(exit.at, each.variable, capturers, exit.pathTo(each.variable.path()))));
            }
        }
    }

    private void end(HeapNode node, Moment at, Event.Reason reason) {
        Shown shown = node.shown;
        if (shown.ended) {
            return;
        }
        shown.ended = true;
        if (node.hasLife()) {
            chronicle.end(node, at, reason);
        }
        shown.forEachVariable(each -> sink.accept(new Event.End(at, each.variable, reason)));
        if (isDetailed && reason != Event.Reason.EXIT && node.hasOwnHolder()) {
            sink.accept(new Event.Presence(at, EventKind.FREE, shown.holder, List.of()));
        }
    }
}
