package varsharp.library.time;

import java.util.ArrayList;
import java.util.List;
import varsharp.library.time.DateParts.Role;
import varsharp.library.time.DateWords.Word;
import varsharp.numbers.Settings;

/**
 * Reads a date and time in whatever layout, as {@code DateTime.Parse} does: at most one date and one time, in either
 * order, with a weekday, AM or PM, a zone, commas and full stops around them.
 */
final class FreeDateReader {
    private static final int MAX_DIGITS = 8;

    /** The Chinese, Japanese and Korean characters that follow a year, a month and a day, and the parts of a time. */
    private static final String DATE_UNITS = "年月日년월일";

    private static final String TIME_UNITS = "時分秒시분초时";
    private static final List<Role> UNIT_ROLES = List.of(Role.YEAR, Role.MONTH, Role.DAY);

    private final TextCursor text;
    private final Settings<DateSetting> culture;
    private final DateFields fields;
    private final DateWords words;
    private DateParts date;

    /** Whether the last part of the date was followed by a separator, and so promises another. */
    private boolean continues;

    FreeDateReader(TextCursor text, Settings<DateSetting> culture, DateFields fields) {
        this.text = text;
        this.culture = culture;
        this.fields = fields;
        words = new DateWords(culture);
        date = new DateParts(culture, fields);
    }

    void read() {
        for (text.skipWhite(); !text.atEnd(); text.skipWhite()) {
            if (text.atDigit()) {
                number();
            } else {
                wordOrMark();
            }
        }
        if (date.size() > 0) {
            require(date.size() == 2 && (!continues || text.text().strip().endsWith(".")));
            endDate();
        }
        require(fields.hasDate() || fields.hasTime());
        if (fields.afternoon != null && fields.hasTime()) {
            require(fields.hour <= (fields.afternoon ? 23 : 12));
            fields.hour = fields.hour % 12 + (fields.afternoon ? 12 : 0);
        }
    }

    private void number() {
        String digits = text.takeDigits(Integer.MAX_VALUE);
        require(digits.length() <= MAX_DIGITS);
        int value = Integer.parseInt(digits);
        text.skipWhite();
        int unit = DATE_UNITS.indexOf(text.peek());
        if (unit >= 0) {
            text.moveTo(text.position() + 1);
            Role role = UNIT_ROLES.get(unit % UNIT_ROLES.size());
            datePart(role, role == Role.YEAR ? fields.calendar().fullYear(value) : value);
        } else if (digits.length() > 2) {
            require(!seesTimeSeparator() || separatorsAreAlike());
            datePart(Role.YEAR, value);
        } else if (startsTime()) {
            time(value);
        } else {
            datePart(Role.NUMBER, value);
        }
    }

    private boolean startsTime() {
        if (seesTimeSeparator()) {
            return !separatorsAreAlike() || fields.hasDate();
        }
        int start = text.position();
        Word word = words.take(text);
        text.moveTo(start);
        boolean endsDate = date.size() == 2 && (continues || date.has(Role.YEAR) || date.has(Role.MONTH));
        return TIME_UNITS.indexOf(text.peek()) >= 0
                || (word != null && word.kind() == DateWords.Kind.HALF_OF_DAY && !endsDate);
    }

    private void datePart(Role role, int value) {
        require(!fields.hasDate() && date.add(role, value));
        text.skipWhite();
        while (takeDirectionMark()) {
            text.skipWhite();
        }
        if (date.size() < 3) {
            continues = takeDateSeparator();
            return;
        }
        if (role == Role.NUMBER && text.peek() == 'T' && isDigitAfterMark()) {
            require(date.has(Role.YEAR) && !date.has(Role.MONTH) && text.take("T"));
            fields.followIso();
            endDate();
            isoTime();
            return;
        }
        endDate();
        if (text.peek() != '-' && takeDateSeparator()) {
            require(text.text().charAt(text.position() - 1) == '.');
        }
    }

    private boolean isDigitAfterMark() {
        int start = text.position();
        text.moveTo(start + 1);
        text.skipWhite();
        boolean found = !Character.isLetter(text.peek());
        text.moveTo(start);
        return found;
    }

    private void endDate() {
        require(date.settle());
        date = new DateParts(culture, fields);
        continues = false;
    }

    private void time(int hour) {
        require(!fields.hasTime() && !continues && date.size() != 1 && !date.has(Role.YEAR));
        List<Integer> parts = new ArrayList<>(List.of(hour));
        while (parts.size() < 3 && takeTimeSeparator()) {
            parts.add(timePart());
        }
        while (takeUnit(parts.size() - 1) && text.atDigit()) {
            parts.add(timePart());
        }
        int count = parts.size();
        if (date.has(Role.DAY) || (count == 1 && date.size() == 2)) {
            endDate();
        }
        // .NET mistakes the number of a date without a year for the hour: "5 March 14:30" is 05:14 today.
        parts.addAll(0, date.numbers());
        require(parts.size() <= 3);
        date = new DateParts(culture, fields);
        fields.hour = parts.get(0);
        fields.minute = count > 1 ? parts.get(1) : DateFields.ABSENT;
        fields.second = count > 2 ? parts.get(2) : DateFields.ABSENT;
        boolean adjoins = !TextCursor.isWhite(text.text().charAt(text.position() - 1));
        if (count > 2 && adjoins && (text.take(".") || text.take(","))) {
            fields.fraction = Ticks.ofFraction(text.takeDigits(Integer.MAX_VALUE));
        }
        require(!seesTimeSeparator() && text.peek() != '/');
    }

    private int timePart() {
        text.skipWhite();
        String digits = text.takeDigits(3);
        require(!digits.isEmpty() && digits.length() <= 2);
        text.skipWhite();
        return Integer.parseInt(digits);
    }

    /** After the T of ISO 8601, nothing but a time and a zone may follow. */
    private void isoTime() {
        require(!fields.hasTime());
        text.skipWhite();
        String hour = text.takeDigits(2);
        text.skipWhite();
        require(!hour.isEmpty() && text.take(":"));
        fields.hour = Integer.parseInt(hour);
        fields.minute = isoPart();
        if (text.take(":")) {
            fields.second = isoPart();
            if (text.take(".") || text.take(",")) {
                require(text.atDigit());
                fields.fraction = Ticks.ofFraction(text.takeDigits(Integer.MAX_VALUE));
            }
        }
        text.skipWhite();
        if (text.atSign()) {
            offset();
        } else if (text.takeWord("Z")) {
            utc();
        }
        text.skipWhite();
        require(text.atEnd());
    }

    private int isoPart() {
        text.skipWhite();
        String digits = text.takeDigits(2);
        require(digits.length() == 2);
        text.skipWhite();
        return Integer.parseInt(digits);
    }

    private void wordOrMark() {
        Word word = words.take(text);
        if (word != null) {
            word(word);
        } else if (text.atSign() && fields.offset == null) {
            offset();
        } else if (Character.isLetter(text.peek()) && !text.sees("T ") && !isLoneT()) {
            throw new BadTimeText(
                    "The string '" + text.text() + "' was not recognized as a valid DateTime. There is an "
                            + "unknown word starting at index '" + text.position() + "'.");
        } else {
            require(text.take(",") || text.take(".") || text.take("\0") || takeDirectionMark() || takeHash());
        }
    }

    private boolean takeDirectionMark() {
        return text.take("\u200e") || text.take("\u200f");
    }

    private boolean isLoneT() {
        return text.sees("T") && isDigitAfterMark();
    }

    /** Visual Basic writes a date between two of these. */
    private boolean takeHash() {
        String whole = text.text().strip();
        return whole.indexOf('#') == 0 && whole.indexOf('#', 1) == whole.length() - 1 && text.take("#");
    }

    private void word(Word word) {
        switch (word.kind()) {
            case MONTH -> datePart(Role.MONTH, word.value() + 1);
            case WEEKDAY -> {
                require(fields.weekday == DateFields.ABSENT);
                fields.weekday = word.value();
            }
            case HALF_OF_DAY -> {
                require(fields.afternoon == null);
                fields.afternoon = word.value() == 1;
            }
            case UTC -> {
                require(fields.offset == null && !date.has(Role.YEAR) && !date.has(Role.MONTH));
                utc();
            }
            case FILLER -> {}
        }
    }

    private void utc() {
        fields.offset = 0;
        fields.utc = true;
    }

    /** A sign and then h, hh, h:mm, hh:mm, hmm or hhmm. */
    private void offset() {
        boolean behind = text.take("-") || !text.take("+");
        String digits = text.takeDigits(5);
        require(!digits.isEmpty() && digits.length() <= 4);
        int hours = Integer.parseInt(digits) / (digits.length() > 2 ? 100 : 1);
        int minutes = digits.length() > 2 ? Integer.parseInt(digits) % 100 : text.take(":") ? timePart() : 0;
        require(minutes < 60);
        fields.offset = (behind ? -1 : 1) * (hours * 60 + minutes);
    }

    private boolean takeUnit(int place) {
        int unit = TIME_UNITS.indexOf(text.peek());
        if (unit < 0 || unit % 3 != place) {
            return false;
        }
        text.moveTo(text.position() + 1);
        text.skipWhite();
        return true;
    }

    private boolean takeDateSeparator() {
        return text.take("/")
                || text.take("-")
                || text.takeWord(culture.text(DateSetting.DATE_SEPARATOR).strip());
    }

    private boolean takeTimeSeparator() {
        return text.take(":")
                || text.takeWord(culture.text(DateSetting.TIME_SEPARATOR).strip());
    }

    private boolean seesTimeSeparator() {
        return text.sees(":")
                || text.sees(culture.text(DateSetting.TIME_SEPARATOR).strip());
    }

    /** As in Finnish, where full stops part both; the date then comes first. */
    private boolean separatorsAreAlike() {
        return !text.sees(":")
                && culture.text(DateSetting.DATE_SEPARATOR).equals(culture.text(DateSetting.TIME_SEPARATOR));
    }

    private void require(boolean holds) {
        if (!holds) {
            throw BadTimeText.date(text.text());
        }
    }
}
