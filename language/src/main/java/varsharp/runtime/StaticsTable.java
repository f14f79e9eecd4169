package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The static variables of one execution, and the running of their initializers. */
public final class StaticsTable {
    private final List<Statics> byId = new ArrayList<>();
    private final Code code;
    private final GuestThreads guests;
    private final Allocations allocations;
    private final LibraryCalls library;
    private final ExceptionFactory exceptions;
    private final Observer observer;
    private final Consumer<Statics> awaitInitialization;
    private final boolean observed;

    StaticsTable(
            Code code,
            GuestThreads guests,
            Allocations allocations,
            LibraryCalls library,
            ExceptionFactory exceptions,
            Observer observer,
            Consumer<Statics> awaitInitialization,
            boolean observed) {
        this.code = code;
        this.guests = guests;
        this.allocations = allocations;
        this.library = library;
        this.exceptions = exceptions;
        this.observer = observer;
        this.awaitInitialization = awaitInitialization;
        this.observed = observed;
    }

    /** A type's statics, created zeroed on first use; this does not initialize them. */
    @TruffleBoundary
    public Statics of(StaticsLayout layout) {
        Statics found;
        synchronized (byId) {
            while (byId.size() <= layout.id()) {
                byId.add(null);
            }
            found = byId.get(layout.id());
            if (found != null) {
                return found;
            }
            found = new Statics(layout, this::runInitializer);
            byId.set(layout.id(), found);
        }
        allocations.announce(found.storage());
        return found;
    }

    /** This thread's record of a type's {@code [ThreadStatic]} fields. */
    @TruffleBoundary
    public Object ofThisThread(StaticsLayout layout) {
        Map<StaticsLayout, Object> own = guests.current().statics();
        Object storage = own.get(layout);
        if (storage == null) {
            storage = layout.perThread().allocate();
            own.put(layout, storage);
            allocations.announce(storage);
        }
        return storage;
    }

    /** Initializes the type if that is due, and tells whether it is now ready for good. */
    @TruffleBoundary
    public boolean ensureInitialized(StaticsLayout layout) {
        Statics statics = of(layout);
        if (observed ? layout.initializer() != null : !statics.isDone()) {
            awaitInitialization.accept(statics);
        }
        if (statics.isDone() && statics.failure() != null) {
            throw exceptions.raiseObject(statics.failure(), false);
        }
        return statics.isDone();
    }

    private void runInitializer(Statics statics) {
        GuestThread thread = guests.current();
        statics.begin(thread);
        Handler outer = thread.handler;
        thread.handler = new Handler.Barrier(outer);
        observer.initialization(statics, true);
        try {
            code.function(statics.layout().initializer()).call((Object) null);
        } catch (Thrown thrown) {
            guests.pin(thrown.exception());
            statics.fail(library.construct(
                    "System.TypeInitializationException", statics.type().name(), thrown.exception()));
            guests.unpin();
        } finally {
            thread.handler = outer;
            statics.end();
        }
        observer.initialization(statics, false);
    }

    /** The statics, and the remembered failures of their initializers. */
    void forEachRoot(Consumer<Object> action) {
        for (Statics each : byId) {
            if (each != null) {
                action.accept(each.storage());
                action.accept(each.failure());
            }
        }
    }
}
