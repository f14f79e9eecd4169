package varsharp.library.time;

import java.util.ArrayList;
import java.util.List;
import varsharp.library.time.CalendarSystem.Day;
import varsharp.numbers.Allowance;
import varsharp.numbers.Settings;

/** The two or three parts of a date in a free layout. The culture's patterns say which number is which. */
final class DateParts {
    /** A year is a number of three digits or more. */
    enum Role {
        NUMBER,
        YEAR,
        MONTH,
        DAY
    }

    private final Settings<DateSetting> culture;
    private final DateFields fields;
    private final List<Role> roles = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();
    private int year;
    private int month;
    private int day;

    DateParts(Settings<DateSetting> culture, DateFields fields) {
        this.culture = culture;
        this.fields = fields;
    }

    int size() {
        return roles.size();
    }

    List<Integer> numbers() {
        return numbers;
    }

    boolean has(Role role) {
        return roles.contains(role);
    }

    /** False if the date already has such a part. */
    boolean add(Role role, int value) {
        boolean fresh = role == Role.NUMBER || !has(role);
        roles.add(role);
        switch (role) {
            case NUMBER -> numbers.add(value);
            case YEAR -> year = value;
            case MONTH -> month = value;
            case DAY -> day = value;
        }
        return fresh;
    }

    /** Puts the date into the fields; false if no reading of the parts is a real day. */
    boolean settle() {
        for (Day reading : readings()) {
            if (fields.calendar().number(reading) >= 0) {
                fields.year = reading.year();
                fields.month = reading.month();
                fields.day = reading.day();
                return true;
            }
        }
        return false;
    }

    private List<Day> readings() {
        if (numbers.isEmpty()) {
            return List.of(new Day(
                    has(Role.YEAR) ? year : fields.assumeThisYear(),
                    has(Role.MONTH) ? month : 1,
                    has(Role.DAY) ? day : 1));
        }
        int first = numbers.getFirst();
        int last = numbers.getLast();
        String order = order(DateSetting.SHORT_DATE_PATTERN);
        if (has(Role.DAY)) {
            return List.of();
        }
        if (has(Role.YEAR) && has(Role.MONTH)) {
            return List.of(new Day(year, month, first));
        }
        if (has(Role.YEAR) && numbers.size() == 1) {
            return List.of(new Day(year, first, 1));
        }
        if (has(Role.YEAR)) {
            boolean dayFirst =
                    roles.getLast() == Role.YEAR ? order.indexOf('d') < order.indexOf('M') : order.equals("ydM");
            return List.of(dayFirst ? new Day(year, last, first) : new Day(year, first, last));
        }
        if (has(Role.MONTH) && numbers.size() == 1) {
            return List.of(
                    numberBesideMonthIsYear()
                            ? new Day(full(first), month, 1)
                            : new Day(fields.assumeThisYear(), month, first));
        }
        if (has(Role.MONTH)) {
            List<Day> dayFirst = List.of(new Day(full(last), month, first), new Day(full(first), month, last));
            return order.startsWith("y") ? dayFirst.reversed() : dayFirst;
        }
        if (numbers.size() == 2) {
            boolean dayFirst = order(DateSetting.MONTH_DAY_PATTERN).startsWith("d");
            return List.of(new Day(fields.assumeThisYear(), dayFirst ? last : first, dayFirst ? first : last));
        }
        return order.length() < 3
                ? List.of()
                : List.of(new Day(
                        full(numbers.get(order.indexOf('y'))),
                        numbers.get(order.indexOf('M')),
                        numbers.get(order.indexOf('d'))));
    }

    /** It is a year if the culture would put a year on that side of the month, and a day on the other. */
    private boolean numberBesideMonthIsYear() {
        boolean monthFirst = roles.getFirst() == Role.MONTH;
        return order(DateSetting.MONTH_DAY_PATTERN).startsWith("M") != monthFirst
                && order(DateSetting.YEAR_MONTH_PATTERN).startsWith("M") == monthFirst;
    }

    private int full(int shortYear) {
        return fields.calendar().fullYear(shortYear);
    }

    /** Such as "dMy". */
    private String order(DateSetting pattern) {
        StringBuilder order = new StringBuilder();
        for (TimePattern.Piece piece : TimePattern.pieces(culture.text(pattern), "yMd", Allowance.UNLIMITED)) {
            char letter = piece.letter();
            if ((letter == 'y' || letter == 'M' || (letter == 'd' && piece.count() <= 2))
                    && order.indexOf(String.valueOf(letter)) < 0) {
                order.append(letter);
            }
        }
        return order.toString();
    }
}
