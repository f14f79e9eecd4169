package varsharp.trace.model;

import varsharp.api.StoragePart;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Location;
import varsharp.runtime.Slots;

/** Finds the shown variable that a slot of the runtime is. */
public final class ShownVariables {
    /** A longer array is one variable, with a count. */
    public static final int LONGEST_SHORT_ARRAY = 64;

    private ShownVariables() {}

    public static boolean isLongArray(Container container) {
        return container instanceof ArrayObject && container.size() > LONGEST_SHORT_ARRAY;
    }

    /** Null if the slot is hidden, or is in a struct that is an element of a long array. */
    public static ShownVariable at(Container container, int slot) {
        if (container instanceof Slots struct && struct.owner() != null) {
            ShownVariable owner = at(struct.owner(), struct.ownerSlot());
            return owner == null || owner.fields == null ? null : owner.fields[slot];
        }
        if (!(container.traceData instanceof HeapNode node) || node.shown == null || node.shown.variables.length == 0) {
            return null;
        }
        return node.shown.variables[isLongArray(container) ? 0 : slot];
    }

    /** Null if the slot is hidden. */
    public static StoragePart place(Container container, int slot) {
        ShownVariable found = at(container, slot);
        if (found != null) {
            return found.variable.count() == 0
                    ? found.place
                    : new StoragePart(
                            found.variable, slot, found.variable.owner().label() + elementName(container, slot));
        }
        if (container instanceof Slots struct
                && struct.owner() != null
                && !struct.slot(slot).isHidden()) {
            StoragePart owner = place(struct.owner(), struct.ownerSlot());
            return owner == null ? null : owner.field(struct.slot(slot).name());
        }
        return null;
    }

    /** The shown storage that the content of a ref variable names, or null. */
    public static StoragePart target(Object alias) {
        if (alias instanceof Location location) {
            return place(location.container(), location.slot());
        }
        return alias instanceof Slots struct && struct.owner() != null
                ? place(struct.owner(), struct.ownerSlot())
                : null;
    }

    /** Names hidden storage, such as a temporary, by the shown alias that it was reached through; or gives null. */
    public static StoragePart through(ShownVariable alias, Object target, Container container, int slot) {
        boolean named = target instanceof Location location
                ? location.container() == container && location.slot() == slot
                : container.get(slot) == target;
        if (named) {
            return alias.place;
        }
        if (!(container instanceof Slots struct) || struct.slot(slot).isHidden()) {
            return null;
        }
        StoragePart owner = struct == target ? alias.place : null;
        if (owner == null && struct.owner() != null) {
            owner = through(alias, target, struct.owner(), struct.ownerSlot());
        }
        return owner == null ? null : owner.field(struct.slot(slot).name());
    }

    /** Such as {@code [2]} or {@code [1,0]}. */
    public static String elementName(Container array, int index) {
        int[] lengths = ((ArrayObject) array).lengths();
        if (lengths == null) {
            return "[" + index + "]";
        }
        String[] indexes = new String[lengths.length];
        int rest = index;
        for (int dimension = lengths.length - 1; dimension >= 0; dimension--) {
            indexes[dimension] = Integer.toString(rest % lengths[dimension]);
            rest /= lengths[dimension];
        }
        return "[" + String.join(",", indexes) + "]";
    }
}
