package varsharp.launcher.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import varsharp.api.Check;
import varsharp.api.Diagnostic;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Outcome;
import varsharp.api.SourceFile;
import varsharp.api.TraceSink;
import varsharp.launcher.common.Json;

/**
 * Writes what the viewer loads: a JSONL trace with the sources in its first line and the outcome in its last. Give it to
 * a trace of all {@link #kinds()}, and then call {@link #finish}.
 */
public final class RunData implements TraceSink {
    private static final long MOST_STEPS = 200_000;
    private static final long MOST_EVENTS = 1_500_000;
    private static final long MOST_OUTPUT = 10_000_000;

    /** How far back reads are kept when a second thread first runs. */
    private static final int EVENTS_HELD = 200;

    private final Queue<Event> held = new ArrayDeque<>();
    private final JsonLines lines;
    private final Splices splices = new Splices();
    private final long mostSteps;
    private long steps;
    private long events;
    private long output;
    private boolean hasThreads;
    private boolean full;

    public RunData(Writer target, List<SourceFile> sources) throws IOException {
        this(target, sources, MOST_STEPS);
    }

    /** The run is cut short after {@code mostSteps}. */
    public RunData(Writer target, List<SourceFile> sources, long mostSteps) throws IOException {
        this.lines = open(target, sources, List.of());
        this.mostSteps = mostSteps;
    }

    public static Set<EventKind> kinds() {
        return EnumSet.allOf(EventKind.class);
    }

    /** Writes the data of a program that has errors, which the viewer shows in place of a run. */
    public static void writeRejected(Writer target, Check check) throws IOException {
        open(target, check.sources(), check.errors()).flush();
    }

    private static JsonLines open(Writer target, List<SourceFile> sources, List<Diagnostic> errors) throws IOException {
        return new JsonLines(
                Json.compact(target), sources.size() > 1, _ -> true, json -> RunHeading.write(json, sources, errors));
    }

    @Override
    public void accept(Event event) {
        if (event.kind() == EventKind.STEP && !full) {
            full = steps == mostSteps;
            steps += full ? 0 : 1;
        }
        full |= events >= MOST_EVENTS || output > MOST_OUTPUT;
        if (full) {
            return;
        }
        output += event instanceof Event.Output printed ? printed.text().length() : 0;
        hasThreads |= event.at().thread() > 1;
        held.add(event);
        try {
            release(hasThreads ? 0 : EVENTS_HELD);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A read changes nothing, and matters only where another thread can make it stale. */
    private void release(int kept) throws IOException {
        while (held.size() > kept) {
            Event event = held.remove();
            if (hasThreads || event.kind() != EventKind.READ) {
                events++;
                write(event);
            }
        }
    }

    private void write(Event event) throws IOException {
        if (event instanceof Event.Contents contents && contents.count() != Event.Contents.NO_COUNT) {
            Splices.Splice splice = splices.of(contents);
            events += splice.added().rows().size();
            lines.write(splice.added(), json -> {
                json.writeNumberField("start", splice.start());
                json.writeNumberField("removed", splice.removed());
            });
            return;
        }
        if (event instanceof Event.Presence presence && presence.kind() == EventKind.FREE) {
            splices.forget(presence.holder());
        }
        events += event instanceof Event.Create create ? create.elements().size() : 0;
        lines.write(event);
    }

    @Override
    public boolean isFull() {
        return full;
    }

    /** What to say of a run that was cut short. */
    public String cutNotice() {
        String fault = output > MOST_OUTPUT ? "prints too much" : "is too long";
        return "The run " + fault + " for one page, which keeps its first " + Labels.grouped(steps) + " steps.";
    }

    /** Writes the last line, and flushes. */
    public void finish(Outcome outcome) throws IOException {
        String how = switch (outcome.status()) {
            case EXIT -> "ended";
            case THROWS -> "threw";
            case STACK_OVERFLOW -> "overflowed";
            case DEADLOCK -> "deadlocked";
            case STOPPED -> "stopped";
        };
        finish(how, outcome.report());
    }

    /** Like {@link #finish}, for a run that was stopped where it needed more input. */
    public void finishWaiting() throws IOException {
        finish("waiting", "");
    }

    private void finish(String how, String report) throws IOException {
        release(0);
        lines.writeLine(json -> {
            json.writeStringField("event", "outcome");
            json.writeStringField("how", full ? "truncated" : how);
            json.writeStringField("text", full ? cutNotice() : report);
        });
        lines.flush();
    }
}
