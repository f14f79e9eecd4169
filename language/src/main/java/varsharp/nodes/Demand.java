package varsharp.nodes;

import java.util.concurrent.locks.LockSupport;

/**
 * Whether the interpreter is still waiting for a function to be compiled. A request can stand in Graal's queue for
 * seconds, and meanwhile its loop may end, or another compilation may take the function in.
 */
final class Demand {
    private static final long FRESH_NANOS = 30_000_000;
    private static final long GLANCE_NANOS = 2_000_000;
    private static final int GLANCES = 5;

    /** 0 if the function was never hot. */
    private volatile long renewed;

    private volatile boolean mayBeMet;
    private volatile boolean wasPutOff;

    void renew() {
        renewed = System.nanoTime();
    }

    /** A compilation includes some of the function. */
    void meet() {
        mayBeMet = true;
        wasPutOff = false;
    }

    /** Takes a few milliseconds if in doubt. A request that comes back is never put off again. */
    boolean hasLapsed() {
        boolean inDoubt = renewed != 0 && !wasPutOff && (mayBeMet || System.nanoTime() - renewed > FRESH_NANOS);
        wasPutOff = inDoubt && !isRenewedSoon();
        return wasPutOff;
    }

    private boolean isRenewedSoon() {
        // The interpreter needs a moment to find code that has just been installed.
        LockSupport.parkNanos(GLANCE_NANOS);
        long before = renewed;
        for (int glance = 0; glance < GLANCES && renewed == before; glance++) {
            LockSupport.parkNanos(GLANCE_NANOS);
        }
        return renewed != before;
    }
}
