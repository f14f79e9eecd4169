package varsharp.threading;

import java.util.function.UnaryOperator;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Ref;
import varsharp.runtime.Threads;

/** What the threading library needs of whoever runs the threads. Times are in milliseconds, and -1 is for ever. */
public interface Concurrency extends Threads {
    int FOR_EVER = -1;

    /** The description completes "waits for ...". */
    Gate newGate(int state, String description);

    /** The lock that belongs to an object. */
    Lock lockOf(Object object);

    Strand currentStrand();

    /** A thread that has not started. */
    Strand newStrand();

    void start(Strand strand, DelegateObject body);

    /** Runs the work on the pool after the delay. */
    void queue(DelegateObject work, int delay);

    /** Runs the work on the pool once the gate's state is not zero. */
    void queueAfter(DelegateObject work, Gate gate);

    /** Whether an async method that first resumes on the pool may be assumed always to, until it is retracted. */
    default boolean assumesPoolResumption() {
        return false;
    }

    default void retractPoolResumption() {}

    /** Whether this is an execution of a search, or the replay of one. */
    default boolean isExplored() {
        return false;
    }

    /** Tells a search that it does not cover the other orders of something. */
    default void notExplorable(String what) {}

    /** A task has ended with this exception, which nobody has seen yet. The fault serves only as a key. */
    default void taskFaulted(Object fault, Object exception) {}

    /** The program has seen that exception, or another task has taken it over. Called once at most for a fault. */
    default void faultObserved(Object fault) {}

    /**
     * A worker that has several iterations of a parallel loop starts one of them, or with null, has finished its last.
     * The loop serves only as a key.
     */
    default void iteration(Object loop) {
        notExplorable("a parallel loop with several iterations to a worker");
    }

    /** An assertion of the program's has failed; true means that the program goes on. */
    default boolean assertionFailed(String message) {
        return false;
    }

    default void fence(Fence kind) {
        kind.perform();
    }

    /** Zero only offers other threads a turn. */
    void sleep(int duration);

    /** Makes the thread's present or next wait throw. */
    void interrupt(Strand strand);

    /** Whether the thread is blocked or asleep. */
    boolean isWaiting(Strand strand);

    /** The time since the run began. */
    long nanoseconds();

    /** A volatile read, in one step whatever the type. */
    Object read(Ref variable);

    /** A volatile write, in one step whatever the type. */
    void write(Ref variable, Object value);

    /** Reads and writes in one step, and returns the old value. A change that returns its argument writes nothing. */
    Object update(Ref variable, UnaryOperator<Object> change);
}
