package varsharp.embedding;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.time.Duration;
import java.util.concurrent.Future;
import varsharp.runtime.Execution;
import varsharp.runtime.Halt;
import varsharp.runtime.Outcome;
import varsharp.runtime.Program;

/**
 * Runs programs under limits. It stops one by throwing {@link Halt} in each of its threads rather than by cancelling the
 * context, so the run ends in an ordinary {@link Outcome} and a trace or a search can still finish its output.
 */
public final class Supervisor implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(10);

    private final Env env;
    private final Limits limits;
    private final StepCounter steps;
    private final MemoryGauge memory;
    private final long started;
    private final Thread watchdog;
    private volatile Outcome stopped;

    /** The clock starts here and spans all runs; steps are counted for each run. */
    public Supervisor(Env env, Limits limits) {
        this.env = env;
        this.limits = limits;
        steps = limits.steps() == null ? null : StepCounter.attach(env, limits.steps());
        memory =
                limits.memory() == null ? null : new MemoryGauge(limits.memory().amount());
        started = System.nanoTime();
        watchdog = env.createSystemThread(this::watch);
        if (limits.time() != null || memory != null) {
            watchdog.start();
        }
    }

    public Outcome run(Program program, Execution execution) {
        if (steps != null) {
            steps.reset();
        }
        if (memory != null) {
            execution.setAllocationGuard(this::requireRoomFor);
        }
        try {
            return program.run(execution);
        } catch (OutOfMemoryError exhausted) {
            if (memory == null) {
                throw exhausted;
            }
            return limits.memory().outcome();
        }
    }

    /** One large array could exhaust the machine before the watchdog's next look. */
    private void requireRoomFor(long bytes) {
        if (memory.hasNoRoomFor(bytes)) {
            throw new Halt(limits.memory().outcome());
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
        if (limits.time() != null && System.nanoTime() - started > limits.time().amount()) {
            return limits.time().outcome();
        }
        return memory != null && memory.hasNoRoomFor(0) ? limits.memory().outcome() : null;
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
