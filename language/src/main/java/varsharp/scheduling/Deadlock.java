package varsharp.scheduling;

import java.util.List;
import java.util.StringJoiner;
import varsharp.api.Outcome;

/** Says who holds and who wants what, when no thread can go on. */
public final class Deadlock {
    private static final int EXIT_CODE = 5;
    private static final int MOST_THREADS_LISTED = 20;

    private Deadlock() {}

    static Outcome outcome(List<Fiber> alive) {
        StringBuilder report = new StringBuilder("Deadlock. No thread can go on:\n");
        List<Fiber> stuck = stuck(alive);
        for (Fiber fiber : stuck.subList(0, Math.min(stuck.size(), MOST_THREADS_LISTED))) {
            report.append("   ").append(describe(fiber)).append('\n');
        }
        if (stuck.size() > MOST_THREADS_LISTED) {
            report.append("   and ").append(stuck.size() - MOST_THREADS_LISTED).append(" more\n");
        }
        return new Outcome(Outcome.Status.DEADLOCK, EXIT_CODE, report.toString());
    }

    /** Leaves out continuations that never came due, which are no thread yet. */
    public static List<Fiber> stuck(List<Fiber> alive) {
        return alive.stream()
                .filter(fiber -> fiber.pending.kind != ThreadStep.Kind.START)
                .toList();
    }

    private static String describe(Fiber fiber) {
        StringJoiner held = new StringJoiner(" and ", " holds ", " and").setEmptyValue("");
        fiber.heldLocks.forEach(lock -> held.add(lock.describe()));
        String where = fiber.pending.at == null ? "" : " at line " + fiber.pending.line();
        return fiber.label() + held + " waits" + where + " for " + wanted(fiber.pending);
    }

    public static String wanted(ThreadStep step) {
        if (!(step.resource instanceof ModelGate gate)) {
            return "a change to what its loop reads";
        }
        return gate.holder() == null
                ? gate.describe()
                : gate.describe() + ", held by " + gate.holder().label();
    }
}
