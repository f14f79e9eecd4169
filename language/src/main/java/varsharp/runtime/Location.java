package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** A variable of an observed program; the only sort of {@link Ref} there. */
public final class Location extends Ref {
    private final Stores stores;
    private final Container container;
    private final int slot;

    public Location(Stores stores, Container container, int slot) {
        this.stores = stores;
        this.container = container;
        this.slot = slot;
    }

    public Container container() {
        return container;
    }

    public int slot() {
        return slot;
    }

    @Override
    @TruffleBoundary
    public Object get() {
        return container.get(slot);
    }

    @Override
    public void set(Object value) {
        stores.store(container, slot, value);
    }
}
