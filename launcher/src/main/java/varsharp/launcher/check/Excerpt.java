package varsharp.launcher.check;

import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.launcher.common.TerminalText;

/**
 * A source line made safe for a terminal, and the columns of it that a span covers. Tabs are expanded, and a long line
 * is cut down to the part around the span.
 */
record Excerpt(String text, int indent, int width) {
    private static final int TAB_WIDTH = 4;
    private static final int MAX_LENGTH = 160;
    private static final int CONTEXT = 60;
    private static final String CUT = "...";

    static Excerpt of(Span span) {
        SourceFile file = span.file();
        String source = file.text();
        int lineStart = file.lineStart(span.line());
        int from =
                span.start() - lineStart > MAX_LENGTH - CONTEXT ? boundary(source, span.start() - CONTEXT) : lineStart;
        int to = from;
        while (to < source.length() && to - from < MAX_LENGTH && !SourceFile.isLineBreak(source.charAt(to))) {
            to++;
        }
        boolean cutAtEnd = to < source.length() && !SourceFile.isLineBreak(source.charAt(to));
        to = boundary(source, to);
        String lead = from > lineStart ? CUT : "";
        int indent = TerminalText.width(display(lead + source.substring(from, Math.min(span.start(), to))));
        int end = TerminalText.width(display(lead + source.substring(from, Math.min(span.end(), to))));
        return new Excerpt(
                display(lead + source.substring(from, to)) + (cutAtEnd ? CUT : ""), indent, Math.max(1, end - indent));
    }

    /** Moves an offset that would split a surrogate pair to just before the pair. */
    private static int boundary(String text, int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }

    /** The line with control characters escaped and tabs expanded. */
    static String display(String line) {
        StringBuilder shown = new StringBuilder();
        int column = 0;
        for (int codePoint : TerminalText.escape(line).codePoints().toArray()) {
            int width = codePoint == '\t' ? TAB_WIDTH - column % TAB_WIDTH : TerminalText.width(codePoint);
            shown.append(codePoint == '\t' ? " ".repeat(width) : Character.toString(codePoint));
            column += width;
        }
        return shown.toString();
    }
}
