package varsharp.trace;

import java.util.HexFormat;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.StoragePart;
import varsharp.api.Value;
import varsharp.api.Variable;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Kind;
import varsharp.runtime.Location;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.trace.model.Clock;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Shown;
import varsharp.trace.model.ShownVariable;
import varsharp.trace.model.ShownVariables;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Values;
import varsharp.trace.notes.Notes;

/** Reports the reads, writes and rebindings of shown variables. */
final class Accesses {
    private final Clock clock;
    private final TracedHeap heap;
    private final Window window;
    private final Showing showing;
    private final Values values;
    private final Notes notes;
    private final int wordSize;

    Accesses(Clock clock, TracedHeap heap, Window window, Showing showing, Notes notes, TraceSetup setup) {
        this.clock = clock;
        this.heap = heap;
        this.window = window;
        this.showing = showing;
        this.values = setup.vocabulary().values();
        this.notes = notes;
        this.wordSize = setup.wordSize();
    }

    void read(Container container, int slot, Object value, Location via, TracedThread thread) {
        HeapNode node = touch(container, thread);
        if (value instanceof Container held) {
            thread.recent.add(held);
            Shown object = receive(node, container, slot, held, thread);
            if (object != null) {
                object.readFrom = container instanceof ArrayObject ? null : container.slot(slot);
            }
        }
        if (window.isDetailed) {
            report(EventKind.READ, node, container, slot, value, via, thread);
        }
        if (node.watched || value instanceof Slots) {
            notes.read(node, container, slot, value, thread);
        }
    }

    void write(Container container, int slot, Object value, Location via, TracedThread thread) {
        HeapNode node = touch(container, thread);
        Shown object = value instanceof Container held ? receive(node, container, slot, held, thread) : null;
        if (object != null) {
            object.named = true;
        }
        if (node.isInitial
                && (value instanceof String || value instanceof Container || node.plan.outline.isCollection())) {
            heap.noteGrowth(node);
        }
        if (window.isDetailed) {
            report(EventKind.WRITE, node, container, slot, value, via, thread);
            if (value instanceof Slots && container.get(slot) instanceof Slots struct && struct.owner() != null) {
                bindFields(struct);
            }
        }
        notes.write(node, container, slot, value, thread);
    }

    void word(Container container, int slot, boolean isWrite, int index, int count, long bits, TracedThread thread) {
        HeapNode node = touch(container, thread);
        StoragePart place = ShownVariables.place(container, slot);
        if (place == null) {
            return;
        }
        ShownVariable variable = ShownVariables.at(container, slot);
        if (isWrite && variable != null) {
            variable.assign();
        }
        HexFormat hex = HexFormat.of().withUpperCase();
        String digits =
                wordSize == Long.SIZE && bits != (int) bits ? hex.toHexDigits(bits) : hex.toHexDigits((int) bits);
        Value content = variable == null ? values.in(node.container, place.index()) : values.in(container, slot);
        window.add(new Event.Word(clock.now(), place, isWrite, index + 1, count, "0x" + digits, content));
    }

    /** A ref local has no storage of its own, so it begins when it first names some. */
    void bind(Container container, int slot, TracedThread.Call call) {
        HeapNode node = heap.node(container);
        if (container.slot(slot).isHidden()) {
            return;
        }
        if (node.shown == null) {
            reportThroughParameter(container, slot, call);
            return;
        }
        showing.receive(container.get(slot));
        boolean isField = container instanceof Slots struct && struct.owner() != null;
        if (!isField && node.isWaiting(slot)) {
            showing.beginLate(node, slot);
        } else if (window.isDetailed) {
            reportAlias(container, slot);
        }
    }

    /** A ref field of a temporary, such as a struct under construction, has no id, so the {@code this} that names it is written. */
    private void reportThroughParameter(Container struct, int field, TracedThread.Call call) {
        for (Slots record : call.parameters) {
            for (int i = 0; i < record.size(); i++) {
                ShownVariable alias = record.slot(i).isAlias() ? ShownVariables.at(record, i) : null;
                StoragePart place = alias == null ? null : ShownVariables.through(alias, record.get(i), struct, field);
                if (place != null) {
                    alias.assign();
                    Value ref = Value.plain(values.text()
                            .ref(struct.get(field), struct.slot(field).type()));
                    window.add(new Event.Access(
                            clock.now(), EventKind.WRITE, place, ref, true, null, false, values.in(record, i)));
                    return;
                }
            }
        }
    }

    /** Assigning a ref struct makes its ref fields name what those of the new value do. */
    private void bindFields(Slots struct) {
        for (int i = 0; i < struct.size(); i++) {
            if (struct.slot(i).isAlias() && struct.get(i) != null) {
                reportAlias(struct, i);
            }
        }
    }

    private void reportAlias(Container container, int slot) {
        ShownVariable alias = ShownVariables.at(container, slot);
        if (alias != null) {
            alias.assign();
            StoragePart target = ShownVariables.target(container.get(slot));
            window.add(new Event.Alias(clock.now(), alias.variable, values.in(container, slot), target));
        }
    }

    private Shown receive(HeapNode node, Container container, int slot, Container value, TracedThread thread) {
        boolean seen = (node.shown != null || thread.isInShownCode())
                && !container.slot(slot).isHidden();
        return seen ? showing.receive(value) : null;
    }

    private void report(
            EventKind kind,
            HeapNode node,
            Container container,
            int slot,
            Object value,
            Location via,
            TracedThread thread) {
        boolean isWrite = kind == EventKind.WRITE;
        boolean torn = !isWrite && thread.nextReadIsTorn;
        boolean indivisible = thread.nextIsIndivisible;
        thread.nextReadIsTorn &= isWrite;
        thread.nextIsIndivisible = false;
        ShownVariable alias = via == null ? null : ShownVariables.at(via.container(), via.slot());
        StoragePart place = node.shown == null ? null : ShownVariables.place(container, slot);
        if (place == null && alias != null) {
            place = ShownVariables.through(alias, via.container().get(via.slot()), container, slot);
        }
        if (place == null) {
            return;
        }
        RuntimeType type = container.slot(slot).type();
        ShownVariable variable = isWrite ? ShownVariables.at(container, slot) : null;
        if (variable != null) {
            variable.assign();
        }
        Value described = values.of(value, type);
        Value whole = isWrite && variable == null && place.part() != null ? whole(place, container, via) : null;
        Variable through =
                alias == null || alias.variable.id() == place.variable().id() ? null : alias.variable;
        window.add(new Event.Access(
                clock.now(), kind, place, described, indivisible || isAtomic(type), through, torn, whole));
    }

    /**
     * The program's own code can touch only an array that it has received, or the characters with which the library
     * backs a span of a string. Any other array of characters was shown when it reached a variable or was returned.
     */
    private HeapNode touch(Container container, TracedThread thread) {
        HeapNode node = heap.node(container);
        node.lastHeld = clock.now();
        if (node.shown == null
                && node.container instanceof ArrayObject
                && !(node.container instanceof ArrayObject.Chars)
                && thread.isInShownCode()) {
            showing.object(node, null);
        }
        return node;
    }

    /** The element of a long array, or the temporary behind an alias, that a written field is part of. */
    private Value whole(StoragePart place, Container container, Location via) {
        return place.index() == StoragePart.WHOLE
                ? values.in(via.container(), via.slot())
                : values.in(Edges.outermost(container), place.index());
    }

    private boolean isAtomic(RuntimeType type) {
        return switch (type.kind()) {
            case LONG, DOUBLE -> wordSize == Long.SIZE;
            default -> type.kind() != Kind.OBJECT || !type.isValueType();
        };
    }
}
