package varsharp.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Holder;
import varsharp.api.Moment;
import varsharp.display.Outline;
import varsharp.display.Outlines;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Location;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.model.Clock;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.Plan;
import varsharp.trace.model.Shown;
import varsharp.trace.model.ShownVariables;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;

/** Brings containers into the trace: gives each a name, and reports that it and its variables begin. */
final class Showing {
    private final Clock clock;
    private final TracedHeap heap;
    private final Window window;
    private final Names names;
    private final Outlines outlines;
    private final CreateEvents creations;
    private final Summaries summaries;
    private final Chronicle chronicle;
    private long lastHolder;
    private long lastObject;
    private long lastClosure;

    Showing(Clock clock, TracedHeap heap, Window window, TraceSetup setup, Summaries summaries) {
        this.clock = clock;
        this.heap = heap;
        this.window = window;
        this.names = setup.vocabulary().names();
        this.outlines = setup.vocabulary().outlines();
        this.creations = new CreateEvents(clock, window, setup);
        this.summaries = summaries;
        this.chronicle = setup.chronicle();
    }

    /** Shows an object, array, box or delegate, unless it is shown already. */
    Shown object(Container object) {
        return object(heap.node(object), null);
    }

    /** A query is called after the method that made it, unless it declares a name; {@code maker} may be null. */
    Shown object(HeapNode node, MethodSymbol maker) {
        if (node.shown != null) {
            return node.shown;
        }
        Container object = node.container;
        Holder.Kind kind = switch (object) {
            case ArrayObject _ -> Holder.Kind.ARRAY;
            case DelegateObject _ -> Holder.Kind.DELEGATE;
            case Box _ -> Holder.Kind.BOX;
            default -> node.plan.isProgramsClass ? Holder.Kind.OBJECT : Holder.Kind.LIBRARY;
        };
        String title = node.plan.outline.title();
        String name = maker != null && title == null
                ? maker.name()
                : title != null && names.isQuery(object.type()) ? title : names.type(object.type());
        Shown shown = show(node, kind, (kind == Holder.Kind.BOX ? "boxed " : "") + name, ++lastObject, null);
        if (object instanceof DelegateObject delegate && delegate.function() != null) {
            shown.code = names.code(delegate.function().symbol());
        }
        fill(node);
        return shown;
    }

    /** Shows the objects in a value that the program has come by, and gives the value's own, or null. */
    Shown receive(Object value) {
        if (value instanceof Location target) {
            receive(target.container().get(target.slot()));
        } else if (value instanceof Slots struct && struct.role() == Layout.Role.STRUCT) {
            receiveFields(struct);
        } else if (value instanceof Container object && object.type() != null) {
            return object(object);
        }
        return null;
    }

    /** Shows anew, under their old names, the ended objects that a weak reference has just made reachable. */
    void revive(Container target) {
        List<HeapNode> ended = TracedHeap.deadFrom(target);
        heap.stamp(target);
        List<HeapNode> toFill = new ArrayList<>();
        for (HeapNode before : ended) {
            HeapNode node = heap.node(before.container);
            node.state = before.is(Layout.Role.CLOSURE) ? HeapNode.State.OUT_OF_SCOPE : node.state;
            if (before.shown != null && before.hasOwnHolder()) {
                Holder old = before.shown.holder;
                Shown shown = show(node, old.kind(), old.name(), old.number(), old.frame());
                shown.code = before.shown.code;
                shown.suspendedAt = before.shown.suspendedAt;
                toFill.add(node);
            }
        }
        for (HeapNode before : ended) {
            if (before.shown != null && before.is(Layout.Role.LOCALS)) {
                HeapNode node = heap.node(before.container);
                node.frame = heap.node(before.frame.container);
                node.shown = new Shown(frame(node.frame).holder);
                toFill.add(node);
            }
        }
        toFill.forEach(this::fill);
    }

    void statics(HeapNode node) {
        if (node.plan.variables.length > 0) {
            boolean perThread = ((FieldSymbol) node.container.slot(0).symbol()).isThreadStatic();
            String suffix = perThread ? "(thread " + clock.now().thread() + ")" : "";
            show(node, Holder.Kind.STATICS, node.plan.name + suffix, 0, null);
            fill(node);
        }
    }

    Shown frame(HeapNode activation) {
        return activation.shown != null
                ? activation.shown
                : show(activation, Holder.Kind.FRAME, activation.plan.name, 0, null);
    }

    /**
     * Shows the variables of a scope that has been entered in a shown frame.
     *
     * @param parametersOnly whether the locals wait for {@link #rest}, as an iterator's do until it is first resumed
     */
    void scope(Slots[] records, HeapNode frame, boolean parametersOnly) {
        for (Slots record : records) {
            HeapNode node = TracedHeap.peek(record);
            boolean captured = node.is(Layout.Role.CLOSURE);
            if (captured && node.plan.variables.length > 0) {
                show(node, Holder.Kind.CLOSURE, "closure", ++lastClosure, frame.shown.holder);
                summaries.watch(node);
            } else if (captured || node.plan.variables.length > 0) {
                node.shown = new Shown(frame.shown.holder);
            }
            if (node.plan.receiver != Plan.ABSENT) {
                receive(record.get(node.plan.receiver));
                summaries.receiver(frame, record, node.plan.receiver);
            }
            for (int slot : node.plan.variables) {
                Slot variable = record.slot(slot);
                if (variable.startsUnassigned() && (parametersOnly || variable.isAlias())) {
                    postpone(node, slot);
                } else if (!variable.startsUnassigned() && variable.category() != Category.OUT) {
                    noteSource(receive(record.get(slot)), variable);
                }
            }
            if (node.plan.variables.length > 0) {
                chronicle.begin(node);
            }
        }
        if (window.isDetailed) {
            creations.scope(records);
        }
    }

    /** Begins the locals that were waiting in a frame's open scopes, except for refs, which wait to be bound. */
    void rest(HeapNode frame) {
        List<SlotKey> waiting = new ArrayList<>();
        Edges.forEach(frame.container, (_, _, to) -> {
            HeapNode scope = TracedHeap.peek(to);
            for (int slot : scope.frame == frame ? scope.plan.variables : new int[0]) {
                if (scope.isWaiting(slot) && !to.slot(slot).isAlias()) {
                    waiting.add(new SlotKey(to, slot));
                }
            }
        });
        waiting.sort(
                Comparator.comparingInt(key -> key.description().symbol().span().start()));
        waiting.forEach(key -> beginLate(TracedHeap.peek(key.container()), key.slot()));
    }

    void beginLate(HeapNode scope, int slot) {
        scope.shown.lateBirths[slot] = clock.now();
        chronicle.beginLate(scope, slot);
        if (window.isDetailed) {
            creations.variable(scope, slot);
        }
    }

    private static void noteSource(Shown object, Slot variable) {
        if (object != null) {
            object.readFrom = variable;
        }
    }

    private static void postpone(HeapNode scope, int slot) {
        if (scope.shown.lateBirths == null) {
            scope.shown.lateBirths = new Moment[scope.container.size()];
            Arrays.fill(scope.shown.lateBirths, scope.born);
        }
        scope.shown.lateBirths[slot] = null;
    }

    /** The library backs a span of a string with an array that .NET does not have, so characters are not shown here. */
    private void receiveFields(Slots struct) {
        Outline outline = null;
        for (int i = 0; i < struct.size(); i++) {
            if (struct.get(i) instanceof Container part) {
                Slot field = struct.slot(i);
                outline = outline == null ? outlines.of(struct) : outline;
                boolean isSlice = i == outline.slot(Outline.Part.ITEMS) && outline.has(Outline.Part.HEAD);
                if (isSlice
                        ? !(part instanceof ArrayObject.Chars)
                        : !field.isHidden() || field.struct() != null || outline.nameOf(i) != null) {
                    receive(part);
                }
            }
        }
    }

    private Shown show(HeapNode node, Holder.Kind kind, String name, long number, Holder frame) {
        node.shown = new Shown(new Holder(++lastHolder, kind, name, number, frame));
        node.lastHeld = clock.now();
        if (window.isDetailed) {
            int[] lengths = node.container instanceof ArrayObject array ? array.lengths() : null;
            List<Integer> grid =
                    lengths == null ? List.of() : Arrays.stream(lengths).boxed().toList();
            window.add(new Event.Presence(clock.now(), EventKind.NEW, node.shown.holder, grid));
        }
        return node.shown;
    }

    private void fill(HeapNode node) {
        Container container = node.container;
        if (node.hasLife()) {
            chronicle.begin(node);
        }
        summaries.watch(node);
        if (container instanceof ArrayObject.References || container instanceof Box) {
            for (int i = 0; i < Math.min(container.size(), ShownVariables.LONGEST_SHORT_ARRAY); i++) {
                receive(container.get(i));
            }
        }
        for (int slot : node.plan.variables) {
            receive(container.get(slot));
        }
        if (window.isDetailed) {
            creations.container(node);
        }
    }
}
