package varsharp.library.culture;

import static varsharp.library.culture.PlainCharacters.rank;

import varsharp.numbers.Allowance;

/**
 * Compares as a dictionary does. Where the culture keeps Unicode's default order and the characters that decide the
 * answer are plain ASCII, the answer is worked out here, and ICU is never loaded.
 */
record Collation(String culture, int options, Allowance allowance) implements TextComparison {
    @Override
    public int compare(String left, String right) {
        if (!hasQuickPath()) {
            return icu().compare(left, right);
        }
        int shared = Math.min(left.length(), right.length());
        int byCase = 0;
        for (int i = 0; i < shared; i++) {
            char a = left.charAt(i);
            char b = right.charAt(i);
            if (rank(a) == 0 || rank(b) == 0) {
                return left.equals(right) ? 0 : icu().compare(left, right);
            }
            if (rank(a) != rank(b)) {
                return Integer.compare(rank(a), rank(b));
            }
            // Case only breaks a tie, and the lower comes first.
            byCase = byCase != 0 ? byCase : Integer.signum(b - a);
            allowance.pollAt(i);
        }
        if (left.length() == right.length()) {
            return ignoresCase() ? 0 : byCase;
        }
        return isPlain(left, shared, shared + 1) && isPlain(right, shared, shared + 1)
                ? Integer.compare(left.length(), right.length())
                : icu().compare(left, right);
    }

    @Override
    public int hash(String text) {
        if (!hasQuickPath()) {
            return icu().hash(text);
        }
        if (!isPlain(text, 0, text.length())) {
            return icu().hashOfRanks(text);
        }
        int hash = 0;
        for (int i = 0; i < text.length(); i++) {
            hash = 31 * hash + rank(text.charAt(i));
        }
        return hash;
    }

    @Override
    public Found find(String text, String value, int start, int end) {
        if (!isQuickFor(value)) {
            return icu().find(text, value, start, end);
        }
        Found found = ordinal().find(text, value, start, end);
        // An accent after the last letter would make it another letter.
        int decisive = found == null ? end : Math.min(found.end() + 1, end);
        return isPlain(text, start, decisive) ? found : icu().find(text, value, start, end);
    }

    @Override
    public Found findLast(String text, String value, int start, int end) {
        if (!isQuickFor(value)) {
            return icu().findLast(text, value, start, end);
        }
        Found found = ordinal().findLast(text, value, start, end);
        return isPlain(text, found == null ? start : found.start(), end)
                ? found
                : icu().findLast(text, value, start, end);
    }

    @Override
    public boolean startsWith(String text, String value) {
        return (isQuickFor(value) && isPlain(text, 0, value.length() + 1))
                ? ordinal().startsWith(text, value)
                : icu().startsWith(text, value);
    }

    @Override
    public boolean endsWith(String text, String value) {
        return (isQuickFor(value) && isPlain(text, Math.max(text.length() - value.length(), 0), text.length()))
                ? ordinal().endsWith(text, value)
                : icu().endsWith(text, value);
    }

    private boolean isQuickFor(String value) {
        return hasQuickPath() && isPlain(value, 0, value.length());
    }

    private boolean hasQuickPath() {
        return (options & (IGNORE_SYMBOLS | NUMERIC_ORDERING)) == 0
                && (culture.isEmpty() || (CultureNames.hasLanguage(culture, "en") && !culture.endsWith("POSIX")));
    }

    private boolean isPlain(String text, int start, int end) {
        for (int i = start; i < Math.min(end, text.length()); i++) {
            if (rank(text.charAt(i)) == 0) {
                return false;
            }
            allowance.pollAt(i);
        }
        return true;
    }

    private boolean ignoresCase() {
        return (options & IGNORE_CASE) != 0;
    }

    private OrdinalComparison ordinal() {
        return new OrdinalComparison(ignoresCase(), allowance);
    }

    private IcuCollation icu() {
        return new IcuCollation(culture, options, allowance);
    }
}
