package varsharp.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * .NET's numeric format strings, in the invariant culture. Each method returns null for a format that its type does not
 * have; a null or empty format gives the default text.
 */
public final class NumberFormatter {
    private static final int NO_PRECISION = -1;
    private static final int MAX_PRECISION_DIGITS = 4;
    private static final int DECIMAL_PRECISION = 29;
    private static final int DEFAULT_PLACES = 2;
    private static final int DEFAULT_EXPONENT_PLACES = 6;
    private static final int CUSTOM_DOUBLE_DIGITS = 15;
    private static final int CUSTOM_FLOAT_DIGITS = 7;

    /** A letter and an optional precision. Any other format string is a custom one. */
    private record Standard(char letter, int precision) {
        static Standard of(String format) {
            if (format == null || format.isEmpty()) {
                return new Standard('G', NO_PRECISION);
            }
            char letter = format.charAt(0);
            boolean standard = letter < 128 && Character.isLetter(letter) && format.length() <= MAX_PRECISION_DIGITS;
            for (int i = 1; standard && i < format.length(); i++) {
                standard = format.charAt(i) >= '0' && format.charAt(i) <= '9';
            }
            if (!standard) {
                return null;
            }
            return new Standard(letter, format.length() == 1 ? NO_PRECISION : Integer.parseInt(format.substring(1)));
        }

        char kind() {
            return Character.toUpperCase(letter);
        }

        int precisionOr(int fallback) {
            return precision == NO_PRECISION ? fallback : precision;
        }

        char exponentMark() {
            return letter == kind() ? 'E' : 'e';
        }

        boolean wantsEveryDigit() {
            return kind() == 'G' && precision <= 0;
        }
    }

    private NumberFormatter() {}

    /** {@code bits} is the width of the type, which shows in the hexadecimal and binary text of a negative value. */
    public static String formatInteger(BigInteger value, int bits, String format) {
        Standard standard = Standard.of(format);
        if (standard == null) {
            return CustomFormat.apply(format, new BigDecimal(value), false);
        }
        if (standard.wantsEveryDigit()) {
            return value.toString();
        }
        BigInteger pattern = value.signum() < 0 ? value.add(BigInteger.ONE.shiftLeft(bits)) : value;
        return switch (standard.letter) {
            case 'D', 'd' ->
                (value.signum() < 0 ? "-" : "").concat(Digits.padded(value.abs().toString(), standard.precision));
            case 'X' -> Digits.padded(pattern.toString(16).toUpperCase(Locale.ROOT), standard.precision);
            case 'x' -> Digits.padded(pattern.toString(16), standard.precision);
            case 'B', 'b' -> Digits.padded(pattern.toString(2), standard.precision);
            default -> lay(standard, new BigDecimal(value), RoundingMode.HALF_UP, false);
        };
    }

    public static String formatDecimal(DecimalValue value, String format) {
        Standard standard = Standard.of(format);
        if (standard == null) {
            return CustomFormat.apply(format, value.toBigDecimal(), false);
        }
        if (standard.wantsEveryDigit()) {
            return standard.precision == NO_PRECISION
                    ? value.toString()
                    : Digits.of(value.toBigDecimal(), value.signum() < 0)
                            .general(DECIMAL_PRECISION, standard.exponentMark());
        }
        return lay(standard, value.toBigDecimal(), RoundingMode.HALF_UP, false);
    }

    public static String formatDouble(double value, String format) {
        return formatBinary(value, NumberText.ofDouble(value), CUSTOM_DOUBLE_DIGITS, format);
    }

    public static String formatFloat(float value, String format) {
        return formatBinary(value, NumberText.ofFloat(value), CUSTOM_FLOAT_DIGITS, format);
    }

    /** Standard formats round the exact binary value; custom ones first cut it down to the type's reliable digits. */
    private static String formatBinary(double value, String shortest, int reliableDigits, String format) {
        if (!Double.isFinite(value)) {
            return shortest;
        }
        boolean signBit = Double.doubleToRawLongBits(value) < 0;
        BigDecimal exact = new BigDecimal(value);
        Standard standard = Standard.of(format);
        if (standard == null) {
            return CustomFormat.apply(
                    format, exact.round(new MathContext(reliableDigits, RoundingMode.HALF_EVEN)), signBit);
        }
        if (standard.wantsEveryDigit() || standard.kind() == 'R') {
            return shortest.replace('E', standard.exponentMark());
        }
        return lay(standard, exact, RoundingMode.HALF_EVEN, signBit);
    }

    /** With {@code signedZero}, a value that rounds to zero keeps its minus sign. */
    private static String lay(Standard format, BigDecimal value, RoundingMode mode, boolean signedZero) {
        int places = format.precisionOr(format.kind() == 'E' ? DEFAULT_EXPONENT_PLACES : DEFAULT_PLACES);
        BigDecimal rounded = switch (format.kind()) {
            case 'F', 'N', 'C' -> value.setScale(places, mode);
            case 'P' -> value.movePointRight(2).setScale(places, mode);
            case 'E' -> value.round(new MathContext(places + 1, mode));
            case 'G' -> value.round(new MathContext(places, mode));
            default -> null;
        };
        if (rounded == null) {
            return null;
        }
        boolean negative = signedZero || rounded.signum() < 0;
        Digits digits = Digits.of(rounded, negative);
        if (format.kind() == 'G') {
            return digits.general(places, format.exponentMark());
        }
        StringBuilder text = new StringBuilder();
        if (format.kind() == 'E') {
            digits.appendScientific(text, places, format.exponentMark(), 3);
        } else {
            digits.appendFixed(text, places, format.kind() != 'F');
        }
        if (format.kind() == 'C') {
            text.insert(0, '¤');
            return (negative ? text.insert(0, '(').append(')') : text).toString();
        }
        return text.insert(0, negative ? "-" : "")
                .append(format.kind() == 'P' ? " %" : "")
                .toString();
    }
}
