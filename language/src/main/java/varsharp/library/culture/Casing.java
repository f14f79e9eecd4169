package varsharp.library.culture;

import java.util.function.IntUnaryOperator;
import varsharp.numbers.Allowance;

/** Changes of case. .NET makes them one character at a time, so that a length never changes. */
public enum Casing {
    /** Leaves alone the Turkish i's and the long s, whose other case would be ASCII. */
    INVARIANT,
    TURKIC,
    USUAL;

    private static final char DOTTED_I = 'İ';
    private static final char DOTLESS_I = 'ı';
    private static final char LONG_S = 'ſ';

    public static Casing of(String culture) {
        if (culture.isEmpty()) {
            return INVARIANT;
        }
        return CultureNames.hasLanguage(culture, "tr") || CultureNames.hasLanguage(culture, "az") ? TURKIC : USUAL;
    }

    public int toUpper(int c) {
        if (this == INVARIANT && (c == DOTLESS_I || c == LONG_S)) {
            return c;
        }
        return this == TURKIC && c == 'i' ? DOTTED_I : Character.toUpperCase(c);
    }

    public int toLower(int c) {
        if (this == INVARIANT && c == DOTTED_I) {
            return c;
        }
        return this == TURKIC && c == 'I' ? DOTLESS_I : Character.toLowerCase(c);
    }

    public String toUpper(String text, Allowance allowance) {
        return mapped(text, this::toUpper, allowance);
    }

    public String toLower(String text, Allowance allowance) {
        return mapped(text, this::toLower, allowance);
    }

    /** As in .NET, ASCII text that needs no change is handed back, and any other is copied. */
    private String mapped(String text, IntUnaryOperator mapping, Allowance allowance) {
        int at = 0;
        while (at < text.length() && text.charAt(at) < 128 && mapping.applyAsInt(text.charAt(at)) == text.charAt(at)) {
            allowance.pollAt(at++);
        }
        if (at == text.length()) {
            return text;
        }
        allowance.reserve(2L * text.length());
        StringBuilder changed = new StringBuilder(text.length()).append(text, 0, at);
        for (int turn = 0; changed.length() < text.length(); turn++) {
            changed.appendCodePoint(mapping.applyAsInt(text.codePointAt(changed.length())));
            allowance.pollAt(turn);
        }
        return changed.toString();
    }
}
