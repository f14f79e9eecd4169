package varsharp.library.culture;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.RuleBasedCollator;

/** ICU's collators, set up as .NET sets them up for each set of {@code CompareOptions}. */
final class Collators {
    private static final int KATAKANA_DISTANCE = 'ア' - 'あ';

    private record Key(String culture, int options, boolean eastAsian) {}

    private static final Recent<Key, RuleBasedCollator> MADE = new Recent<>(Collators::make);

    private Collators() {}

    /** The rules for kana and widths take long to build, so they are left out unless a text is {@code eastAsian}. */
    static RuleBasedCollator of(String culture, int options, boolean eastAsian) {
        return MADE.get(new Key(culture, options, eastAsian && options != 0));
    }

    static boolean isEastAsian(char c) {
        return (c >= '\u3000' && c <= '\u30ff') || (c >= '\uff01' && c <= '\uffee');
    }

    private static RuleBasedCollator make(Key key) {
        RuleBasedCollator collator = (RuleBasedCollator) Collator.getInstance(Locales.of(key.culture));
        boolean ignoresCase = (key.options & TextComparison.IGNORE_CASE) != 0;
        boolean ignoresAccents = (key.options & TextComparison.IGNORE_NON_SPACE) != 0;
        if (key.eastAsian) {
            collator = tailored(collator, key.options, ignoresCase || ignoresAccents);
        }
        collator.setStrength(ignoresAccents ? Collator.PRIMARY : ignoresCase ? Collator.SECONDARY : Collator.TERTIARY);
        collator.setCaseLevel(ignoresAccents && !ignoresCase);
        if ((key.options & TextComparison.IGNORE_SYMBOLS) != 0) {
            collator.setAlternateHandlingShifted(true);
            collator.setMaxVariable(Collator.ReorderCodes.CURRENCY);
        }
        collator.setNumericCollation((key.options & TextComparison.NUMERIC_ORDERING) != 0);
        return (RuleBasedCollator) collator.freeze();
    }

    /** To ICU these are differences like that of case, but each has an option of its own. */
    private static RuleBasedCollator tailored(RuleBasedCollator base, int options, boolean weak) {
        StringBuilder rules = new StringBuilder(base.getRules());
        boolean ignoresKana = (options & TextComparison.IGNORE_KANA_TYPE) != 0;
        for (char c = 'ぁ'; ignoresKana != weak && c <= 'ゖ'; c++) {
            rules.append('&').append(c).append(ignoresKana ? '=' : '<').append((char) (c + KATAKANA_DISTANCE));
        }
        boolean ignoresWidth = (options & TextComparison.IGNORE_WIDTH) != 0;
        for (char c = '\uff01'; ignoresWidth != weak && c <= '\uff9d'; c++) {
            String usual = Normalizer2.getNFKCInstance().normalize(String.valueOf(c));
            if (ignoresWidth || !Character.isUpperCase(c)) {
                rules.append("&\\")
                        .append(usual)
                        .append(ignoresWidth ? '=' : '<')
                        .append(c);
            }
            if (!ignoresWidth && Character.isLowerCase(c)) {
                rules.append("<<<").append(Character.toUpperCase(c));
            }
        }
        try {
            return new RuleBasedCollator(rules.toString());
        } catch (Exception rejected) {
            throw new IllegalStateException("ICU rejects the rules for kana and widths", rejected);
        }
    }
}
