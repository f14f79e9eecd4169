package varsharp.launcher.common;

import java.util.HexFormat;

/** Makes a user's text safe to print on a terminal, and measures it in columns. */
public final class TerminalText {
    /** The first and last code point of each block whose characters are two columns wide. */
    private static final int[] WIDE_BLOCKS = {
        0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF01, 0xFF60,
        0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
    };

    private TerminalText() {}

    /** The text with each control or direction-changing character, except tab, written as a C# escape. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                safe.append("\\n");
            } else if (c == '\r') {
                safe.append("\\r");
            } else if (isUnsafe(c)) {
                safe.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    private static boolean isUnsafe(char c) {
        return (Character.isISOControl(c) && c != '\t') || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** The columns that text without tabs takes: two for an ideograph, none for a combining mark. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width += width(text.codePointAt(i));
        }
        return width;
    }

    public static int width(int codePoint) {
        if (codePoint < 0x300) {
            return 1;
        }
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int i = 0; i < WIDE_BLOCKS.length; i += 2) {
            if (codePoint >= WIDE_BLOCKS[i] && codePoint <= WIDE_BLOCKS[i + 1]) {
                return 2;
            }
        }
        return 1;
    }

    /** The text followed by spaces up to a number of columns. */
    public static String pad(String text, int columns) {
        return text + " ".repeat(Math.max(0, columns - width(text)));
    }

    /** The text, cut to a number of columns with an ellipsis if it is wider. */
    public static String fit(String text, int columns) {
        if (width(text) <= columns) {
            return text;
        }
        int end = 0;
        int used = width(text.codePointAt(0));
        while (used < columns) {
            end += Character.charCount(text.codePointAt(end));
            used += width(text.codePointAt(end));
        }
        return text.substring(0, end) + "…";
    }
}
