package varsharp.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.Lifetimes;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.api.TraceFilter;
import varsharp.api.TraceSink;
import varsharp.api.Variable;

/**
 * Gathers a run's events into the rows of the lifetimes table. A declaration with many instances folds into one row,
 * so the space taken follows the program's text and its live variables, not the length of the run.
 */
public final class LifetimeTable implements TraceSink {
    /** The most instances of one declaration that keep a row each, unless all are asked for. */
    private static final int UNFOLDED = 4;

    private final TraceFilter filter;
    private final boolean folds;
    private final Map<Declaration, Group> groups = new LinkedHashMap<>();
    private final Map<Long, Life> lives = new HashMap<>();
    private final List<Event.Note> notes = new ArrayList<>();
    private final Set<String> unseen;
    private long steps;

    /** What the instances of one variable have in common. */
    private record Declaration(String home, String name, Span span, Group parent) {}

    /** The instances of a declaration. {@code singles} is null once there are too many. */
    private static final class Group {
        final LifetimeTally folded;
        List<LifetimeTally> singles = new ArrayList<>();

        Group(Event.Create first) {
            folded = new LifetimeTally(first);
        }
    }

    /** A variable that has not ended yet. {@code single} is null when it has no row of its own. */
    private record Life(Group group, LifetimeTally single, boolean extended) {
        List<LifetimeTally> rows() {
            return single == null ? List.of(group.folded) : List.of(group.folded, single);
        }
    }

    public LifetimeTable(Lifetimes.Query query) {
        this.filter = query.filter();
        this.folds = query.folds();
        this.unseen = new LinkedHashSet<>(filter.names());
    }

    @Override
    public void accept(Event event) {
        steps = Math.max(steps, event.at().step());
        switch (event) {
            case Event.Create create -> create(create);
            case Event.Extend extend -> {
                Life life = lives.get(extend.variable().id());
                lives.put(extend.variable().id(), new Life(life.group(), life.single(), true));
                life.rows().forEach(row -> row.add(extend));
            }
            case Event.End end -> {
                Life life = lives.remove(end.variable().id());
                life.rows().forEach(row -> row.add(end, life.extended()));
            }
            case Event.Note note when filter.accepts(note) -> notes.add(note);
            default -> {}
        }
    }

    public Lifetimes result(Outcome outcome) {
        return new Lifetimes(outcome, steps, rowsByHome(), notes, List.copyOf(unseen));
    }

    /** The chosen rows by the method or type that declares them, each in the order of creation. */
    private Map<String, List<Lifetimes.Row>> rowsByHome() {
        Map<String, List<Lifetimes.Row>> homes = new LinkedHashMap<>();
        for (Group group : groups.values()) {
            for (LifetimeTally row : group.singles == null ? List.of(group.folded) : group.singles) {
                if (filter.accepts(row.variable())) {
                    homes.computeIfAbsent(row.variable().home(), _ -> new ArrayList<>())
                            .add(row.toRow());
                }
            }
        }
        for (List<Lifetimes.Row> rows : homes.values()) {
            rows.sort((a, b) -> Long.compare(a.variable().id(), b.variable().id()));
        }
        return homes;
    }

    private void create(Event.Create create) {
        Variable variable = create.variable();
        if (!unseen.isEmpty()) {
            unseen.removeIf(name -> TraceFilter.isNamed(variable, name));
        }
        Group parent = variable.parent() == null
                ? null
                : lives.get(variable.parent().id()).group();
        String name = variable.category() == Category.ELEMENT ? "[]" : variable.name();
        Declaration declaration = new Declaration(variable.home(), name, variable.declaration(), parent);
        Group group = groups.computeIfAbsent(declaration, _ -> new Group(create));
        Life life = new Life(group, singleRow(group, create), false);
        lives.put(variable.id(), life);
        life.rows().forEach(row -> row.add(create));
    }

    /** The row of its own that a variable gets, or null. The elements of an array live alike, and share one. */
    private LifetimeTally singleRow(Group group, Event.Create create) {
        if (group.singles == null) {
            return null;
        }
        if (!group.singles.isEmpty() && folds) {
            LifetimeTally last = group.singles.getLast();
            if (!last.isScoped()
                    && last.variable().owner().id() == create.variable().owner().id()) {
                return last;
            }
        }
        if (folds && group.singles.size() == UNFOLDED) {
            group.singles = null;
            return null;
        }
        group.singles.add(new LifetimeTally(create));
        return group.singles.getLast();
    }
}
