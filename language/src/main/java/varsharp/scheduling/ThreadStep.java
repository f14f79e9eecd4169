package varsharp.scheduling;

import java.util.List;
import java.util.Objects;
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
        /** Settles whether a spin loop reads its plain variables again. */
        REREAD,
        OUTPUT,
        SET_EXIT_CODE,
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
    Resource second;

    /** Whether a word is accessed as volatile or by {@code Interlocked}. */
    boolean atomic;

    /** For an {@code Interlocked} or {@code Volatile} call, what it makes of the variable's value. */
    UnaryOperator<Object> change;

    /** The gate's bits, of which it waits for one. */
    int bits;

    /** Of those bits, the ones that let it only look although it is an ENTER. */
    int lookingBits;

    long deadline = NEVER;

    /** In milliseconds, if it has a deadline. */
    int timeout;

    /** For a SPIN, the step that ended the wait. */
    ThreadStep waker;

    /** The many-word access of which this is a part, or null. */
    WideAccess access;

    /** What was read, written or printed. */
    Object value;

    /** Its position in the execution, from 1; 0 while it is pending. */
    long index;

    boolean writes;
    int stateBefore;

    /** The other threads' steps that happen before it. */
    long[] known;

    /** For a read of a word, the write that it saw, or null. A write drops its own, which would chain them all. */
    ThreadStep source;

    /** The same for the other word of an atomic 64-bit access. */
    ThreadStep secondSource;

    /** Whether its thread held a lock. */
    boolean underLock;

    /** For an update, what the variable held. */
    Object replaced;

    /** For an atomic write, what a read of it comes to know. */
    long[] released = Clocks.EMPTY;

    /** Under a weak memory, a write that has run already, and that this read misses or this write falls behind. */
    ThreadStep missed;

    /** For a spin that never looks again, the reads that it keeps; otherwise null. */
    List<ThreadStep> hoisted;

    ThreadStep(Fiber fiber, Kind kind, Resource resource, Span at) {
        this.fiber = fiber;
        this.kind = kind;
        this.resource = resource;
        this.at = at != null && !at.file().isLibrary() ? at : fiber.guest().position;
    }

    /** Fills in what the step finds, now that it has been chosen. */
    void begin(long position) {
        index = position;
        underLock = !fiber.heldLocks.isEmpty();
        writes = wouldWrite();
        if (resource instanceof ModelGate gate) {
            stateBefore = gate.state;
        } else if (resource instanceof Word word && change != null) {
            source = word.lastWrite;
            secondSource = second == null ? null : second.lastWrite;
            replaced = word.container.get(word.slot);
            value = change.apply(replaced);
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
    private boolean wouldWrite() {
        return switch (kind) {
            case WRITE, UPDATE, OUTPUT, SET_EXIT_CODE, EXIT -> true;
            case ENTER -> {
                int state = ((ModelGate) resource).state;
                yield Gate.satisfies(state, bits) ? (state & lookingBits) == 0 : !isEnabled();
            }
            case READ, PASS, START, SLEEP, SPIN, REREAD -> false;
        };
    }

    /** Whether it writes this one of its resources; a cancellation gate is only read. */
    public boolean writes(Resource own) {
        return writes() && (own == resource || own instanceof Word);
    }

    /** Whether this pending step and one that is being taken would not commute. */
    public boolean conflictsWith(ThreadStep taken) {
        return conflictsOn(resource, taken) || conflictsOn(second, taken);
    }

    private boolean conflictsOn(Resource own, ThreadStep taken) {
        return own != null && (own == taken.resource || own == taken.second) && (writes(own) || taken.writes(own));
    }

    public int line() {
        return at == null ? 0 : at.line();
    }

    public long index() {
        return index;
    }

    /** Whether it changed its resource, or would if it were taken now. */
    public boolean writes() {
        return index == 0 ? wouldWrite() : writes;
    }

    public Resource second() {
        return second;
    }

    public boolean isAtomic() {
        return atomic;
    }

    public boolean isUnderLock() {
        return underLock;
    }

    public WideAccess access() {
        return access;
    }

    public Object value() {
        return value;
    }

    public Object replaced() {
        return replaced;
    }

    public ThreadStep source() {
        return source;
    }

    public ThreadStep missed() {
        return missed;
    }

    public ThreadStep waker() {
        return waker;
    }

    public int timeout() {
        return timeout;
    }

    public int stateBefore() {
        return stateBefore;
    }

    /** Gives a step that prints its text. */
    public void notePrinted(String text) {
        if (kind == Kind.OUTPUT && value == null) {
            value = text;
        }
    }

    /** Whether it is on a gate and wants some state of it. */
    public boolean waitsForState() {
        return resource instanceof ModelGate && bits != Gate.ANY;
    }

    /** Whether a step on a gate found the state that it wanted, or would now. */
    public boolean findsState() {
        return Gate.satisfies(index == 0 ? ((ModelGate) resource).state : stateBefore, bits);
    }

    /** Whether it is the first use of a type, or a wait for that type's initializer. */
    public boolean initializes() {
        return lookingBits != 0;
    }

    /** Whether it takes a monitor's lock, or tries to. */
    public boolean takesLock() {
        return resource instanceof ModelGate gate && gate.isLock() && bits != Gate.ANY;
    }

    public boolean releasesLock() {
        return resource instanceof ModelGate gate && gate.isLock() && bits == Gate.ANY;
    }

    /** For a spin that never looks again, a read of which it has missed a change; otherwise null. */
    public ThreadStep hoistedRead() {
        if (hoisted == null) {
            return null;
        }
        return hoisted.stream()
                .filter(read -> !Objects.equals(((Word) read.resource).content(), read.value))
                .findFirst()
                .orElse(null);
    }
}
