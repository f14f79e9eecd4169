package varsharp.library.culture;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import varsharp.library.time.DateSetting;
import varsharp.numbers.Settings;

/** How each culture writes dates and times, read from ICU's data as .NET reads it. */
public final class CultureDates {
    private static final Recent<String, Settings<DateSetting>> LOADED = new Recent<>(CultureDates::load);
    private static final int FIRST_FOUR_DAY_WEEK = 2;

    private CultureDates() {}

    public static Settings<DateSetting> of(String culture) {
        return culture.isEmpty() ? DateSetting.INVARIANT : LOADED.get(culture);
    }

    private static Settings<DateSetting> load(String culture) {
        ULocale locale = Locales.of(culture).equals(ULocale.ROOT) ? ULocale.ENGLISH : Locales.of(culture);
        Calendar calendar = Calendar.getInstance(locale);
        DateFormatSymbols names = new DateFormatSymbols(calendar, locale);
        DateTimePatternGenerator skeletons = DateTimePatternGenerator.getInstance(locale);
        String shortDate = date(pattern(DateFormat.getDateInstance(DateFormat.SHORT, locale)));
        String longTime = time(DateFormat.getTimeInstance(DateFormat.MEDIUM, locale));
        Settings<DateSetting> settings = new Settings<>(DateSetting.class);
        for (DateSetting setting : DateSetting.values()) {
            Object value = switch (setting) {
                case SHORT_DATE_PATTERN -> shortDate;
                case LONG_DATE_PATTERN -> date(pattern(DateFormat.getDateInstance(DateFormat.FULL, locale)));
                case MONTH_DAY_PATTERN -> date(skeletons.getBestPattern("MMMMd"));
                case YEAR_MONTH_PATTERN -> date(skeletons.getBestPattern("yMMMM"));
                case SHORT_TIME_PATTERN -> time(DateFormat.getTimeInstance(DateFormat.SHORT, locale));
                case LONG_TIME_PATTERN -> longTime;
                case FULL_DATE_TIME_PATTERN -> null;
                case DATE_SEPARATOR -> separator(shortDate, "dMy");
                case TIME_SEPARATOR -> culture.equals("fr-CA") ? ":" : separator(longTime, "Hhms");
                case AM_DESIGNATOR -> names.getAmPmStrings()[0];
                case PM_DESIGNATOR -> names.getAmPmStrings()[1];
                case DAY_NAMES -> days(names, DateFormatSymbols.WIDE);
                case ABBREVIATED_DAY_NAMES -> days(names, DateFormatSymbols.ABBREVIATED);
                case SHORTEST_DAY_NAMES -> days(names, DateFormatSymbols.SHORT);
                case MONTH_NAMES -> months(names, DateFormatSymbols.STANDALONE, DateFormatSymbols.WIDE);
                case ABBREVIATED_MONTH_NAMES ->
                    months(names, DateFormatSymbols.STANDALONE, DateFormatSymbols.ABBREVIATED);
                case MONTH_GENITIVE_NAMES -> months(names, DateFormatSymbols.FORMAT, DateFormatSymbols.WIDE);
                case ABBREVIATED_MONTH_GENITIVE_NAMES ->
                    months(names, DateFormatSymbols.FORMAT, DateFormatSymbols.ABBREVIATED);
                case FIRST_DAY_OF_WEEK -> calendar.getFirstDayOfWeek() - Calendar.SUNDAY;
                case CALENDAR_WEEK_RULE -> calendar.getMinimalDaysInFirstWeek() >= 4 ? FIRST_FOUR_DAY_WEEK : 0;
                case ERA_NAME -> names.getEras()[names.getEras().length - 1];
                case CALENDAR -> calendar.getType();
            };
            settings = settings.with(setting, value);
        }
        return settings;
    }

    private static List<String> days(DateFormatSymbols names, int width) {
        String[] fromOne = names.getWeekdays(DateFormatSymbols.STANDALONE, width);
        return List.of(Arrays.copyOfRange(fromOne, Calendar.SUNDAY, fromOne.length));
    }

    /** .NET keeps room for a thirteenth month. */
    private static List<String> months(DateFormatSymbols names, int context, int width) {
        List<String> months = new ArrayList<>(List.of(names.getMonths(context, width)));
        months.add("");
        return List.copyOf(months);
    }

    private static String pattern(DateFormat format) {
        return ((SimpleDateFormat) format).toPattern();
    }

    /** Translates the runs of letters in one of ICU's date patterns. */
    private static String date(String pattern) {
        return Pattern.compile("'[^']*'|([A-Za-z])\\1*").matcher(pattern).replaceAll(CultureDates::dateField);
    }

    private static String dateField(MatchResult run) {
        int count = run.group().length();
        return switch (run.group().charAt(0)) {
            case 'E', 'e', 'c' -> count == 4 ? "dddd" : "ddd";
            case 'L', 'M' -> "M".repeat(count > 4 ? 3 : count);
            case 'G' -> "g";
            case 'y' -> "yyyy";
            default -> Matcher.quoteReplacement(run.group());
        };
    }

    /** .NET keeps only the fields that it knows, quoted text, and spaces and separators. */
    private static String time(DateFormat format) {
        return Pattern.compile("'[^']*'|[aB]+|[^Hhms:. \u202f]")
                .matcher(pattern(format))
                .replaceAll(part -> switch (part.group().charAt(0)) {
                    case '\'' -> Matcher.quoteReplacement(part.group());
                    case 'a', 'B' -> "tt";
                    case '\u00a0' -> " ";
                    default -> "";
                });
    }

    /** What stands between the first two fields. */
    private static String separator(String pattern, String fields) {
        Matcher between = Pattern.compile("(?:'[^']*'|[^'F])*+([F])\\1*+((?:'[^']*'|[^'F])*+)[F]".replace("F", fields))
                .matcher(pattern);
        return between.lookingAt() ? between.group(2).replace("'", "") : "";
    }
}
