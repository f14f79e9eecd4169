package varsharp.explore;

import java.util.HashSet;
import java.util.Set;
import varsharp.api.Span;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.ModelGate;
import varsharp.scheduling.Resource;
import varsharp.scheduling.ThreadStep;

/**
 * The steps that one thread takes between two states of a {@link StateSearch}. Most steps are believed to be quiet: to
 * commute with whatever other threads could do just then. A stride is any number of those, and then either one step that
 * competes, or the taking of a lock and more quiet steps; releases at its end are free. The belief is checked by comparing
 * the {@link Footprint}s of the strides from each state.
 *
 * <p>A stride also runs on over reads of what is believed never to change again, and over the opening of a gate that
 * others are believed only to wait for, which spares many states. Footprints cannot check that, so such a step freezes
 * its resource, and a later step that could have told the difference refutes the belief.
 */
final class Stride {
    private static final int MOST_STEPS = 5_000;

    final Fiber fiber;
    private final Beliefs beliefs;
    private int steps;
    private boolean hasPaused;
    private boolean hasLocked;
    private boolean isOver;

    /** What a search has learned about which steps compete. */
    static final class Beliefs {
        /** The places in the code whose steps have turned out not to be quiet. */
        final Set<Site> competing = new HashSet<>();

        /** Those whose steps have turned out not to be the last word on their resource. */
        final Set<Site> changing = new HashSet<>();

        /** Whether the program ever tries for a lock, and so can tell that one is held. */
        boolean triesLocks;
    }

    /** The steps of one kind at one place in the code, which is null for the library's own threads. */
    record Site(Span at, ThreadStep.Kind kind) {
        Site(ThreadStep step) {
            this(step.at, step.kind);
        }
    }

    /** What a step is to a stride. */
    enum Role {
        QUIET,
        LOCKS,
        UNLOCKS,
        COMPETES
    }

    Stride(Fiber fiber, Beliefs beliefs) {
        this.fiber = fiber;
        this.beliefs = beliefs;
    }

    Role roleOf(ThreadStep step) {
        if (step.resource == null) {
            return Role.QUIET;
        }
        if (step.takesLock() || step.releasesLock()) {
            return beliefs.triesLocks ? Role.COMPETES : step.takesLock() ? Role.LOCKS : Role.UNLOCKS;
        }
        // A step that can let another thread go on ends the stride, so that what follows it can meet that thread's.
        boolean mayBeQuiet = !step.writes()
                || step.kind == ThreadStep.Kind.OUTPUT
                || (step.kind == ThreadStep.Kind.WRITE && !step.isAtomic());
        return mayBeQuiet && (beliefs.competing.isEmpty() || !beliefs.competing.contains(new Site(step)))
                ? Role.QUIET
                : Role.COMPETES;
    }

    /** Whether the thread's next step belongs to this stride. */
    boolean goesOn() {
        ThreadStep next = fiber.pending();
        if (next == null || !next.isEnabled() || steps == MOST_STEPS) {
            return false;
        }
        return switch (roleOf(next)) {
            case UNLOCKS -> true;
            case QUIET -> isOver ? mayFreeze(next) : !(hasPaused && pauses(next));
            case LOCKS -> !isOver && !hasLocked;
            case COMPETES -> isOver ? mayHurry(next) : !hasLocked;
        };
    }

    private boolean mayFreeze(ThreadStep step) {
        return step.resource != null
                && !step.writes()
                && step.second() == null
                && !step.isAtomic()
                && !beliefs.changing.contains(new Site(step));
    }

    /** Opening a gate that is shut can only let others go on, as the end of a thread or task does. */
    private boolean mayHurry(ThreadStep step) {
        return step.resource instanceof ModelGate gate
                && gate.isShut()
                && !gate.isLock()
                && step.writes()
                && !step.waitsForState()
                && !beliefs.changing.contains(new Site(step));
    }

    /** Whether a step on a frozen resource shows that the step which froze it could not be taken early. */
    static boolean thaws(ThreadStep step, Resource resource) {
        boolean onlyWaits =
                resource == step.resource && step.waitsForState() && !step.isTimed() && step.second() == null;
        return step.writes(resource) || (resource.frozenBy().writes() && !onlyWaits);
    }

    /** A loop that waits is likely to come back to the same state at its pause. */
    private static boolean pauses(ThreadStep step) {
        return step.kind == ThreadStep.Kind.SLEEP || step.kind == ThreadStep.Kind.SPIN;
    }

    Role add(ThreadStep step) {
        Role role = roleOf(step);
        if (isOver && role != Role.UNLOCKS) {
            step.resource.freeze(step);
        }
        steps++;
        hasPaused |= pauses(step);
        hasLocked |= role == Role.LOCKS;
        isOver |= role == Role.UNLOCKS || role == Role.COMPETES;
        return role;
    }

    /** The thread has started another. */
    void end() {
        isOver = true;
    }
}
