package varsharp.library;

import java.math.BigInteger;
import java.math.RoundingMode;
import varsharp.numbers.Allowance;
import varsharp.numbers.DecimalValue;
import varsharp.numbers.NumberFormatter;
import varsharp.numbers.NumberParser;
import varsharp.numbers.NumberSetting;
import varsharp.numbers.NumberText;
import varsharp.numbers.Numeral;
import varsharp.numbers.Settings;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;

/** Numbers to and from text, and the parts of a decimal. */
final class NumberIntrinsics {
    private static final int MAX_INTEGER_DIGITS = 64;
    private static final int INT_DIGITS = 10;
    private static final int TENTH_SHIFT = 35;
    private static final long TENTH = Math.ceilDiv(1L << TENTH_SHIFT, 10);

    /** .NET keeps the text of the numbers below 300, and so gives the same object each time. */
    private static final String[] SMALL_NUMBERS = new String[300];

    private NumberIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Allowance allowance = new RunAllowance(extern.program());
        return switch (extern.name()) {
            case "IntText" -> Intrinsic.of((Integer value) -> text(value));
            case "LongText" -> Intrinsic.of(NumberIntrinsics::text);
            case "ULongText" -> Intrinsic.of((Long value) -> value >= 0 ? text(value) : NumberText.ofULong(value));
            case "FloatText" -> Intrinsic.of(NumberText::ofFloat);
            case "DoubleText" -> Intrinsic.of(NumberText::ofDouble);
            case "DecimalText" -> Intrinsic.of(DecimalValue::toString);
            case "FormatInteger" ->
                Intrinsic.of(
                        (Long value, Boolean signed, Integer bits, String format, Settings<NumberSetting> culture) ->
                                formatter(culture, allowance).formatInteger(value, signed, bits, format));
            case "FormatFloat" ->
                Intrinsic.of((Float value, String format, Settings<NumberSetting> culture) ->
                        formatter(culture, allowance).formatFloat(value, format));
            case "FormatDouble" ->
                Intrinsic.of((Double value, String format, Settings<NumberSetting> culture) ->
                        formatter(culture, allowance).formatDouble(value, format));
            case "FormatDecimal" ->
                Intrinsic.of((DecimalValue value, String format, Settings<NumberSetting> culture) ->
                        formatter(culture, allowance).formatDecimal(value, format));
            case "Numeral" ->
                Intrinsic.of((String text, Integer styles, Settings<NumberSetting> culture) ->
                        NumberParser.parse(text, styles, orInvariant(culture), allowance));
            case "NonFinite" ->
                Intrinsic.of((String text, Settings<NumberSetting> culture) ->
                        NumberParser.nonFinite(text, orInvariant(culture)));
            case "ToInteger" ->
                Intrinsic.of((Numeral numeral, Long min, Long max) ->
                        within(numeral.toWhole(MAX_INTEGER_DIGITS, allowance), min, max));
            case "ToDouble" -> Intrinsic.of(Numeral::toDouble);
            case "ToFloat" -> Intrinsic.of(Numeral::toFloat);
            case "ToDecimal" -> Intrinsic.of(Numeral::toDecimal);
            case "FromWords" -> Intrinsic.of(DecimalValue::fromWords);
            case "Word" -> Intrinsic.of(DecimalValue::word);
            case "Hash" -> Intrinsic.of(DecimalValue::hashCode);
            case "Rounded" ->
                Intrinsic.of((DecimalValue value, Integer places, Integer mode) -> value.round(places, rounding(mode)));
            default -> null;
        };
    }

    static NumberFormatter formatter(Settings<NumberSetting> culture, Allowance allowance) {
        return new NumberFormatter(orInvariant(culture), allowance);
    }

    private static Settings<NumberSetting> orInvariant(Settings<NumberSetting> culture) {
        return culture == null ? NumberSetting.INVARIANT : culture;
    }

    private static String text(long value) {
        if (value < 0 || value >= SMALL_NUMBERS.length) {
            return value > 0 && value <= Integer.MAX_VALUE ? digits((int) value) : Long.toString(value);
        }
        if (SMALL_NUMBERS[(int) value] == null) {
            SMALL_NUMBERS[(int) value] = Long.toString(value);
        }
        return SMALL_NUMBERS[(int) value];
    }

    /** Divides by multiplying, which C1 does not do for Java's own conversion. */
    @SuppressWarnings("deprecation") // The one constructor that takes bytes without decoding them.
    private static String digits(int positive) {
        byte[] digits = new byte[INT_DIGITS];
        int first = INT_DIGITS;
        for (int rest = positive; rest != 0; ) {
            int tens = (int) ((rest * TENTH) >>> TENTH_SHIFT);
            digits[--first] = (byte) ('0' + rest - tens * 10);
            rest = tens;
        }
        return new String(digits, 0, first, INT_DIGITS - first);
    }

    /** The low 64 bits, or null if the value is missing or out of range. {@code max} is unsigned. */
    private static Long within(BigInteger value, long min, long max) {
        if (value == null || value.bitLength() > (value.signum() < 0 ? Long.SIZE - 1 : Long.SIZE)) {
            return null;
        }
        long bits = value.longValue();
        return (value.signum() < 0 ? bits >= min : Long.compareUnsigned(bits, max) <= 0) ? bits : null;
    }

    /** From a {@code System.MidpointRounding}. */
    private static RoundingMode rounding(int mode) {
        return switch (mode) {
            case 1 -> RoundingMode.HALF_UP;
            case 2 -> RoundingMode.DOWN;
            case 3 -> RoundingMode.FLOOR;
            case 4 -> RoundingMode.CEILING;
            default -> RoundingMode.HALF_EVEN;
        };
    }
}
