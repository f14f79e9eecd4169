package varsharp.trace.lives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Event;
import varsharp.api.Holder;
import varsharp.api.HolderPath;
import varsharp.api.Lifetimes;
import varsharp.api.Lifetimes.Interest;
import varsharp.api.TraceFilter;
import varsharp.api.Variable;
import varsharp.api.Why;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Slot;
import varsharp.symbols.ParameterSymbol;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Plan;
import varsharp.trace.model.Route;
import varsharp.trace.model.ShownVariables;
import varsharp.trace.model.VariableMaker;
import varsharp.trace.model.Vocabulary;
import varsharp.trace.paths.Scene;

/** Makes the rows that a query asks for, once the run is over. */
final class Rows {
    /** A call of no more steps is short. */
    private static final int SHORT_CALL = 4;

    private final Lifetimes.Query query;
    private final Vocabulary vocabulary;
    private final Scene exit;
    private final List<Lifetimes.Row> rows = new ArrayList<>();
    private final Set<String> unseen;

    Rows(Lifetimes.Query query, Vocabulary vocabulary, Scene exit) {
        this.query = query;
        this.vocabulary = vocabulary;
        this.exit = exit;
        this.unseen = new LinkedHashSet<>(query.filter().names());
    }

    /** A scope's captured variables are stored apart from its others, and come back among them here. */
    List<Lifetimes.Row> all() {
        List<Lifetimes.Row> sorted = new ArrayList<>(rows);
        sorted.sort(Comparator.<Lifetimes.Row>comparingLong(
                        row -> row.lives().created().order())
                .thenComparingInt(Rows::position));
        return sorted;
    }

    List<String> unseenNames() {
        return List.copyOf(unseen);
    }

    void add(Group.Member member) {
        HeapNode node = member.first;
        boolean isObject = !node.plan.isScope() && !node.is(Layout.Role.STATICS);
        Interest interest = isObject ? interestOfObject(member) : Interest.ORDINARY;
        if (isObject) {
            addObject(member, interest);
        }
        Interest ofParts = interest == Interest.MINOR ? Interest.MINOR : Interest.PART;
        if (node.container instanceof ArrayObject) {
            addElements(member, ofParts);
        } else if (node.container instanceof Box box && VariableMaker.hasFields(box.slot(0))) {
            addVariable(member, 0, ofParts);
        }
        for (int slot : node.plan.variables) {
            addVariable(member, slot, isObject ? ofParts : interestOfVariable(member, slot));
        }
    }

    private static int position(Lifetimes.Row row) {
        Variable variable = row.variable();
        while (variable != null && variable.parent() != null) {
            variable = variable.parent();
        }
        boolean inScope = variable != null
                && (row.owner().kind() == Holder.Kind.FRAME || row.owner().kind() == Holder.Kind.CLOSURE);
        return inScope && !variable.name().equals("this")
                ? variable.declaration().start()
                : inScope ? -1 : Integer.MAX_VALUE;
    }

    private void addObject(Group.Member member, Interest interest) {
        Holder holder = member.shown.holder;
        TraceFilter filter = query.filter();
        List<String> naming = filter.names().stream()
                .filter(name -> Subjects.isObjectNamed(member.first, name))
                .toList();
        naming.forEach(unseen::remove);
        if (filter.categories().isEmpty() && (filter.names().isEmpty() || !naming.isEmpty())) {
            Lifetimes.Lives lives = member.tally.lives(Ends.WHOLE, false, null, life -> end(life, Ends.WHOLE));
            rows.add(new Lifetimes.Row(holder.name(), null, holder, null, interest, lives));
        }
    }

    /** The elements of an array live alike, and share a row unless each is asked for. */
    private void addElements(Group.Member member, Interest interest) {
        Container array = member.first.container;
        boolean each = !query.folds() || !query.filter().names().isEmpty();
        if (each && !ShownVariables.isLongArray(array)) {
            for (int i = 0; i < array.size(); i++) {
                addVariable(member, i, interest);
            }
        } else if (array.size() > 0) {
            Variable elements = vocabulary.variables().elements(member.first, member.shown.holder);
            addRow(
                    member,
                    elements,
                    interest,
                    null,
                    () -> member.tally.lives(0, true, null, life -> end(life, Ends.WHOLE)));
        }
    }

    private void addVariable(Group.Member member, int slot, Interest interest) {
        Tally tally = member.late.getOrDefault(slot, member.tally);
        if (tally.isEmpty()) {
            return;
        }
        int subject = member.first.plan.isScope() ? slot : Ends.WHOLE;
        for (Variable variable : vocabulary.variables().withFields(member.first, member.shown.holder, slot)) {
            boolean part = variable.parent() != null && interest != Interest.MINOR;
            Supplier<Lifetimes.Lives> lives =
                    () -> tally.lives(slot, false, variable.path(), life -> end(life, subject));
            addRow(member, variable, part ? Interest.PART : interest, member.aliases.get(slot), lives);
        }
    }

    private void addRow(
            Group.Member member,
            Variable variable,
            Interest interest,
            String aliasOf,
            Supplier<Lifetimes.Lives> lives) {
        unseen.removeIf(name -> TraceFilter.isNamed(variable, name));
        if (query.filter().accepts(variable)) {
            Lifetimes.Lives lived = lives.get();
            Interest own = lived.extension() != null && variable.parent() == null ? Interest.NOTABLE : interest;
            rows.add(new Lifetimes.Row(variable.home(), variable, member.shown.holder, aliasOf, own, lived));
        }
    }

    private Why.End end(Tally.Life life, int slot) {
        if (life.reason() != Event.Reason.EXIT) {
            return Ends.of(life.node(), slot, life.end(), life.reason(), exit.wording());
        }
        List<Route> routes = exit.isRoot(life.node()) ? List.of() : exit.routes(life.node());
        HolderPath holder = routes.isEmpty()
                ? null
                : Ends.path(routes.getFirst(), life.node(), slot, exit.wording())
                        .path();
        return new Why.End(life.end(), life.reason(), holder);
    }

    private static Interest interestOfObject(Group.Member member) {
        HeapNode node = member.first;
        if (node.container instanceof DelegateObject || node.container instanceof Box) {
            return Interest.MINOR;
        }
        if (member.isHeld) {
            return Interest.NOTABLE;
        }
        boolean matters = node.plan.isProgramsClass || node.plan.outline.isCollection() || member.isNamed;
        return matters ? Interest.ORDINARY : Interest.MINOR;
    }

    /** An alias, or a parameter that its function assigns, is what a lesson on parameters is about. */
    private static Interest interestOfVariable(Group.Member member, int slot) {
        Plan plan = member.first.plan;
        Slot variable = member.first.container.slot(slot);
        if (!(variable.symbol() instanceof ParameterSymbol parameter) || plan.assignedParameters.get(slot)) {
            return Interest.ORDINARY;
        }
        boolean isArgs = plan.name.equals("Main") && plan.function.isStatic();
        boolean isShort = member.tally.longest() <= SHORT_CALL && (!variable.isAlias() || parameter.isThis());
        return isArgs || isShort ? Interest.MINOR : Interest.ORDINARY;
    }
}
