package varsharp.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import varsharp.scheduling.Clocks;
import varsharp.scheduling.ModelGate;
import varsharp.scheduling.Resource;
import varsharp.scheduling.ThreadStep;
import varsharp.threading.Gate;

/**
 * Dynamic partial-order reduction with source sets, for one execution. For each pair of conflicting steps that could
 * have come in the other order, it makes sure that the search tries, just before the earlier, some thread that can
 * begin an execution in which they do.
 */
final class Reversals {
    /** Beyond this many steps an execution goes on, and its races are found, but their other orders are not planned. */
    static final int LONGEST_LOG = 250_000;

    private final SearchTree tree;
    private final SearchTree.Branch branch;
    private final List<ThreadStep> log = new ArrayList<>();
    private final List<ThreadStep> causes = new ArrayList<>();
    private boolean overflowed;

    Reversals(SearchTree tree, SearchTree.Branch branch) {
        this.tree = tree;
        this.branch = branch;
    }

    /** The steps so far, up to the limit. */
    List<ThreadStep> log() {
        return log;
    }

    /** Whether some order was left unplanned because the execution was too long. */
    boolean hasOverflowed() {
        return overflowed;
    }

    /** Adds a step that is being taken. */
    void add(ThreadStep step) {
        // The steps that this execution shares with its parent have had their reversals planned.
        examine(step, step.index > branch.depth());
        for (ThreadStep cause : causes) {
            step.latestCause = Math.max(step.latestCause, cause.index);
            if (cause.fiber == step.fiber && cause == causes.getFirst()) {
                step.causes = cause.causes;
            } else if (cause.fiber != step.fiber && !Clocks.covers(step.causes, cause)) {
                step.causes = Clocks.join(step.causes, cause.causes, cause);
            }
        }
        if (step.writes && step.resource instanceof ModelGate gate) {
            step.earlierWrite = gate.lastWrite;
            if (step.index > LONGEST_LOG && gate.lastWrite != null) {
                gate.lastWrite.earlierWrite = null;
            }
        }
        if (step.index <= LONGEST_LOG) {
            log.add(step);
        }
    }

    /** Considers a step that the execution ended without, such as taking a lock that was never given back. */
    void addUntaken(ThreadStep step) {
        step.writes = step.wouldWrite();
        examine(step, true);
    }

    private void examine(ThreadStep step, boolean plans) {
        causes.clear();
        addCause(step.fiber.last);
        addCause(step.waker);
        int fixed = causes.size();
        addConflicts(step, step.resource);
        addConflicts(step, step.second);
        for (ThreadStep conflict : causes.subList(fixed, causes.size())) {
            ThreadStep rival = rivalOf(step, conflict);
            if (rival != null) {
                conflict.resource.contended = true;
                if (plans) {
                    plan(rival, step, conflict);
                }
            }
        }
    }

    private void addCause(ThreadStep cause) {
        if (cause != null && !causes.contains(cause)) {
            causes.add(cause);
        }
    }

    private void addConflicts(ThreadStep step, Resource resource) {
        if (resource == null) {
            return;
        }
        if (step.writes(resource) && step.isEnabled() && !resource.reads().isEmpty()) {
            resource.reads().forEach(this::addCause);
        } else {
            addCause(resource.lastWrite);
        }
    }

    /**
     * The step that this one could have come just before, in place of following the conflict; or null. It is the
     * conflict itself unless that is what let a wait end: taking a lock competes with its last taking, not its release.
     */
    private ThreadStep rivalOf(ThreadStep step, ThreadStep conflict) {
        if (step.second instanceof ModelGate && conflict.resource == step.second) {
            boolean endsAnyway = step.isTimed() || Gate.satisfies(((ModelGate) step.resource).state, step.bits);
            return endsAnyway && !isImplied(conflict, step, conflict) ? conflict : null;
        }
        for (ThreadStep rival = conflict;
                rival != null && !isImplied(rival, step, conflict);
                rival = rival.earlierWrite) {
            if (!(step.resource instanceof ModelGate) || step.isEnabledIn(rival.stateBefore)) {
                return rival;
            }
        }
        return null;
    }

    /** Whether the step must follow the rival even without the conflict. */
    private boolean isImplied(ThreadStep rival, ThreadStep step, ThreadStep conflict) {
        for (ThreadStep cause : causes) {
            if (cause != conflict && cause.follows(rival)) {
                return true;
            }
        }
        return rival.fiber == step.fiber;
    }

    private void plan(ThreadStep rival, ThreadStep step, ThreadStep conflict) {
        if (step.index > LONGEST_LOG || (step.index == 0 && log.size() == LONGEST_LOG)) {
            overflowed = true;
            return;
        }
        BitSet starters = starters(rival, step, conflict);
        if (starters.isEmpty() || starters.intersects(rival.asleep)) {
            return;
        }
        int depth = (int) rival.index - 1;
        boolean preempts = depth > 0 && log.get(depth - 1).fiber == rival.fiber;
        SearchTree.Fork fork = branch.forkAt(depth, rival.fiber.ordinal, preempts);
        if (!fork.plansAnyOf(starters)) {
            int own = step.fiber.ordinal;
            tree.plan(fork, starters.get(own) ? own : starters.nextSetBit(0));
        }
    }

    /** The threads that can go first if all that does not depend on the rival, and then the step, comes before it. */
    private BitSet starters(ThreadStep rival, ThreadStep step, ThreadStep conflict) {
        BitSet threads = new BitSet();
        for (int i = (int) rival.index; i < log.size(); i++) {
            if (log.get(i).latestCause < rival.index) {
                threads.set(log.get(i).fiber.ordinal);
            }
        }
        for (ThreadStep cause : causes) {
            if (cause != conflict && cause.index > rival.index) {
                return threads;
            }
        }
        threads.set(step.fiber.ordinal);
        return threads;
    }
}
