package varsharp.library.culture;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.util.ULocale;
import varsharp.numbers.Allowance;

/** What Unicode says of text in any culture. Callers answer for ASCII themselves, to spare loading ICU. */
public final class UnicodeText {
    private UnicodeText() {}

    /** {@code form} is a {@code NormalizationForm}. */
    public static String normalize(String text, int form, Allowance allowance) {
        Normalizer2 normalizer = switch (form) {
            case 2 -> Normalizer2.getNFDInstance();
            case 5 -> Normalizer2.getNFKCInstance();
            case 6 -> Normalizer2.getNFKDInstance();
            default -> Normalizer2.getNFCInstance();
        };
        allowance.reserve(4L * text.length());
        String normal = normalizer
                .normalize(new StoppableText(text, allowance), new StringBuilder())
                .toString();
        return normal.equals(text) ? text : normal;
    }

    /** The end of the character, as a reader sees it, that starts here. */
    public static int textElementEnd(String text, int start, Allowance allowance) {
        BreakIterator characters = BreakIterator.getCharacterInstance(ULocale.ROOT);
        characters.setText(new StoppableText(text, allowance));
        return characters.following(start);
    }

    /** -1 if it has none. Unlike ICU, .NET gives none to the ideographs that are numerals. */
    public static double numericValue(int c) {
        double value = UCharacter.getUnicodeNumericValue(c);
        return value == UCharacter.NO_NUMERIC_VALUE || (Character.isLetter(c) && c < 0xF900) ? -1 : value;
    }
}
