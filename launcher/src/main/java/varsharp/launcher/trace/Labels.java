package varsharp.launcher.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.TerminalText;

/** Wording and layout that the renderers share. */
final class Labels {
    /** The columns that text for people fits in. */
    static final int WIDTH = 100;

    private static final ClassValue<List<String>> SPELLINGS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant ->
                            constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
        }
    };

    private Labels() {}

    /** A constant as the formats spell it, such as {@code loop-capture}. */
    static String of(Enum<?> constant) {
        return SPELLINGS.get(constant.getDeclaringClass()).get(constant.ordinal());
    }

    /** The constants that an option's words name. */
    static <E extends Enum<E>> Set<E> parse(String option, List<String> words, Class<E> type) {
        Set<E> chosen = EnumSet.noneOf(type);
        List<String> known = SPELLINGS.get(type);
        for (String word : words) {
            int found = known.indexOf(word.strip().toLowerCase(Locale.ROOT));
            if (found < 0) {
                throw CommandException.usage(option + " takes " + String.join(", ", known) + "; not '" + word + "'");
            }
            chosen.add(type.getEnumConstants()[found]);
        }
        return chosen;
    }

    static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int i = digits.length() - 3; i > 0; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** The program's text made safe for a terminal, and broken into lines, at spaces where it can be. */
    static List<String> wrap(String text, int columns) {
        String safe = safe(text);
        List<String> lines = new ArrayList<>(1);
        int start = 0;
        int used = 0;
        int space = -1;
        for (int i = 0; i < safe.length(); ) {
            int codePoint = safe.codePointAt(i);
            used += TerminalText.width(codePoint);
            space = codePoint == ' ' ? i : space;
            if (used > columns) {
                lines.add(safe.substring(start, space > start ? space : i));
                start = space > start ? space + 1 : i;
                i = start;
                used = 0;
            } else {
                i += Character.charCount(codePoint);
            }
        }
        lines.add(safe.substring(start));
        return lines;
    }

    /** The program's text made safe for a terminal, and cut to a number of columns. */
    static String fit(String text, int columns) {
        return TerminalText.fit(safe(text), columns);
    }

    private static String safe(String text) {
        return TerminalText.escape(text).replace('\t', ' ');
    }
}
