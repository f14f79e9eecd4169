package varsharp.trace;

import java.util.HexFormat;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Place;
import varsharp.api.Value;
import varsharp.api.Variable;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Kind;
import varsharp.runtime.Location;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;

/** Reports the reads, writes and rebindings of shown variables. */
final class Accesses {
    private final Clock clock;
    private final TracedHeap heap;
    private final Window window;
    private final Showing showing;
    private final Values values;
    private final Notes notes;
    private final int wordSize;

    Accesses(Clock clock, TracedHeap heap, Window window, Showing showing, Notes notes, int wordSize) {
        this.clock = clock;
        this.heap = heap;
        this.window = window;
        this.showing = showing;
        this.values = showing.values();
        this.notes = notes;
        this.wordSize = wordSize;
    }

    void access(EventKind kind, Container container, int slot, Object value, Location via, TracedThread traced) {
        boolean isWrite = kind == EventKind.WRITE;
        boolean torn = !isWrite && traced.nextReadIsTorn;
        boolean indivisible = traced.nextIsIndivisible;
        traced.nextReadIsTorn &= isWrite;
        traced.nextIsIndivisible = false;
        HeapNode node = touch(container, traced);
        if (isWrite && node.copy != null) {
            notes.writeToCopy(node.copy, (Slots) node.container, traced);
        }
        ShownVariable alias = via == null ? null : ShownVariables.cell(via.container(), via.slot());
        Place place = node.shown == null ? null : ShownVariables.place(container, slot);
        if (place == null && alias != null) {
            place = ShownVariables.through(alias, via.container().get(via.slot()), container, slot);
        }
        if (place == null) {
            return;
        }
        RuntimeType type = container.slot(slot).type();
        ShownVariable cell = ShownVariables.cell(container, slot);
        if (isWrite && cell != null) {
            cell.assign();
        }
        Value described = values.of(value, type);
        Value whole = isWrite && cell == null && place.part() != null ? whole(place, container, via) : null;
        Variable through =
                alias == null || alias.variable.id() == place.variable().id() ? null : alias.variable;
        window.add(new Event.Access(
                clock.now(), kind, place, described, indivisible || isAtomic(type), through, torn, whole));
        if (cell != null && isWrite) {
            notes.write(cell, described, node, traced);
        } else if (cell != null) {
            notes.read(cell, described, traced);
        }
    }

    void word(Container container, int slot, boolean isWrite, int index, int count, long bits, TracedThread traced) {
        HeapNode node = touch(container, traced);
        Place place = ShownVariables.place(container, slot);
        if (place == null) {
            return;
        }
        ShownVariable cell = ShownVariables.cell(container, slot);
        if (isWrite && cell != null) {
            cell.assign();
        }
        HexFormat hex = HexFormat.of().withUpperCase();
        String digits =
                wordSize == Long.SIZE && bits != (int) bits ? hex.toHexDigits(bits) : hex.toHexDigits((int) bits);
        Value content = cell == null ? values.in(node.container, place.index()) : values.in(container, slot);
        window.add(new Event.Word(clock.now(), place, isWrite, index + 1, count, "0x" + digits, content));
    }

    /** A ref local has no storage of its own, so it begins when it first names some. */
    void bind(Container container, int slot) {
        HeapNode node = heap.node(container);
        if (node.shown == null || container.slot(slot).isHidden()) {
            return;
        }
        ShownVariable cell = ShownVariables.cell(container, slot);
        if (cell == null) {
            showing.variable(container, slot);
        } else {
            Place target = ShownVariables.target(container.get(slot));
            window.add(new Event.Alias(clock.now(), cell.variable, values.in(container, slot), target));
        }
    }

    /**
     * The program's own code can touch only an array that it has received, or the characters with which the library
     * backs a span of a string. Any other array of characters was shown when it reached a variable or was returned.
     */
    private HeapNode touch(Container container, TracedThread traced) {
        HeapNode node = heap.node(container);
        node.lastHeld = clock.now();
        boolean isReceived = node.container instanceof ArrayObject && !(node.container instanceof ArrayObject.Chars);
        if (node.shown == null && isReceived && traced.isInShownCode()) {
            showing.object(node.container);
        }
        return node;
    }

    /** The element of a long array, or the temporary behind an alias, that a written field is part of. */
    private Value whole(Place place, Container container, Location via) {
        return place.index() == Place.WHOLE
                ? values.in(via.container(), via.slot())
                : values.in(TracedHeap.outermost(container), place.index());
    }

    private boolean isAtomic(RuntimeType type) {
        return switch (type.kind()) {
            case LONG, DOUBLE -> wordSize == Long.SIZE;
            default -> type.kind() != Kind.OBJECT || !type.isValueType();
        };
    }
}
