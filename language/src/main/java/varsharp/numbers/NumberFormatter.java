package varsharp.numbers;

import static varsharp.numbers.NumberSetting.CURRENCY_DECIMAL_DIGITS;
import static varsharp.numbers.NumberSetting.CURRENCY_DECIMAL_SEPARATOR;
import static varsharp.numbers.NumberSetting.CURRENCY_GROUP_SEPARATOR;
import static varsharp.numbers.NumberSetting.CURRENCY_GROUP_SIZES;
import static varsharp.numbers.NumberSetting.CURRENCY_NEGATIVE_PATTERN;
import static varsharp.numbers.NumberSetting.CURRENCY_POSITIVE_PATTERN;
import static varsharp.numbers.NumberSetting.CURRENCY_SYMBOL;
import static varsharp.numbers.NumberSetting.NAN_SYMBOL;
import static varsharp.numbers.NumberSetting.NEGATIVE_INFINITY_SYMBOL;
import static varsharp.numbers.NumberSetting.NEGATIVE_SIGN;
import static varsharp.numbers.NumberSetting.NUMBER_DECIMAL_DIGITS;
import static varsharp.numbers.NumberSetting.NUMBER_DECIMAL_SEPARATOR;
import static varsharp.numbers.NumberSetting.NUMBER_GROUP_SEPARATOR;
import static varsharp.numbers.NumberSetting.NUMBER_GROUP_SIZES;
import static varsharp.numbers.NumberSetting.NUMBER_NEGATIVE_PATTERN;
import static varsharp.numbers.NumberSetting.PERCENT_DECIMAL_DIGITS;
import static varsharp.numbers.NumberSetting.PERCENT_DECIMAL_SEPARATOR;
import static varsharp.numbers.NumberSetting.PERCENT_GROUP_SEPARATOR;
import static varsharp.numbers.NumberSetting.PERCENT_GROUP_SIZES;
import static varsharp.numbers.NumberSetting.PERCENT_NEGATIVE_PATTERN;
import static varsharp.numbers.NumberSetting.PERCENT_POSITIVE_PATTERN;
import static varsharp.numbers.NumberSetting.PERCENT_SYMBOL;
import static varsharp.numbers.NumberSetting.POSITIVE_INFINITY_SYMBOL;
import static varsharp.numbers.NumberSetting.POSITIVE_SIGN;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/**
 * .NET's numeric format strings, in one culture. Each method returns null for a format that its type does not have; a
 * null or empty format gives the default text.
 */
public final class NumberFormatter {
    private static final int DECIMAL_PRECISION = 29;
    private static final int DEFAULT_EXPONENT_PLACES = 6;
    private static final int CUSTOM_DOUBLE_DIGITS = 15;
    private static final int CUSTOM_FLOAT_DIGITS = 7;

    private final Settings<NumberSetting> culture;
    private final Allowance allowance;
    private final Digits.Marks marks;

    public NumberFormatter(Settings<NumberSetting> culture, Allowance allowance) {
        this.culture = culture;
        this.allowance = allowance;
        marks = new Digits.Marks(
                culture.text(POSITIVE_SIGN), culture.text(NEGATIVE_SIGN), culture.text(NUMBER_DECIMAL_SEPARATOR));
    }

    /** {@code bits} is the width of the type, which shows in the hexadecimal and binary text of a negative value. */
    public String formatInteger(long value, boolean signed, int bits, String format) {
        StandardFormat standard = standard(format);
        boolean negative = signed && value < 0;
        long pattern = value & (-1L >>> (Long.SIZE - bits));
        return switch (standard == null ? ' ' : standard.letter()) {
            case 'X' -> Digits.padded(Long.toHexString(pattern).toUpperCase(Locale.ROOT), standard.precision());
            case 'x' -> Digits.padded(Long.toHexString(pattern), standard.precision());
            case 'B', 'b' -> Digits.padded(Long.toBinaryString(pattern), standard.precision());
            default -> formatWhole(Long.toUnsignedString(negative ? -value : value), negative, standard, format);
        };
    }

    public String formatBigInteger(BigInteger value, String format) {
        StandardFormat standard = standard(format);
        BigIntegerText text = new BigIntegerText(allowance);
        return switch (standard == null ? ' ' : standard.letter()) {
            case 'X' -> text.twosComplement(value, 4, standard.precision()).toUpperCase(Locale.ROOT);
            case 'x' -> text.twosComplement(value, 4, standard.precision());
            case 'B', 'b' -> text.twosComplement(value, 1, standard.precision());
            case 'G', 'g', 'R', 'r' ->
                formatWhole(
                        text.decimal(value.abs()),
                        value.signum() < 0,
                        new StandardFormat('D', standard.precision()),
                        "");
            default -> formatWhole(text.decimal(value.abs()), value.signum() < 0, standard, format);
        };
    }

    private String formatWhole(String magnitude, boolean negative, StandardFormat standard, String format) {
        if (standard != null && (standard.kind() == 'D' || standard.wantsEveryDigit())) {
            return (negative ? marks.minus() : "").concat(Digits.padded(magnitude, standard.precision()));
        }
        Digits digits = Digits.ofWhole(magnitude, negative);
        return standard == null
                ? CustomFormat.apply(format, digits, false, culture, allowance)
                : lay(standard, digits, false);
    }

    public String formatDecimal(DecimalValue value, String format) {
        StandardFormat standard = standard(format);
        Digits digits = Digits.of(value.toBigDecimal(), value.signum() < 0);
        if (standard == null) {
            return CustomFormat.apply(format, digits, false, culture, allowance);
        }
        if (!standard.wantsEveryDigit()) {
            return lay(standard, digits, false);
        }
        if (standard.precision() == 0) {
            return digits.general(DECIMAL_PRECISION, standard.exponentMark(), marks);
        }
        int scale = value.toBigDecimal().scale();
        return arrange(digits.negative() ? "-n" : "n", fixed(digits, scale, Grouping.NONE, marks.point()), "");
    }

    public String formatDouble(double value, String format) {
        return formatBinary(value, false, format);
    }

    public String formatFloat(float value, String format) {
        return formatBinary(value, true, format);
    }

    /** Standard formats round the exact binary value; custom ones first cut it down to the type's reliable digits. */
    private String formatBinary(double value, boolean single, String format) {
        if (!Double.isFinite(value)) {
            return culture.text(
                    Double.isNaN(value) ? NAN_SYMBOL : value > 0 ? POSITIVE_INFINITY_SYMBOL : NEGATIVE_INFINITY_SYMBOL);
        }
        StandardFormat standard = standard(format);
        if (standard != null && (standard.wantsEveryDigit() || standard.kind() == 'R')) {
            return single
                    ? Digits.shortest((float) value).general(NumberText.FLOAT_PRECISION, standard.exponentMark(), marks)
                    : Digits.shortest(value).general(NumberText.DOUBLE_PRECISION, standard.exponentMark(), marks);
        }
        Digits exact = Digits.of(new BigDecimal(value), Double.doubleToRawLongBits(value) < 0);
        if (standard == null) {
            Digits reliable = exact.rounded(single ? CUSTOM_FLOAT_DIGITS : CUSTOM_DOUBLE_DIGITS, true);
            return CustomFormat.apply(format, reliable, true, culture, allowance);
        }
        return lay(standard, exact, true);
    }

    private StandardFormat standard(String format) {
        StandardFormat standard = StandardFormat.of(format);
        if (standard != null) {
            allowance.reserve(2L * standard.precision());
        }
        return standard;
    }

    /** A {@code binary} value rounds a tie to even, and keeps its minus sign when it rounds to zero. */
    private String lay(StandardFormat format, Digits value, boolean binary) {
        return switch (format.kind()) {
            case 'G', 'R' ->
                value.rounded(format.precision(), binary).general(format.precision(), format.exponentMark(), marks);
            case 'E' -> scientific(format, value, binary);
            case 'F' -> plain(format, value, binary, false);
            case 'N' -> plain(format, value, binary, true);
            case 'C' -> currency(format, value, binary);
            case 'P' -> percent(format, value.timesTenTo(2), binary);
            default -> null;
        };
    }

    private String scientific(StandardFormat format, Digits value, boolean binary) {
        int places = format.precisionOr(DEFAULT_EXPONENT_PLACES);
        StringBuilder text = new StringBuilder(value.negative() ? marks.minus() : "");
        value.rounded(places + 1L, binary).appendScientific(text, places, format.exponentMark(), 3, marks);
        return text.toString();
    }

    private String plain(StandardFormat format, Digits value, boolean binary, boolean grouped) {
        int places = format.precisionOr(culture.number(NUMBER_DECIMAL_DIGITS));
        Digits rounded = toPlaces(value, places, binary);
        Grouping grouping = grouped ? Grouping.of(culture, NUMBER_GROUP_SEPARATOR, NUMBER_GROUP_SIZES) : Grouping.NONE;
        String layout = !rounded.negative() ? "n" : grouped ? layout(NUMBER_NEGATIVE_PATTERN) : "-n";
        return arrange(layout, fixed(rounded, places, grouping, marks.point()), "");
    }

    private String currency(StandardFormat format, Digits value, boolean binary) {
        int places = format.precisionOr(culture.number(CURRENCY_DECIMAL_DIGITS));
        Digits rounded = toPlaces(value, places, binary);
        Grouping grouping = Grouping.of(culture, CURRENCY_GROUP_SEPARATOR, CURRENCY_GROUP_SIZES);
        return arrange(
                layout(rounded.negative() ? CURRENCY_NEGATIVE_PATTERN : CURRENCY_POSITIVE_PATTERN),
                fixed(rounded, places, grouping, culture.text(CURRENCY_DECIMAL_SEPARATOR)),
                culture.text(CURRENCY_SYMBOL));
    }

    private String percent(StandardFormat format, Digits value, boolean binary) {
        int places = format.precisionOr(culture.number(PERCENT_DECIMAL_DIGITS));
        Digits rounded = toPlaces(value, places, binary);
        Grouping grouping = Grouping.of(culture, PERCENT_GROUP_SEPARATOR, PERCENT_GROUP_SIZES);
        return arrange(
                layout(rounded.negative() ? PERCENT_NEGATIVE_PATTERN : PERCENT_POSITIVE_PATTERN),
                fixed(rounded, places, grouping, culture.text(PERCENT_DECIMAL_SEPARATOR)),
                culture.text(PERCENT_SYMBOL));
    }

    private static Digits toPlaces(Digits value, int places, boolean binary) {
        Digits rounded = value.rounded((long) value.point() + places, binary);
        return rounded.isZero() && !binary ? new Digits(false, "", 0) : rounded;
    }

    private String fixed(Digits value, int places, Grouping grouping, String point) {
        StringBuilder text = new StringBuilder(value.point() > 0 ? "" : "0");
        for (int i = 0; i < value.point(); i++) {
            text.append(value.at(i)).append(grouping.after(value.point() - 1 - i));
            allowance.pollAt(i);
        }
        value.appendFraction(text, value.point(), places, point);
        return text.toString();
    }

    private String layout(NumberSetting choice) {
        return choice.layouts().get(culture.number(choice));
    }

    private String arrange(String layout, String number, String symbol) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < layout.length(); i++) {
            switch (layout.charAt(i)) {
                case 'n' -> text.append(number);
                case '$' -> text.append(symbol);
                case '-' -> text.append(marks.minus());
                default -> text.append(layout.charAt(i));
            }
        }
        return text.toString();
    }
}
