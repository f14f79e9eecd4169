package varsharp.scheduling;

/**
 * A failure that does not end the program by itself.
 *
 * @param text what belongs on standard error, ending in a line break
 * @param isSettled false if the program ended while a thread that might yet have put it right could still run
 */
public record Mishap(Kind kind, String text, boolean isSettled) {
    /** The ways to fail quietly. */
    public enum Kind {
        ASSERTION,
        UNOBSERVED
    }
}
