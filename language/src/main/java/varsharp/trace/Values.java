package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import varsharp.api.Holder;
import varsharp.api.Value;
import varsharp.display.Outlines;
import varsharp.display.ValueText;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Location;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;

/** Describes the runtime's values: their text, and the shown objects that they refer to. */
final class Values implements ValueText.Labels {
    private final Function<Container, Holder> holders;
    private final ValueText text;
    private final List<Holder> met = new ArrayList<>();

    /** {@code holders} gives what an object is shown as, or null if it is not shown. */
    Values(Outlines outlines, Function<Container, Holder> holders) {
        this.holders = holders;
        this.text = new ValueText(outlines, this);
    }

    ValueText text() {
        return text;
    }

    /** What a slot holds now; for an alias, what the storage that it names holds. */
    Value in(Container container, int slot) {
        Object content = container.get(slot);
        if (container.slot(slot).isAlias() && content instanceof Location target) {
            return in(target.container(), target.slot());
        }
        return isAssigned(container, slot) ? of(content, container.slot(slot).type()) : Value.UNASSIGNED;
    }

    /** {@code type} is the static type, and may be null for a reference or a struct. */
    Value of(Object value, RuntimeType type) {
        if (value instanceof Location target) {
            return in(target.container(), target.slot());
        }
        int before = met.size();
        String written = text.of(value, type);
        List<Holder> found = met.subList(before, met.size());
        List<Holder> refs =
                found.isEmpty() ? List.of() : found.stream().distinct().toList();
        found.clear();
        return new Value(written, refs, value instanceof Slots struct ? fields(struct) : List.of());
    }

    @Override
    public String of(Container object) {
        Holder holder = holders.apply(object);
        if (holder == null) {
            return null;
        }
        met.add(holder);
        return holder.label();
    }

    @Override
    public boolean isStandIn(ArrayObject.Chars array) {
        HeapNode node = TracedHeap.peek(array);
        return node == null || node.shown == null;
    }

    @Override
    public boolean isAssigned(Container container, int slot) {
        ShownVariable cell = ShownVariables.cell(container, slot);
        return cell == null || cell.hasValue();
    }

    private List<Value> fields(Slots struct) {
        if (!struct.type().isStruct() || struct.size() == 0 || struct.slot(0).isHidden()) {
            return List.of();
        }
        List<Value> fields = new ArrayList<>(struct.size());
        for (int i = 0; i < struct.size(); i++) {
            fields.add(in(struct, i));
        }
        return fields;
    }
}
