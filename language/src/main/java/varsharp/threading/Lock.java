package varsharp.threading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import varsharp.runtime.Thrown;

/** An object's monitor: a re-entrant lock, and the threads that wait for a pulse. */
public final class Lock {
    /** The state of the gate of a lock that nobody holds. */
    public static final int FREE = 1;

    /** Describes the gate of a thread that waits for a pulse. */
    public static final String PULSE = "a Monitor.Pulse";

    private static final int PULSED = 1;

    private final Concurrency threads;
    private final Gate gate;

    /** Like the depth, only the owner touches it. */
    private final Deque<Gate> waiters = new ArrayDeque<>(0);

    private volatile Strand owner;
    private int depth;

    public Lock(Concurrency threads, Gate gate) {
        this.threads = threads;
        this.gate = gate;
    }

    /** Null if the lock is free. */
    public Strand owner() {
        return owner;
    }

    public Gate gate() {
        return gate;
    }

    /** How often the owner has entered it. */
    public int depth() {
        return depth;
    }

    /** The gates of the threads that wait for a pulse, oldest first. */
    public List<Gate> waiters() {
        return List.copyOf(waiters);
    }

    boolean isHeld() {
        return owner == threads.currentStrand();
    }

    boolean acquire(int timeout) {
        Strand me = threads.currentStrand();
        if (owner != me) {
            if (!gate.enter(FREE, timeout, null)) {
                return false;
            }
            owner = me;
            gate.exit(0);
        }
        depth++;
        return true;
    }

    void release() {
        if (--depth == 0) {
            gate.enter(Gate.ANY, Concurrency.FOR_EVER, null);
            owner = null;
            gate.exit(FREE);
        }
    }

    /** Lets go of the lock however often it is held, waits, and takes it back; tells whether a pulse came. */
    boolean awaitPulse(int timeout) {
        Gate waiter = threads.newGate(0, PULSE);
        waiters.add(waiter);
        int held = depth;
        depth = 1;
        release();
        boolean pulsed;
        try {
            pulsed = waiter.pass(PULSED, timeout, null) != Gate.FAILED;
        } catch (Thrown interrupted) {
            retake(waiter, held);
            throw interrupted;
        }
        retake(waiter, held);
        return pulsed;
    }

    private void retake(Gate waiter, int held) {
        acquire(Concurrency.FOR_EVER);
        depth = held;
        waiters.remove(waiter);
    }

    void pulse() {
        if (!waiters.isEmpty()) {
            waiters.remove().set(PULSED);
        }
    }

    void pulseAll() {
        while (!waiters.isEmpty()) {
            pulse();
        }
    }
}
