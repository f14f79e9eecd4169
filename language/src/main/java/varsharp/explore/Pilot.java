package varsharp.explore;

import java.util.ArrayList;
import java.util.List;
import varsharp.runtime.Halt;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.scheduling.Deadlock;
import varsharp.scheduling.Dispatcher;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.Mishap;
import varsharp.scheduling.Policy;
import varsharp.scheduling.Schedule.Choice;
import varsharp.scheduling.Schedule.Turn;
import varsharp.scheduling.Scheduler;
import varsharp.scheduling.SourceFacts;
import varsharp.scheduling.ThreadStep;

/** Steers one execution of a search, and keeps the trail from which a finding gets its witness and its schedule. */
abstract class Pilot implements Policy {
    /** Beyond this many steps an execution goes on, and its races are found, but its steps are not kept. */
    static final int LONGEST_LOG = 250_000;

    /** Background threads get this many steps after the program could have ended. */
    static final int GRACE_STEPS = 1_000;

    /** A step costs more among many threads, as vector clocks grow with their number. */
    private static final int THREADS_PER_EXTRA_WORK = 16;

    /** What starting an execution costs. */
    private static final int SETUP_WORK = 50;

    final Course course;
    private final List<ThreadStep> log = new ArrayList<>();
    private final List<Turn> turns = new ArrayList<>();
    private final long cutOffAt;
    private Dispatcher dispatcher;
    private ThreadStep latest;
    private long staleness;
    private End end = End.ORDINARY;

    /** Why the pilot ended its execution, if it did. */
    enum End {
        ORDINARY,
        /** It ran for longer than was allowed. */
        CUT_OFF,
        /** It came to a state that the search has finished with. */
        KNOWN_STATE,
        /** The search so far was wrong to take shortcuts. */
        SHORTCUT_FAILED
    }

    /** The execution is cut off after this much work, once it has a second thread. */
    Pilot(Course course, long allowance) {
        this.course = course;
        this.cutOffAt = course.budget().spent() + allowance;
    }

    /** Null if all that this execution could still do is covered by others. */
    abstract Fiber steer(Dispatcher running, Fiber standard);

    int vary(ThreadStep step, int count) {
        return 0;
    }

    abstract void follow(ThreadStep step);

    /** What the execution reports to. */
    Observer observer(Scheduler scheduler, Transcript transcript) {
        return transcript;
    }

    @Override
    public final boolean tracksOrder() {
        return true;
    }

    @Override
    public final boolean takesShortcuts() {
        return course.takesShortcuts();
    }

    @Override
    public final SourceFacts facts() {
        return course.facts();
    }

    @Override
    public final void shortcutFails() {
        throw abandon(End.SHORTCUT_FAILED);
    }

    final Halt abandon(End why) {
        endAs(why);
        return new Halt(Budget.ABANDONED);
    }

    final void endAs(End why) {
        end = why;
    }

    final End howEnded() {
        return end;
    }

    @Override
    public final void begin(Program program) {
        course.budget().spend(SETUP_WORK);
    }

    @Override
    public final Fiber choose(Dispatcher running, Fiber standard) {
        dispatcher = running;
        course.budget().spend(1 + running.threadsStarted() / THREADS_PER_EXTRA_WORK);
        if (course.budget().spent() > cutOffAt && running.threadsStarted() > 1) {
            throw abandon(End.CUT_OFF);
        }
        Fiber chosen = steer(running, standard);
        if (chosen == null) {
            throw abandon(End.ORDINARY);
        }
        if (chosen != standard) {
            turns.add(new Turn(running.steps(), Choice.THREAD, chosen.guest().id()));
        }
        return chosen;
    }

    @Override
    public final int chooseVariant(ThreadStep step, int count) {
        int variant = vary(step, count);
        if (variant != 0) {
            staleness += variant;
            turns.add(new Turn(step.index() - 1, Choice.VARIANT, variant));
        }
        return variant;
    }

    /** Ends the execution, and its replay, as one that cannot end. */
    final Halt endAsEndless() {
        turns.add(new Turn(dispatcher.steps(), Choice.ENDLESS, 0));
        return new Halt(Deadlock.endless(dispatcher));
    }

    @Override
    public final void performing(Dispatcher running, ThreadStep step) {
        latest = step;
        if (log.size() < LONGEST_LOG) {
            log.add(step);
        }
        follow(step);
    }

    @Override
    public final void loopPass() {
        course.budget().spend(1);
    }

    @Override
    public final void mishap(Mishap mishap) {
        course.findings().mishap(mishap);
    }

    @Override
    public final void notExplorable(String what) {
        course.budget().noteGap("the program uses " + what);
    }

    /** In order; a very long execution has only its first. */
    final List<ThreadStep> log() {
        return log;
    }

    final List<Turn> turns() {
        return turns;
    }

    /** How many writes its steps have missed, in all; 0 under sequential consistency. */
    final long staleness() {
        return staleness;
    }

    /** The step that is taking effect, or null. */
    final ThreadStep latest() {
        return latest;
    }
}
