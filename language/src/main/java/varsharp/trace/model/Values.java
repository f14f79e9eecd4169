package varsharp.trace.model;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Holder;
import varsharp.api.StoragePart;
import varsharp.api.Value;
import varsharp.display.Outlines;
import varsharp.display.ValueText;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.Location;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.runtime.WeakIdentityMap;

/** Describes the runtime's values: their text, and the shown objects that they refer to. */
public final class Values implements ValueText.Labels {
    private final Names names;
    private final ValueText text;
    private final List<Holder> met = new ArrayList<>();
    private boolean describing;

    /** Null while strings are not told apart. */
    private WeakIdentityMap<Long> strings;

    private long lastString;

    public Values(Outlines outlines, Names names) {
        this.names = names;
        this.text = new ValueText(outlines, this);
    }

    public ValueText text() {
        return text;
    }

    /** From now on, each string object has a number. */
    public void numberStrings() {
        strings = new WeakIdentityMap<>();
    }

    /** What a slot holds now; for an alias, what the storage that it names holds. */
    public Value in(Container container, int slot) {
        Object content = container.get(slot);
        if (container.slot(slot).isAlias() && content instanceof Location target) {
            return in(target.container(), target.slot());
        }
        if (!isAssigned(container, slot)) {
            return Value.UNASSIGNED;
        }
        return content == null && container.slot(slot).isAlias()
                ? Value.NULL_REF
                : of(content, container.slot(slot).type());
    }

    /** {@code type} is the static type, and may be null for a reference or a struct. */
    public Value of(Object value, RuntimeType type) {
        if (value instanceof Location target) {
            return in(target.container(), target.slot());
        }
        if (strings != null && value instanceof String) {
            return new Value(text.of(value, type), List.of(), List.of(), strings.obtain(value, () -> ++lastString));
        }
        if (!(value instanceof Container object)) {
            return Value.plain(text.of(value, type));
        }
        Shown shown =
                object instanceof Slots slots && slots.role() == Layout.Role.OBJECT ? TracedHeap.shown(object) : null;
        if (shown != null) {
            return shown.reference();
        }
        describing = true;
        String written = text.of(value, type);
        describing = false;
        List<Holder> refs =
                met.size() < 2 ? List.copyOf(met) : met.stream().distinct().toList();
        met.clear();
        return new Value(written, refs, value instanceof Slots struct ? fields(struct) : List.of());
    }

    @Override
    public String of(Container object) {
        Shown shown = TracedHeap.shown(object);
        if (shown == null) {
            return names.type(object.type());
        }
        if (describing) {
            met.add(shown.holder);
        }
        return shown.holder.label();
    }

    @Override
    public String pathOf(Object ref) {
        StoragePart place = ShownVariables.target(ref);
        return place == null ? null : place.path();
    }

    @Override
    public boolean isStandIn(ArrayObject.Chars array) {
        return TracedHeap.shown(array) == null;
    }

    @Override
    public boolean isAssigned(Container container, int slot) {
        ShownVariable shown = ShownVariables.at(container, slot);
        return shown == null || shown.hasValue();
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
