package varsharp.trace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.api.Value;
import varsharp.runtime.Container;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodKind;

/** Watches accesses for three of the surprises, and notes each once for its place in the source. */
final class Notes {
    private final Clock clock;
    private final Window window;
    private final Set<Span> noted = new HashSet<>();
    private final Map<ShownVariable, EarlyRead> earlyReads = new HashMap<>();
    private final Set<ShownVariable> initialized = new HashSet<>();
    private int initializersRunning;

    /** The first read of a static while initializers were running, and the latest value that it was seen to have. */
    private record EarlyRead(Moment at, String value, String latest) {}

    /** A hidden copy of a struct, on which the call at {@code depth} runs. */
    record Copy(Slots original, boolean defensive, Span receiver, int depth) {}

    Notes(Clock clock, Window window) {
        this.clock = clock;
        this.window = window;
    }

    void initialization(boolean starts) {
        initializersRunning += starts ? 1 : -1;
    }

    void read(ShownVariable cell, Value value, TracedThread traced) {
        if (cell.capture != null) {
            cell.capture.neededUntil = clock.now().step();
            checkLoopCapture(cell, value, traced.top());
        } else if (isStaticDuringInitialization(cell) && !initialized.contains(cell)) {
            earlyReads.putIfAbsent(cell, new EarlyRead(clock.now(), value.text(), value.text()));
        }
    }

    void write(ShownVariable cell, Value value, HeapNode container, TracedThread traced) {
        if (cell.capture != null) {
            cell.capture.neededUntil = clock.now().step();
            if (traced.top() != null && traced.top().activation == container.frame) {
                cell.capture.version++;
            } else {
                cell.capture.writtenByOthers = true;
            }
        } else if (isStaticDuringInitialization(cell)) {
            checkEarlyRead(cell, value, traced.top());
        }
    }

    /** A call is ending. A function that writes the variable shares it on purpose. */
    void leave(TracedThread.Call call) {
        Event.Note note = call.suspicion;
        if (note != null
                && !call.suspect.writtenByOthers
                && noted.add(note.variable().declaration())) {
            window.add(new Event.Note(clock.now(), note.surprise(), note.variable(), note.text()));
        }
    }

    /** A field of a hidden copy has been written. */
    void writeToCopy(Copy copy, Slots struct, TracedThread traced) {
        if (traced.calls.size() <= copy.depth() || isSame(copy.original(), struct)) {
            return;
        }
        TracedThread.Call call = traced.calls.get(copy.depth());
        String receiver = copy.receiver().text();
        // Using up a fresh value, as in GetEnumerator().MoveNext() or a fluent chain, loses nothing.
        boolean intended = !copy.defensive() && !call.function().returnType().isVoid();
        if (!intended && noted.add(copy.receiver())) {
            String why = copy.defensive() ? "it is read-only here" : "it is a value, not a variable";
            String text = call.function().name() + " changed a hidden copy of '" + receiver + "', because " + why
                    + ". The change is lost.";
            Moment now = clock.now();
            Moment at = new Moment(now.order(), now.step(), now.thread(), copy.receiver(), false);
            window.add(new Event.Note(at, Event.Surprise.LOST_MUTATION, null, text));
        }
    }

    private static boolean isSame(Container first, Container second) {
        for (int i = 0; i < first.size(); i++) {
            boolean same = first.slot(i).struct() == null
                    ? Objects.equals(first.get(i), second.get(i))
                    : isSame((Container) first.get(i), (Container) second.get(i));
            if (!same) {
                return false;
            }
        }
        return true;
    }

    private void checkLoopCapture(ShownVariable cell, Value value, TracedThread.Call call) {
        if (call == null || !call.isShown() || call.suspicion != null || cell.capture.writtenByOthers) {
            return;
        }
        for (Capture.Use use : call.activation.shown.uses) {
            boolean stale = use.cell() == cell && use.site().varies && use.version() != cell.capture.version;
            if (stale && !noted.contains(cell.variable.declaration())) {
                String name = "'" + cell.variable.name() + "'";
                String text = "The " + use.site().delegates + " delegates made from the " + use.site().code
                        + " share one " + name + ", which changed after they captured it: this one sees " + value.text()
                        + ". To give each its own, copy " + name + " to a local inside the loop.";
                call.suspicion = new Event.Note(clock.now(), Event.Surprise.LOOP_CAPTURE, cell.variable, text);
                call.suspect = cell.capture;
            }
        }
    }

    private boolean isStaticDuringInitialization(ShownVariable cell) {
        return initializersRunning > 0 && cell.variable.category() == Category.STATIC;
    }

    private void checkEarlyRead(ShownVariable cell, Value value, TracedThread.Call call) {
        EarlyRead read = earlyReads.get(cell);
        Span declaration = cell.variable.declaration();
        Span statement = clock.now().span();
        boolean byInitializer = call != null
                && call.function().kind() == MethodKind.STATIC_CONSTRUCTOR
                && statement != null
                && statement.contains(declaration);
        if (!byInitializer) {
            earlyReads.computeIfPresent(cell, (_, early) -> new EarlyRead(early.at(), early.value(), value.text()));
            return;
        }
        initialized.add(cell);
        if (read != null && !read.latest().equals(value.text()) && noted.add(declaration)) {
            String text = "'" + cell.variable.path() + "' was read as " + read.value() + " at line "
                    + read.at().line()
                    + ", before its initializer set it to " + value.text()
                    + ". Static initializers run in the order in which they are written.";
            window.add(new Event.Note(clock.now(), Event.Surprise.EARLY_STATIC_READ, cell.variable, text));
        }
    }
}
