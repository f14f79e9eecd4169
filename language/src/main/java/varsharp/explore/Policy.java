package varsharp.explore;

import varsharp.runtime.Outcome;
import varsharp.runtime.Program;

/** Decides who takes each step of one execution. Any method but the last may end it by throwing a Halt. */
interface Policy {
    /** Whether happens-before is tracked. It changes which accesses are steps, so search and replay must agree. */
    default boolean tracksOrder() {
        return false;
    }

    /**
     * Whether a type's initializer runs as part of the step before it. Most only fill in their own type's fields, and
     * then it makes no difference which thread gets there first.
     */
    default boolean hidesInitializers() {
        return false;
    }

    /** A hidden initializer has turned out to reach beyond its own type. */
    default void hiddenInitializerMatters() {}

    default void begin(Program program) {}

    /** Picks a thread whose pending step is enabled; {@code standard} is the standard schedule's pick. */
    default Fiber choose(Dispatcher dispatcher, Fiber standard) {
        return standard;
    }

    /** The step is about to take effect. Its cells still describe the accesses before it. */
    default void performing(Dispatcher dispatcher, Step step) {}

    /** Some thread starts a pass of a loop. */
    default void loopPass() {}

    /** The program has done something whose other orders a search cannot cover. */
    default void notExplorable(String what) {}

    /** Gives the outcome to report, which is normally the one given. */
    default Outcome end(Dispatcher dispatcher, Outcome outcome) {
        return outcome;
    }
}
