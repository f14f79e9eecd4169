package varsharp.syntax;

import varsharp.diagnostics.SyntaxProblem;

/** Decodes the escape sequences of literals and names. */
final class Escapes {
    private static final String LETTERS = "'\"\\0abfnrtv";
    private static final String MEANINGS = "'\"\\\0\007\b\f\n\r\t\013";

    private static final int ESCAPE = 0x1B;

    private Escapes() {}

    /** Reads the sequence that starts at a backslash, and appends what it means. */
    static void read(CharCursor chars, StringBuilder text) {
        int start = chars.position();
        chars.next();
        char letter = chars.atLineEnd() ? 0 : chars.next();
        long codePoint = switch (letter) {
            case 'e' -> {
                chars.note(Feature.ESCAPE_CHARACTER, start);
                yield ESCAPE;
            }
            case 'x' -> hexadecimal(chars, 1, 4);
            case 'u' -> hexadecimal(chars, 4, 4);
            case 'U' -> hexadecimal(chars, 8, 8);
            default -> LETTERS.indexOf(letter) < 0 ? -1 : MEANINGS.charAt(LETTERS.indexOf(letter));
        };
        if (codePoint < 0 || codePoint > Character.MAX_CODE_POINT) {
            chars.report(
                    SyntaxProblem.UNKNOWN_ESCAPE, start, chars.spanFrom(start).text());
            text.append('_');
        } else {
            text.appendCodePoint((int) codePoint);
        }
    }

    private static long hexadecimal(CharCursor chars, int fewest, int most) {
        long value = 0;
        int count = 0;
        for (; count < most && Characters.digit(chars.peek(), 16) >= 0; count++) {
            value = value * 16 + Characters.digit(chars.next(), 16);
        }
        return count < fewest ? -1 : value;
    }
}
