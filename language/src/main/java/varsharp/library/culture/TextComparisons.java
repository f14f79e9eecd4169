package varsharp.library.culture;

import varsharp.numbers.Allowance;

/** Picks the comparison for a culture and a set of {@code CompareOptions}. */
public final class TextComparisons {
    private TextComparisons() {}

    public static TextComparison of(String culture, int options, Allowance allowance) {
        return options == TextComparison.ORDINAL || options == TextComparison.ORDINAL_IGNORE_CASE
                ? new OrdinalComparison(options == TextComparison.ORDINAL_IGNORE_CASE, allowance)
                : new Collation(culture, options & ~TextComparison.STRING_SORT, allowance);
    }
}
