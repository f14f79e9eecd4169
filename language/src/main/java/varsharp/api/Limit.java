package varsharp.api;

import java.time.Duration;

/**
 * A bound on a run. One that exceeds it ends as {@link Outcome.Status#STOPPED}, with the reason in its report.
 *
 * @param amount nanoseconds, statements or bytes
 */
public record Limit(Kind kind, long amount, String reason) {
    /** What is counted. */
    public enum Kind {
        /** From the end of compiling, and over all the executions of a search. */
        TIME,
        /** The program's own statements, in each execution. */
        STEPS,
        /** The growth of the live Java heap, which runs that overlap in one process share. */
        MEMORY
    }

    public Limit {
        if (amount <= 0) {
            throw new InvalidOptionException("a limit must be above zero, not " + amount);
        }
    }

    public static Limit time(Duration time) {
        return new Limit(Kind.TIME, time.toNanos(), "the program ran out of time");
    }

    public static Limit steps(long statements) {
        return new Limit(Kind.STEPS, statements, "the program ran too many statements");
    }

    public static Limit memory(long bytes) {
        return new Limit(Kind.MEMORY, bytes, "the program held too much memory");
    }

    /** The same bound, with the name of the setting that it came from after its reason. */
    public Limit setBy(String setting) {
        return new Limit(kind, amount, reason + " (" + setting + ")");
    }
}
