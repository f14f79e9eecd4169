package varsharp.library.time;

import varsharp.library.time.TimePattern.Piece;
import varsharp.numbers.Allowance;

/** Writes a {@code TimeSpan} in a standard or custom format. */
public final class DurationFormatter {
    static final String LETTERS = "dhmsfF";
    static final int MAX_DAY_DIGITS = 8;

    private DurationFormatter() {}

    /** {@code point} is the culture's decimal separator. */
    public static String format(long ticks, String format, String point, Allowance allowance) {
        if (format != null && format.length() > 1) {
            return custom(ticks, format, allowance);
        }
        boolean hasDays = ticks / Ticks.DAY != 0;
        boolean hasFraction = ticks % Ticks.SECOND != 0;
        String text = switch (format == null || format.isEmpty() ? 'c' : format.charAt(0)) {
            case 'c', 't', 'T' ->
                custom(ticks, (hasDays ? "d'.'" : "") + "hh':'mm':'ss" + (hasFraction ? "'.'fffffff" : ""), allowance);
            case 'g' ->
                custom(ticks, (hasDays ? "d':'" : "") + "h':'mm':'ss", allowance)
                        + (hasFraction ? point + Ticks.fraction(ticks, Ticks.FRACTION_DIGITS, true) : "");
            case 'G' ->
                custom(ticks, "d':'hh':'mm':'ss", allowance)
                        + point
                        + Ticks.fraction(ticks, Ticks.FRACTION_DIGITS, false);
            default -> throw BadTimeText.format();
        };
        return ticks < 0 ? "-" + text : text;
    }

    private static String custom(long ticks, String format, Allowance allowance) {
        StringBuilder text = new StringBuilder();
        for (Piece piece : TimePattern.pieces(format, LETTERS, allowance)) {
            allowance.poll();
            text.append(
                    switch (piece.letter()) {
                        case 'd' -> number(ticks / Ticks.DAY, piece, MAX_DAY_DIGITS);
                        case 'h' -> number(ticks / Ticks.HOUR % 24, piece, 2);
                        case 'm' -> number(ticks / Ticks.MINUTE % 60, piece, 2);
                        case 's' -> number(ticks / Ticks.SECOND % 60, piece, 2);
                        case 'f', 'F' ->
                            Ticks.fraction(ticks, width(piece, Ticks.FRACTION_DIGITS), piece.letter() == 'F');
                        case TimePattern.LITERAL -> piece.text();
                        default -> throw BadTimeText.format();
                    });
        }
        return text.toString();
    }

    private static String number(long value, Piece piece, int widest) {
        return Ticks.padded(Math.abs(value), width(piece, widest));
    }

    static int width(Piece piece, int widest) {
        if (piece.count() > widest) {
            throw BadTimeText.format();
        }
        return piece.count();
    }
}
