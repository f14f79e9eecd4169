package varsharp.library;

import varsharp.library.culture.Casing;
import varsharp.library.culture.UnicodeText;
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

    private CharIntrinsics() {}

    static Intrinsic find(Extern extern) {
        return switch (extern.name()) {
            case "ToString" -> Intrinsic.of((Integer c) -> String.valueOf((char) c.intValue()));
            case "Upper" ->
                Intrinsic.of((Integer c, String culture) -> Casing.of(culture).toUpper(c));
            case "Lower" ->
                Intrinsic.of((Integer c, String culture) -> Casing.of(culture).toLower(c));
            case "Category" -> Intrinsic.of(CharIntrinsics::category);
            case "NumericValue" -> Intrinsic.of(UnicodeText::numericValue);
            default -> null;
        };
    }

    private static int category(int c) {
        int type = Character.getType(c);
        int category = 0;
        while (CATEGORIES[category] != type) {
            category++;
        }
        return category;
    }
}
