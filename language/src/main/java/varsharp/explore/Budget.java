package varsharp.explore;

import varsharp.api.Outcome;
import varsharp.runtime.Halt;

/**
 * How much a search may do, and why it is incomplete if it is. Work is counted in steps and passes of loops, not in
 * time, so a search gives the same report on any machine.
 */
final class Budget {
    static final long DEFAULT_EXECUTIONS = 50_000;

    /** The work of the whole search by default; of each execution when the user sets their number. */
    static final long WORK = 20_000_000;

    /** How a run ends when the search wants no more of it. */
    static final Outcome ABANDONED = new Outcome(Outcome.Status.STOPPED, 0, "");

    private static final int WORK_BETWEEN_CHECKS = 1 << 14;

    private final long maxExecutions;
    private final boolean isDefault;
    private final Runnable heartbeat;
    private long work;
    private long nextCheck;
    private long workLimit = WORK;
    private volatile String stop;
    private String gap;

    /** Zero executions means the default budget. The heartbeat runs now and then. */
    Budget(long maxExecutions, Runnable heartbeat) {
        this.isDefault = maxExecutions == 0;
        this.maxExecutions = isDefault ? DEFAULT_EXECUTIONS : maxExecutions;
        this.heartbeat = heartbeat;
    }

    /** Tells whether another execution may start. */
    boolean beginExecution(long finished) {
        if (finished >= maxExecutions) {
            stop(isDefault ? "the default budget ran out" : "--max-executions was reached");
        }
        if (!isDefault) {
            workLimit = work + WORK;
        }
        heartbeat.run();
        return stop == null;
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
            stop(isDefault ? "the default budget ran out" : "an execution did not end within " + WORK + " steps");
        }
        if (stop != null) {
            throw new Halt(ABANDONED);
        }
    }

    /** Ends the search soon. Any thread may call this. */
    synchronized void stop(String reason) {
        if (stop == null) {
            stop = reason;
        }
    }

    /** Notes that the search goes on, but cannot cover everything. */
    void noteGap(String reason) {
        if (gap == null) {
            gap = reason;
        }
    }

    /** Null if nothing has been left out. */
    String whyIncomplete() {
        return stop != null ? stop : gap;
    }
}
