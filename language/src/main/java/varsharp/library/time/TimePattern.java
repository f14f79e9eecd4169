package varsharp.library.time;

import java.util.ArrayList;
import java.util.List;
import varsharp.numbers.Allowance;

/** A custom format string for a date, a time or a duration. */
final class TimePattern {
    /** The letter of text that was quoted or escaped. */
    static final char LITERAL = '\'';

    /** A run of one of the letters that stand for a field, any other single character, or literal text. */
    record Piece(char letter, String text) {
        int count() {
            return text.length();
        }
    }

    private TimePattern() {}

    static List<Piece> pieces(String format, String letters, Allowance allowance) {
        List<Piece> pieces = new ArrayList<>();
        int at = 0;
        while (at < format.length()) {
            allowance.pollAt(pieces.size());
            int start = at;
            char c = format.charAt(at++);
            if (c == '\'' || c == '"') {
                at = addQuoted(format, at, pieces);
            } else if (c == '\\' || c == '%') {
                if (at == format.length() || (c == '%' && "%'\"\\".indexOf(format.charAt(at)) >= 0)) {
                    throw BadTimeText.format();
                }
                char next = format.charAt(at++);
                pieces.add(new Piece(c == '%' ? next : LITERAL, String.valueOf(next)));
            } else {
                while (letters.indexOf(c) >= 0 && at < format.length() && format.charAt(at) == c) {
                    at++;
                }
                pieces.add(new Piece(c, format.substring(start, at)));
            }
        }
        return pieces;
    }

    private static int addQuoted(String format, int start, List<Piece> pieces) {
        char quote = format.charAt(start - 1);
        StringBuilder text = new StringBuilder();
        int at = start;
        while (at < format.length()) {
            char c = format.charAt(at++);
            if (c == quote) {
                pieces.add(new Piece(LITERAL, text.toString()));
                return at;
            }
            if (c == '\\' && at == format.length()) {
                throw BadTimeText.format();
            }
            text.append(c == '\\' ? format.charAt(at++) : c);
        }
        throw new BadTimeText("Cannot find a matching quote character for the character '" + quote + "'.");
    }
}
