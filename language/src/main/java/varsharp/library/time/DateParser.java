package varsharp.library.time;

import java.util.List;
import varsharp.numbers.Allowance;
import varsharp.numbers.Settings;

/**
 * Reads one of the date types, or throws {@link BadTimeText}.
 *
 * @param styles a set of {@code DateTimeStyles}
 * @param now gives a text without a date, or without a year, its own
 */
public record DateParser(DateType type, Settings<DateSetting> culture, int styles, long now, Allowance allowance) {
    public Moment parse(String text) {
        DateFields fields = new DateFields(text, CalendarSystem.of(culture), now);
        Moment moment = read(text, fields, new FreeDateReader(new TextCursor(text, allowance), culture, fields)::read);
        requireOwnParts(text, fields.iso || !(type == DateType.DATE_ONLY ? fields.hasTime() : fields.hasDate()));
        return moment;
    }

    public Moment parseExact(String text, String format) {
        if (text.isEmpty()) {
            throw unrecognized(text);
        }
        if (format.isEmpty()) {
            throw isWhole() ? new BadTimeText("Format specifier '' was invalid.") : unrecognized(text);
        }
        // The partial types read any standard format of DateTime, and keep their own part.
        boolean standard = format.length() == 1;
        boolean own = !standard || type.hasStandardFormat(format.charAt(0)) || isWhole();
        DateLayout layout = DateLayout.of(format, own ? type : DateType.DATE_TIME, culture);
        DateFields fields = new DateFields(text, CalendarSystem.of(layout.culture()), now);
        fields.offset = layout.universal() ? 0 : null;
        ExactDateReader reader = new ExactDateReader(new TextCursor(text, allowance), layout.culture(), styles, fields);
        return read(text, fields, () -> reader.read(layout.pieces(allowance)));
    }

    /** By the first of the formats that fits. */
    public Moment parseAny(String text, List<String> formats) {
        if (formats.isEmpty() && !text.isEmpty() && isWhole()) {
            throw new BadTimeText("No format specifiers were provided.");
        }
        BadTimeText failure = unrecognized(text);
        for (String format : formats) {
            if (format == null || format.isEmpty()) {
                throw new BadTimeText("Format specifier was invalid.");
            }
            try {
                return parseExact(text, format);
            } catch (BadTimeText unfit) {
                allowance.poll();
            }
        }
        throw failure;
    }

    private Moment read(String text, DateFields fields, Runnable reader) {
        Moment moment;
        try {
            reader.run();
            moment = fields.toMoment(type, styles);
        } catch (BadTimeText bad) {
            throw isWhole() ? bad : unrecognized(text);
        }
        requireOwnParts(text, fields.offset == null);
        return moment;
    }

    private void requireOwnParts(String text, boolean holds) {
        if (!isWhole() && !holds) {
            throw new BadTimeText("String '" + text + "' contains parts which are not specific to the "
                    + type.nameInMessages() + ".");
        }
    }

    private boolean isWhole() {
        return type == DateType.DATE_TIME || type == DateType.DATE_TIME_OFFSET;
    }

    private BadTimeText unrecognized(String text) {
        return new BadTimeText("String '" + text + "' was not recognized as a valid " + type.nameInMessages() + ".");
    }
}
