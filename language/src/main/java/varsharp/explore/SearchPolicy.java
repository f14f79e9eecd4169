package varsharp.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import varsharp.api.Outcome;
import varsharp.runtime.Halt;
import varsharp.scheduling.Dispatcher;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.Policy;
import varsharp.scheduling.Schedule;
import varsharp.scheduling.ThreadStep;

/** Steers one execution of the search: along its branch's forks, and elsewhere as the standard schedule would. */
final class SearchPolicy implements Policy, Trail {
    /** Background threads get this many steps after the program could have ended. */
    private static final int GRACE_STEPS = 1_000;

    /** A step costs more among many threads, as vector clocks grow with their number. */
    private static final int THREADS_PER_EXTRA_WORK = 16;

    /**
     * After this much work, sleepers wake anyway. That can only repeat executions, whereas a thread that polls for what a
     * sleeper will do would never end.
     */
    private static final int LONGEST_SLEEP = 2 * Dispatcher.TURN_LENGTH;

    private final Budget budget;
    private final boolean takesShortcuts;
    private final Reversals reversals;
    private final List<SearchTree.Branch> lineage;
    private final List<Schedule.Turn> turns = new ArrayList<>();
    private final List<Fiber> sleepers = new ArrayList<>();
    private int nextFork = 1;

    /** The sleep set: the sleepers by ordinal. Steps share it, so it is replaced and never changed. */
    private BitSet asleep = new BitSet();

    private long forkedAt;
    private Fiber exiting;
    private long exitPutOffAt;
    private ThreadStep latest;
    private boolean mustStartOver;

    SearchPolicy(SearchTree tree, SearchTree.Branch branch, Budget budget, boolean takesShortcuts) {
        this.takesShortcuts = takesShortcuts;
        this.budget = budget;
        this.reversals = new Reversals(tree, branch);
        this.lineage = branch.lineage();
    }

    @Override
    public List<ThreadStep> steps() {
        return reversals.log();
    }

    @Override
    public List<Schedule.Turn> turns() {
        return turns;
    }

    /** The step that is taking effect, or null. */
    ThreadStep latest() {
        return latest;
    }

    @Override
    public boolean tracksOrder() {
        return true;
    }

    @Override
    public boolean takesShortcuts() {
        return takesShortcuts;
    }

    @Override
    public void shortcutFails() {
        mustStartOver = true;
        throw new Halt(Budget.ABANDONED);
    }

    /** Whether the search so far was wrong to take shortcuts. */
    boolean mustStartOver() {
        return mustStartOver;
    }

    @Override
    public Fiber choose(Dispatcher dispatcher, Fiber standard) {
        budget.spend(1 + dispatcher.threadsStarted() / THREADS_PER_EXTRA_WORK);
        boolean atFork = nextFork < lineage.size() && lineage.get(nextFork).depth() == dispatcher.steps();
        Fiber chosen = atFork ? takeFork(dispatcher, lineage.get(nextFork++)) : chooseFreely(dispatcher, standard);
        if (chosen == null) {
            // All that this execution could still do is covered by others.
            throw new Halt(Budget.ABANDONED);
        }
        if (chosen != standard) {
            turns.add(new Schedule.Turn(dispatcher.steps(), chosen.guest().id()));
        }
        return chosen;
    }

    private Fiber takeFork(Dispatcher dispatcher, SearchTree.Branch branch) {
        forkedAt = budget.spent();
        Fiber chosen = null;
        asleep = (BitSet) asleep.clone();
        for (Fiber fiber : dispatcher.alive()) {
            if (fiber.ordinal == branch.thread()) {
                chosen = fiber;
            } else if (branch.elderSiblings().get(fiber.ordinal) && isAwake(fiber) && fiber.pending.isEnabled()) {
                asleep.set(fiber.ordinal);
                sleepers.add(fiber);
            }
        }
        return chosen != null && chosen.pending.isEnabled() ? chosen : null;
    }

    /** The end of the program is put off while others can run; reversing it against their output finds the rest. */
    private Fiber chooseFreely(Dispatcher dispatcher, Fiber standard) {
        if (!sleepers.isEmpty() && budget.spent() - forkedAt > LONGEST_SLEEP) {
            sleepers.clear();
            asleep = new BitSet();
        }
        if (exiting == null
                && dispatcher.current().pending != null
                && dispatcher.current().isExiting()) {
            exiting = dispatcher.current();
            exitPutOffAt = dispatcher.steps();
        }
        Fiber chosen = mayGoOn(standard) ? standard : dispatcher.pick(this::mayGoOn);
        if (chosen == null) {
            return dispatcher.pick(this::isAwake);
        }
        if (exiting != null && dispatcher.steps() - exitPutOffAt > GRACE_STEPS) {
            budget.noteGap("other threads were still running when the program ended");
            return isAwake(exiting) ? exiting : null;
        }
        return chosen;
    }

    private boolean mayGoOn(Fiber fiber) {
        return isAwake(fiber) && !fiber.isExiting();
    }

    private boolean isAwake(Fiber fiber) {
        return !asleep.get(fiber.ordinal);
    }

    @Override
    public void performing(Dispatcher dispatcher, ThreadStep step) {
        latest = step;
        step.asleep = asleep;
        reversals.add(step);
        for (int i = sleepers.size() - 1; i >= 0; i--) {
            if (sleepers.get(i).pending.conflictsWith(step)) {
                asleep = (BitSet) asleep.clone();
                asleep.clear(sleepers.remove(i).ordinal);
            }
        }
    }

    @Override
    public void loopPass() {
        budget.spend(1);
    }

    @Override
    public void notExplorable(String what) {
        budget.noteGap("the program uses " + what + ", whose timing is not varied");
    }

    @Override
    public Outcome end(Dispatcher dispatcher, Outcome outcome) {
        for (Fiber fiber : dispatcher.alive()) {
            if (fiber.pending != null && isAwake(fiber)) {
                reversals.addUntaken(fiber.pending);
            }
        }
        if (reversals.hasOverflowed()) {
            budget.noteGap("only the first " + Reversals.LONGEST_LOG + " steps of an execution are reordered");
        }
        if (outcome.status() == Outcome.Status.STACK_OVERFLOW && !dispatcher.isAlone()) {
            budget.noteGap("a stack overflow cut other threads short");
        }
        return outcome;
    }
}
