package varsharp.scheduling;

import varsharp.api.Outcome;
import varsharp.runtime.Program;

/** Makes the choices of one execution. Any method but the last may end it by throwing a Halt. */
public interface Policy {
    /** Whether happens-before is tracked. It changes which accesses are steps, so search and replay must agree. */
    default boolean tracksOrder() {
        return false;
    }

    /** Whether the steps must be those of the first release. */
    default boolean isVersion1() {
        return false;
    }

    /**
     * Whether to assume three things that nearly always hold and that save many executions: that a type's initializer
     * only fills in that type's fields, so it matters not which thread runs it; that an async method which first
     * resumes on the pool always does, so that awaiting it does not conflict with its end; and that the iterations of a
     * parallel loop with few workers do not conflict, so that each worker can have a fixed share.
     */
    default boolean takesShortcuts() {
        return false;
    }

    /** One of those assumptions has turned out false. */
    default void shortcutFails() {}

    /** They decide which loops are spins, so search and replay must agree on them too. */
    default SourceFacts facts() {
        return SourceFacts.NONE;
    }

    default void begin(Program program) {}

    /** Picks a thread whose pending step is enabled; {@code standard} is the standard schedule's pick. */
    default Fiber choose(Dispatcher dispatcher, Fiber standard) {
        return standard;
    }

    /** Picks one of the ways in which a weak memory lets the chosen step go. Way 0 is what sequential consistency does. */
    default int chooseVariant(ThreadStep step, int count) {
        return 0;
    }

    /** The step is about to take effect. Its resources still describe the accesses before it. */
    default void performing(Dispatcher dispatcher, ThreadStep step) {}

    default void started(Fiber parent, Fiber child) {}

    /** Some thread starts a pass of a loop. */
    default void loopPass() {}

    /** A worker that runs several iterations of a parallel loop in turn starts one of them; null after its last. */
    default void iteration(Fiber worker, Object loop) {}

    default void mishap(Mishap mishap) {}

    /** The program has done something whose other orders a search cannot cover. */
    default void notExplorable(String what) {}

    /** Gives the outcome to report, which is normally the one given. */
    default Outcome end(Dispatcher dispatcher, Outcome outcome) {
        return outcome;
    }
}
