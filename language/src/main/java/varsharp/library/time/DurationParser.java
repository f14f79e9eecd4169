package varsharp.library.time;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.library.time.TimePattern.Piece;
import varsharp.numbers.Allowance;

/**
 * Reads a {@code TimeSpan} as its ticks, or throws {@link BadTimeText}.
 *
 * @param point the culture's decimal separator
 */
public record DurationParser(String text, String point, Allowance allowance) {
    /** The layouts of the constant format, and of the general ones, whose comma stands for {@code point}. */
    private static final List<String> CONSTANT =
            List.of("d", "h:m", "h:m:s", "d.h:m", "h:m:.f", "h:m:s.f", "d.h:m:s", "d.h:m:.f", "d.h:m:s.f");

    private static final List<String> GENERAL =
            List.of("d", "h:m", "h:m:s", "d:h:m", "h:m:,f", "h:m:s,f", "d:h:m:s", "d:h:m:,f", "d:h:m:s,f");

    private static final long MAX_DAYS = Long.MAX_VALUE / Ticks.DAY;

    public long parse() {
        List<String> layouts = new ArrayList<>(CONSTANT);
        layouts.addAll(GENERAL);
        return byLayouts(layouts);
    }

    public long parseExact(String format, boolean assumeNegative) {
        return switch (format) {
            case "c", "t", "T" -> byLayouts(CONSTANT);
            case "g" -> byLayouts(GENERAL);
            case "G" -> byLayouts(List.of(GENERAL.getLast()));
            default -> {
                if (format.length() < 2) {
                    throw new BadTimeText(
                            "Format specifier" + (format.isEmpty() ? "" : " '" + format + "'") + " was invalid.");
                }
                yield byPattern(format, assumeNegative);
            }
        };
    }

    public long parseAny(List<String> formats, boolean assumeNegative) {
        for (String format : formats) {
            if (format == null || format.isEmpty()) {
                throw new BadTimeText("Format specifier was invalid.");
            }
            try {
                return parseExact(format, assumeNegative);
            } catch (BadTimeText unfit) {
                allowance.poll();
            }
        }
        throw formats.isEmpty() ? new BadTimeText("No format specifiers were provided.") : unrecognized();
    }

    /** By the first layout that fits and is in range, so that "25:00:00" is days, hours and minutes. */
    private long byLayouts(List<String> layouts) {
        boolean fitted = false;
        for (String layout : layouts) {
            TextCursor cursor = new TextCursor(text.strip(), allowance);
            boolean negative = cursor.take("-");
            Map<Character, String> fields = fit(cursor, layout);
            Long ticks = fields == null ? null : total(fields, negative);
            if (ticks != null) {
                return ticks;
            }
            fitted |= fields != null;
        }
        throw fitted ? outOfRange() : unrecognized();
    }

    private Map<Character, String> fit(TextCursor cursor, String layout) {
        Map<Character, String> fields = new HashMap<>();
        for (int i = 0; i < layout.length(); i++) {
            char c = layout.charAt(i);
            if (Character.isLetter(c) && cursor.atDigit()) {
                fields.put(c, cursor.takeDigits(Integer.MAX_VALUE));
            } else if (Character.isLetter(c) || !cursor.take(c == ',' ? point : String.valueOf(c))) {
                return null;
            }
        }
        return cursor.atEnd() ? fields : null;
    }

    private long byPattern(String format, boolean negative) {
        TextCursor cursor = new TextCursor(text, allowance);
        Map<Character, String> fields = new HashMap<>();
        for (Piece piece : TimePattern.pieces(format, DurationFormatter.LETTERS, allowance)) {
            int count = piece.count();
            int most = switch (piece.letter()) {
                case 'd' ->
                    DurationFormatter.width(piece, DurationFormatter.MAX_DAY_DIGITS) == 1
                            ? DurationFormatter.MAX_DAY_DIGITS
                            : count;
                case 'h', 'm', 's' -> Math.max(DurationFormatter.width(piece, 2), 2);
                case 'f', 'F' -> DurationFormatter.width(piece, Ticks.FRACTION_DIGITS);
                default -> 0;
            };
            String digits = cursor.takeDigits(most);
            boolean fits = most == 0
                    ? piece.letter() == TimePattern.LITERAL && cursor.take(piece.text())
                    : (piece.letter() == 'F' || digits.length() >= count)
                            && fields.put(Character.toLowerCase(piece.letter()), digits) == null;
            if (!fits) {
                throw BadTimeText.format();
            }
        }
        if (!cursor.atEnd()) {
            throw unrecognized();
        }
        Long ticks = total(fields, negative);
        if (ticks == null) {
            throw outOfRange();
        }
        return ticks;
    }

    /** Null if a field or the sum is out of range. */
    private static Long total(Map<Character, String> fields, boolean negative) {
        if (value(fields, 'd') > MAX_DAYS
                || value(fields, 'h') > 23
                || value(fields, 'm') > 59
                || value(fields, 's') > 59
                || value(fields, 'f') >= Ticks.SECOND) {
            return null;
        }
        long ticks = value(fields, 'd') * Ticks.DAY
                + value(fields, 'h') * Ticks.HOUR
                + value(fields, 'm') * Ticks.MINUTE
                + value(fields, 's') * Ticks.SECOND
                + Ticks.ofFraction(fields.getOrDefault('f', ""));
        boolean fits = ticks >= 0 || (negative && ticks == Long.MIN_VALUE);
        return fits ? Long.valueOf(negative ? -ticks : ticks) : null;
    }

    private static long value(Map<Character, String> fields, char letter) {
        return (long) Double.parseDouble("0".concat(fields.getOrDefault(letter, "")));
    }

    private BadTimeText unrecognized() {
        return new BadTimeText("String '" + text + "' was not recognized as a valid TimeSpan.");
    }

    private BadTimeText outOfRange() {
        return new BadTimeText(
                "The TimeSpan string '" + text + "' could not be parsed because at least one of the numeric components "
                        + "is out of range or contains too many digits.",
                true);
    }
}
