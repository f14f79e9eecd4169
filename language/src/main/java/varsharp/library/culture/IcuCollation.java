package varsharp.library.culture;

import com.ibm.icu.text.CollationElementIterator;
import com.ibm.icu.text.RuleBasedCollator;
import java.util.HashMap;
import java.util.Map;
import varsharp.numbers.Allowance;

/** Compares and searches any text in any culture, by ICU's collation. */
record IcuCollation(String culture, int options, Allowance allowance) implements TextComparison {
    /** The rank of each plain character, by its primary weight. */
    private static final class Ranks {
        static final Map<Integer, Integer> BY_WEIGHT = byWeight();

        private static Map<Integer, Integer> byWeight() {
            Map<Integer, Integer> ranks = new HashMap<>();
            CollationElementIterator weights =
                    Collators.of("", 0, false).getCollationElementIterator(PlainCharacters.IN_ORDER);
            for (int i = 0; i < PlainCharacters.IN_ORDER.length(); i++) {
                ranks.put(CollationElementIterator.primaryOrder(weights.next()), i + 1);
            }
            return Map.copyOf(ranks);
        }
    }

    @Override
    public int compare(String left, String right) {
        Object stoppable = new StoppableText(left, allowance);
        return collator(left, right).compare(stoppable, new StoppableText(right, allowance));
    }

    /** Of the letters alone, which equal texts share whatever the options. */
    @Override
    public int hash(String text) {
        int ignored = (options & (IGNORE_SYMBOLS | NUMERIC_ORDERING)) | IGNORE_CASE | IGNORE_NON_SPACE;
        return new CollationSearch(Collators.of(culture, ignored, false), text, allowance).hash(weight -> weight);
    }

    /** Agrees with the hash that {@link Collation} gives to an equal text that is plain. */
    int hashOfRanks(String text) {
        return new CollationSearch(Collators.of("", IGNORE_CASE | IGNORE_NON_SPACE, false), text, allowance)
                .hash(weight -> Ranks.BY_WEIGHT.getOrDefault(weight, weight));
    }

    @Override
    public Found find(String text, String value, int start, int end) {
        return search(text, value).first(value, start, end);
    }

    @Override
    public Found findLast(String text, String value, int start, int end) {
        return search(text, value).last(value, start, end);
    }

    @Override
    public boolean startsWith(String text, String value) {
        if (options <= IGNORE_CASE) {
            return search(text, value).isPrefix(value);
        }
        Found first = find(text, value, 0, text.length());
        return first != null && isWeightless(text.substring(0, first.start()));
    }

    @Override
    public boolean endsWith(String text, String value) {
        if (options <= IGNORE_CASE) {
            return search(text, value).isSuffix(value);
        }
        Found last = findLast(text, value, 0, text.length());
        return value.isEmpty()
                || (last != null
                        && isWeightless(
                                text.substring(last.start() == last.end() ? Math.max(last.end() - 1, 0) : last.end())));
    }

    /** Symbols and accents have weight here even if the options ignore them. */
    private boolean isWeightless(String text) {
        return new IcuCollation(culture, 0, allowance).compare(text, "") == 0;
    }

    private CollationSearch search(String text, String value) {
        return new CollationSearch(collator(text, value), text, allowance);
    }

    private RuleBasedCollator collator(String first, String second) {
        return Collators.of(culture, options, options != 0 && (isEastAsian(first) || isEastAsian(second)));
    }

    private boolean isEastAsian(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Collators.isEastAsian(text.charAt(i))) {
                return true;
            }
            allowance.pollAt(i);
        }
        return false;
    }
}
