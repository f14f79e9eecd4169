package varsharp.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;

/** What the runtime keeps for each thread of the program. */
public final class GuestThread {
    /** What an {@link Observer} knows of a thread. */
    public interface Follower {}

    public static final int REGISTERS = 16;

    /** The integers of up to 32 bits that a recursive call is passing or returning. */
    public final int[] narrowRegisters = new int[REGISTERS];

    /** Likewise the bits of its other primitives. */
    public final long[] wideRegisters = new long[REGISTERS];

    /** For the {@link Threads} implementation's own use. */
    public Carrier schedulerData;

    /** For the {@link Observer}'s own use. */
    public Follower traceData;

    /** The innermost try statement with catch clauses that this thread is in. */
    public Handler handler;

    /** In an observed program, the statement of the user's code that this thread is in; null before the first. */
    public Span position;

    /** How many frames of compiled code are on this thread's stack. */
    public int compiledDepth;

    private final int id;
    private final List<Slots> activations = new ArrayList<>();
    private final List<Object> pinned = new ArrayList<>();
    private final Map<StaticsLayout, Object> statics = new LinkedHashMap<>();

    GuestThread(int id) {
        this.id = id;
    }

    /** 1 for the main thread, then in order of creation. */
    public int id() {
        return id;
    }

    /** The calls in progress in an observed program, outermost first. */
    public List<Slots> activations() {
        return activations;
    }

    /** Objects that only Java code holds for this thread. Change it through {@link GuestThreads#pin}. */
    public List<Object> pinned() {
        return pinned;
    }

    /** This thread's {@code [ThreadStatic]} fields, a record for each type. */
    public Map<StaticsLayout, Object> statics() {
        return statics;
    }

    /** What runs a thread. */
    public interface Carrier {}
}
