package varsharp.explore;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import varsharp.source.Span;
import varsharp.threading.Gate;

/** One indivisible action of a thread: first what it wants to do, and once it is chosen, what it did. */
final class Step {
    static final long NEVER = Long.MAX_VALUE;

    enum Kind {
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

    final Fiber fiber;
    final Kind kind;

    /** The user's code that takes the step, or null. */
    final Span at;

    /** Null if the step conflicts with nothing. */
    final Cell cell;

    /** The other word of an atomic 64-bit access, or the cancellation gate of a wait; or null. */
    Cell second;

    /** Whether a word is accessed as volatile or by {@code Interlocked}. */
    boolean atomic;

    /** For an {@code Interlocked} or {@code Volatile} call, what it makes of the variable's value. */
    UnaryOperator<Object> change;

    /** The gate's bits, of which it waits for one. */
    int bits;

    /** Of those bits, the ones that let it only look although it is an ENTER. */
    int lookingBits;

    long deadline = NEVER;

    /** For a SPIN, the step that ended the wait. */
    Step waker;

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
    Step source;

    /** The same for the other word of an atomic 64-bit access. */
    Step secondSource;

    /** The rest is for the search. The other threads' steps that it depends on, through conflicts of any kind. */
    long[] causes = Clocks.EMPTY;

    /** The index of the latest step that it depends on. */
    long latestCause;

    /** For a write of a gate, the one before. */
    Step earlierWrite;

    /** The threads, by ordinal, that need not be tried in its place. */
    BitSet asleep;

    Step(Fiber fiber, Kind kind, Cell cell, Span at) {
        this.fiber = fiber;
        this.kind = kind;
        this.cell = cell;
        this.at = at != null && !at.file().isLibrary() ? at : fiber.guest().position;
    }

    /** Fills in what the step finds, now that it has been chosen. */
    void begin(long position) {
        index = position;
        writes = wouldWrite();
        if (cell instanceof ModelGate gate) {
            stateBefore = gate.state;
        } else if (cell instanceof Word word && change != null) {
            source = word.lastWrite;
            secondSource = second == null ? null : second.lastWrite;
            value = change.apply(word.container.get(word.slot));
        } else if (cell instanceof Word word) {
            source = word.lastWrite;
            value = writes ? value : word.content();
        }
    }

    boolean isTimed() {
        return deadline != NEVER;
    }

    /** Whether it could be taken now if time were no object. */
    boolean isEnabled() {
        return isTimed() || isUnblocked();
    }

    boolean isUnblocked() {
        if (cell instanceof ModelGate gate) {
            return Gate.satisfies(gate.state, bits) || isCalledOff();
        }
        return kind == Kind.SPIN ? waker != null : !isTimed() || isCalledOff();
    }

    /** Whether a wait on a gate would end if the gate had this state. */
    boolean isEnabledIn(int state) {
        return Gate.satisfies(state, bits) || isTimed() || isCalledOff();
    }

    private boolean isCalledOff() {
        return (second instanceof ModelGate cancellation && cancellation.state != 0)
                || (fiber.isInterrupted() && kind != Kind.START);
    }

    /** Whether it would change its cell if it were taken now; a blocked ENTER will, once it is taken. */
    boolean wouldWrite() {
        return switch (kind) {
            case WRITE, UPDATE, OUTPUT, EXIT -> true;
            case ENTER -> {
                int state = ((ModelGate) cell).state;
                yield Gate.satisfies(state, bits) ? (state & lookingBits) == 0 : !isEnabled();
            }
            case READ, PASS, START, SLEEP, SPIN -> false;
        };
    }

    /** Whether it writes this one of its cells; a cancellation gate is only read. */
    boolean writes(Cell own) {
        return writes && (own == cell || own instanceof Word);
    }

    /** Whether this pending step and one that is being taken would not commute. */
    boolean conflictsWith(Step taken) {
        writes = wouldWrite();
        return conflictsOn(cell, taken) || conflictsOn(second, taken);
    }

    private boolean conflictsOn(Cell own, Step taken) {
        return own != null && (own == taken.cell || own == taken.second) && (writes(own) || taken.writes(own));
    }

    /** Whether the other step is this one, or one that it depends on. */
    boolean follows(Step other) {
        return other.fiber == fiber ? other.index <= index : Clocks.covers(causes, other);
    }

    int line() {
        return at == null ? 0 : at.line();
    }
}
