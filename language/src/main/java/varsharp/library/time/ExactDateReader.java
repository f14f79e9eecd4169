package varsharp.library.time;

import static varsharp.library.time.DateFields.ABSENT;

import java.util.List;
import java.util.stream.Stream;
import varsharp.library.time.TimePattern.Piece;
import varsharp.numbers.Settings;

/** Reads a date and time that follow a pattern exactly, as {@code ParseExact} does. */
final class ExactDateReader {
    private static final int LEADING_WHITE = 1;
    private static final int TRAILING_WHITE = 2;
    private static final int INNER_WHITE = 4;

    private final TextCursor text;
    private final Settings<DateSetting> culture;
    private final int styles;
    private final DateFields fields;
    private boolean twelveHour;
    private boolean shortYear;

    ExactDateReader(TextCursor text, Settings<DateSetting> culture, int styles, DateFields fields) {
        this.text = text;
        this.culture = culture;
        this.styles = styles;
        this.fields = fields;
    }

    void read(List<Piece> pieces) {
        int start = 0;
        int end = pieces.size();
        while (allows(TRAILING_WHITE) && end > 0 && pieces.get(end - 1).text().isBlank()) {
            end--;
        }
        while (allows(LEADING_WHITE) && start < end && pieces.get(start).text().isBlank()) {
            start++;
        }
        skipWhite(LEADING_WHITE);
        for (int i = start; i < end; i++) {
            skipWhite(INNER_WHITE);
            i += readAt(pieces, i);
        }
        skipWhite(TRAILING_WHITE);
        require(text.atEnd());
        if (shortYear) {
            require(fields.year < 100);
            fields.year = fields.calendar().fullYear(fields.year);
        }
        settleHour();
    }

    /** Returns how many of the following pieces it has dealt with too. */
    private int readAt(List<Piece> pieces, int index) {
        List<Piece> rest = pieces.subList(index, Math.min(index + 3, pieces.size()));
        if (rest.size() > 1 && rest.get(0).letter() == '.' && rest.get(1).letter() == 'F' && text.peek() != '.') {
            return 1;
        }
        if (rest.stream().map(Piece::letter).toList().equals(List.of('G', 'M', 'T'))
                && rest.get(1).count() == 1) {
            require(text.take("GMT"));
            fields.offset = 0;
            return 2;
        }
        read(rest.getFirst());
        return 0;
    }

    private void read(Piece piece) {
        int count = piece.count();
        switch (piece.letter()) {
            case 'y' -> {
                shortYear |= count <= 2;
                fields.year = once(fields.year, number(count), 'y');
            }
            case 'M' -> fields.month = once(fields.month, count <= 2 ? number(count) : month(count), 'M');
            case 'd' -> readDay(count);
            case 'h', 'H' -> {
                twelveHour |= piece.letter() == 'h';
                fields.hour = once(fields.hour, number(Math.min(count, 2)), piece.letter());
            }
            case 'm' -> fields.minute = once(fields.minute, number(Math.min(count, 2)), 'm');
            case 's' -> fields.second = once(fields.second, number(Math.min(count, 2)), 's');
            case 'f', 'F' -> {
                String digits = text.takeDigits(count);
                require(count <= Ticks.FRACTION_DIGITS && (piece.letter() == 'F' || digits.length() == count));
                fields.fraction = Ticks.ofFraction(digits);
            }
            case 't' -> readHalfOfDay(count);
            case 'g' -> require(text.takeWord(culture.text(DateSetting.ERA_NAME)) || text.takeWord("AD"));
            case 'z' -> setOffset(offset(count), 'z');
            case 'Z' -> {
                require(text.takeWord("Z") || text.takeWord("GMT"));
                setUtc('Z');
            }
            case 'K' -> {
                if (text.atSign()) {
                    setOffset(offset(3), 'K');
                } else if (text.take("Z")) {
                    setUtc('K');
                }
            }
            case ':' -> require(text.take(culture.text(DateSetting.TIME_SEPARATOR)) || text.take(":"));
            case '/' -> require(text.take(culture.text(DateSetting.DATE_SEPARATOR)) || text.take("/"));
            default -> piece.text().chars().forEach(c -> readLiteral((char) c));
        }
    }

    private void readLiteral(char c) {
        if (c == ' ' && allows(INNER_WHITE)) {
            text.skipWhite();
        } else if (c == ' ' || c == '\u00a0' || c == '\u202f') {
            require(text.take(" ") || text.take("\u00a0") || text.take("\u202f") || allows(INNER_WHITE));
        } else {
            require(text.take(String.valueOf(c)));
        }
    }

    private void readDay(int count) {
        if (count <= 2) {
            fields.day = once(fields.day, number(count), 'd');
            return;
        }
        int weekday = text.takeLongest(names(count == 3 ? DateSetting.ABBREVIATED_DAY_NAMES : DateSetting.DAY_NAMES));
        require(weekday >= 0);
        fields.weekday = once(fields.weekday, weekday, 'd');
    }

    private int month(int count) {
        List<String> plain = names(count == 3 ? DateSetting.ABBREVIATED_MONTH_NAMES : DateSetting.MONTH_NAMES);
        List<String> genitive =
                names(count == 3 ? DateSetting.ABBREVIATED_MONTH_GENITIVE_NAMES : DateSetting.MONTH_GENITIVE_NAMES);
        int index = text.takeLongest(
                Stream.concat(plain.stream(), genitive.stream()).toList());
        require(index >= 0);
        return index % plain.size() + 1;
    }

    private void readHalfOfDay(int count) {
        int half = text.takeLongest(Stream.of(DateSetting.AM_DESIGNATOR, DateSetting.PM_DESIGNATOR)
                .map(culture::text)
                .map(name -> count == 1 && !name.isEmpty() ? name.substring(0, 1) : name)
                .toList());
        require(half >= 0);
        fields.afternoon = once(fields.afternoon == null ? ABSENT : fields.afternoon ? 1 : 0, half, 't') == 1;
    }

    private int offset(int count) {
        boolean behind = text.take("-");
        require(behind || text.take("+"));
        int minutes = number(count == 2 ? 2 : 1) * 60;
        if (count > 2) {
            text.take(":");
            int part = number(2);
            require(part < 60);
            minutes += part;
        }
        return behind ? -minutes : minutes;
    }

    private void setOffset(int minutes, char letter) {
        if (fields.offset != null && fields.offset != minutes) {
            throw repeated(letter);
        }
        fields.offset = minutes;
    }

    private void setUtc(char letter) {
        setOffset(0, letter);
        fields.utc = true;
    }

    private void settleHour() {
        boolean afternoon = Boolean.TRUE.equals(fields.afternoon);
        if (twelveHour) {
            require(fields.hour <= 12);
            fields.hour = fields.hour % 12 + (afternoon ? 12 : 0);
        } else {
            require(fields.afternoon == null || afternoon == fields.hour >= 12);
        }
    }

    /** One letter stands for one or two digits, and more for just so many. */
    private int number(int count) {
        String digits = text.takeDigits(Math.max(count, 2));
        require(digits.length() >= count);
        return (int) Math.min(Double.parseDouble(digits), Integer.MAX_VALUE);
    }

    private static int once(int earlier, int value, char letter) {
        if (earlier != ABSENT && earlier != value) {
            throw repeated(letter);
        }
        return value;
    }

    private static BadTimeText repeated(char letter) {
        return new BadTimeText("DateTime pattern '" + letter + "' appears more than once with different values.");
    }

    private List<String> names(DateSetting setting) {
        return culture.list(setting, String.class);
    }

    private void skipWhite(int style) {
        if (allows(style)) {
            text.skipWhite();
        }
    }

    private boolean allows(int style) {
        return (styles & style) != 0;
    }

    private void require(boolean holds) {
        if (!holds) {
            throw BadTimeText.date(text.text());
        }
    }
}
