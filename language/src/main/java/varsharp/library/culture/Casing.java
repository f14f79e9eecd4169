package varsharp.library.culture;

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
    private static final int FIRST_NOT_ASCII = 128;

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
        return mapped(text, true, allowance);
    }

    public String toLower(String text, Allowance allowance) {
        return mapped(text, false, allowance);
    }

    /** As in .NET, ASCII text that needs no change is handed back, and any other is copied. */
    private String mapped(String text, boolean isToUpper, Allowance allowance) {
        int at = 0;
        while (at < text.length() && isSettledAscii(text.charAt(at), isToUpper)) {
            allowance.pollAt(at++);
        }
        if (at == text.length()) {
            return text;
        }
        allowance.reserve(2L * text.length());
        char[] chars = text.toCharArray();
        for (int turn = 0; at < chars.length; turn++) {
            char c = chars[at];
            if (c < FIRST_NOT_ASCII && this != TURKIC) {
                chars[at++] = isSettledAscii(c, isToUpper) ? c : (char) (c ^ ('a' - 'A'));
            } else {
                int point = Character.codePointAt(chars, at);
                at += Character.toChars(isToUpper ? toUpper(point) : toLower(point), chars, at);
            }
            allowance.pollAt(turn);
        }
        return new String(chars);
    }

    private static boolean isSettledAscii(char c, boolean isToUpper) {
        char first = isToUpper ? 'a' : 'A';
        return c < first || (c > first + ('z' - 'a') && c < FIRST_NOT_ASCII);
    }
}
