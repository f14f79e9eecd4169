package varsharp.trace.lives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Event;
import varsharp.api.Holder;
import varsharp.api.Moment;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.api.Variable;
import varsharp.api.Why;
import varsharp.runtime.Container;
import varsharp.symbols.FieldSymbol;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Plan;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Vocabulary;
import varsharp.trace.paths.Scene;

/** Follows the objects and variables that a question names, and answers it at its moment. */
public final class Inquiry implements Chronicle {
    /** A line that runs often is looked at only while that costs less than this, and a node for each step. */
    private static final long FREE_WORK = 100_000;

    private static final int WORK_PER_STEP = 1;
    private static final int WORK_PER_ANSWER = 50;

    private final Why.Query query;
    private final Vocabulary vocabulary;
    private final long firstStep;
    private final List<Followed> subjects = new ArrayList<>();

    /** The scopes among the subjects' containers, each with its end once that has come. */
    private final IdentityHashMap<HeapNode, Why.End> scopes = new IdentityHashMap<>();

    /** What the question's names mean in each layout or type, which is the same for all its containers. */
    private final IdentityHashMap<Object, List<Match>> matches = new IdentityHashMap<>();

    /** The subjects that are variables, each with the object that it referred to before it was last set to null. */
    private final Map<SlotKey, Container> cleared = new HashMap<>();

    private Why latest;
    private long work;
    private long skippedStep;
    private boolean over;

    /** {@code path} is a variable's, within its container; null for the object itself. */
    private record Match(String of, int slot, String path) {}

    /** The line that is asked about counts only from {@code firstStep} on. */
    public Inquiry(Why.Query query, Vocabulary vocabulary, long firstStep) {
        this.query = query;
        this.vocabulary = vocabulary;
        this.firstStep = firstStep;
    }

    /** The step at which the line last ran, if that was too costly to look at and needs a second run; otherwise 0. */
    public long skippedStep() {
        return skippedStep;
    }

    public Why result(Outcome outcome, List<Event.Note> notes) {
        return latest == null
                ? new Why(outcome, null, List.of(), List.of(), null, notes)
                : new Why(outcome, latest.at(), latest.answers(), latest.holdings(), latest.largestLocal(), notes);
    }

    @Override
    public void begin(HeapNode node) {
        if (over || query.names().isEmpty()) {
            return;
        }
        for (Match match : matches(node)) {
            Moment[] late = node.shown.lateBirths;
            if (match.path() != null ? late == null || late[match.slot()] != null : isNumbered(node, match.of())) {
                add(node, match, node.born);
            }
        }
    }

    @Override
    public void beginLate(HeapNode scope, int slot) {
        for (Match match : over ? List.<Match>of() : matches(scope)) {
            if (match.slot() == slot) {
                add(scope, match, scope.shown.lateBirths[slot]);
            }
        }
    }

    @Override
    public void clear(Container container, int slot, Container object) {
        if (!over && !cleared.isEmpty()) {
            cleared.replace(new SlotKey(container, slot), object);
        }
    }

    @Override
    public void end(HeapNode node, Moment at, Event.Reason reason) {
        if (!scopes.isEmpty() && scopes.containsKey(node)) {
            scopes.put(node, new Why.End(at, reason, null));
        }
    }

    @Override
    public boolean pausesAt(Moment statement, int cost) {
        if (query.line() == 0) {
            return statement.step() == query.step();
        }
        if (statement.step() < firstStep || !isOnLine(statement.span())) {
            return false;
        }
        long total = work
                + (long) cost * (1 + Math.min(subjects.size(), WORK_PER_ANSWER))
                + (long) WORK_PER_ANSWER * subjects.size();
        boolean affordable = latest == null || total < FREE_WORK + WORK_PER_STEP * statement.step();
        work = affordable ? total : work;
        skippedStep = affordable ? 0 : statement.step();
        return affordable;
    }

    @Override
    public boolean pausesAtEnd() {
        return query.line() == 0 && query.step() == 0;
    }

    @Override
    public boolean needsEnds() {
        return !query.names().isEmpty();
    }

    @Override
    public void look(Scene scene) {
        over = query.line() == 0;
        if (query.names().isEmpty()) {
            Holdings holdings = new Holdings(scene, vocabulary);
            latest = new Why(null, scene.now(), List.of(), holdings.others(), holdings.largestLocal(), List.of());
            return;
        }
        // An object that a weak reference revived has begun twice, and only its second life counts.
        List<Followed> current = new ArrayList<>(subjects);
        current.removeIf(subject -> TracedHeap.peek(subject.node().container) != subject.node()
                && TracedHeap.shown(subject.node().container) != null);
        current.sort(Comparator.comparingInt(subject -> query.names().indexOf(subject.of())));
        Answers answers = new Answers(scene, scopes, cleared);
        latest = new Why(null, scene.now(), current.stream().map(answers::about).toList(), List.of(), null, List.of());
    }

    private boolean isOnLine(Span statement) {
        return (query.file() == null || statement.file() == query.file()) && statement.line() == query.line();
    }

    private static boolean isNumbered(HeapNode object, String name) {
        return name.equals(Subjects.withoutNumber(name)) || name.endsWith("#" + object.shown.holder.number());
    }

    private void add(HeapNode node, Match match, Moment created) {
        Holder holder = node.shown.holder;
        if (match.path() == null) {
            subjects.add(Followed.object(match.of(), node));
            return;
        }
        String name = node.plan.isScope() ? node.plan.qualify(match.path()) : holder.label() + "." + match.path();
        subjects.add(new Followed(match.of(), name, node, match.slot(), created));
        cleared.put(new SlotKey(node.container, match.slot()), null);
        if (node.plan.isScope()) {
            scopes.putIfAbsent(node, null);
        }
    }

    private List<Match> matches(HeapNode node) {
        Object key = node.plan.number == Plan.ABSENT ? node.container.type() : node.plan;
        return matches.computeIfAbsent(key, _ -> {
            List<Match> found = new ArrayList<>(0);
            query.names().stream().distinct().forEach(name -> match(name, node, found));
            return found;
        });
    }

    private void match(String name, HeapNode node, List<Match> found) {
        if (node.container.type() != null && Subjects.isObjectNamed(node, Subjects.withoutNumber(name))) {
            found.add(new Match(name, Ends.WHOLE, null));
        }
        for (int slot : node.plan.variables) {
            String own = node.container.slot(slot).name();
            List<Variable> parts = vocabulary.variables().withFields(node, node.shown.holder, slot);
            for (Variable variable : parts) {
                String path =
                        own + variable.path().substring(parts.getFirst().path().length());
                String declarer = node.container.slot(slot).symbol() instanceof FieldSymbol field
                        ? field.containingType().name()
                        : variable.home();
                if (Subjects.isVariableNamed(name, variable.home(), path)
                        || Subjects.isVariableNamed(name, declarer, path)) {
                    found.add(new Match(name, slot, path));
                }
            }
        }
    }
}
