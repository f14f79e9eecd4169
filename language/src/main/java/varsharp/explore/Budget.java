package varsharp.explore;

import varsharp.api.Outcome;
import varsharp.runtime.Halt;

/**
 * How much a search may do, and why it is incomplete if it is. Work is counted in steps, calls and passes of loops, not in
 * time, so a search gives the same report on any machine.
 */
final class Budget {
    /** The work of the whole search by default; of each execution when the user sets their number. */
    static final long WORK = 50_000_000;

    /** How a run ends when the search wants no more of it. */
    static final Outcome ABANDONED = new Outcome(Outcome.Status.STOPPED, 0, "");

    /** Once there is a fault the verdict is settled, and by default the search looks only this long for others. */
    private static final long WORK_AFTER_FAULT = 4_000_000;

    private static final int WORK_BETWEEN_CHECKS = 1 << 14;

    private final long maxExecutions;
    private final Runnable heartbeat;
    private long executions;
    private long work;
    private long nextCheck;
    private long workLimit = WORK;
    private String limitReason = "the default budget ran out";
    private String stop;
    private String gap;

    /** Zero executions means the default budget. The heartbeat runs now and then. */
    Budget(long maxExecutions, Runnable heartbeat) {
        this.maxExecutions = maxExecutions;
        this.heartbeat = heartbeat;
    }

    boolean isDefault() {
        return maxExecutions == 0;
    }

    /** Tells whether another execution may start. */
    boolean beginExecution() {
        if (!isDefault()) {
            workLimit = work + WORK;
            limitReason = "an execution did not end within " + WORK + " steps";
            if (executions >= maxExecutions) {
                stop("--max-executions was reached");
            }
        } else if (work >= workLimit) {
            stop(limitReason);
        }
        heartbeat.run();
        return stop == null;
    }

    void countExecution() {
        executions++;
    }

    void noteFault() {
        if (isDefault() && workLimit == WORK && work + WORK_AFTER_FAULT < WORK) {
            workLimit = work + WORK_AFTER_FAULT;
            limitReason = "it stops soon after a fault";
        }
    }

    long spent() {
        return work;
    }

    void spend(int amount) {
        work += amount;
        if (work < nextCheck) {
            return;
        }
        nextCheck = work + WORK_BETWEEN_CHECKS;
        heartbeat.run();
        if (work >= workLimit) {
            stop(limitReason);
            throw new Halt(ABANDONED);
        }
    }

    void stop(String reason) {
        if (stop == null) {
            stop = reason;
        }
    }

    /** Null while the search may go on. */
    String whyStopped() {
        return stop;
    }

    /** Notes something that the program does and that no way of searching can cover. */
    void noteGap(String reason) {
        if (gap == null) {
            gap = reason;
        }
    }

    /** Null if there is none. */
    String gap() {
        return gap;
    }
}
