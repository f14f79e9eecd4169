package varsharp.library.regex;

/**
 * The text that is searched.
 *
 * @param start with {@code end}, the stretch outside which the pattern sees nothing
 * @param origin where the search begins, which {@code \G} matches
 */
public record Subject(String text, int start, int end, int origin) {
    boolean isAt(Term.Anchor anchor, int at) {
        return switch (anchor) {
            case START -> at == start;
            case END -> at == end;
            case END_OR_LAST_NEWLINE -> at == end || (at == end - 1 && text.charAt(at) == '\n');
            case LINE_START -> at == start || text.charAt(at - 1) == '\n';
            case LINE_END -> at == end || text.charAt(at) == '\n';
            case PREVIOUS_END -> at == origin;
            case BOUNDARY -> isWord(at - 1, false) != isWord(at, false);
            case NOT_BOUNDARY -> isWord(at - 1, false) == isWord(at, false);
            case ASCII_BOUNDARY -> isWord(at - 1, true) != isWord(at, true);
            case NOT_ASCII_BOUNDARY -> isWord(at - 1, true) == isWord(at, true);
        };
    }

    /** How many characters lie beyond a position. */
    int room(int at, int direction) {
        return direction > 0 ? end - at : at - start;
    }

    char next(int at, int direction) {
        return text.charAt(direction > 0 ? at : at - 1);
    }

    private boolean isWord(int index, boolean asciiOnly) {
        return index >= start
                && index < end
                && (!asciiOnly || text.charAt(index) < 128)
                && CharSet.isBoundaryWord(text.charAt(index));
    }
}
