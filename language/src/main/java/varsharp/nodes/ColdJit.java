package varsharp.nodes;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Lets Graal have a core while it starts. It is Java code that HotSpot must compile meanwhile, so with the program
 * there are three busy threads, and of those the interpreter's progress is worth least. This is about the process, not
 * a program. Threads may race: it is only a heuristic.
 */
final class ColdJit {
    private static final boolean CORES_ARE_SCARCE = Runtime.getRuntime().availableProcessors() < 3;

    /** By then HotSpot has compiled most of Graal. */
    private static final int COLD_COMPILATIONS = 2;

    /** A program that ends this soon after it got hot would gain nothing from waiting. */
    private static final long GRACE_NANOS = 250_000_000;

    /** There may be no JIT at all. */
    private static final long PATIENCE_NANOS = 3_000_000_000L;

    private static final AtomicInteger COMPILATIONS = new AtomicInteger();
    private static final AtomicLong FIRST_WANTED = new AtomicLong();

    private ColdJit() {}

    static void compilationBegins() {
        COMPILATIONS.incrementAndGet();
    }

    /** For hot code in the interpreter. With a core to spare it loses nothing. */
    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
    static void giveWay() {
        if (!CORES_ARE_SCARCE || COMPILATIONS.get() > COLD_COMPILATIONS) {
            return;
        }
        long now = System.nanoTime();
        FIRST_WANTED.compareAndSet(0, now);
        long waited = now - FIRST_WANTED.get();
        if (waited > GRACE_NANOS && waited < PATIENCE_NANOS) {
            Thread.yield();
        }
    }
}
