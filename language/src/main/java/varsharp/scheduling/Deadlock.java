package varsharp.scheduling;

import java.util.List;
import java.util.StringJoiner;
import varsharp.api.Outcome;

/** Says who holds and who wants what, when the program cannot end. */
public final class Deadlock {
    private static final int EXIT_CODE = 5;
    private static final int MOST_THREADS_LISTED = 20;

    private Deadlock() {}

    /** No thread can go on. */
    static Outcome outcome(Dispatcher dispatcher) {
        List<Fiber> stuck = stuck(dispatcher);
        boolean hoists = stuck.stream().anyMatch(fiber -> fiber.pending.hoistedRead() != null);
        return list(
                hoists ? "A loop may never end. No thread can go on:" : "Deadlock. No thread can go on:", dispatcher);
    }

    /** Threads can go on, but no order of their steps ends. */
    public static Outcome endless(Dispatcher dispatcher) {
        return list("A loop may never end. However the threads take turns from here:", dispatcher);
    }

    private static Outcome list(String heading, Dispatcher dispatcher) {
        StringBuilder report = new StringBuilder(heading).append('\n');
        List<Fiber> stuck = stuck(dispatcher);
        Names names = new Names(dispatcher.execution());
        for (Fiber fiber : stuck.subList(0, Math.min(stuck.size(), MOST_THREADS_LISTED))) {
            report.append("   ").append(describe(fiber, names)).append('\n');
        }
        if (stuck.size() > MOST_THREADS_LISTED) {
            report.append("   and ").append(stuck.size() - MOST_THREADS_LISTED).append(" more\n");
        }
        return new Outcome(Outcome.Status.DEADLOCK, EXIT_CODE, report.toString());
    }

    /** Leaves out continuations that never came due, which are no thread yet. */
    public static List<Fiber> stuck(Dispatcher dispatcher) {
        return dispatcher.alive().stream()
                .filter(fiber -> fiber.pending.kind != ThreadStep.Kind.START)
                .toList();
    }

    private static String describe(Fiber fiber, Names names) {
        StringJoiner held = new StringJoiner(" and ", " holds ", " and").setEmptyValue("");
        fiber.heldLocks.forEach(lock -> held.add(lock.describe(names)));
        ThreadStep step = fiber.pending;
        String where = step.at == null ? "" : " at line " + step.line();
        if (step.isEnabled()) {
            return fiber.label() + held + " goes round and round" + where;
        }
        return fiber.label() + held + " waits" + where + " for " + wanted(step, names);
    }

    /** Completes "waits for ...". */
    public static String wanted(ThreadStep step, Names names) {
        if (step.resource instanceof ModelGate gate) {
            return gate.describe(names)
                    + (gate.holder() == null ? "" : ", held by " + gate.holder().label());
        }
        ThreadStep read = step.hoistedRead();
        if (read != null && read.resource instanceof Word word) {
            return "a change to " + names.path(word.container, word.slot) + ", which it does not read again";
        }
        return "a change to what its loop reads";
    }
}
