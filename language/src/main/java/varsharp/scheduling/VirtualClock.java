package varsharp.scheduling;

import java.util.concurrent.TimeUnit;
import varsharp.threading.Concurrency;

/** Time under the deterministic scheduler, in nanoseconds. It jumps when every thread waits, and creeps otherwise. */
final class VirtualClock {
    /** About what a step costs on real hardware, so a sleep outlasts a short computation as it would there. */
    private static final long BRIEF_STEP = 10;

    /** After this many steps with no wait, threads are probably working until a sleeper stops them, so time hurries. */
    private static final long BRIEF_STEPS = 200_000;

    private static final long HURRIED_STEP = 10_000;

    /** Reading the clock takes time, so that a loop which watches a stopwatch ends. */
    private static final long READING = 20_000;

    private long now;
    private long busySteps;

    long now() {
        return now;
    }

    long read() {
        now += READING;
        return now;
    }

    long deadlineAfter(int timeout) {
        return timeout == Concurrency.FOR_EVER ? ThreadStep.NEVER : now + TimeUnit.MILLISECONDS.toNanos(timeout);
    }

    void countWork(int steps) {
        busySteps += steps;
        now += steps * (busySteps > BRIEF_STEPS ? HURRIED_STEP : BRIEF_STEP);
    }

    void skipTo(long deadline) {
        if (deadline > now) {
            now = deadline;
            busySteps = 0;
        }
    }
}
