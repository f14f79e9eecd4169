package varsharp.library.time;

import static varsharp.library.time.DateSetting.FULL_DATE_TIME_PATTERN;
import static varsharp.library.time.DateSetting.LONG_DATE_PATTERN;
import static varsharp.library.time.DateSetting.LONG_TIME_PATTERN;
import static varsharp.library.time.DateSetting.MONTH_DAY_PATTERN;
import static varsharp.library.time.DateSetting.SHORT_DATE_PATTERN;
import static varsharp.library.time.DateSetting.SHORT_TIME_PATTERN;
import static varsharp.library.time.DateSetting.YEAR_MONTH_PATTERN;

import java.util.List;
import java.util.Objects;
import varsharp.numbers.Allowance;
import varsharp.numbers.Settings;

/**
 * What a format string stands for.
 *
 * @param culture the invariant one for the standard formats that are meant for machines
 * @param universal whether the text is in UTC without a field to say so
 */
record DateLayout(String pattern, Settings<DateSetting> culture, boolean universal) {
    private static final String LETTERS = "yMdhHmsfFtzg";

    static DateLayout of(String format, DateType type, Settings<DateSetting> culture) {
        if (format == null || format.isEmpty()) {
            return byDefault(type, culture);
        }
        if (format.length() > 1) {
            return new DateLayout(format, culture, false);
        }
        char letter = format.charAt(0);
        if (!type.hasStandardFormat(letter)) {
            throw BadTimeText.format();
        }
        boolean offset = type == DateType.DATE_TIME_OFFSET;
        return switch (letter) {
            case 'o', 'O' -> fixed(type, "yyyy-MM-dd", "T", "HH:mm:ss.fffffff", "K", false);
            case 'r', 'R' -> fixed(type, "ddd, dd MMM yyyy", " ", "HH:mm:ss", " 'GMT'", offset);
            case 's' -> fixed(type, "yyyy-MM-dd", "T", "HH:mm:ss", "", false);
            case 'u' -> fixed(type, "yyyy-MM-dd", " ", "HH:mm:ss", "'Z'", offset);
            case 'U' -> new DateLayout(ofCulture('F', culture), culture.with(DateSetting.CALENDAR, "gregorian"), true);
            default -> new DateLayout(ofCulture(letter, culture), culture, false);
        };
    }

    List<TimePattern.Piece> pieces(Allowance allowance) {
        return TimePattern.pieces(pattern, LETTERS, allowance);
    }

    private static DateLayout byDefault(DateType type, Settings<DateSetting> culture) {
        String pattern = switch (type) {
            case DATE_TIME -> ofCulture('G', culture);
            case DATE_TIME_OFFSET ->
                ofCulture('G', culture) + (ofCulture('T', culture).contains("z") ? "" : " zzz");
            case DATE_ONLY -> ofCulture('d', culture);
            case TIME_ONLY -> ofCulture('t', culture);
        };
        return new DateLayout(pattern, culture, false);
    }

    private static DateLayout fixed(
            DateType type, String date, String between, String time, String zone, boolean universal) {
        String pattern = switch (type) {
            case DATE_ONLY -> date;
            case TIME_ONLY -> time;
            case DATE_TIME, DATE_TIME_OFFSET -> date + between + time + zone;
        };
        return new DateLayout(pattern, DateSetting.INVARIANT, universal);
    }

    private static String ofCulture(char letter, Settings<DateSetting> culture) {
        return switch (letter) {
            case 'd' -> culture.text(SHORT_DATE_PATTERN);
            case 'D' -> culture.text(LONG_DATE_PATTERN);
            case 't' -> culture.text(SHORT_TIME_PATTERN);
            case 'T' -> culture.text(LONG_TIME_PATTERN);
            case 'm', 'M' -> culture.text(MONTH_DAY_PATTERN);
            case 'y', 'Y' -> culture.text(YEAR_MONTH_PATTERN);
            case 'f' -> ofCulture('D', culture) + " " + ofCulture('t', culture);
            case 'g' -> ofCulture('d', culture) + " " + ofCulture('t', culture);
            case 'G' -> ofCulture('d', culture) + " " + ofCulture('T', culture);
            default ->
                Objects.requireNonNullElse(
                        culture.text(FULL_DATE_TIME_PATTERN), ofCulture('D', culture) + " " + ofCulture('T', culture));
        };
    }
}
