package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;

/**
 * Finalizers and weak references, decided by {@link Heap} at each {@code GC.Collect()} and at no other time. A program
 * that is not observed has none that could tell the difference, so there nothing is ever collected.
 */
public final class Collector {
    /** What a WeakReference keeps in an object field. Reachability does not look inside. */
    public static final class WeakHandle {
        private final boolean tracksResurrection;
        private Object target;

        private WeakHandle(Object target, boolean tracksResurrection) {
            this.target = target;
            this.tracksResurrection = tracksResurrection;
        }
    }

    private final Heap.Roots roots;
    private final Observer observer;
    private final GuestThreads guests;
    private final Code code;
    private final LibraryCalls library;
    private final boolean observed;
    private final Set<Slots> finalizable = new LinkedHashSet<>();
    private final List<WeakHandle> handles = new ArrayList<>();

    /** Those of the finalizable objects that a collection has handed to the finalizer thread. They are roots. */
    private final Deque<Slots> due = new ArrayDeque<>();

    private int collections;

    Collector(
            Heap.Roots roots,
            Observer observer,
            GuestThreads guests,
            Code code,
            LibraryCalls library,
            boolean observed) {
        this.roots = roots;
        this.observer = observer;
        this.guests = guests;
        this.code = code;
        this.library = library;
        this.observed = observed;
    }

    /** The objects whose finalizers are still to run. They, and what they reach, have not ended. */
    public Set<Slots> finalizable() {
        return finalizable;
    }

    /** Whether an object waits for the finalizer thread. */
    public boolean hasDue() {
        return !due.isEmpty();
    }

    public int collections() {
        return collections;
    }

    /** Notes that an object's finalizer, if its class has one, is to run. */
    @TruffleBoundary
    public void register(Object object) {
        if (object instanceof Slots slots && finalizer(slots.type()) != null && finalizable.add(slots)) {
            observer.finalizable(slots, true);
        }
    }

    @TruffleBoundary
    public void suppress(Object object) {
        if (object instanceof Slots slots && finalizable.remove(slots)) {
            observer.finalizable(slots, false);
        }
    }

    @TruffleBoundary
    public WeakHandle weak(Object target, boolean tracksResurrection) {
        WeakHandle handle = new WeakHandle(target, tracksResurrection);
        if (observed && target instanceof Container) {
            handles.add(handle);
        }
        return handle;
    }

    /** Whether the target has not been collected; unlike {@link #target}, this does not revive it. */
    public boolean isAlive(WeakHandle handle) {
        return handle.target != null;
    }

    @TruffleBoundary
    public Object target(WeakHandle handle) {
        if (handle.target != null) {
            observer.revive(handle.target);
        }
        return handle.target;
    }

    /** Clears the weak references to unreachable objects, and makes those objects' finalizers due. */
    @TruffleBoundary
    public void collect() {
        collections++;
        if (!observed) {
            return;
        }
        Set<Container> reached = Heap.mark(roots);
        Heap.extend(reached, due);
        List<Slots> found = new ArrayList<>(finalizable);
        found.removeIf(reached::contains);
        clearHandles(reached, false);
        Heap.extend(reached, found);
        clearHandles(reached, true);
        // .NET promises no order, but in practice finalizes the newest object first.
        due.addAll(found.reversed());
    }

    /** Runs the finalizers that are due on this thread. */
    @TruffleBoundary
    public void runDue() {
        for (Slots object = due.poll(); object != null; object = due.poll()) {
            if (finalizable.contains(object)) {
                runFinalizer(object);
            }
        }
    }

    /** The calling thread is about to wait for input or to end, which on .NET gives the finalizer thread its time. */
    void offerTurn() {
        if (hasDue()) {
            library.call("System.Threading.Thread", "Yield");
        }
    }

    private void clearHandles(Set<Container> reached, boolean evenIfTracking) {
        handles.removeIf(handle -> {
            if (!reached.contains(handle.target) && (evenIfTracking || !handle.tracksResurrection)) {
                handle.target = null;
            }
            return handle.target == null;
        });
    }

    private void runFinalizer(Slots object) {
        GuestThread thread = guests.current();
        Handler outer = thread.handler;
        // Nothing can catch a finalizer's exception, whichever thread runs it.
        thread.handler = null;
        guests.pin(object);
        suppress(object);
        try {
            code.function(finalizer(object.type())).call(object);
        } finally {
            thread.handler = outer;
        }
        if (!isLibrary(object)) {
            observer.finalized(object);
        }
        guests.unpin();
    }

    private static boolean isLibrary(Slots object) {
        return ((NamedType) object.type().symbol()).isLibrary();
    }

    /** The finalizer that runs for objects of a class, which calls those of its bases; or null. */
    private static MethodSymbol finalizer(RuntimeType type) {
        return type.ask(symbol -> {
            for (NamedType level = (NamedType) symbol; level != null; level = level.baseType()) {
                if (level.baseType() != null && level.finalizer() != null) {
                    return level.finalizer();
                }
            }
            return null;
        });
    }
}
