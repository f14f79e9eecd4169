package varsharp.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Access;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.LostUpdate;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.Status;
import varsharp.api.Exploration.TornRead;
import varsharp.api.Exploration.Variable;
import varsharp.api.Exploration.Witness;
import varsharp.api.Exploration.WordRead;
import varsharp.api.Outcome;
import varsharp.runtime.Container;
import varsharp.runtime.RuntimeType;
import varsharp.scheduling.Inspector;
import varsharp.scheduling.Names;
import varsharp.scheduling.Schedule;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.WideAccess;
import varsharp.scheduling.Word;

/** Gathers the distinct findings of all executions, each with the witness of the first that showed it. */
final class Findings implements Inspector {
    /** The elements of an array can make any number of findings about the same lines. */
    private static final int MOST_VARIABLES_AT_A_PLACE = 16;

    private static final int MOST_TORN_VALUES = 4;
    private static final int MOST_FAILURES = 100;
    private static final int MOST_OUTCOME_WITNESSES = 100;

    private final int wordSize;
    private final int fingerprint;
    private final boolean takesShortcuts;
    private final Map<List<Object>, Ending> outcomes = new LinkedHashMap<>();
    private final Map<String, Ending> failures = new LinkedHashMap<>();
    private final ByPlace<Race> races = new ByPlace<>();
    private final ByPlace<LostUpdate> lostUpdates = new ByPlace<>();
    private final ByPlace<Map<String, TornRead>> tornReads = new ByPlace<>();
    private long outputLength;
    private Trail trail;

    /** Findings by their lines, and then by their variable. */
    private static final class ByPlace<T> {
        private final Map<List<Object>, Map<String, T>> places = new HashMap<>();
        private final List<T> all = new ArrayList<>();

        /** Null if the place has all the variables that it may. */
        T find(List<Object> place, String variable, Supplier<T> maker) {
            Map<String, T> variables = places.computeIfAbsent(place, _ -> new HashMap<>());
            if (!variables.containsKey(variable) && variables.size() < MOST_VARIABLES_AT_A_PLACE) {
                all.add(maker.get());
                variables.put(variable, all.getLast());
            }
            return variables.get(variable);
        }
    }

    Findings(int wordSize, int fingerprint, boolean takesShortcuts) {
        this.takesShortcuts = takesShortcuts;
        this.wordSize = wordSize;
        this.fingerprint = fingerprint;
    }

    /** What follows is about this execution. */
    void follow(Trail execution) {
        trail = execution;
    }

    int outcomeCount() {
        return outcomes.size();
    }

    /** Of all the distinct outcomes together. */
    long outputLength() {
        return outputLength;
    }

    int faultCount() {
        return races.all.size() + tornReads.all.size() + lostUpdates.all.size() + failures.size();
    }

    @Override
    public void race(Word word, ThreadStep earlier, ThreadStep later) {
        WideAccess whole = wider(earlier.access, later.access);
        Variable variable = whole == null ? variable(word.container, word.slot) : variable(whole.container, whole.slot);
        races.find(
                place(earlier, later),
                variable.path(),
                () -> new Race(variable, access(earlier), access(later), witness(List.of(earlier, later))));
    }

    private static WideAccess wider(WideAccess first, WideAccess second) {
        return first == null || (second != null && second.words.size() > first.words.size()) ? second : first;
    }

    @Override
    public void lostUpdate(ThreadStep read, ThreadStep lost, ThreadStep write) {
        Word word = (Word) write.resource;
        Variable variable = variable(word.container, word.slot);
        lostUpdates.find(
                place(lost, write),
                variable.path(),
                () -> new LostUpdate(variable, access(write), access(lost), witness(List.of(read, lost, write))));
    }

    /** A tear that happens to give the old or the new value is kept only until one that shows turns up. */
    @Override
    public void torn(WideAccess read, WideAccess write) {
        Variable variable = variable(read.container, read.slot);
        ThreadStep first = read.steps[0];
        Map<String, TornRead> values = tornReads.find(place(first, first), variable.path(), LinkedHashMap::new);
        if (values == null || values.size() >= MOST_TORN_VALUES) {
            return;
        }
        String value = text(read, read.value);
        if (!value.equals(text(write, write.value)) && !value.equals(text(write, write.previous))) {
            values.remove("");
            values.computeIfAbsent(value, _ -> tornRead(variable, read, value));
        } else if (values.isEmpty()) {
            values.put("", tornRead(variable, read, value));
        }
    }

    private static String text(WideAccess access, Object value) {
        RuntimeType type = access.container.slot(access.slot).type();
        return Names.value(value, type);
    }

    private TornRead tornRead(Variable variable, WideAccess read, String value) {
        List<WordRead> words = new ArrayList<>();
        for (ThreadStep step : read.steps) {
            ThreadStep source = step.source;
            words.add(new WordRead(
                    Witnesses.part(step),
                    Witnesses.content(step),
                    source == null ? null : access(source),
                    source == null ? null : written(source)));
        }
        return new TornRead(variable, access(read.steps[0]), value, words, witness(read.taken()));
    }

    private static String written(ThreadStep write) {
        return write.access == null ? Witnesses.content(write) : text(write.access, write.access.value);
    }

    /** Adds the end of an execution; the waits are the steps that a deadlock left untaken. */
    void ending(Outcome outcome, String output, List<ThreadStep> waits) {
        Status status = switch (outcome.status()) {
            case EXIT -> Status.EXIT;
            case THROWS, STACK_OVERFLOW -> Status.THROWS;
            case DEADLOCK -> Status.DEADLOCK;
            case STOPPED -> throw new IllegalArgumentException("the execution did not end");
        };
        boolean explained = status != Status.EXIT || outcomes.size() < MOST_OUTCOME_WITNESSES;
        Supplier<Ending> ending = () -> new Ending(
                status,
                outcome.exitCode(),
                output,
                outcome.report(),
                explained ? witness(waits) : new Witness(List.of(), schedule()));
        outcomes.computeIfAbsent(List.of(status, output), _ -> {
            outputLength += output.length();
            return ending.get();
        });
        if (status != Status.EXIT && failures.size() < MOST_FAILURES) {
            failures.computeIfAbsent(outcome.report(), _ -> ending.get());
        }
    }

    Exploration report(String whyIncomplete, long executions) {
        List<TornRead> torn = new ArrayList<>();
        tornReads.all.forEach(values -> torn.addAll(values.values()));
        return new Exploration(
                whyIncomplete,
                executions,
                List.copyOf(outcomes.values()),
                List.copyOf(races.all),
                List.copyOf(lostUpdates.all),
                torn,
                List.copyOf(failures.values()));
    }

    private static Variable variable(Container container, int slot) {
        return new Variable(
                Names.name(container, slot), Names.path(container, slot), Names.isInsideLibrary(container, slot));
    }

    /** The same for either order of the steps. */
    private static List<Object> place(ThreadStep first, ThreadStep second) {
        boolean ascending = first.line() <= second.line();
        ThreadStep low = ascending ? first : second;
        ThreadStep high = ascending ? second : first;
        return List.of(file(low), low.line(), file(high), high.line());
    }

    private static Access access(ThreadStep step) {
        return new Access(step.fiber.label(), file(step), step.line(), step.writes);
    }

    private static String file(ThreadStep step) {
        return step.at == null ? "" : step.at.file().name();
    }

    private Witness witness(List<ThreadStep> keys) {
        return new Witness(Witnesses.rows(trail.steps(), keys), schedule());
    }

    private String schedule() {
        return new Schedule(wordSize, fingerprint, takesShortcuts, trail.turns()).text();
    }
}
