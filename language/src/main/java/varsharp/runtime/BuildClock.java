package varsharp.runtime;

import java.util.function.Supplier;

/** A clock that stands still while code is being built, which .NET does ahead of time. */
public final class BuildClock {
    private volatile long buildingSince;
    private volatile long builtNanos;

    /** Like {@link System#nanoTime()}. */
    public long runningNanoTime() {
        long built = builtNanos;
        long since = buildingSince;
        return (since != 0 ? since : System.nanoTime()) - built;
    }

    /** Only under the {@link SymbolLock}. */
    <T> T stoppedDuring(Supplier<T> building) {
        if (buildingSince != 0) {
            return building.get();
        }
        long start = System.nanoTime();
        buildingSince = start;
        try {
            return building.get();
        } finally {
            long total = builtNanos + System.nanoTime() - start;
            buildingSince = 0;
            builtNanos = total;
        }
    }
}
