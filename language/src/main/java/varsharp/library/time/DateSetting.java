package varsharp.library.time;

import java.util.List;
import varsharp.numbers.Settings;

/** The properties of {@code DateTimeFormatInfo}. */
public enum DateSetting {
    SHORT_DATE_PATTERN,
    LONG_DATE_PATTERN,
    MONTH_DAY_PATTERN,
    YEAR_MONTH_PATTERN,
    SHORT_TIME_PATTERN,
    LONG_TIME_PATTERN,
    /** Null until a program sets it: it follows the long date and the long time. */
    FULL_DATE_TIME_PATTERN,
    DATE_SEPARATOR,
    TIME_SEPARATOR,
    AM_DESIGNATOR,
    PM_DESIGNATOR,
    DAY_NAMES,
    ABBREVIATED_DAY_NAMES,
    SHORTEST_DAY_NAMES,
    MONTH_NAMES,
    ABBREVIATED_MONTH_NAMES,
    MONTH_GENITIVE_NAMES,
    ABBREVIATED_MONTH_GENITIVE_NAMES,
    FIRST_DAY_OF_WEEK,
    CALENDAR_WEEK_RULE,
    ERA_NAME,
    /** ICU's name for it. */
    CALENDAR;

    public static final Settings<DateSetting> INVARIANT = invariant();

    private static Settings<DateSetting> invariant() {
        Settings<DateSetting> settings = new Settings<>(DateSetting.class);
        for (DateSetting setting : values()) {
            settings = settings.with(setting, setting.invariantValue());
        }
        return settings;
    }

    private Object invariantValue() {
        return switch (this) {
            case SHORT_DATE_PATTERN -> "MM/dd/yyyy";
            case LONG_DATE_PATTERN -> "dddd, dd MMMM yyyy";
            case MONTH_DAY_PATTERN -> "MMMM dd";
            case YEAR_MONTH_PATTERN -> "yyyy MMMM";
            case SHORT_TIME_PATTERN -> "HH:mm";
            case LONG_TIME_PATTERN -> "HH:mm:ss";
            case FULL_DATE_TIME_PATTERN -> null;
            case DATE_SEPARATOR -> "/";
            case TIME_SEPARATOR -> ":";
            case AM_DESIGNATOR -> "AM";
            case PM_DESIGNATOR -> "PM";
            case DAY_NAMES -> names("Sunday,Monday,Tuesday,Wednesday,Thursday,Friday,Saturday");
            case ABBREVIATED_DAY_NAMES -> names("Sun,Mon,Tue,Wed,Thu,Fri,Sat");
            case SHORTEST_DAY_NAMES -> names("Su,Mo,Tu,We,Th,Fr,Sa");
            case MONTH_NAMES, MONTH_GENITIVE_NAMES ->
                names("January,February,March,April,May,June,July,August,September,October,November,December,");
            case ABBREVIATED_MONTH_NAMES, ABBREVIATED_MONTH_GENITIVE_NAMES ->
                names("Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,");
            case FIRST_DAY_OF_WEEK, CALENDAR_WEEK_RULE -> 0;
            case ERA_NAME -> "A.D.";
            case CALENDAR -> "gregorian";
        };
    }

    private static List<String> names(String joined) {
        return List.of(joined.split(",", -1));
    }
}
