package varsharp.source;

import varsharp.api.SourceFile;

/** Tells comments from code without lexing, for text that was not fully decoded. */
final class Comments {
    private Comments() {}

    /** The first offset of a character outside comments and region names, or -1. */
    static int firstOutside(String text, char wanted) {
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i);
            if (text.startsWith("//", i) || text.startsWith("#region", i) || text.startsWith("#endregion", i)) {
                i = lineEnd(text, i);
            } else if (text.startsWith("/*", i)) {
                i = after(text, "*/", i + 2);
            } else {
                int end = c == '"' || c == '\'' ? literalEnd(text, i) : i + 1;
                for (; i < end; i++) {
                    if (text.charAt(i) == wanted) {
                        return i;
                    }
                }
            }
        }
        return -1;
    }

    private static int literalEnd(String text, int start) {
        int quotes = 0;
        while (text.startsWith("\"", start + quotes)) {
            quotes++;
        }
        boolean verbatim = text.startsWith("@", start - 1) || text.startsWith("@$", start - 2);
        if (quotes >= 3 && !verbatim) {
            return after(text, "\"".repeat(quotes), start + quotes);
        }
        char quote = text.charAt(start);
        int i = start + 1;
        while (i < text.length() && (verbatim || !SourceFile.isLineBreak(text.charAt(i)))) {
            if (verbatim ? text.startsWith("\"\"", i) : text.charAt(i) == '\\') {
                i += 2;
            } else if (text.charAt(i++) == quote) {
                break;
            }
        }
        return Math.min(i, text.length());
    }

    /** Stray bytes can decode as one of Unicode's other line breaks, so only CR and LF count here. */
    private static int lineEnd(String text, int start) {
        int i = start;
        while (i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '\r') {
            i++;
        }
        return i;
    }

    private static int after(String text, String closer, int from) {
        int found = text.indexOf(closer, from);
        return found < 0 ? text.length() : found + closer.length();
    }
}
