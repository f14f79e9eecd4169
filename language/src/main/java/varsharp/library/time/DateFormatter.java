package varsharp.library.time;

import java.util.List;
import varsharp.library.time.TimePattern.Piece;
import varsharp.numbers.Allowance;
import varsharp.numbers.Settings;

/** Writes a date or a time in a standard or custom format. The local time zone is UTC. */
public final class DateFormatter {
    private final DateType type;
    private final Moment moment;
    private final Settings<DateSetting> culture;
    private final List<Piece> pieces;
    private final CalendarSystem.Day day;

    private DateFormatter(DateType type, Moment moment, Settings<DateSetting> culture, List<Piece> pieces) {
        this.type = type;
        this.moment = moment;
        this.culture = culture;
        this.pieces = pieces;
        day = CalendarSystem.of(culture).day((int) (moment.ticks() / Ticks.DAY));
    }

    public static String format(
            DateType type, Moment moment, String format, Settings<DateSetting> culture, Allowance allowance) {
        DateLayout layout = DateLayout.of(format, type, culture);
        List<Piece> pieces = layout.pieces(allowance);
        if (format != null
                && format.length() > 1
                && !pieces.stream().allMatch(piece -> type.hasLetter(piece.letter()))) {
            throw BadTimeText.format();
        }
        boolean moved = layout.universal() && type == DateType.DATE_TIME_OFFSET;
        Moment shown = moved ? new Moment(moment.ticks() - moment.zone() * Ticks.MINUTE, 0) : moment;
        return new DateFormatter(type, shown, layout.culture(), pieces).write(allowance);
    }

    private String write(Allowance allowance) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            String part = field(i);
            if (pieces.get(i).letter() == 'F' && part.isEmpty() && text.lastIndexOf(".") == text.length() - 1) {
                text.setLength(Math.max(text.length() - 1, 0));
            }
            text.append(part);
            allowance.poll();
        }
        return text.toString();
    }

    private String field(int index) {
        Piece piece = pieces.get(index);
        int count = piece.count();
        long ticks = moment.ticks();
        long hour = ticks / Ticks.HOUR % 24;
        return switch (piece.letter()) {
            case 'y' -> Ticks.padded(count <= 2 ? day.year() % 100 : day.year(), count);
            case 'M' -> count <= 2 ? number(day.month(), count) : name(monthNames(index), day.month() - 1);
            case 'd' ->
                count <= 2
                        ? number(day.day(), count)
                        : name(count == 3 ? DateSetting.ABBREVIATED_DAY_NAMES : DateSetting.DAY_NAMES, (int)
                                ((ticks / Ticks.DAY + 1) % 7));
            case 'h' -> number((hour + 11) % 12 + 1, count);
            case 'H' -> number(hour, count);
            case 'm' -> number(ticks / Ticks.MINUTE % 60, count);
            case 's' -> number(ticks / Ticks.SECOND % 60, count);
            case 'f', 'F' -> fraction(piece);
            case 't' -> halfOfDay(hour, count);
            case 'g' -> culture.text(DateSetting.ERA_NAME);
            case 'z' -> offset(count);
            case 'K' ->
                type == DateType.DATE_TIME_OFFSET || moment.zone() == Moment.LOCAL
                        ? offset(3)
                        : moment.zone() == Moment.UTC ? "Z" : "";
            case ':' -> culture.text(DateSetting.TIME_SEPARATOR);
            case '/' -> culture.text(DateSetting.DATE_SEPARATOR);
            default -> piece.text();
        };
    }

    /** Many languages inflect the name of a month that has the number of a day beside it. */
    private DateSetting monthNames(int index) {
        boolean genitive = nearestDayIsNumber(index, -1) || nearestDayIsNumber(index, 1);
        if (pieces.get(index).count() == 3) {
            return genitive ? DateSetting.ABBREVIATED_MONTH_GENITIVE_NAMES : DateSetting.ABBREVIATED_MONTH_NAMES;
        }
        return genitive ? DateSetting.MONTH_GENITIVE_NAMES : DateSetting.MONTH_NAMES;
    }

    /** .NET looks for the letter without regard to quotes. */
    private boolean nearestDayIsNumber(int index, int step) {
        for (int i = index; i >= 0 && i < pieces.size(); i += step) {
            if (pieces.get(i).text().contains("d")) {
                return !pieces.get(i).text().contains("ddd");
            }
        }
        return false;
    }

    private String name(DateSetting names, int index) {
        return culture.list(names, String.class).get(index);
    }

    private String fraction(Piece piece) {
        if (piece.count() > Ticks.FRACTION_DIGITS) {
            throw BadTimeText.format();
        }
        return Ticks.fraction(moment.ticks(), piece.count(), piece.letter() == 'F');
    }

    private String halfOfDay(long hour, int count) {
        String name = culture.text(hour < 12 ? DateSetting.AM_DESIGNATOR : DateSetting.PM_DESIGNATOR);
        return count == 1 && !name.isEmpty() ? name.substring(0, 1) : name;
    }

    private String offset(int count) {
        int minutes = type == DateType.DATE_TIME_OFFSET ? moment.zone() : 0;
        String hours = (minutes < 0 ? "-" : "+") + number(Math.abs(minutes) / 60, count);
        return count > 2 ? hours + ":" + number(Math.abs(minutes) % 60, 2) : hours;
    }

    private static String number(long value, int count) {
        return Ticks.padded(value, Math.min(count, 2));
    }
}
