package varsharp.scheduling;

import java.util.LinkedHashSet;
import java.util.Set;
import varsharp.api.Outcome;
import varsharp.runtime.Halt;
import varsharp.runtime.Program;
import varsharp.scheduling.Schedule.Choice;
import varsharp.scheduling.Schedule.Turn;

/** Follows a schedule, and ends the run with a usage error where the schedule does not fit. */
final class ReplayPolicy implements Policy {
    private static final int USAGE_EXIT_CODE = 2;

    private final Schedule schedule;
    private final Hardware hardware;
    private final SourceFacts facts;
    private final Set<String> mishaps = new LinkedHashSet<>();
    private int followed;

    ReplayPolicy(Schedule schedule, Hardware hardware, SourceFacts facts) {
        this.schedule = schedule;
        this.hardware = hardware;
        this.facts = facts;
    }

    @Override
    public boolean tracksOrder() {
        return true;
    }

    @Override
    public boolean isVersion1() {
        return schedule.version() == 1;
    }

    @Override
    public boolean takesShortcuts() {
        return schedule.takesShortcuts();
    }

    @Override
    public SourceFacts facts() {
        return facts;
    }

    @Override
    public void begin(Program program) {
        if (schedule.fingerprint() != Schedule.fingerprint(program)) {
            throw new Halt(misfit("it was made for a different source text"));
        }
        if (schedule.hardware().wordSize() != hardware.wordSize()) {
            throw new Halt(misfit("it needs --word-size " + schedule.hardware().wordSize()));
        }
        if (schedule.hardware().model() != hardware.model()) {
            throw new Halt(misfit(
                    "it needs --memory " + Schedule.nameOf(schedule.hardware().model())));
        }
    }

    @Override
    public Fiber choose(Dispatcher dispatcher, Fiber standard) {
        if (take(dispatcher.steps(), Choice.ENDLESS) != null) {
            throw new Halt(Deadlock.endless(dispatcher));
        }
        Turn turn = take(dispatcher.steps(), Choice.THREAD);
        if (turn == null) {
            return standard;
        }
        for (Fiber fiber : dispatcher.alive()) {
            if (fiber.guest().id() == turn.value() && fiber.pending.isEnabled()) {
                return fiber;
            }
        }
        throw new Halt(misfit("thread " + turn.value() + " cannot run after step " + turn.step()));
    }

    @Override
    public int chooseVariant(ThreadStep step, int count) {
        Turn turn = take(step.index() - 1, Choice.VARIANT);
        if (turn != null && turn.value() >= count) {
            throw new Halt(misfit("step " + step.index() + " cannot go that way"));
        }
        return turn == null ? 0 : turn.value();
    }

    /** The next turn if it is of this sort and due now; otherwise null. */
    private Turn take(long steps, Choice choice) {
        Turn next = isSpent() ? null : schedule.turns().get(followed);
        if (next == null || next.step() != steps || next.choice() != choice) {
            return null;
        }
        followed++;
        return next;
    }

    @Override
    public void mishap(Mishap mishap) {
        mishaps.add(mishap.text());
    }

    @Override
    public Outcome end(Dispatcher dispatcher, Outcome outcome) {
        if (outcome.status() == Outcome.Status.STOPPED) {
            return outcome;
        }
        if (!isSpent()) {
            return misfit("the run ended before step "
                    + schedule.turns().get(followed).step());
        }
        String report = String.join("", mishaps) + outcome.report();
        return new Outcome(outcome.status(), outcome.exitCode(), report, outcome.location());
    }

    private boolean isSpent() {
        return followed == schedule.turns().size();
    }

    private static Outcome misfit(String reason) {
        String report = "varsharp: the schedule does not fit this program: " + reason + "\n";
        return new Outcome(Outcome.Status.STOPPED, USAGE_EXIT_CODE, report);
    }
}
