package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Holder;
import varsharp.api.Place;
import varsharp.api.Span;
import varsharp.api.Value;
import varsharp.api.Variable;
import varsharp.display.Outlines;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;

/** Brings containers into the trace: gives each a name and its variables ids, and reports that they begin. */
final class Showing {
    private final Clock clock;
    private final TracedHeap heap;
    private final Window window;
    private final Names names;
    private final Summaries summaries;
    private final Values values;
    private long lastHolder;
    private long lastVariable;
    private long lastObject;
    private long lastClosure;

    Showing(Clock clock, TracedHeap heap, Window window, Names names, Outlines outlines, Summaries summaries) {
        this.clock = clock;
        this.heap = heap;
        this.window = window;
        this.names = names;
        this.summaries = summaries;
        this.values = new Values(outlines, object -> object(object).holder);
    }

    /** Describes values that the program has received, and so shows the objects in them. */
    Values values() {
        return values;
    }

    /** Whether an object's class is declared by the program, whoever made the object. */
    static boolean isProgramsOwn(Container object) {
        return object instanceof Slots slots
                && slots.role() == Layout.Role.OBJECT
                && slots.type().machine() == null
                && slots.type().symbol() instanceof NamedType type
                && (!type.isLibrary() || type.isAnonymous());
    }

    /** Shows an object, array, box or delegate, unless it is shown already. */
    Shown object(Container object) {
        HeapNode node = heap.node(object);
        return node.shown != null ? node.shown : object(node, ++lastObject);
    }

    /** Shows anew, under their old names, the ended objects that a weak reference has just made reachable. */
    void revive(Container target) {
        List<HeapNode> ended = TracedHeap.deadFrom(target);
        heap.stamp(target);
        List<HeapNode> toFill = new ArrayList<>();
        for (HeapNode before : ended) {
            HeapNode node = heap.node(before.container);
            node.state = before.is(Layout.Role.CLOSURE) ? HeapNode.State.OUT_OF_SCOPE : node.state;
            if (before.shown != null && !before.is(Layout.Role.LOCALS)) {
                Holder old = before.shown.holder;
                show(node, old.kind(), old.name(), old.number(), old.frame()).code = before.shown.code;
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

    void statics(Slots statics) {
        if (hasShownSlots(statics)) {
            boolean perThread = ((FieldSymbol) statics.slot(0).symbol()).isThreadStatic();
            String suffix = perThread ? "(thread " + clock.now().thread() + ")" : "";
            HeapNode node = heap.node(statics);
            show(node, Holder.Kind.STATICS, names.of(statics.layout().subject()) + suffix, 0, null);
            fill(node);
        }
    }

    Shown frame(HeapNode activation) {
        String name = names.of(((Slots) activation.container).layout().subject());
        return activation.shown != null ? activation.shown : show(activation, Holder.Kind.FRAME, name, 0, null);
    }

    /** Shows the variables of a scope that has been entered in a shown frame, all its records in order of declaration. */
    void scope(Slots[] records, HeapNode frame) {
        List<Slot> declared = new ArrayList<>();
        for (Slots record : records) {
            HeapNode node = heap.node(record);
            if (hasShownSlots(record)) {
                node.shown = node.is(Layout.Role.CLOSURE)
                        ? show(node, Holder.Kind.CLOSURE, "closure", ++lastClosure, frame.shown.holder)
                        : new Shown(frame.shown.holder);
                node.shown.cells = new ShownVariable[record.size()];
                summaries.watch(node);
            }
            for (int i = 0; i < record.size(); i++) {
                Slot slot = record.slot(i);
                if (isReceiver(slot)) {
                    summaries.receiver(frame, values.in(record, i));
                } else if (!slot.isHidden() && !(slot.isAlias() && slot.startsUnassigned()) && !isUnmentioned(slot)) {
                    declared.add(slot);
                }
            }
        }
        declared.sort((a, b) -> Integer.compare(position(a), position(b)));
        for (Slot slot : declared) {
            for (Slots record : records) {
                if (slot.index() < record.size() && record.slot(slot.index()) == slot) {
                    variable(record, slot.index());
                }
            }
        }
    }

    /** Creates one variable of a shown container. */
    void variable(Container container, int index) {
        Shown shown = TracedHeap.peek(container).shown;
        Slot slot = container.slot(index);
        String name = container instanceof ArrayObject ? ShownVariables.elementName(container, index) : slot.name();
        boolean assigned = !slot.startsUnassigned() || slot.isAlias();
        shown.cells[index] = create(container, index, name, shown.holder, null, assigned);
    }

    static boolean hasShownSlots(Slots record) {
        for (int i = 0; i < record.size(); i++) {
            if (!record.slot(i).isHidden() && !isReceiver(record.slot(i))) {
                return true;
            }
        }
        return false;
    }

    /** In a class, {@code this} is a value and not a variable. */
    private static boolean isReceiver(Slot slot) {
        return slot.symbol() instanceof ParameterSymbol parameter && parameter.isThis() && !slot.isAlias();
    }

    /** Top-level statements have a parameter {@code args}, which would puzzle the reader of a file without that word. */
    private static boolean isUnmentioned(Slot slot) {
        return slot.symbol() instanceof ParameterSymbol parameter
                && parameter.owner() != null
                && parameter.owner().name().equals(MethodSymbol.TOP_LEVEL_NAME)
                && !parameter.owner().span().file().text().contains(parameter.name());
    }

    private static int position(Slot slot) {
        return slot.symbol() instanceof ParameterSymbol parameter
                ? Integer.MIN_VALUE / 2 + parameter.ordinal()
                : slot.symbol().span().start();
    }

    private Shown object(HeapNode node, long number) {
        Container object = node.container;
        Holder.Kind kind = switch (object) {
            case ArrayObject _ -> Holder.Kind.ARRAY;
            case DelegateObject _ -> Holder.Kind.DELEGATE;
            case Box _ -> Holder.Kind.BOX;
            default -> isProgramsOwn(object) ? Holder.Kind.OBJECT : Holder.Kind.LIBRARY;
        };
        Shown shown =
                show(node, kind, (kind == Holder.Kind.BOX ? "boxed " : "") + names.type(object.type()), number, null);
        if (object instanceof DelegateObject delegate && delegate.function() != null) {
            shown.code = names.code(delegate.function().symbol());
        }
        fill(node);
        return shown;
    }

    private Shown show(HeapNode node, Holder.Kind kind, String name, long number, Holder frame) {
        node.shown = new Shown(new Holder(++lastHolder, kind, name, number, frame));
        node.lastHeld = clock.now();
        window.add(new Event.Presence(clock.now(), EventKind.NEW, node.shown.holder));
        return node.shown;
    }

    private void fill(HeapNode node) {
        Container container = node.container;
        Holder.Kind kind = node.shown.holder.kind();
        summaries.watch(node);
        if (ShownVariables.isLongArray(container)) {
            node.shown.cells = new ShownVariable[] {longArray(container, node.shown.holder)};
        } else if (container instanceof Box box) {
            if (box.value() instanceof Slots struct && hasShownSlots(struct)) {
                node.shown.cells = new ShownVariable[] {create(box, 0, "(value)", node.shown.holder, null, true)};
            }
        } else if (kind != Holder.Kind.LIBRARY && kind != Holder.Kind.DELEGATE) {
            node.shown.cells = new ShownVariable[container.size()];
            for (int i = 0; i < container.size(); i++) {
                if (!container.slot(i).isHidden() && !isReceiver(container.slot(i))) {
                    variable(container, i);
                }
            }
        }
    }

    private ShownVariable longArray(Container array, Holder owner) {
        Slot slot = array.slot(0);
        List<Value> first = new ArrayList<>();
        for (int i = 0; i < ShownVariables.LONGEST_SHORT_ARRAY; i++) {
            first.add(values.of(array.get(i), slot.type()));
        }
        boolean uniform = first.stream().allMatch(first.getFirst()::equals);
        String name = "[0.." + (array.size() - 1) + "]";
        Span made = clock.now().span();
        Variable all =
                new Variable(++lastVariable, name, Category.ELEMENT, names.type(slot), made, owner, null, array.size());
        window.add(new Event.Create(clock.now(), all, first.getFirst(), null, uniform ? List.of() : first));
        return new ShownVariable(all, true);
    }

    private ShownVariable create(
            Container container, int index, String name, Holder owner, Variable parent, boolean assigned) {
        Slot slot = container.slot(index);
        Value value = assigned && slot.category() != Category.OUT ? values.in(container, index) : Value.UNASSIGNED;
        Span declaration =
                slot.symbol() == null ? clock.now().span() : slot.symbol().span();
        Variable variable =
                new Variable(++lastVariable, name, slot.category(), names.type(slot), declaration, owner, parent, 0);
        Place target = slot.isAlias() ? ShownVariables.target(container.get(index)) : null;
        window.add(new Event.Create(clock.now(), variable, value, target, List.of()));
        ShownVariable cell = new ShownVariable(variable, assigned);
        if (slot.struct() != null && container.get(index) instanceof Slots struct && hasShownSlots(struct)) {
            cell.fields = new ShownVariable[struct.size()];
            for (int i = 0; i < struct.size(); i++) {
                cell.fields[i] = create(struct, i, names.field(slot, struct.slot(i)), owner, variable, assigned);
            }
        }
        return cell;
    }
}
