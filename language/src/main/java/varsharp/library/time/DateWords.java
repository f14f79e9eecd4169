package varsharp.library.time;

import java.util.ArrayList;
import java.util.List;
import varsharp.library.time.TimePattern.Piece;
import varsharp.numbers.Allowance;
import varsharp.numbers.Settings;

/** The words that a date in a free layout may hold: those of its culture, and the English ones. */
final class DateWords {
    enum Kind {
        MONTH,
        WEEKDAY,
        HALF_OF_DAY,
        UTC,
        /** Says nothing, like the "de" of a Spanish date or the name of the era. */
        FILLER
    }

    record Word(String text, Kind kind, int value) {}

    private final List<Word> words = new ArrayList<>();

    DateWords(Settings<DateSetting> culture) {
        addNames(culture);
        if (culture != DateSetting.INVARIANT) {
            addNames(DateSetting.INVARIANT);
        }
        add("GMT", Kind.UTC, 0);
        add("Z", Kind.UTC, 0);
        add("AD", Kind.FILLER, 0);
        for (DateSetting pattern : List.of(
                DateSetting.LONG_DATE_PATTERN,
                DateSetting.SHORT_DATE_PATTERN,
                DateSetting.YEAR_MONTH_PATTERN,
                DateSetting.LONG_TIME_PATTERN)) {
            for (Piece piece : TimePattern.pieces(culture.text(pattern), "", Allowance.UNLIMITED)) {
                for (String word :
                        piece.letter() == TimePattern.LITERAL ? piece.text().split("[\\s\\h.,]+", -1) : new String[0]) {
                    add(word, Kind.FILLER, 0);
                }
            }
        }
    }

    /** The longest word that comes next and is not the start of a longer one, or null. */
    Word take(TextCursor text) {
        Word best = null;
        for (Word word : words) {
            int end = text.position() + word.text.length();
            if ((best == null || word.text.length() > best.text.length())
                    && text.sees(word.text)
                    && (end == text.text().length()
                            || !isAlphabetic(text.text().charAt(end))
                            || !isAlphabetic(text.peek()))) {
                best = word;
            }
        }
        text.moveTo(text.position() + (best == null ? 0 : best.text.length()));
        return best;
    }

    /** Of the scripts that put spaces between words. */
    private static boolean isAlphabetic(char c) {
        return Character.isLetter(c) && c < '\u0e00';
    }

    private void addNames(Settings<DateSetting> culture) {
        addAll(culture, Kind.MONTH, DateSetting.MONTH_NAMES, DateSetting.ABBREVIATED_MONTH_NAMES);
        addAll(culture, Kind.MONTH, DateSetting.MONTH_GENITIVE_NAMES, DateSetting.ABBREVIATED_MONTH_GENITIVE_NAMES);
        addAll(culture, Kind.WEEKDAY, DateSetting.DAY_NAMES, DateSetting.ABBREVIATED_DAY_NAMES);
        add(culture.text(DateSetting.AM_DESIGNATOR), Kind.HALF_OF_DAY, 0);
        add(culture.text(DateSetting.PM_DESIGNATOR), Kind.HALF_OF_DAY, 1);
        add(culture.text(DateSetting.ERA_NAME), Kind.FILLER, 0);
    }

    private void addAll(Settings<DateSetting> culture, Kind kind, DateSetting... lists) {
        for (DateSetting list : lists) {
            List<String> names = culture.list(list, String.class);
            for (int i = 0; i < names.size(); i++) {
                add(names.get(i), kind, i);
            }
        }
    }

    private void add(String text, Kind kind, int value) {
        words.add(new Word(text, kind, value));
    }
}
