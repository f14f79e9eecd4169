package varsharp.trace.notes;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import varsharp.api.Event;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.api.Variable;
import varsharp.runtime.Container;
import varsharp.trace.model.Clock;
import varsharp.trace.model.ShownVariable;
import varsharp.trace.model.ShownVariables;

/** Writes each note once for its place in the source. */
final class Notebook {
    private final Clock clock;
    private final Consumer<Event> events;
    private final Map<Event.Surprise, Set<Span>> noted = new EnumMap<>(Event.Surprise.class);

    /** Two places on one line can have the same words. */
    private final Set<String> written = new HashSet<>();

    Notebook(Clock clock, Consumer<Event> events) {
        this.clock = clock;
        this.events = events;
    }

    /** The variable in a slot, if events are being made and it is one. */
    static Variable variable(Container container, int slot) {
        ShownVariable shown = ShownVariables.at(container, slot);
        return shown == null ? null : shown.variable;
    }

    Moment now() {
        return clock.now();
    }

    boolean has(Event.Surprise kind, Span place) {
        return noted.getOrDefault(kind, Set.of()).contains(place);
    }

    /** Whether a place has had no such note, and so may have one now. */
    boolean take(Event.Surprise kind, Span place) {
        return noted.computeIfAbsent(kind, _ -> new HashSet<>()).add(place);
    }

    /** The note points at {@code code}, and the variable may be null. */
    void write(Event.Surprise kind, Span place, Span code, Variable variable, String text) {
        if (take(kind, place) && written.add((code == null ? 0 : code.line()) + text)) {
            events.accept(new Event.Note(clock.nowAt(code), kind, variable, text));
        }
    }
}
