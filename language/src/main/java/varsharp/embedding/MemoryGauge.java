package varsharp.embedding;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/**
 * Measures what a program holds as the growth of the live Java heap since it started. Only a full collection tells
 * that, so the gauge asks for one when the heap looks too full, and never condemns a program without one.
 */
final class MemoryGauge {
    /** The JIT and the lowered code share the heap with the program, which should not pay for them. */
    private static final long OWN_ALLOWANCE = 32L << 20;

    /** Collections that are made on mere suspicion take at most one part in this many of the time. */
    private static final int PATIENCE = 10;

    private static final int SMALL_SHARE = 4;

    private final List<MemoryPoolMXBean> survivors = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden"))
            .toList();
    private final long limit;
    private final long baseline;
    private volatile long nextLook;

    MemoryGauge(long limit) {
        this.limit = limit;
        // A full collection takes longer than a short run, and a heap that is small beside the limit cannot be far off.
        long survived = survived();
        baseline = (survived < limit / SMALL_SHARE ? survived : live()) + OWN_ALLOWANCE;
    }

    /** Whether the program, with this many bytes more, would hold too much. */
    boolean hasNoRoomFor(long bytes) {
        long room = limit - bytes;
        // New objects are mostly garbage; those that have outlived a small collection are better evidence.
        long suspected = System.nanoTime() - nextLook > 0 ? used() : survived();
        return suspected - baseline > room && live() - baseline > room;
    }

    private long survived() {
        long bytes = 0;
        for (MemoryPoolMXBean pool : survivors) {
            bytes += pool.getUsage().getUsed();
        }
        return bytes;
    }

    private long live() {
        long start = System.nanoTime();
        System.gc();
        nextLook = start + (System.nanoTime() - start) * PATIENCE;
        return used();
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
