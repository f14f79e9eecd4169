package varsharp.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import varsharp.scheduling.Clocks;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.ModelGate;
import varsharp.scheduling.Resource;
import varsharp.scheduling.ThreadStep;

/**
 * Dynamic partial-order reduction with source sets, for one execution. For each pair of conflicting steps that could
 * have come in the other order, it makes sure that the search tries, just before the earlier, some thread that can
 * begin an execution in which they do.
 */
final class Reversals {
    static final String TOO_LONG = "only the first " + Pilot.LONGEST_LOG + " steps of an execution are reordered";

    private final SearchTree tree;
    private final SearchTree.Branch branch;
    private final Commuting commuting;
    private final BiConsumer<Occurrence, Occurrence> onRivals;
    private final List<Occurrence> log = new ArrayList<>();
    private final List<Occurrence> causes = new ArrayList<>();

    /** By resource. */
    private final List<Rivals> rivals = new ArrayList<>();

    /** By thread: its latest step, or before its first, that of the thread that started it; or null. */
    private final List<Occurrence> latest = new ArrayList<>();

    private boolean overflowed;

    /** {@code onRivals} hears of each pair of steps that could have come in the other order. */
    Reversals(
            SearchTree tree,
            SearchTree.Branch branch,
            Commuting commuting,
            BiConsumer<Occurrence, Occurrence> onRivals) {
        this.tree = tree;
        this.branch = branch;
        this.commuting = commuting;
        this.onRivals = onRivals;
        latest.add(null);
    }

    /** Whether some order was left unplanned because the execution was too long. */
    boolean hasOverflowed() {
        return overflowed;
    }

    void started(Fiber parent, Fiber child) {
        latest.add(child.ordinal(), latest.get(parent.ordinal()));
    }

    /** Adds a step that is being taken. */
    void add(ThreadStep step, BitSet asleep, boolean isInIteration) {
        Occurrence added = new Occurrence(step, commuting.sectionOf(step));
        added.asleep = asleep;
        added.isInIteration = isInIteration;
        // The steps that this execution shares with its parent have had their reversals planned.
        examine(added, SearchTree.variantChoice(step.index() - 1) >= branch.depth());
        for (Occurrence cause : causes) {
            added.latestCause = Math.max(added.latestCause, cause.index());
            if (cause.step.fiber == step.fiber && cause == causes.getFirst()) {
                added.causes = cause.causes;
            } else if (cause.step.fiber != step.fiber && !Clocks.covers(added.causes, cause.step)) {
                added.causes = Clocks.join(added.causes, cause.causes, cause.step);
            }
        }
        record(added, step.resource);
        record(added, step.second());
        latest.set(added.thread(), added);
        if (step.index() <= Pilot.LONGEST_LOG) {
            log.add(added);
        }
    }

    private void record(Occurrence added, Resource resource) {
        if (resource == null) {
            return;
        }
        Rivals onIt = rivalsOn(resource);
        onIt.add(added, commuting.familyOf(added.step, resource));
        if (resource instanceof ModelGate && added.step.writes(resource)) {
            added.earlierWrite = onIt.lastWrite;
            if (added.index() > Pilot.LONGEST_LOG && onIt.lastWrite != null) {
                onIt.lastWrite.earlierWrite = null;
            }
            onIt.lastWrite = added;
        }
    }

    private Rivals rivalsOn(Resource resource) {
        while (rivals.size() <= resource.number()) {
            rivals.add(new Rivals());
        }
        return rivals.get(resource.number());
    }

    /** Considers a step that the execution ended without, such as taking a lock that was never given back. */
    void addUntaken(ThreadStep step) {
        examine(new Occurrence(step, commuting.sectionOf(step)), true);
    }

    private void examine(Occurrence added, boolean plans) {
        ThreadStep step = added.step;
        causes.clear();
        addCause(latest.get(added.thread()));
        if (step.waker() != null && step.waker().index() <= log.size()) {
            addCause(log.get((int) step.waker().index() - 1));
        }
        int fixed = causes.size();
        addConflicts(step, step.resource);
        addConflicts(step, step.second());
        for (int i = fixed; i < causes.size(); i++) {
            Occurrence rival = rivalOf(step, causes.get(i));
            if (rival != null) {
                onRivals.accept(rival, added);
                if (plans) {
                    plan(rival, added, causes.get(i));
                }
            }
        }
    }

    private void addCause(Occurrence cause) {
        if (cause != null && !causes.contains(cause)) {
            causes.add(cause);
        }
    }

    private void addConflicts(ThreadStep step, Resource resource) {
        if (resource == null) {
            return;
        }
        if (!step.isEnabled()) {
            addCause(rivalsOn(resource).lastWrite);
            return;
        }
        List<Occurrence> conflicts = rivalsOn(resource).of(commuting.familyOf(step, resource));
        for (int i = 0; i < conflicts.size(); i++) {
            addCause(conflicts.get(i));
        }
    }

    /**
     * The step that this one could have come just before, in place of following the conflict; or null. It is the
     * conflict itself unless that is what let a wait end: taking a lock competes with its last taking, not its release.
     */
    private Occurrence rivalOf(ThreadStep step, Occurrence conflict) {
        if (step.second() instanceof ModelGate && conflict.step.resource == step.second()) {
            boolean endsAnyway = step.isTimed() || step.findsState();
            return endsAnyway && !isImplied(conflict, step, conflict) ? conflict : null;
        }
        for (Occurrence rival = conflict;
                rival != null && !isImplied(rival, step, conflict);
                rival = rival.earlierWrite) {
            if (!(step.resource instanceof ModelGate) || step.isEnabledIn(rival.step.stateBefore())) {
                return rival;
            }
        }
        return null;
    }

    /** Whether the step must follow the rival even without the conflict. */
    private boolean isImplied(Occurrence rival, ThreadStep step, Occurrence conflict) {
        if (rival.step.fiber == step.fiber) {
            return true;
        }
        for (int i = 0; i < causes.size(); i++) {
            if (causes.get(i) != conflict && causes.get(i).follows(rival)) {
                return true;
            }
        }
        return false;
    }

    private void plan(Occurrence rival, Occurrence added, Occurrence conflict) {
        if (added.index() > Pilot.LONGEST_LOG || (added.index() == 0 && log.size() == Pilot.LONGEST_LOG)) {
            overflowed = true;
            return;
        }
        BitSet starters = starters(rival, added, conflict);
        if (starters.isEmpty() || starters.intersects(rival.asleep)) {
            return;
        }
        int before = (int) rival.index() - 1;
        boolean preempts = before > 0 && log.get(before - 1).thread() == rival.thread();
        SearchTree.Fork fork = branch.forkAt(SearchTree.threadChoice(before), rival.thread(), preempts);
        if (!fork.plansAnyOf(starters)) {
            tree.plan(fork, starters.get(added.thread()) ? added.thread() : starters.nextSetBit(0));
        }
    }

    /** The threads that can go first if all that does not depend on the rival, and then the step, comes before it. */
    private BitSet starters(Occurrence rival, Occurrence added, Occurrence conflict) {
        BitSet threads = new BitSet();
        for (int i = (int) rival.index(); i < log.size(); i++) {
            if (log.get(i).latestCause < rival.index()) {
                threads.set(log.get(i).thread());
            }
        }
        for (Occurrence cause : causes) {
            if (cause != conflict && cause.index() > rival.index()) {
                return threads;
            }
        }
        threads.set(added.thread());
        return threads;
    }
}
