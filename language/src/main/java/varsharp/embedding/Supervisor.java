package varsharp.embedding;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Future;
import varsharp.api.Cancellation;
import varsharp.api.Limit;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.runtime.Execution;
import varsharp.runtime.Halt;
import varsharp.runtime.Program;

/**
 * Runs programs under limits and cancellation. It stops one by throwing {@link Halt} in each of its threads rather than by cancelling the
 * context, so the run ends in an ordinary {@link Outcome} and a trace or a search can still finish its output.
 */
final class Supervisor implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(10);

    private final Env env;
    private final Limit timeLimit;
    private final Limit memoryLimit;
    private final Cancellation cancellation;
    private final Cancellation interrupt;
    private final StepCounter steps;
    private final MemoryGauge memory;
    private final long started;
    private final Thread watchdog;
    private volatile Outcome stopped;

    /** The clock starts here and spans all runs; steps are counted for each run. */
    Supervisor(Env env, Options options, Cancellation interrupt) {
        this.env = env;
        this.interrupt = interrupt;
        cancellation = Objects.requireNonNullElse(options.cancellation(), interrupt);
        timeLimit = options.limit(Limit.Kind.TIME);
        memoryLimit = options.limit(Limit.Kind.MEMORY);
        Limit stepLimit = options.limit(Limit.Kind.STEPS);
        steps = stepLimit == null ? null : StepCounter.attach(env, stepLimit);
        memory = memoryLimit == null ? null : new MemoryGauge(memoryLimit.amount());
        started = System.nanoTime();
        watchdog = env.createSystemThread(this::watch);
        watchdog.start();
    }

    Outcome run(Program program, Execution execution) {
        if (stopped != null) {
            return stopped;
        }
        if (steps != null) {
            steps.reset();
        }
        if (memory != null) {
            execution.allocations().setAllocationGuard(this::requireRoomFor);
        }
        try {
            return program.run(execution);
        } catch (OutOfMemoryError exhausted) {
            if (memory == null) {
                throw exhausted;
            }
            return Outcome.limitReached(memoryLimit.reason());
        }
    }

    /** One large array could exhaust the machine before the watchdog's next look. */
    private void requireRoomFor(long bytes) {
        if (memory.hasNoRoomFor(bytes)) {
            throw new Halt(Outcome.limitReached(memoryLimit.reason()));
        }
    }

    private void watch() {
        try {
            while (true) {
                Thread.sleep(TICK);
                if (stopped == null) {
                    stopped = exceeded();
                }
                if (stopped != null) {
                    // On every tick, for threads and runs that have started since the last.
                    Future<Void> _ = env.submitThreadLocal(null, new Stop(stopped));
                }
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private Outcome exceeded() {
        if (cancellation.isCancelled() || interrupt.isCancelled()) {
            return Outcome.limitReached("it was interrupted");
        }
        if (timeLimit != null && System.nanoTime() - started > timeLimit.amount()) {
            return Outcome.limitReached(timeLimit.reason());
        }
        return memory != null && memory.hasNoRoomFor(0) ? Outcome.limitReached(memoryLimit.reason()) : null;
    }

    @Override
    public void close() {
        watchdog.interrupt();
        try {
            watchdog.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Stop extends ThreadLocalAction {
        private final Outcome outcome;

        Stop(Outcome outcome) {
            super(true, false);
            this.outcome = outcome;
        }

        @Override
        protected void perform(Access access) {
            throw new Halt(outcome);
        }
    }
}
