package varsharp.scheduling;

import varsharp.api.Outcome;
import varsharp.runtime.Program;

/** Decides who takes each step of one execution. Any method but the last may end it by throwing a Halt. */
public interface Policy {
    /** Whether happens-before is tracked. It changes which accesses are steps, so search and replay must agree. */
    default boolean tracksOrder() {
        return false;
    }

    /**
     * Whether to assume two things that nearly always hold and that save many executions: that a type's initializer
     * only fills in that type's fields, so it matters not which thread runs it; and that an async method which first
     * resumes on the pool always does, so that awaiting it does not conflict with its end.
     */
    default boolean takesShortcuts() {
        return false;
    }

    /** One of those assumptions has turned out false. */
    default void shortcutFails() {}

    default void begin(Program program) {}

    /** Picks a thread whose pending step is enabled; {@code standard} is the standard schedule's pick. */
    default Fiber choose(Dispatcher dispatcher, Fiber standard) {
        return standard;
    }

    /** The step is about to take effect. Its resources still describe the accesses before it. */
    default void performing(Dispatcher dispatcher, ThreadStep step) {}

    /** Some thread starts a pass of a loop. */
    default void loopPass() {}

    /** The program has done something whose other orders a search cannot cover. */
    default void notExplorable(String what) {}

    /** Gives the outcome to report, which is normally the one given. */
    default Outcome end(Dispatcher dispatcher, Outcome outcome) {
        return outcome;
    }
}
