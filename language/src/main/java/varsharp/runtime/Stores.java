package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** Reads and assigns the variables of an observed program directly, with no step of the scheduler. */
public final class Stores {
    private final HeapObserver observer;

    Stores(HeapObserver observer) {
        this.observer = observer;
    }

    /** A variable's value, unobserved; for a struct, a copy. */
    @TruffleBoundary
    public Object load(Container container, int slot) {
        Layout struct = container.slot(slot).struct();
        return struct == null ? container.get(slot) : struct.copy(container.get(slot));
    }

    /** Assigns a variable in one step, a struct in place. The observer hears only of the references that change. */
    @TruffleBoundary
    public void store(Container container, int slot, Object value) {
        Slot description = container.slot(slot);
        if (description.struct() != null) {
            storeFields((Slots) container.get(slot), (Slots) value);
        } else if (description.kind() == Kind.OBJECT) {
            Object old = container.get(slot);
            container.set(slot, value);
            observer.replace(container, slot, old, value);
        } else {
            container.set(slot, value);
        }
    }

    /** Like {@link #store}, for a struct that may belong to no variable. */
    @TruffleBoundary
    public void storeFields(Slots target, Slots value) {
        for (int i = 0; i < target.size(); i++) {
            store(target, i, value.get(i));
        }
    }
}
