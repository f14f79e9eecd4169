package varsharp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Event;
import varsharp.api.TraceSink;

/** What holds of every trace: time runs forwards, and each variable is created, used and ended once, in that order. */
final class TraceInvariants implements TraceSink {
    private final Set<Long> created = new HashSet<>();
    private final Set<Long> alive = new HashSet<>();
    private final Set<Long> extended = new HashSet<>();
    private final StringBuilder output = new StringBuilder();
    private final List<String> notes = new ArrayList<>();
    private long step;

    @Override
    public void accept(Event event) {
        require(event.at().step() >= step, "steps never go back", event);
        step = event.at().step();
        switch (event) {
            case Event.Create create -> {
                require(created.add(create.variable().id()), "an id is created once", event);
                alive.add(create.variable().id());
                require(
                        create.aliasOf() == null
                                || alive.contains(create.aliasOf().variable().id()),
                        "an alias names living storage",
                        event);
            }
            case Event.End end -> require(alive.remove(end.variable().id()), "only a living variable ends", event);
            case Event.Extend extend ->
                require(
                        alive.contains(extend.variable().id())
                                && extended.add(extend.variable().id()),
                        "a living variable outlives its scope once",
                        event);
            case Event.Output printed -> output.append(printed.text());
            case Event.Note note -> notes.add(note.at().line() + " " + note.surprise());
            default ->
                require(
                        event.variable() == null
                                || alive.contains(event.variable().id()),
                        "only a living variable is used",
                        event);
        }
    }

    /** The line and kind of each note. */
    List<String> notes() {
        return notes;
    }

    void assertFinished(String printed) {
        assertThat(alive).as("variables that never end").isEmpty();
        assertThat(output.toString()).as("the output events").isEqualTo(printed);
    }

    /** Cheaper than an assertion for each of millions of events. */
    private static void require(boolean holds, String rule, Event event) {
        if (!holds) {
            throw new IllegalStateException(rule + ", but: " + event);
        }
    }
}
