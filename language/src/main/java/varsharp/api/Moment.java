package varsharp.api;

/**
 * A point in a run. A new one begins at each statement, call, return, scope exit and thread switch.
 *
 * @param order greater in every later moment
 * @param step how many of the program's statements have begun
 * @param span the program's code that is running; null before any has
 * @param leavesScope whether the span is the end of a scope that is being left
 */
public record Moment(long order, long step, int thread, Span span, boolean leavesScope) {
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

    /** The running code in words: its excerpt, or the end of a scope. */
    public String action() {
        return leavesScope ? "the end of a scope" : excerpt();
    }

    public boolean isAfter(Moment other) {
        return order > other.order;
    }
}
