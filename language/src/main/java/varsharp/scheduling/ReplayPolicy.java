package varsharp.scheduling;

import varsharp.api.Outcome;
import varsharp.runtime.Halt;
import varsharp.runtime.Program;

/** Follows a schedule, and ends the run with a usage error where the schedule does not fit. */
final class ReplayPolicy implements Policy {
    private static final int USAGE_EXIT_CODE = 2;

    private final Schedule schedule;
    private final int wordSize;
    private int followed;

    ReplayPolicy(Schedule schedule, int wordSize) {
        this.schedule = schedule;
        this.wordSize = wordSize;
    }

    @Override
    public boolean tracksOrder() {
        return true;
    }

    @Override
    public boolean takesShortcuts() {
        return schedule.takesShortcuts();
    }

    @Override
    public void begin(Program program) {
        if (schedule.fingerprint() != Schedule.fingerprint(program)) {
            throw new Halt(misfit("it was made for a different source text"));
        }
        if (schedule.wordSize() != wordSize) {
            throw new Halt(misfit("it needs --word-size " + schedule.wordSize()));
        }
    }

    @Override
    public Fiber choose(Dispatcher dispatcher, Fiber standard) {
        if (isSpent() || schedule.turns().get(followed).step() != dispatcher.steps()) {
            return standard;
        }
        Schedule.Turn turn = schedule.turns().get(followed++);
        for (Fiber fiber : dispatcher.alive()) {
            if (fiber.guest().id() == turn.thread() && fiber.pending.isEnabled()) {
                return fiber;
            }
        }
        throw new Halt(misfit("thread " + turn.thread() + " cannot run after step " + turn.step()));
    }

    @Override
    public Outcome end(Dispatcher dispatcher, Outcome outcome) {
        if (isSpent() || outcome.status() == Outcome.Status.STOPPED) {
            return outcome;
        }
        return misfit(
                "the run ended before step " + schedule.turns().get(followed).step());
    }

    private boolean isSpent() {
        return followed == schedule.turns().size();
    }

    private static Outcome misfit(String reason) {
        String report = "varsharp: the schedule does not fit this program: " + reason + "\n";
        return new Outcome(Outcome.Status.STOPPED, USAGE_EXIT_CODE, report);
    }
}
