package varsharp.library.culture;

/** One way of comparing and searching text: a culture and a set of {@code CompareOptions}. */
public interface TextComparison {
    int IGNORE_CASE = 1;
    int IGNORE_NON_SPACE = 2;
    int IGNORE_SYMBOLS = 4;
    int IGNORE_KANA_TYPE = 8;
    int IGNORE_WIDTH = 16;
    int NUMERIC_ORDERING = 32;
    int ORDINAL_IGNORE_CASE = 1 << 28;
    int STRING_SORT = 1 << 29;
    int ORDINAL = 1 << 30;

    /** Where a value was found. In a culture its length may not be the value's. */
    record Found(int start, int end) {}

    int compare(String left, String right);

    /** The same for texts that compare as equal. */
    int hash(String text);

    /** The first occurrence of a value that is not empty between two positions, or null. */
    Found find(String text, String value, int start, int end);

    Found findLast(String text, String value, int start, int end);

    boolean startsWith(String text, String value);

    boolean endsWith(String text, String value);
}
