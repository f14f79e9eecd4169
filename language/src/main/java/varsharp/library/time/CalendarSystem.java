package varsharp.library.time;

import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.LocalDate;
import java.time.YearMonth;
import varsharp.numbers.Settings;

/** The calendars in which cultures write their dates. A day's number counts from 1 January of the year 1. */
enum CalendarSystem {
    GREGORIAN("GregorianCalendar", 2049),
    BUDDHIST("ThaiBuddhistCalendar", 2572),
    PERSIAN("PersianCalendar", 1410),
    UM_AL_QURA("UmAlQuraCalendar", 1451);

    private static final int UNIX_EPOCH_DAY = 719_162;
    private static final int JULIAN_DAY_OF_DAY_ZERO = 1_721_426;
    private static final int BUDDHIST_YEARS = 543;

    private final String typeName;
    private final int twoDigitYearMax;

    record Day(int year, int month, int day) {}

    CalendarSystem(String typeName, int twoDigitYearMax) {
        this.typeName = typeName;
        this.twoDigitYearMax = twoDigitYearMax;
    }

    static CalendarSystem of(Settings<DateSetting> culture) {
        return switch (culture.text(DateSetting.CALENDAR)) {
            case "buddhist" -> BUDDHIST;
            case "persian" -> PERSIAN;
            case "islamic-umalqura" -> UM_AL_QURA;
            default -> GREGORIAN;
        };
    }

    String typeName() {
        return "System.Globalization." + typeName;
    }

    int fullYear(int year) {
        return year >= 100 ? year : twoDigitYearMax - Math.floorMod(twoDigitYearMax - year, 100);
    }

    Day day(int number) {
        if (this == PERSIAN || this == UM_AL_QURA) {
            return Icu.day(this, number);
        }
        LocalDate date = LocalDate.ofEpochDay((long) number - UNIX_EPOCH_DAY);
        return new Day(date.getYear() + yearsAhead(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** -1 if there is no such day. */
    int number(Day day) {
        int year = day.year - yearsAhead();
        if (year < 1 || year > 9999 || day.month < 1 || day.month > 12) {
            return -1;
        }
        if (this == PERSIAN || this == UM_AL_QURA) {
            int number = Icu.number(this, day);
            return number >= 0
                            && number <= Ticks.LAST / Ticks.DAY
                            && day(number).equals(day)
                    ? number
                    : -1;
        }
        YearMonth month = YearMonth.of(year, day.month);
        return month.isValidDay(day.day) ? (int) month.atDay(day.day).toEpochDay() + UNIX_EPOCH_DAY : -1;
    }

    private int yearsAhead() {
        return this == BUDDHIST ? BUDDHIST_YEARS : 0;
    }

    /** Apart, so that the usual calendars do not load ICU. */
    private static final class Icu {
        static Day day(CalendarSystem system, int number) {
            Calendar calendar = calendar(system);
            calendar.set(Calendar.JULIAN_DAY, number + JULIAN_DAY_OF_DAY_ZERO);
            return new Day(calendar.get(Calendar.YEAR), calendar.get(Calendar.MONTH) + 1, calendar.get(Calendar.DATE));
        }

        static int number(CalendarSystem system, Day day) {
            Calendar calendar = calendar(system);
            calendar.set(day.year, day.month - 1, day.day);
            return calendar.get(Calendar.JULIAN_DAY) - JULIAN_DAY_OF_DAY_ZERO;
        }

        private static Calendar calendar(CalendarSystem system) {
            ULocale locale = new ULocale(system == PERSIAN ? "@calendar=persian" : "@calendar=islamic-umalqura");
            Calendar calendar = Calendar.getInstance(TimeZone.GMT_ZONE, locale);
            calendar.clear();
            return calendar;
        }
    }
}
