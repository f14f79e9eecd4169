package varsharp.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.scheduling.Dispatcher;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.Resource;
import varsharp.scheduling.ThreadStep;

/** Steers an execution along its branch's forks, and elsewhere as the standard schedule would. */
final class OrderPilot extends Pilot {
    /**
     * After this much work, sleepers wake anyway. That can only repeat executions, whereas a thread that polls for what a
     * sleeper will do would never end.
     */
    private static final int LONGEST_SLEEP = 2 * Dispatcher.TURN_LENGTH;

    private static final String SHARED_ITERATIONS =
            "the iterations of a parallel loop share data, and there are too many for a thread each";

    private final SearchTree tree;
    private final SearchTree.Branch branch;
    private final Commuting commuting;
    private final Notes notes;
    private final Reversals reversals;
    private final List<SearchTree.Branch> lineage;
    private final List<Fiber> sleepers = new ArrayList<>();
    private int nextFork = 1;

    /** The sleep set: the sleepers by ordinal. Steps share it, so it is replaced and never changed. */
    private BitSet asleep = new BitSet();

    private long forkedAt;
    private Fiber exiting;
    private long exitPutOffAt;
    private Iterations iterations;
    private boolean iterationsConflict;
    private int rivalries;
    private boolean isVoid;

    /** What one execution has to tell its search. */
    interface Notes {
        void gap(String reason);

        void reorderedOutput();

        void unorderedOutput();

        /** The execution had this many pairs of steps that could have come in the other order. */
        void rivalries(int count);

        /** The search must start over, and vary the order of this lock statement. */
        void orderMatters(Span section);
    }

    OrderPilot(Course course, long allowance, SearchTree tree, Commuting commuting, Notes notes) {
        super(course, allowance);
        this.tree = tree;
        this.branch = tree.takeNext();
        this.commuting = commuting;
        this.notes = notes;
        this.reversals = new Reversals(tree, branch, commuting, this::noteRivals);
        this.lineage = branch.lineage();
    }

    @Override
    Fiber steer(Dispatcher running, Fiber standard) {
        if (isVoid) {
            return null;
        }
        ThreadStep section = commuting.section();
        if (section != null) {
            ThreadStep next = section.fiber.pending();
            if (next == null || !commuting.fitsSection(next)) {
                startOver(section.at);
                return null;
            }
            return section.fiber;
        }
        return isAtFork(SearchTree.threadChoice(running.steps()))
                ? takeFork(running, lineage.get(nextFork++))
                : chooseFreely(running, standard);
    }

    private boolean isAtFork(long choice) {
        return nextFork < lineage.size() && lineage.get(nextFork).depth() == choice;
    }

    private Fiber takeFork(Dispatcher running, SearchTree.Branch fork) {
        forkedAt = course.budget().spent();
        Fiber chosen = null;
        asleep = (BitSet) asleep.clone();
        for (Fiber fiber : running.alive()) {
            if (fiber.ordinal() == fork.option()) {
                chosen = fiber;
            } else if (fork.elderSiblings().get(fiber.ordinal())
                    && isAwake(fiber)
                    && fiber.pending().isEnabled()) {
                asleep.set(fiber.ordinal());
                sleepers.add(fiber);
            }
        }
        return chosen != null && chosen.pending().isEnabled() ? chosen : null;
    }

    /** The end of the program is put off while others can run; reversing it against their output finds the rest. */
    private Fiber chooseFreely(Dispatcher running, Fiber standard) {
        if (!sleepers.isEmpty() && course.budget().spent() - forkedAt > LONGEST_SLEEP) {
            sleepers.clear();
            asleep = new BitSet();
        }
        if (exiting == null
                && running.current().pending() != null
                && running.current().isExiting()) {
            exiting = running.current();
            exitPutOffAt = running.steps();
        }
        Fiber chosen = mayGoOn(standard) ? standard : running.pick(this::mayGoOn);
        if (chosen == null) {
            return running.pick(this::isAwake);
        }
        if (exiting != null && running.steps() - exitPutOffAt > GRACE_STEPS) {
            notes.gap("other threads were still running when the program ended");
            return isAwake(exiting) ? exiting : null;
        }
        return chosen;
    }

    private boolean mayGoOn(Fiber fiber) {
        return isAwake(fiber) && !fiber.isExiting();
    }

    private boolean isAwake(Fiber fiber) {
        return !asleep.get(fiber.ordinal());
    }

    /** Every way that a step can go is tried, wherever the step is. */
    @Override
    int vary(ThreadStep step, int count) {
        long choice = SearchTree.variantChoice(step.index() - 1);
        if (isAtFork(choice)) {
            return lineage.get(nextFork++).option();
        }
        if (step.index() > LONGEST_LOG) {
            notes.gap(Reversals.TOO_LONG);
        } else if (choice > branch.depth()) {
            SearchTree.Fork fork = branch.forkAt(choice, 0, true);
            for (int variant = 1; variant < count; variant++) {
                tree.plan(fork, variant);
            }
        }
        return 0;
    }

    @Override
    void follow(ThreadStep step) {
        boolean isInIteration = iterations != null && iterations.isInOne(step.fiber);
        if (isInIteration) {
            checkIteration(step, step.resource);
            checkIteration(step, step.second());
        }
        reversals.add(step, asleep, isInIteration);
        for (int i = sleepers.size() - 1; i >= 0; i--) {
            if (commuting.conflict(sleepers.get(i).pending(), step)) {
                asleep = (BitSet) asleep.clone();
                asleep.clear(sleepers.remove(i).ordinal());
            }
        }
        commuting.advance(step);
    }

    private void checkIteration(ThreadStep step, Resource resource) {
        if (step.kind == ThreadStep.Kind.OUTPUT) {
            notes.unorderedOutput();
        } else if (resource != null && iterations.conflicts(step.fiber, resource, commuting.familyOf(step, resource))) {
            iterationsConflict = true;
        }
    }

    private void noteRivals(Occurrence earlier, Occurrence later) {
        rivalries++;
        if (earlier.section != null || later.section != null) {
            startOver(earlier.section != null ? earlier.section : later.section);
        } else if (earlier.step.kind == ThreadStep.Kind.OUTPUT && later.step.kind == ThreadStep.Kind.OUTPUT) {
            notes.reorderedOutput();
        } else if (earlier.isInIteration || later.isInIteration) {
            // Whoever competes with one iteration could also tell in which order it comes among the others.
            iterationsConflict = true;
        }
    }

    private void startOver(Span section) {
        isVoid = true;
        notes.orderMatters(section);
    }

    @Override
    public void started(Fiber parent, Fiber child) {
        reversals.started(parent, child);
        if (iterations != null && iterations.isInOne(parent)) {
            iterationsConflict = true;
        }
    }

    @Override
    public void iteration(Fiber worker, Object loop) {
        if (iterations == null) {
            iterations = new Iterations();
        }
        if (!iterations.begin(worker, loop)) {
            iterationsConflict = true;
        }
    }

    @Override
    public Outcome end(Dispatcher running, Outcome outcome) {
        for (Fiber fiber : running.alive()) {
            if (!isVoid && fiber.pending() != null && isAwake(fiber)) {
                reversals.addUntaken(fiber.pending());
            }
        }
        if (isVoid) {
            return outcome;
        }
        if (iterationsConflict) {
            notes.gap(SHARED_ITERATIONS);
            if (takesShortcuts() && iterations.areFew() && outcome.status() != Outcome.Status.STOPPED) {
                endAs(End.SHORTCUT_FAILED);
            }
        }
        notes.rivalries(howEnded() == End.CUT_OFF ? Integer.MAX_VALUE : rivalries);
        if (howEnded() == End.CUT_OFF) {
            tree.retry(branch);
        } else if (reversals.hasOverflowed()) {
            notes.gap(Reversals.TOO_LONG);
        }
        if (outcome.status() == Outcome.Status.STACK_OVERFLOW && !running.isAlone()) {
            course.budget().noteGap("a stack overflow cut other threads short");
        }
        return outcome;
    }
}
