package varsharp.threading;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import varsharp.api.Outcome;
import varsharp.runtime.Halt;

/** The Java threads of one run: makes them in the Truffle context, limits their number, and ends them all. */
public final class HostThreads {
    /** Address space, of which a thread commits only what it uses. */
    private static final long STACK_BYTES = 128L << 20;

    private static final long JOIN_MILLISECONDS = 10;

    private final Env env;
    private final Set<Thread> started = ConcurrentHashMap.newKeySet();
    private volatile boolean closing;

    public HostThreads(Env env) {
        this.env = env;
    }

    /** Unwinds a thread whose run has ended for another thread's reason. */
    public static Halt abandoned() {
        return new Halt(new Outcome(Outcome.Status.STOPPED, 0, ""));
    }

    /** Starts a thread. The body must catch what it throws. */
    public synchronized void start(Runnable body) {
        if (closing) {
            throw abandoned();
        }
        if (started.size() % 64 == 63 || started.size() >= Strand.LIMIT) {
            started.removeIf(thread -> !thread.isAlive());
        }
        if (started.size() >= Strand.LIMIT) {
            throw Strand.tooMany();
        }
        if (!env.isCreateThreadAllowed()) {
            throw new Halt(new Outcome(
                    Outcome.Status.STOPPED,
                    Outcome.LIMIT_REACHED,
                    "the program starts a thread or a task, which needs allowCreateThread(true) on the context\n"));
        }
        Thread thread = env.newTruffleThreadBuilder(body).stackSize(STACK_BYTES).build();
        thread.setDaemon(true);
        // A stop can arrive at a safepoint just outside the body, where there is nothing left to unwind.
        thread.setUncaughtExceptionHandler((_, _) -> {});
        try {
            thread.start();
        } catch (OutOfMemoryError refused) {
            throw Strand.tooMany();
        }
        started.add(thread);
    }

    /** Halts every thread at its next safepoint, blocked or not, and waits for them all. */
    public void close() {
        synchronized (this) {
            closing = true;
        }
        boolean interrupted = false;
        for (Thread thread : started) {
            while (thread.isAlive()) {
                // Again on each pass, since a thread that had not yet entered the context missed the last.
                started.removeIf(each -> !each.isAlive());
                Future<Void> _ = env.submitThreadLocal(started.toArray(new Thread[0]), new Abandon());
                try {
                    thread.join(JOIN_MILLISECONDS);
                } catch (InterruptedException again) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Abandon extends ThreadLocalAction {
        Abandon() {
            super(true, false);
        }

        @Override
        protected void perform(Access access) {
            throw abandoned();
        }
    }
}
