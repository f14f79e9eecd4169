package varsharp.api;

/**
 * How a run ended.
 *
 * @param report what belongs on standard error, ending in a line break; or empty
 * @param location where the exception was thrown or the stack ran out; or null
 */
public record Outcome(Status status, int exitCode, String report, Span location) {
    /** What a .NET process that aborts gives its shell. */
    public static final int ABORTED = 134;

    public static final int LIMIT_REACHED = 4;

    /** The ways in which a run can end. */
    public enum Status {
        EXIT,
        THROWS,
        STACK_OVERFLOW,
        DEADLOCK,
        /** Stopped from outside the program: a limit, a cancellation, a closed pipe, or a search that needs no more of this run. */
        STOPPED
    }

    public Outcome(Status status, int exitCode, String report) {
        this(status, exitCode, report, null);
    }

    /** A run that a limit has stopped, for a reason that names the limit. */
    public static Outcome limitReached(String reason) {
        return new Outcome(Status.STOPPED, LIMIT_REACHED, "varsharp: stopped: " + reason + "\n");
    }

    public static Outcome exit(int code) {
        return new Outcome(Status.EXIT, code, "");
    }
}
