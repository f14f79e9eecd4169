package varsharp.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import varsharp.api.Outcome;
import varsharp.scheduling.Dispatcher;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.ThreadStep;

/** What the pilots that go by chance have in common: which steps are worth a choice, and how time passes. */
abstract class RandomPilot extends Pilot {
    /** A thread that has taken this many steps in a row makes way, so that every execution is fair. */
    static final int LONGEST_TURN = 200;

    final SplittableRandom random;
    private final boolean skipsSleeps;
    private final boolean skipsTimeouts;
    private final boolean readsStale;
    private Fiber runner;
    private int turnLength;
    private int choices;
    private long exitPutOffAt = Long.MAX_VALUE;
    private long endedAt;

    RandomPilot(Course course, long allowance, SplittableRandom random) {
        super(course, allowance);
        this.random = random;
        this.skipsSleeps = random.nextBoolean();
        this.skipsTimeouts = skipsSleeps && random.nextInt(4) == 0;
        this.readsStale = random.nextBoolean();
    }

    /** There is at least one candidate. The runner took the last step, and is null if it cannot take the next. */
    abstract Fiber pick(List<Fiber> candidates, Fiber running, boolean mustMakeWay);

    @Override
    final Fiber steer(Dispatcher running, Fiber standard) {
        boolean canGoOn = runner != null && runner.pending() != null && isCandidate(running, runner);
        if (canGoOn && turnLength < LONGEST_TURN && !isChoice(runner.pending())) {
            return runner;
        }
        List<Fiber> candidates = new ArrayList<>();
        Fiber exiting = null;
        for (Fiber fiber : running.alive()) {
            exiting = fiber.isExiting() ? fiber : exiting;
            if (isCandidate(running, fiber)) {
                candidates.add(fiber);
            }
        }
        if (exiting != null) {
            exitPutOffAt = Math.min(exitPutOffAt, running.steps());
            if (running.steps() - exitPutOffAt > GRACE_STEPS) {
                return exiting;
            }
        }
        if (candidates.isEmpty()) {
            Fiber due = running.pick(fiber -> !fiber.isExiting());
            return due != null ? due : standard;
        }
        boolean mustMakeWay = turnLength >= LONGEST_TURN;
        turnLength = mustMakeWay ? 0 : turnLength;
        return pick(candidates, canGoOn ? runner : null, mustMakeWay);
    }

    private boolean isCandidate(Dispatcher running, Fiber fiber) {
        ThreadStep step = fiber.pending();
        if (running.isReady(fiber)) {
            return !fiber.isExiting();
        }
        return step.isTimed() && (step.resource == null ? skipsSleeps : skipsTimeouts);
    }

    /** Whether another thread coming just before this step could make a difference, as far as is known. */
    final boolean isChoice(ThreadStep step) {
        return switch (step.kind) {
            case READ, WRITE -> step.isAtomic() || course.findings().hasRaceAt(step.at);
            case UPDATE, SET_EXIT_CODE -> true;
            case ENTER -> !step.releasesLock();
            case PASS -> step.isTimed() || !step.waitsForState();
            case START, SLEEP, SPIN, REREAD, OUTPUT, EXIT -> false;
        };
    }

    @Override
    final int vary(ThreadStep step, int count) {
        return readsStale ? random.nextInt(count) : 0;
    }

    @Override
    final void follow(ThreadStep step) {
        turnLength = step.fiber == runner ? turnLength + 1 : 1;
        runner = step.fiber;
        choices += isChoice(step) ? 1 : 0;
    }

    /** How many steps so far were worth a choice. */
    final int choices() {
        return choices;
    }

    @Override
    public final Outcome end(Dispatcher running, Outcome outcome) {
        endedAt =
                outcome.status() == Outcome.Status.STOPPED ? 0 : course.budget().spent();
        return outcome;
    }

    /** 0 if it was cut off. */
    final long workIfEnded(long startedAt) {
        return Math.max(0, endedAt - startedAt);
    }
}
