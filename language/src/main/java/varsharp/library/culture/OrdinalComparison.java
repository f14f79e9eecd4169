package varsharp.library.culture;

import varsharp.numbers.Allowance;

/** Compares UTF-16 units, as they are or in upper case. */
record OrdinalComparison(boolean ignoresCase, Allowance allowance) implements TextComparison {
    /** A search may compare all of the value at every position; it polls after this many characters. */
    private static final int WORK_PER_POLL = 1 << 24;

    @Override
    public int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        int order = order(left, 0, right, shared);
        return order != 0 ? order : left.length() - right.length();
    }

    @Override
    public int hash(String text) {
        return (ignoresCase ? Casing.INVARIANT.toUpper(text, allowance) : text).hashCode();
    }

    @Override
    public Found find(String text, String value, int start, int end) {
        int last = end - value.length();
        int step = ignoresCase ? 1 : Math.max(WORK_PER_POLL / value.length(), 1);
        for (int from = start; from <= last; from += step) {
            int at = ignoresCase
                    ? (order(text, from, value, value.length()) == 0 ? from : -1)
                    : text.indexOf(value, from, Math.min(from + step - 1, last) + value.length());
            if (at >= 0) {
                return new Found(at, at + value.length());
            }
            allowance.poll();
        }
        return null;
    }

    @Override
    public Found findLast(String text, String value, int start, int end) {
        for (int at = end - value.length(); at >= start; at--) {
            if (order(text, at, value, value.length()) == 0) {
                return new Found(at, at + value.length());
            }
            allowance.poll();
        }
        return null;
    }

    @Override
    public boolean startsWith(String text, String value) {
        return value.length() <= text.length() && order(text, 0, value, value.length()) == 0;
    }

    @Override
    public boolean endsWith(String text, String value) {
        return value.length() <= text.length()
                && order(text, text.length() - value.length(), value, value.length()) == 0;
    }

    private int order(String text, int start, String value, int count) {
        for (int i = 0; i < count; i++) {
            if (text.charAt(start + i) != value.charAt(i)) {
                int paired = Boolean.compare(startsPair(text, start + i), startsPair(value, i));
                int order = ignoresCase && paired != 0 ? paired : unit(text, start + i) - unit(value, i);
                if (order != 0) {
                    return order;
                }
            }
            allowance.pollAt(i);
        }
        return 0;
    }

    private static boolean startsPair(String text, int index) {
        return Character.isSupplementaryCodePoint(text.codePointAt(index));
    }

    /** The two cases of a letter beyond the basic plane share their high surrogate. */
    private int unit(String text, int index) {
        char unit = text.charAt(index);
        if (!ignoresCase) {
            return unit;
        }
        int whole = Character.isLowSurrogate(unit) ? text.codePointBefore(index + 1) : unit;
        int upper = Casing.INVARIANT.toUpper(whole);
        return Character.isBmpCodePoint(upper) ? upper : Character.lowSurrogate(upper);
    }
}
