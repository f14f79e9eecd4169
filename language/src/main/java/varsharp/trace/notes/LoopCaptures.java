package varsharp.trace.notes;

import java.util.IdentityHashMap;
import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.trace.model.Capture;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Values;

/** Notes a delegate that was made in a loop, and later reads a variable that the loop has moved on. */
final class LoopCaptures {
    private final Notebook notebook;
    private final Values values;

    /** For calls in progress, the read that will deserve a note unless the function goes on to write the variable. */
    private final IdentityHashMap<TracedThread.Call, Suspicion> suspicions = new IdentityHashMap<>();

    private record Suspicion(Capture.Use use, String value) {}

    LoopCaptures(Notebook notebook, Values values) {
        this.notebook = notebook;
        this.values = values;
    }

    void read(HeapNode node, int slot, TracedThread.Call call) {
        Capture variable = touch(node, slot);
        if (variable == null || variable.writtenByOthers || call == null || call.activation.shown == null) {
            return;
        }
        for (Capture.Use use : call.activation.shown.uses) {
            if (use.variable() == variable
                    && use.version() != variable.version
                    && isMadeInLoop(use)
                    && !notebook.has(
                            Event.Surprise.LOOP_CAPTURE,
                            variable.description().symbol().span())) {
                suspicions.computeIfAbsent(
                        call, _ -> new Suspicion(use, values.text().in(node.container, slot)));
            }
        }
    }

    void write(HeapNode node, int slot, TracedThread.Call call) {
        Capture variable = touch(node, slot);
        if (variable != null && call != null && call.activation == node.frame) {
            variable.version++;
            variable.writtenAt = notebook.now().span();
        } else if (variable != null) {
            variable.writtenByOthers = true;
        }
    }

    /** A function that writes the variable shares it on purpose. */
    void leave(TracedThread.Call call) {
        Suspicion suspicion = suspicions.isEmpty() ? null : suspicions.remove(call);
        if (suspicion == null || suspicion.use().variable().writtenByOthers) {
            return;
        }
        Capture variable = suspicion.use().variable();
        Capture.Site site = suspicion.use().site();
        String name = "'" + variable.description().name() + "'";
        String fact = site.delegates > 1
                ? "The " + site.delegates + " delegates made from the " + site.code + " share one " + name
                        + ", which changed after they captured it: this one sees "
                : "The " + site.code + " captured the variable " + name
                        + " and not its value, and the loop has changed it since: it sees ";
        notebook.write(
                Event.Surprise.LOOP_CAPTURE,
                variable.description().symbol().span(),
                suspicion.use().at(),
                variable.closure.shown.ended ? null : Notebook.variable(variable.closure.container, variable.slot),
                fact + suspicion.value() + ". To give each its own, copy " + name + " to a local inside the loop.");
    }

    /** After a single pass, the sign of a loop is a write in its heading: before the lambda, and no statement. */
    private static boolean isMadeInLoop(Capture.Use use) {
        Span write = use.variable().writtenAt;
        return use.site().varies
                || (write != null
                        && write.end() <= use.at().start()
                        && !write.text().endsWith(";"));
    }

    private Capture touch(HeapNode node, int slot) {
        Capture variable = node.shown == null ? null : node.shown.capture(slot);
        if (variable != null) {
            variable.neededUntil = notebook.now().step();
        }
        return variable;
    }
}
