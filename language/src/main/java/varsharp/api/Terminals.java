package varsharp.api;

/**
 * Which of a program's standard streams are a terminal. It sees the others as redirected.
 *
 * @param colour whether it may colour its standard output
 */
public record Terminals(boolean in, boolean out, boolean err, boolean colour) {
    public static final Terminals NONE = new Terminals(false, false, false, false);
}
