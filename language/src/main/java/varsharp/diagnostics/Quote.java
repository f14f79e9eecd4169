package varsharp.diagnostics;

import varsharp.api.Span;

/** Puts a piece of the program into a sentence. */
public final class Quote {
    private static final int MAX_LENGTH = 48;

    private Quote() {}

    public static String of(Span span) {
        return "`" + shortened(span) + "`";
    }

    /** The text on one line, without a final semicolon, and cut short if it is long. */
    public static String shortened(Span span) {
        StringBuilder text = new StringBuilder();
        String source = span.file().text();
        int end = source.startsWith(";", span.end() - 1) ? span.end() - 1 : span.end();
        for (int i = span.start(); i < end; i++) {
            char c = source.charAt(i);
            if (text.length() >= MAX_LENGTH && !Character.isLowSurrogate(c)) {
                return text.append("...").toString();
            }
            if (!Character.isWhitespace(c)) {
                text.append(c);
            } else if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
                text.append(' ');
            }
        }
        return text.toString();
    }
}
