package varsharp.trace.lives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Event;
import varsharp.api.Holding;
import varsharp.api.Lifetimes;
import varsharp.api.Moment;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.api.TraceFilter;
import varsharp.runtime.Location;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Plan;
import varsharp.trace.model.Vocabulary;
import varsharp.trace.paths.Scene;

/**
 * Gathers a run into the rows of the lifetimes table. A declaration or type with many instances folds into one row, so
 * the space taken follows the program's text and not the length of the run.
 */
public final class LifetimeTable implements Chronicle {
    private final Lifetimes.Query query;
    private final Vocabulary vocabulary;
    private final List<Group> groups = new ArrayList<>();

    /** By the number of the plan, with gaps. */
    private final List<Group> byPlan = new ArrayList<>();

    private final Map<Site, Group> bySite = new HashMap<>();
    private List<Holding> holdings = List.of();
    private Scene exit;
    private long begun;

    /** Arrays, boxes and delegates are grouped by the code that made them. */
    private record Site(RuntimeType type, Span madeAt) {}

    public LifetimeTable(Lifetimes.Query query, Vocabulary vocabulary) {
        this.query = query;
        this.vocabulary = vocabulary;
    }

    @Override
    public void begin(HeapNode node) {
        Group.Member single = group(node).begin(node, begun++);
        if (single != null && node.plan.isScope()) {
            for (int slot : node.plan.variables) {
                noteAlias(single, node, slot);
            }
        }
    }

    @Override
    public void beginLate(HeapNode scope, int slot) {
        Group.Member single = group(scope).single(scope);
        if (single != null) {
            noteAlias(single, scope, slot);
        }
    }

    @Override
    public void end(HeapNode node, Moment at, Event.Reason reason) {
        group(node).end(new Tally.Life(node, node.shown, node.born, at, reason));
    }

    @Override
    public boolean wantsHolder(HeapNode closure) {
        return closure.plan.variables.length > 0 && group(closure).wantsHolder();
    }

    @Override
    public boolean pausesAtEnd() {
        return true;
    }

    @Override
    public void look(Scene scene) {
        Holdings found = new Holdings(scene, vocabulary);
        holdings = found.others();
        found.forEachHeld(node -> group(node).held(node));
    }

    @Override
    public void exit(Scene scene) {
        exit = scene;
    }

    /** Ask once the tracer has finished. */
    public Lifetimes result(Outcome outcome, List<Event.Note> notes) {
        Rows rows = new Rows(query, vocabulary, exit);
        groups.stream()
                .flatMap(group -> group.members().stream())
                .sorted(Comparator.comparingLong(member -> member.order))
                .forEach(rows::add);
        TraceFilter filter = query.filter();
        List<Event.Note> chosen = notes.stream()
                .filter(note -> filter.keepsOthers() || filter.names().stream().anyMatch(name -> mentions(note, name)))
                .toList();
        List<Holding> held = filter.keepsOthers() ? holdings : List.of();
        return new Lifetimes(outcome, exit.now().step(), rows.all(), held, chosen, rows.unseenNames());
    }

    private static boolean mentions(Event.Note note, String name) {
        return note.text().contains(name.substring(name.lastIndexOf('.') + 1) + "'");
    }

    private Group group(HeapNode node) {
        int number = node.plan.number;
        if (number == Plan.ABSENT) {
            return bySite.computeIfAbsent(new Site(node.container.type(), node.born.span()), _ -> newGroup(node));
        }
        while (byPlan.size() <= number) {
            byPlan.add(null);
        }
        if (byPlan.get(number) == null) {
            byPlan.set(number, newGroup(node));
        }
        return byPlan.get(number);
    }

    private Group newGroup(HeapNode first) {
        groups.add(new Group(first, begun, query.folds()));
        return groups.getLast();
    }

    private void noteAlias(Group.Member single, HeapNode scope, int slot) {
        Object content = scope.container.slot(slot).isAlias() ? scope.container.get(slot) : null;
        String target = switch (content) {
            case Location location -> vocabulary.variables().path(location.container(), location.slot());
            case Slots struct
            when struct.owner() != null -> vocabulary.variables().path(struct.owner(), struct.ownerSlot());
            case null, default -> null;
        };
        if (target != null) {
            single.aliases.put(slot, target);
        }
    }
}
