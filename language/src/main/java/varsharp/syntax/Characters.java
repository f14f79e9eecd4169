package varsharp.syntax;

import java.util.Locale;

/** The classes of character that C# tells apart, and the look-alikes that it refuses. */
final class Characters {
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;

    private Characters() {}

    /** White space other than a line break. */
    static boolean isSpace(char c) {
        if (c < 0x80) {
            return c == ' ' || c == '\t' || c == 0x0B || c == '\f' || c == 0x1A;
        }
        return c == 0xFEFF || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The value of an ASCII digit in a radix, or -1. */
    static int digit(char c, int radix) {
        return c < 0x80 ? Character.digit(c, radix) : -1;
    }

    static boolean startsIdentifier(char c) {
        if (c < 0x80) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
        }
        return Character.isLetter(c) || Character.getType(c) == Character.LETTER_NUMBER;
    }

    static boolean continuesIdentifier(char c) {
        if (c < 0x80) {
            return startsIdentifier(c) || isDigit(c);
        }
        return switch (Character.getType(c)) {
            case Character.DECIMAL_DIGIT_NUMBER,
                    Character.CONNECTOR_PUNCTUATION,
                    Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.FORMAT -> true;
            default -> startsIdentifier(c);
        };
    }

    /** The ASCII character that a typographic one stands for, or 0. */
    static char plainForm(char c) {
        return switch (c) {
            case 0x201C, 0x201D, 0x201E, 0x2033 -> '"';
            case 0x2018, 0x2019, 0x201A, 0x2032 -> '\'';
            case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2212 -> '-';
            case 0x3001 -> ',';
            case 0x3002 -> '.';
            case 0x3010 -> '[';
            case 0x3011 -> ']';
            case 0x300A -> '<';
            case 0x300B -> '>';
            case 0x037E -> ';';
            case 0x00D7 -> '*';
            case 0x00F7 -> '/';
            default -> c >= 0xFF01 && c <= 0xFF5E ? (char) (c - FULL_WIDTH_OFFSET) : 0;
        };
    }

    /** What to call a character that has a plain form. */
    static String lookalikeName(char c) {
        if (c >= 0x3000) {
            return "full-width punctuation";
        }
        return switch (plainForm(c)) {
            case '"', '\'' -> "a curly quote";
            case '-' -> "a typographic dash";
            default -> "a typographic sign";
        };
    }

    /** A character for a message: its number, after the character itself if that can be seen. */
    static String describe(int codePoint) {
        String number = String.format(Locale.ROOT, "U+%04X", codePoint);
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED -> number;
            default -> "'" + Character.toString(codePoint) + "' (" + number + ")";
        };
    }
}
