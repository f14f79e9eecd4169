package varsharp.library;

import java.text.Normalizer;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;

/** {@code System.Char}: case and Unicode categories. */
final class CharIntrinsics {
    /** Java's categories, in the order of {@code System.Globalization.UnicodeCategory}. */
    private static final byte[] CATEGORIES = {
        Character.UPPERCASE_LETTER, Character.LOWERCASE_LETTER, Character.TITLECASE_LETTER,
        Character.MODIFIER_LETTER, Character.OTHER_LETTER, Character.NON_SPACING_MARK,
        Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK, Character.DECIMAL_DIGIT_NUMBER,
        Character.LETTER_NUMBER, Character.OTHER_NUMBER, Character.SPACE_SEPARATOR,
        Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR, Character.CONTROL,
        Character.FORMAT, Character.SURROGATE, Character.PRIVATE_USE,
        Character.CONNECTOR_PUNCTUATION, Character.DASH_PUNCTUATION, Character.START_PUNCTUATION,
        Character.END_PUNCTUATION, Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION,
        Character.OTHER_PUNCTUATION, Character.MATH_SYMBOL, Character.CURRENCY_SYMBOL,
        Character.MODIFIER_SYMBOL, Character.OTHER_SYMBOL, Character.UNASSIGNED
    };

    private static final int ASCII_END = 128;

    private CharIntrinsics() {}

    static Intrinsic find(Extern extern) {
        return switch (extern.name()) {
            case "ToString" -> Intrinsic.of((Integer c) -> String.valueOf((char) c.intValue()));
            case "ToUpper" -> Intrinsic.of(CharIntrinsics::toUpper);
            case "ToLower" -> Intrinsic.of(CharIntrinsics::toLower);
            case "Category" -> Intrinsic.of(CharIntrinsics::category);
            case "GetNumericValue" -> Intrinsic.of(CharIntrinsics::numericValue);
            default -> null;
        };
    }

    static int toUpper(int c) {
        return staysOutsideAscii(c, Character.toUpperCase(c));
    }

    static int toLower(int c) {
        return staysOutsideAscii(c, Character.toLowerCase(c));
    }

    /** The invariant culture leaves alone the few letters, such as the Turkish i's, whose other case is ASCII. */
    private static int staysOutsideAscii(int original, int mapped) {
        return original >= ASCII_END && mapped < ASCII_END ? original : mapped;
    }

    private static int category(int c) {
        int type = Character.getType(c);
        int category = 0;
        while (CATEGORIES[category] != type) {
            category++;
        }
        return category;
    }

    /** Java also gives letters a value, and has none for a fraction such as ½, which decomposes into 1, a slash and 2. */
    @SuppressWarnings("CharacterGetNumericValue")
    private static double numericValue(int c) {
        String[] parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
                .split("⁄", -1);
        if (parts.length == 2 && !parts[0].isEmpty() && !parts[1].isEmpty()) {
            return Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
        }
        return Character.isLetter(c) ? -1 : Math.max(Character.getNumericValue(c), -1);
    }
}
