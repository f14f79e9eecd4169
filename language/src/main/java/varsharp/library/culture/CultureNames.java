package varsharp.library.culture;

import java.util.Locale;

/** The spelling of cultures' names, which needs no data. */
public final class CultureNames {
    private static final int MAX_LENGTH = 85;
    private static final int MAX_LANGUAGE_LENGTH = 11;
    private static final int SCRIPT_LENGTH = 4;

    private CultureNames() {}

    /** The name in its usual case, or null if it is malformed. As in .NET on Linux, it need not have any data. */
    public static String canonical(String name) {
        if (name.isEmpty()) {
            return name;
        }
        if (name.length() > MAX_LENGTH || !name.matches("[A-Za-z0-9]{2,}([-_][A-Za-z0-9]+)*")) {
            return null;
        }
        String[] parts = name.splitWithDelimiters("[-_]", -1);
        StringBuilder canonical = new StringBuilder(parts[0].toLowerCase(Locale.ROOT));
        for (int i = 1; i < parts.length; i++) {
            String upper = parts[i].toUpperCase(Locale.ROOT);
            boolean script = i == 2 && upper.length() == SCRIPT_LENGTH && Character.isLetter(upper.charAt(0));
            canonical.append(script ? upper.charAt(0) + upper.substring(1).toLowerCase(Locale.ROOT) : upper);
        }
        return parts[0].length() > MAX_LANGUAGE_LENGTH ? null : canonical.toString();
    }

    /** Whether there is data for a culture's language, and for its region if it names one. */
    public static boolean isKnown(String name) {
        String canonical = canonical(name);
        return canonical != null && (canonical.isEmpty() || Locales.isKnown(canonical));
    }

    static boolean hasLanguage(String culture, String language) {
        return culture.startsWith(language)
                && (culture.length() == language.length() || !Character.isLetter(culture.charAt(language.length())));
    }
}
