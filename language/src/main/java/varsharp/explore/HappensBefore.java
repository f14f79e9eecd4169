package varsharp.explore;

import java.util.ArrayList;
import java.util.List;
import varsharp.threading.Gate;

/** The order that starting threads, gates and atomic accesses give to an execution, and the races that it leaves. */
final class HappensBefore {
    private final Inspector inspector;

    /** The last steps of ended threads that the others may not know of. */
    private final List<Step> looseEnds = new ArrayList<>();

    private boolean mayHoldMixture;

    HappensBefore(Inspector inspector) {
        this.inspector = inspector;
    }

    void started(Fiber parent, Fiber child) {
        child.known = Clocks.join(parent.known, Clocks.EMPTY, parent.last);
    }

    void ended(Fiber fiber) {
        looseEnds.add(fiber.last);
    }

    /** Whether all that ended threads did happens before this thread's next step. */
    boolean knowsAllEnded(Fiber fiber) {
        while (!looseEnds.isEmpty() && fiber.knows(looseEnds.getLast())) {
            looseEnds.removeLast();
        }
        return looseEnds.isEmpty();
    }

    /** Whether a many-word write has raced with another write, so that even a read after both can be torn. */
    boolean mayHoldMixture() {
        return mayHoldMixture;
    }

    /** Called before the step is recorded in its cells. */
    void perform(Step step) {
        if (step.cell instanceof ModelGate gate) {
            boolean succeeded = Gate.satisfies(gate.state, step.bits);
            synchronize(step, succeeded ? gate : step.second, true, step.writes);
        } else if (step.cell instanceof Word word) {
            if (step.atomic) {
                synchronize(step, word, step.kind != Step.Kind.WRITE, step.writes);
            }
            check(word, step);
            if (step.second instanceof Word high) {
                check(high, step);
            }
        }
        step.known = step.fiber.known;
    }

    private static void synchronize(Step step, Cell cell, boolean acquires, boolean releases) {
        if (cell == null) {
            return;
        }
        Fiber fiber = step.fiber;
        if (acquires && cell.released.length > 0) {
            fiber.known = Clocks.join(fiber.known, cell.released, null);
        }
        if (releases) {
            cell.released = Clocks.join(cell.released, fiber.known, step);
        }
    }

    /** Older accesses need no check: in some other execution of the search, each is the latest. */
    private void check(Word word, Step step) {
        if (word.lastWrite != null) {
            checkPair(word, word.lastWrite, step);
        }
        if (step.writes) {
            for (Step read : word.reads()) {
                checkPair(word, read, step);
            }
        }
    }

    private void checkPair(Word word, Step earlier, Step later) {
        if ((earlier.atomic && later.atomic) || later.fiber.knows(earlier)) {
            return;
        }
        mayHoldMixture |= earlier.writes && later.writes && (earlier.access != null || later.access != null);
        if (word.racedFrom != earlier.at || word.racedAt != later.at) {
            word.racedFrom = earlier.at;
            word.racedAt = later.at;
            inspector.race(word, earlier, later);
        }
    }
}
