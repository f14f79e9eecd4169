package varsharp.embedding;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;

/** Measures what a program holds as the growth of the live Java heap since it started. */
final class MemoryGauge {
    /** The JIT and the lowered code share the heap with the program, which should not pay for them. */
    private static final long OWN_ALLOWANCE = 32L << 20;

    private final List<MemoryPoolMXBean> survivors = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden"))
            .toList();
    private final long limit;
    private final long baseline;

    MemoryGauge(long limit) {
        this.limit = limit;
        baseline = live() + OWN_ALLOWANCE;
    }

    /** Eden is mostly garbage, so a full collection is paid for only once enough has outlived a small one. */
    boolean isExceeded() {
        return hasNoRoomFor(0);
    }

    boolean hasNoRoomFor(long bytes) {
        return survived() - baseline > limit - bytes && live() - baseline > limit - bytes;
    }

    private long survived() {
        long used = 0;
        for (MemoryPoolMXBean pool : survivors) {
            used += pool.getUsage().getUsed();
        }
        return used;
    }

    private static long live() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
