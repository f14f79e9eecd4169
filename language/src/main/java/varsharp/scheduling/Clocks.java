package varsharp.scheduling;

import java.util.Arrays;

/** Vector clocks: for each thread, by ordinal, the index of its latest step in some order. They are never changed. */
public final class Clocks {
    public static final long[] EMPTY = {};

    private Clocks() {}

    public static boolean covers(long[] clock, ThreadStep step) {
        int thread = step.fiber.ordinal;
        return thread < clock.length && clock[thread] >= step.index;
    }

    /** The clock that covers what both do, and the step as well, unless that is null. */
    public static long[] join(long[] first, long[] second, ThreadStep step) {
        int length = Math.max(Math.max(first.length, second.length), step == null ? 0 : step.fiber.ordinal + 1);
        long[] joined = Arrays.copyOf(first, length);
        for (int i = 0; i < second.length; i++) {
            joined[i] = Math.max(joined[i], second[i]);
        }
        if (step != null) {
            joined[step.fiber.ordinal] = Math.max(joined[step.fiber.ordinal], step.index);
        }
        return joined;
    }
}
