package varsharp.api;

/**
 * A point in a run. A new one begins at each statement, call, return, scope exit and thread switch.
 *
 * @param order greater in every later moment
 * @param step how many of the program's statements have begun
 * @param span the program's code that is running; null before any has
 * @param leavesScope whether a scope is being left, by the span's jump or at the span's end
 * @param cause what is happening, such as {@code the task finished}, where the span's code does not say; or null
 */
public record Moment(long order, long step, int thread, Span span, boolean leavesScope, String cause) {
    private static final int EXCERPT_LENGTH = 120;

    /** The line, or 0 before any of the program's code has run. */
    public int line() {
        return span == null ? 0 : span.line();
    }

    /** The start of the running code, as far as the end of its first line. */
    public String excerpt() {
        if (span == null) {
            return "";
        }
        String text = span.file().text();
        int end = span.start();
        while (end < span.end() && end < span.start() + EXCERPT_LENGTH && !SourceFile.isLineBreak(text.charAt(end))) {
            end++;
        }
        return text.substring(span.start(), end).strip();
    }

    /** What is happening, in words: the cause, or else the running code. */
    public String action() {
        if (cause != null) {
            return cause;
        }
        if (span == null) {
            return "the runtime's own work finished";
        }
        // What the compiler adds at the end of a block, such as a Dispose, has that block's last character.
        return span.length() == 1 && "};)".contains(span.text()) ? "its block ended" : excerpt();
    }

    /** The same moment, pointing at other code. */
    public Moment at(Span code) {
        return new Moment(order, step, thread, code, false, null);
    }

    public boolean isAfter(Moment other) {
        return order > other.order;
    }
}
