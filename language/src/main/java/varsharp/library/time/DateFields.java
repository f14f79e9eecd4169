package varsharp.library.time;

import varsharp.library.time.CalendarSystem.Day;

/** What a text has said of a date and time, and the value that this makes under a set of {@code DateTimeStyles}. */
final class DateFields {
    static final int ABSENT = -1;

    private static final int NO_CURRENT_DATE = 8;
    private static final int ADJUST_TO_UNIVERSAL = 16;
    private static final int ASSUME_LOCAL = 32;
    private static final int ASSUME_UNIVERSAL = 64;
    private static final int ROUNDTRIP_KIND = 128;
    private static final int MAX_OFFSET = 14 * 60;

    int year = ABSENT;
    int month = ABSENT;
    int day = ABSENT;
    int weekday = ABSENT;
    int hour = ABSENT;
    int minute = ABSENT;
    int second = ABSENT;
    long fraction;

    /** Null unless the text has AM or PM. */
    Boolean afternoon;

    /** In minutes; null unless the text has a zone. */
    Integer offset;

    boolean utc;
    boolean iso;
    boolean yearAssumed;

    private final String text;
    private CalendarSystem calendar;
    private final Day today;

    DateFields(String text, CalendarSystem calendar, long now) {
        this.text = text;
        this.calendar = calendar;
        today = calendar.day((int) (now / Ticks.DAY));
    }

    CalendarSystem calendar() {
        return calendar;
    }

    /** The text is in the layout of ISO 8601, whose calendar is the same in any culture. */
    void followIso() {
        iso = true;
        calendar = CalendarSystem.GREGORIAN;
    }

    int assumeThisYear() {
        yearAssumed = true;
        return today.year();
    }

    boolean hasDate() {
        return year != ABSENT || month != ABSENT || day != ABSENT;
    }

    boolean hasTime() {
        return hour != ABSENT || minute != ABSENT || second != ABSENT;
    }

    Moment toMoment(DateType type, int styles) {
        if (type == DateType.DATE_TIME_OFFSET && hasDate() && (year == ABSENT || yearAssumed) && offset != null) {
            throw new BadTimeText(
                    "There must be at least a partial date with a year present in the input string '" + text + "'.");
        }
        long ticks = dayNumber(styles) * Ticks.DAY + timeOfDay();
        if (weekday != ABSENT && weekday != (ticks / Ticks.DAY + 1) % 7) {
            throw new BadTimeText("String '" + text
                    + "' was not recognized as a valid DateTime because the day of week was incorrect.");
        }
        if (ticks > Ticks.LAST) {
            throw BadTimeText.date(text);
        }
        if (offset != null && type != DateType.DATE_TIME_OFFSET) {
            checkOffset();
        }
        return switch (type) {
            case DATE_TIME -> toDateTime(ticks, styles);
            case DATE_TIME_OFFSET -> toOffset(ticks, styles);
            case DATE_ONLY -> new Moment(ticks - ticks % Ticks.DAY, Moment.UNSPECIFIED);
            case TIME_ONLY -> new Moment(ticks % Ticks.DAY, Moment.UNSPECIFIED);
        };
    }

    private int dayNumber(int styles) {
        if (!hasDate()) {
            return (styles & NO_CURRENT_DATE) != 0 ? 0 : calendar.number(today);
        }
        int number = calendar.number(
                new Day(year == ABSENT ? today.year() : year, month == ABSENT ? 1 : month, day == ABSENT ? 1 : day));
        if (number < 0) {
            throw outsideCalendar();
        }
        return number;
    }

    private long timeOfDay() {
        if (hour > 23 || minute > 59 || second > 59) {
            throw outsideCalendar();
        }
        return Math.max(hour, 0) * Ticks.HOUR
                + Math.max(minute, 0) * Ticks.MINUTE
                + Math.max(second, 0) * Ticks.SECOND
                + fraction;
    }

    private Moment toDateTime(long ticks, int styles) {
        int kind = (styles & ADJUST_TO_UNIVERSAL) != 0 || (utc && (styles & ROUNDTRIP_KIND) != 0)
                ? Moment.UTC
                : Moment.LOCAL;
        if (offset == null) {
            return new Moment(ticks, (styles & (ASSUME_LOCAL | ASSUME_UNIVERSAL)) == 0 ? Moment.UNSPECIFIED : kind);
        }
        long universal = ticks - offset * Ticks.MINUTE;
        if (universal > Ticks.LAST) {
            throw new BadTimeText("The DateTime represented by the string '" + text + "' is out of range.");
        }
        // On the first day of all, only the time of day is meant.
        return new Moment(universal < 0 ? universal + Ticks.DAY : universal, kind);
    }

    private Moment toOffset(long ticks, int styles) {
        if (offset == null) {
            return new Moment(ticks, 0);
        }
        long universal = ticks - offset * Ticks.MINUTE;
        if (universal < 0 || universal > Ticks.LAST) {
            throw new BadTimeText(
                    "The UTC representation of the date '" + text + "' falls outside the year range 1-9999.");
        }
        checkOffset();
        return (styles & ADJUST_TO_UNIVERSAL) != 0 ? new Moment(universal, 0) : new Moment(ticks, offset);
    }

    private void checkOffset() {
        if (Math.abs(offset) > MAX_OFFSET) {
            throw new BadTimeText(
                    "The time zone offset of string '" + text + "' must be within plus or minus 14 hours.");
        }
    }

    private BadTimeText outsideCalendar() {
        return new BadTimeText("The DateTime represented by the string '" + text + "' is not supported in calendar '"
                + calendar.typeName() + "'.");
    }
}
