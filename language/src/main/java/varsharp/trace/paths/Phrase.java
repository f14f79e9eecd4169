package varsharp.trace.paths;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Holder;
import varsharp.api.HolderPath;
import varsharp.api.Span;
import varsharp.display.Entries;
import varsharp.display.Outline;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.symbols.MethodSymbol;
import varsharp.trace.model.Drop;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.Route;
import varsharp.trace.model.ShownVariables;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Vocabulary;

/** Words one route. The library's insides get no words, except those that it declares. */
final class Phrase {
    private static final int LONGEST_PATH = 12;
    private static final int LONGEST_KEY = 40;

    private final Names names;
    private final Vocabulary vocabulary;
    private final Items items;
    private final Route route;
    private final List<Edge> edges;
    private final List<HolderPath.Link> links = new ArrayList<>();
    private final Advice advice;

    /** How the program would write the container that the next edge leaves, such as {@code cache[1]}; or null. */
    private String expression;

    /** From this link on, each is just an object of the library that the program never had. */
    private int bareFrom;

    Phrase(Vocabulary vocabulary, Items items, Route route) {
        this.names = vocabulary.names();
        this.vocabulary = vocabulary;
        this.items = items;
        this.route = route;
        this.edges = Edge.of(route);
        this.advice = new Advice(names);
    }

    /** {@code object} is null if the last edge is the subject. */
    Worded finish(HeapNode object) {
        start();
        for (int next = 0; next < edges.size(); ) {
            next = word(next) + 1;
        }
        if (object != null) {
            links.add(new HolderPath.Link(label(object), null));
        }
        if (links.size() > LONGEST_PATH) {
            links.subList(LONGEST_PATH / 2, links.size() - LONGEST_PATH / 2 + 1).clear();
            links.add(LONGEST_PATH / 2, new HolderPath.Link(HolderPath.GAP, null));
        }
        Cure cure =
                advice.best(object == null && !edges.isEmpty() ? edges.getLast().reference() : null);
        String text = route.drop != null ? null : cure != null ? cure.advice() : advice.without(route.origin);
        return new Worded(new HolderPath(List.copyOf(links), text), cure == null ? null : cure.link());
    }

    private void start() {
        Drop drop = route.drop;
        if (route.origin != null) {
            add(route.origin, null, null);
        } else if (drop != null && drop.kind() == Drop.Kind.VARIABLE) {
            boolean element = drop.holder().kind() == Holder.Kind.ARRAY;
            String home = (drop.holder().frame() == null
                            ? drop.holder()
                            : drop.holder().frame())
                    .label();
            String name = drop.slot().name();
            boolean inFunction =
                    drop.holder().kind() == Holder.Kind.FRAME || drop.holder().frame() != null;
            String variable = inFunction ? Names.qualify(home, name) : home + "." + name;
            add(element ? home + "[" + drop.index() + "]" : variable, null, element ? null : name);
        } else if (drop != null && drop.kind() != Drop.Kind.UNNAMED) {
            boolean collection = drop.kind() == Drop.Kind.COLLECTION;
            String object =
                    drop.slot() == null ? drop.holder().label() : drop.slot().name();
            add(collection ? "an item of " + object : drop.holder().label(), null, null);
        }
    }

    /** Words an edge, and perhaps some after it; gives the last of them. */
    private int word(int at) {
        Edge edge = edges.get(at);
        HeapNode node = edge.node();
        if (edge.afterGap() && node.shown != null) {
            add(HolderPath.GAP, null, null);
        }
        if (edge.index() == Container.DEPENDENTS) {
            add(label(node), null, null);
        } else if (node.container instanceof DelegateObject delegate) {
            delegate(edge, delegate);
        } else if (node.container instanceof ArrayObject) {
            element(edge);
        } else if (node.is(Layout.Role.ACTIVATION)) {
            activation(edge);
        } else if (node.plan.isScope() || node.is(Layout.Role.STATICS)) {
            variable(edge);
        } else if (node.container instanceof Box || node.is(Layout.Role.STRUCT)) {
            boxed(edge);
        } else if (edge.slot().isHidden()) {
            return libraryObject(at);
        } else {
            String field = edge.slot().name() + fields(edge, 0);
            add(label(node) + "." + field, edge.madeAt(), field);
            advice.variable(edge, links.getLast().name(), links.getLast().name());
        }
        return at;
    }

    private void variable(Edge edge) {
        if (!Roots.isVariable(edge.node(), edge.levels().getFirst())) {
            expression = null;
            return;
        }
        String name = edge.slot().name();
        String fields = fields(edge, 0);
        boolean captured = edge.node().is(Layout.Role.CLOSURE) && !links.isEmpty();
        String qualified = captured ? name : edge.node().plan.qualify(name);
        boolean isThis = edge.index() == edge.node().plan.receiver;
        add(qualified, fields.isEmpty() && !isThis ? edge.madeAt() : null, name);
        if (!fields.isEmpty()) {
            add(name + fields, edge.madeAt(), name + fields);
        }
        if (captured) {
            advice.captured(edge);
        } else {
            advice.variable(edge, qualified + fields, edge.node().plan.isScope() ? name + fields : qualified + fields);
        }
    }

    private void delegate(Edge edge, DelegateObject delegate) {
        expression = null;
        if (delegate.function() == null) {
            if (!links.isEmpty() && advice.subscription(edge)) {
                links.set(links.size() - 1, new HolderPath.Link(links.getLast().name(), edge.madeAt()));
            }
            return;
        }
        MethodSymbol function = delegate.function().symbol();
        if (Names.isShown(function) || (edge.node().shown != null && !function.isNested())) {
            add(names.target(function), edge.node().born.span(), null);
            advice.delegate(edge.node(), function);
        }
    }

    private void element(Edge edge) {
        if (edge.node().shown == null && expression == null) {
            return;
        }
        String array = expression != null ? expression : label(edge.node());
        String element = array + ShownVariables.elementName(edge.node().container, edge.index());
        add(element + fields(edge, 0), edge.madeAt(), element + fields(edge, 0));
        if (edge.node().shown != null) {
            advice.item(edge, "clear " + element + " when it is no longer needed");
        }
    }

    private void activation(Edge edge) {
        HeapNode node = edge.node();
        expression = null;
        if (node.shown != null && node.shown.suspendedAt != null && node.state != HeapNode.State.RUNNING) {
            Span at = node.shown.suspendedAt;
            boolean started = !at.equals(node.plan.function.span());
            add(node.plan.name + (started ? " (suspended at " + names.line(at) + ")" : " (not started)"), null, null);
            advice.suspended(edge, started);
        }
    }

    private void boxed(Edge edge) {
        boolean isBox = edge.node().container instanceof Box;
        String fields = isBox ? fields(edge, 0) : field(null, edge.levels().getFirst()) + fields(edge, 0);
        if (!fields.isEmpty()) {
            String whole = expression != null ? expression : label(edge.node());
            add(whole + fields, edge.madeAt(), whole + fields);
        }
    }

    private int libraryObject(int at) {
        Edge edge = edges.get(at);
        HeapNode node = edge.node();
        Outline outline = node.plan.outline;
        if (outline.isCollection() && (node.shown != null || expression != null)) {
            int last = item(at);
            if (last >= 0) {
                return last;
            }
        }
        RuntimeType type = node.container.type();
        String property = type.machine() == null ? outline.nameOf(edge.index()) : machineSlot(edge);
        boolean visible = node.shown != null
                || outline.title() != null
                || (type.machine() == null && !outline.isCollection() && !names.isInternal(type));
        if (visible && property != null) {
            String name = label(node) + "." + property + fields(edge, 0);
            String code = expression == null ? name : expression + "." + property + fields(edge, 0);
            add(name, edge.madeAt(), property.contains(" ") ? null : code);
        } else if (visible && !repeats(node)) {
            addBare(node, edge.madeAt());
        } else {
            expression = null;
        }
        advice.libraryObject(
                edge,
                node.shown != null
                        && names.isQuery(type)
                        && !node.shown.holder.name().equals(names.type(type)));
        return at;
    }

    /** Of a relay of objects that the program never had, such as the tasks inside one wait, only the last is told. */
    private void addBare(HeapNode node, Span madeAt) {
        int before = links.size() - 2;
        if (node.shown != null) {
            bareFrom = links.size() + 1;
        } else if (before >= bareFrom && stem(links.get(before).name()).equals(stem(label(node)))) {
            links.subList(before, links.size()).clear();
        }
        links.add(new HolderPath.Link(label(node), madeAt));
        expression = null;
    }

    private static String stem(String type) {
        int arguments = type.indexOf('<');
        return arguments < 0 ? type : type.substring(0, arguments);
    }

    /** Whether an internal object is only a part of the one before it, or the next in a chain of its kind. */
    private boolean repeats(HeapNode node) {
        String before = links.isEmpty() ? "" : links.getLast().name();
        return node.shown == null && (before.equals(label(node)) || before.startsWith(label(node) + "#"));
    }

    /** An iterator keeps its last item, and the arguments of its call. */
    private static String machineSlot(Edge edge) {
        RuntimeType.Machine machine = edge.node().container.type().machine();
        if (machine.method().isLibrary()) {
            return null;
        }
        int argument = machine.arguments().indexOf(edge.slot());
        if (argument > 0) {
            return machine.method().parameters().get(argument - 1).name();
        }
        if (argument == 0) {
            return machine.method().isNested() ? null : "this";
        }
        return edge.index() == edge.node().plan.outline.slot(Outline.Part.ITEM) ? "Current" : null;
    }

    /** Words the edges from a collection to one of its items; gives the last of them, or -1 if they lead to none. */
    private int item(int first) {
        HeapNode node = edges.get(first).node();
        String collection = expression != null ? expression : label(node);
        int end = first + 1;
        while (end < edges.size() && edges.get(end).isLibraryStorage()) {
            end++;
        }
        for (int at = first; at < end; at++) {
            Edge edge = edges.get(at);
            for (int level = 0; level < edge.levels().size(); level++) {
                Entries.Entry entry = items.find(node.container, edge.levels().get(level));
                if (entry != null) {
                    entry(collection, entry, edge, level, names.canShrink(node.container.type()));
                    return at;
                }
            }
        }
        int last = first;
        while (last + 1 < end && edges.get(last + 1).node().shown == null) {
            last++;
        }
        if (isWrapped(edges.get(last))
                || !edges.subList(first, last + 1).stream().allMatch(edge -> mayLeadToItems(edge, node))) {
            return -1;
        }
        add("an item of " + collection, edges.get(last).madeAt(), null);
        advice.item(edges.get(last), "remove the item from " + collection);
        return last;
    }

    /** Whether an edge leads to the program's own array or collection, of which a view has the items. */
    private static boolean isWrapped(Edge edge) {
        return edge.index() == edge.node().plan.outline.slot(Outline.Part.ITEMS)
                && edge.target() instanceof Container inner
                && TracedHeap.shown(inner) != null;
    }

    /** A collection can hold more than its items, as a channel holds the calls that wait for it. */
    private static boolean mayLeadToItems(Edge edge, HeapNode collection) {
        Outline outline = edge.node().plan.outline;
        if (edge.node() != collection && !outline.isCollection()) {
            return outline.title() == null;
        }
        return edge.index() == outline.slot(Outline.Part.ITEMS) || edge.index() == outline.slot(Outline.Part.KEYS);
    }

    private void entry(String collection, Entries.Entry entry, Edge edge, int level, boolean canShrink) {
        SlotKey slot = edge.levels().get(level);
        boolean isKey = slot.container() != entry.items() || slot.slot() != entry.itemSlot();
        if (isKey || (entry.keys() == null && entry.index() == Outline.ABSENT)) {
            add((isKey ? "a key of " : "an item of ") + collection, edge.madeAt(), null);
            advice.item(edge, !canShrink ? null : "remove the " + (isKey ? "key" : "item") + " from " + collection);
            return;
        }
        String key = entry.keys() == null
                ? Integer.toString(entry.index())
                : vocabulary.values().text().in(entry.keys(), entry.keySlot());
        String item = collection + "[" + (key.length() > LONGEST_KEY ? key.substring(0, LONGEST_KEY) + "…" : key) + "]";
        add(item + fields(edge, level), edge.madeAt(), item + fields(edge, level));
        advice.item(
                edge,
                !canShrink
                        ? null
                        : "remove " + (entry.keys() == null ? "the item" : "the entry") + " from " + collection);
    }

    /** The struct fields below one level of an edge, such as {@code .Value.Item2}, as far as they have names. */
    private String fields(Edge edge, int level) {
        StringBuilder text = new StringBuilder();
        for (int i = level + 1; i < edge.levels().size(); i++) {
            String field =
                    field(edge.levels().get(i - 1).description(), edge.levels().get(i));
            if (field.isEmpty()) {
                break;
            }
            text.append(field);
        }
        return text.toString();
    }

    private String field(Slot struct, SlotKey field) {
        if (!field.description().isHidden()) {
            return Names.selector(
                    struct == null ? field.description().name() : names.field(struct, field.description()));
        }
        String name = vocabulary.outlines().of(field.container()).nameOf(field.slot());
        return name == null ? "" : "." + name;
    }

    private String label(HeapNode node) {
        if (node.shown != null) {
            return node.shown.holder.label();
        }
        return node.plan.outline.title() != null ? node.plan.outline.title() : names.type(node.container.type());
    }

    private void add(String name, Span madeAt, String nextExpression) {
        links.add(new HolderPath.Link(name, madeAt));
        expression = nextExpression;
        bareFrom = links.size();
    }
}
