package varsharp.library.culture;

/** The ASCII characters that have a weight in Unicode's default order, which needs no data. */
final class PlainCharacters {
    /** Control characters are missing, since they have no weight at all. */
    static final String IN_ORDER =
            "\t\n\u000b\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

    private static final byte[] RANKS = ranks();

    private PlainCharacters() {}

    private static byte[] ranks() {
        byte[] ranks = new byte[128];
        for (char c = 0; c < ranks.length; c++) {
            ranks[c] = (byte) (IN_ORDER.indexOf(Character.toLowerCase(c)) + 1);
        }
        return ranks;
    }

    /** From 1, and the same for both cases of a letter; 0 for a character that is not plain. */
    static int rank(char c) {
        return c < RANKS.length ? RANKS[c] : 0;
    }
}
