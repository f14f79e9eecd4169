package varsharp.trace;

import java.util.IdentityHashMap;
import java.util.Set;
import varsharp.api.Event;
import varsharp.api.Value;
import varsharp.trace.model.Clock;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Values;

/** Reports the locks that the program takes. Those that the library takes for its own sake are its own affair. */
final class Locks {
    /** Each of these keeps a monitor of its own, which stands for it. */
    private static final Set<String> WRAPPERS = Set.of("System.Threading.Lock", "System.Threading.Mutex");

    private final Clock clock;
    private final Window window;
    private final Values values;

    /** What the program calls each monitor that it owns. */
    private final IdentityHashMap<Object, Value> owned = new IdentityHashMap<>();

    Locks(Clock clock, Window window, Values values) {
        this.clock = clock;
        this.window = window;
        this.values = values;
    }

    void report(Object monitor, Event.LockState state, TracedThread thread) {
        Value name = state == Event.LockState.RELEASED ? owned.remove(monitor) : name(monitor, thread);
        if (name == null) {
            return;
        }
        if (state == Event.LockState.TAKEN) {
            owned.put(monitor, name);
        }
        window.add(new Event.Locking(clock.now(), name, state));
    }

    /** Null unless the program's own code has asked for the lock. */
    private Value name(Object monitor, TracedThread thread) {
        TracedThread.Call caller = thread.innermostShown();
        if (caller == null) {
            return null;
        }
        if (caller == thread.top()) {
            return values.of(monitor, null);
        }
        TracedThread.Call asked = thread.calls.get(thread.calls.lastIndexOf(caller) + 1);
        if (asked.self == null) {
            return asked.function().containingType().name().equals("Monitor") ? values.of(monitor, null) : null;
        }
        return WRAPPERS.contains(asked.self.container.type().name()) ? values.of(asked.self.container, null) : null;
    }
}
