package varsharp.library.time;

import java.util.List;
import varsharp.numbers.Allowance;

/** A position in the text of a date or a duration. Each {@code take} moves on only if it succeeds. */
final class TextCursor {
    private final String text;
    private final Allowance allowance;
    private int at;

    TextCursor(String text, Allowance allowance) {
        this.text = text;
        this.allowance = allowance;
    }

    String text() {
        return text;
    }

    int position() {
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    boolean atEnd() {
        return at == text.length();
    }

    /** 0 at the end. */
    char peek() {
        return atEnd() ? 0 : text.charAt(at);
    }

    boolean atDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    boolean atSign() {
        return peek() == '+' || peek() == '-';
    }

    void skipWhite() {
        while (isWhite(peek())) {
            allowance.pollAt(at++);
        }
    }

    boolean take(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    /** Up to this many. */
    String takeDigits(int most) {
        int start = at;
        while (at - start < most && atDigit()) {
            allowance.pollAt(at++);
        }
        return text.substring(start, at);
    }

    /** Whether the word comes next, in either case, with any white space for each of its own. */
    boolean sees(String word) {
        boolean found = !word.isEmpty() && word.length() <= text.length() - at;
        for (int i = 0; found && i < word.length(); i++) {
            found = text.regionMatches(true, at + i, word, i, 1)
                    || (isWhite(word.charAt(i)) && isWhite(text.charAt(at + i)));
        }
        allowance.poll();
        return found;
    }

    boolean takeWord(String word) {
        boolean found = sees(word);
        at += found ? word.length() : 0;
        return found;
    }

    /** The index of the longest of the words that comes next, or -1. */
    int takeLongest(List<String> words) {
        int best = -1;
        for (int i = 0; i < words.size(); i++) {
            if (sees(words.get(i))
                    && (best < 0 || words.get(i).length() > words.get(best).length())) {
                best = i;
            }
        }
        at += best < 0 ? 0 : words.get(best).length();
        return best;
    }

    static boolean isWhite(char c) {
        return Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == '\u0085';
    }
}
