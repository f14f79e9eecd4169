package varsharp.scheduling;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import varsharp.api.Span;
import varsharp.threading.Gate;

/** One indivisible action of a thread: first what it wants to do, and once it is chosen, what it did. */
public final class ThreadStep {
    static final long NEVER = Long.MAX_VALUE;

    public enum Kind {
        READ,
        WRITE,
        /** An {@code Interlocked} read and write. */
        UPDATE,
        /** Looks at a gate. */
        PASS,
        /** Changes a gate, unless the wait ends without the bits. */
        ENTER,
        /** A thread's first step, which may wait for a gate or a time. */
        START,
        SLEEP,
        /** Waits for a change to something that a spin loop read. */
        SPIN,
        OUTPUT,
        /** Ends the program. It conflicts with output, which is all that it can visibly cut short. */
        EXIT
    }

    public final Fiber fiber;
    public final Kind kind;

    /** The user's code that takes the step, or null. */
    public final Span at;

    /** Null if the step conflicts with nothing. */
    public final Resource resource;

    /** The other word of an atomic 64-bit access, or the cancellation gate of a wait; or null. */
    public Resource second;

    /** Whether a word is accessed as volatile or by {@code Interlocked}. */
    public boolean atomic;

    /** For an {@code Interlocked} or {@code Volatile} call, what it makes of the variable's value. */
    UnaryOperator<Object> change;

    /** The gate's bits, of which it waits for one. */
    public int bits;

    /** Of those bits, the ones that let it only look although it is an ENTER. */
    public int lookingBits;

    long deadline = NEVER;

    /** For a SPIN, the step that ended the wait. */
    public ThreadStep waker;

    /** The many-word access of which this is a part, or null. */
    public WideAccess access;

    /** What was read, written or printed. */
    public Object value;

    /** Its position in the execution, from 1; 0 while it is pending. */
    public long index;

    public boolean writes;
    public int stateBefore;

    /** The other threads' steps that happen before it. */
    long[] known;

    /** For a read of a word, the write that it saw, or null. A write drops its own, which would chain them all. */
    public ThreadStep source;

    /** The same for the other word of an atomic 64-bit access. */
    ThreadStep secondSource;

    /** The rest is for the search. The other threads' steps that it depends on, through conflicts of any kind. */
    public long[] causes = Clocks.EMPTY;

    /** The index of the latest step that it depends on. */
    public long latestCause;

    /** For a write of a gate, the one before. */
    public ThreadStep earlierWrite;

    /** The threads, by ordinal, that need not be tried in its place. */
    public BitSet asleep;

    ThreadStep(Fiber fiber, Kind kind, Resource resource, Span at) {
        this.fiber = fiber;
        this.kind = kind;
        this.resource = resource;
        this.at = at != null && !at.file().isLibrary() ? at : fiber.guest().position;
    }

    /** Fills in what the step finds, now that it has been chosen. */
    void begin(long position) {
        index = position;
        writes = wouldWrite();
        if (resource instanceof ModelGate gate) {
            stateBefore = gate.state;
        } else if (resource instanceof Word word && change != null) {
            source = word.lastWrite;
            secondSource = second == null ? null : second.lastWrite;
            value = change.apply(word.container.get(word.slot));
        } else if (resource instanceof Word word) {
            source = word.lastWrite;
            value = writes ? value : word.content();
        }
    }

    public boolean isTimed() {
        return deadline != NEVER;
    }

    /** Whether it could be taken now if time were no object. */
    public boolean isEnabled() {
        return isTimed() || isUnblocked();
    }

    boolean isUnblocked() {
        if (resource instanceof ModelGate gate) {
            return Gate.satisfies(gate.state, bits) || isCalledOff();
        }
        return kind == Kind.SPIN ? waker != null : !isTimed() || isCalledOff();
    }

    /** Whether a wait on a gate would end if the gate had this state. */
    public boolean isEnabledIn(int state) {
        return Gate.satisfies(state, bits) || isTimed() || isCalledOff();
    }

    private boolean isCalledOff() {
        return (second instanceof ModelGate cancellation && cancellation.state != 0)
                || (fiber.isInterrupted() && kind != Kind.START);
    }

    /** Whether it would change its resource if it were taken now; a blocked ENTER will, once it is taken. */
    public boolean wouldWrite() {
        return switch (kind) {
            case WRITE, UPDATE, OUTPUT, EXIT -> true;
            case ENTER -> {
                int state = ((ModelGate) resource).state;
                yield Gate.satisfies(state, bits) ? (state & lookingBits) == 0 : !isEnabled();
            }
            case READ, PASS, START, SLEEP, SPIN -> false;
        };
    }

    /** Whether it writes this one of its resources; a cancellation gate is only read. */
    public boolean writes(Resource own) {
        return writes && (own == resource || own instanceof Word);
    }

    /** Whether this pending step and one that is being taken would not commute. */
    public boolean conflictsWith(ThreadStep taken) {
        writes = wouldWrite();
        return conflictsOn(resource, taken) || conflictsOn(second, taken);
    }

    private boolean conflictsOn(Resource own, ThreadStep taken) {
        return own != null && (own == taken.resource || own == taken.second) && (writes(own) || taken.writes(own));
    }

    /** Whether the other step is this one, or one that it depends on. */
    public boolean follows(ThreadStep other) {
        return other.fiber == fiber ? other.index <= index : Clocks.covers(causes, other);
    }

    public int line() {
        return at == null ? 0 : at.line();
    }
}
