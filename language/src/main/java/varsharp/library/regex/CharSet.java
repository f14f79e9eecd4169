package varsharp.library.regex;

import java.util.function.IntPredicate;

/** A set of UTF-16 units, which remembers its answers for ASCII. */
final class CharSet {
    static final CharSet ANY = new CharSet(_ -> true);
    static final CharSet NOT_NEWLINE = new CharSet(c -> c != '\n');

    /** The names of Unicode's general categories, at Java's numbers for them. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

    private static final int CASED = mask("Lu") | mask("Ll") | mask("Lt");
    private static final int WORD = mask("L") | mask("Mn") | mask("Nd") | mask("Pc");
    private static final byte IN = 1;
    private static final byte OUT = 2;

    private final IntPredicate members;

    /** Threads may race to fill it in, with the same values. */
    private final byte[] ascii = new byte[128];

    CharSet(IntPredicate members) {
        this.members = members;
    }

    boolean contains(char c) {
        if (c >= ascii.length) {
            return members.test(c);
        }
        if (ascii[c] == 0) {
            ascii[c] = members.test(c) ? IN : OUT;
        }
        return ascii[c] == IN;
    }

    /** For the letter of {@code \d}, {@code \s} or {@code \w}, in either case. */
    static IntPredicate shorthand(char letter, boolean asciiOnly) {
        IntPredicate set = switch (Character.toLowerCase(letter)) {
            case 'd' -> Character::isDigit;
            case 's' -> c -> Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
            default -> c -> inCategories(c, WORD);
        };
        boolean word = letter == 'w' || letter == 'W';
        IntPredicate narrowed = asciiOnly ? set.and(c -> c < 128 || (word && c == 'İ')) : set;
        return Character.isUpperCase(letter) ? narrowed.negate() : narrowed;
    }

    /** A category such as {@code Lu} or a block such as {@code IsGreek}; null if there is none of that name. */
    static IntPredicate property(String name, boolean ignoresCase) {
        if (name.startsWith("Is")) {
            return block(name.equals("IsPrivateUse") ? "PrivateUseArea" : name.substring(2));
        }
        int named = name.isEmpty() || name.length() > 2 || !Character.isUpperCase(name.charAt(0)) ? 0 : mask(name);
        int categories = ignoresCase && (named & CASED) != 0 ? named | CASED : named;
        return categories == 0 ? null : c -> inCategories(c, categories);
    }

    /** What {@code \b} and the names of groups take for part of a word, which includes the two joiners. */
    static boolean isBoundaryWord(char c) {
        return inCategories(c, WORD) || c == '\u200c' || c == '\u200d';
    }

    private static IntPredicate block(String name) {
        try {
            Character.UnicodeBlock block = Character.UnicodeBlock.forName(name);
            return Character.isUpperCase(name.charAt(0)) ? c -> block.equals(Character.UnicodeBlock.of(c)) : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static boolean inCategories(int c, int categories) {
        return (categories >> Character.getType(c) & 1) != 0;
    }

    private static int mask(String name) {
        int mask = 0;
        for (int type = 0; type < CATEGORIES.length() / 2; type++) {
            mask |= CATEGORIES.startsWith(name, 2 * type) ? 1 << type : 0;
        }
        return mask;
    }
}
