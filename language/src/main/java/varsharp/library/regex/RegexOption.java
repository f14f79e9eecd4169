package varsharp.library.regex;

/** The bits of {@code RegexOptions} that change what a pattern means. */
final class RegexOption {
    static final int IGNORE_CASE = 1;
    static final int MULTILINE = 2;
    static final int EXPLICIT_CAPTURE = 4;
    static final int SINGLELINE = 16;
    static final int IGNORE_WHITE_SPACE = 32;
    static final int RIGHT_TO_LEFT = 64;
    static final int ECMA_SCRIPT = 256;
    static final int CULTURE_INVARIANT = 512;

    private RegexOption() {}

    /** For a letter of {@code (?imnsx)}; 0 for any other. */
    static int ofLetter(char letter) {
        return switch (letter) {
            case 'i', 'I' -> IGNORE_CASE;
            case 'm', 'M' -> MULTILINE;
            case 'n', 'N' -> EXPLICIT_CAPTURE;
            case 's', 'S' -> SINGLELINE;
            case 'x', 'X' -> IGNORE_WHITE_SPACE;
            default -> 0;
        };
    }
}
