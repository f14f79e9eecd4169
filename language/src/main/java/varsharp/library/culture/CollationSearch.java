package varsharp.library.culture;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.text.CollationElementIterator;
import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import varsharp.library.culture.TextComparison.Found;
import varsharp.numbers.Allowance;

/**
 * Searches a text for the collation weights of a value. A match is made of whole characters as a reader sees them,
 * except that a carriage return and a line feed count as two, which rules out ICU's own search.
 */
final class CollationSearch {
    private static final int END = CollationElementIterator.NULLORDER;
    private static final int CONTINUATION = 0xC0;

    private final RuleBasedCollator collator;
    private final String text;
    private final Allowance allowance;
    private final CollationElementIterator elements;
    private final int mask;
    private BreakIterator characters;
    private boolean afterSymbol;

    CollationSearch(RuleBasedCollator collator, String text, Allowance allowance) {
        this.collator = collator;
        this.text = text;
        this.allowance = allowance;
        elements = collator.getCollationElementIterator(text);
        mask = switch (collator.getStrength()) {
            case Collator.PRIMARY -> 0xFFFF0000;
            case Collator.SECONDARY -> 0xFFFFFF00;
            default -> 0xFFFFFFFF;
        };
    }

    /** Folds the primary weights, each first put through {@code mapping}. */
    int hash(IntUnaryOperator mapping) {
        int hash = 0;
        for (int weight : weights(text)) {
            hash = 31 * hash + mapping.applyAsInt(CollationElementIterator.primaryOrder(weight));
        }
        return hash;
    }

    /** A value without weight, such as "\0", is found at once. */
    Found first(String value, int start, int end) {
        int[] wanted = weights(value);
        Found found = wanted.length == 0 ? new Found(start, start) : null;
        for (int at = start; found == null && at < end; at++) {
            found = matchAt(wanted, at, start, end);
        }
        return found;
    }

    Found last(String value, int start, int end) {
        int[] wanted = weights(value);
        Found found = wanted.length == 0 ? new Found(end, end) : null;
        for (int at = end - 1; found == null && at >= start; at--) {
            found = matchAt(wanted, at, start, end);
        }
        return found;
    }

    boolean isPrefix(String value) {
        int[] wanted = weights(value);
        elements.setOffset(0);
        for (int weight : wanted) {
            if (nextWeight(elements) != weight) {
                return false;
            }
        }
        int following = wanted.length == 0 ? END : elements.next();
        boolean accent = CollationElementIterator.primaryOrder(following) == 0
                && CollationElementIterator.secondaryOrder(following) != 0;
        return !accent;
    }

    boolean isSuffix(String value) {
        int[] wanted = weights(value);
        int[] all = weights(text);
        int start = all.length - wanted.length;
        return start >= 0 && Arrays.equals(all, start, all.length, wanted, 0, wanted.length);
    }

    private Found matchAt(int[] wanted, int at, int start, int end) {
        allowance.poll();
        elements.setOffset(at);
        afterSymbol = false;
        if (elements.getOffset() != at || weight(elements.next()) != wanted[0]) {
            return null;
        }
        for (int i = 1; i < wanted.length; i++) {
            if (nextWeight(elements) != wanted[i]) {
                return null;
            }
        }
        int stop = elements.getOffset();
        if (stop > end || (at > start && !isBoundary(at))) {
            return null;
        }
        // The rest of the last character, such as an accent or the second letter of a ligature, must have no weight.
        while (stop < end && !isBoundary(stop)) {
            stop++;
        }
        return nextWeight(elements) == END || elements.getOffset() > stop ? new Found(at, stop) : null;
    }

    private boolean isBoundary(int at) {
        if (text.charAt(at - 1) < 128 && text.charAt(at) < 128) {
            return true;
        }
        if (characters == null) {
            characters = BreakIterator.getCharacterInstance(ULocale.ROOT);
            characters.setText(new StoppableText(text, allowance));
        }
        return characters.isBoundary(at);
    }

    private int[] weights(String value) {
        allowance.reserve((long) Integer.BYTES * value.length());
        CollationElementIterator source = collator.getCollationElementIterator(value);
        afterSymbol = false;
        return IntStream.iterate(nextWeight(source), weight -> weight != END, _ -> nextWeight(source))
                .toArray();
    }

    private int nextWeight(CollationElementIterator source) {
        int weight;
        do {
            allowance.poll();
            weight = weight(source.next());
        } while (weight == 0);
        return weight;
    }

    /** What counts of an element under the options; 0 if nothing does. An ignored symbol takes its accents along. */
    private int weight(int element) {
        if (element == END) {
            return END;
        }
        int primary = CollationElementIterator.primaryOrder(element);
        if (primary != 0 && (element & CONTINUATION) != CONTINUATION) {
            afterSymbol =
                    collator.isAlternateHandlingShifted() && primary <= collator.getVariableTop() >>> Character.SIZE;
        }
        return afterSymbol ? 0 : element & mask;
    }
}
