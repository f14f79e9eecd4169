package varsharp.library;

import java.math.BigInteger;
import java.math.RoundingMode;
import varsharp.numbers.DecimalValue;
import varsharp.numbers.NumberFormatter;
import varsharp.numbers.NumberParser;
import varsharp.numbers.NumberText;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;

/** Numbers to and from text, and the parts of a decimal. */
final class NumberIntrinsics {
    private NumberIntrinsics() {}

    static Intrinsic find(Extern extern) {
        return switch (extern.name()) {
            case "IntText" -> Intrinsic.of((Integer value) -> value.toString());
            case "LongText" -> Intrinsic.of((Long value) -> value.toString());
            case "ULongText" -> Intrinsic.of(NumberText::ofULong);
            case "FloatText" -> Intrinsic.of(NumberText::ofFloat);
            case "DoubleText" -> Intrinsic.of(NumberText::ofDouble);
            case "DecimalText" -> Intrinsic.of(DecimalValue::toString);
            case "FormatLong" ->
                Intrinsic.of((Long value, Integer bits, String format) ->
                        NumberFormatter.formatInteger(BigInteger.valueOf(value), bits, format));
            case "FormatULong" ->
                Intrinsic.of((Long value, String format) ->
                        NumberFormatter.formatInteger(new BigInteger(NumberText.ofULong(value)), Long.SIZE, format));
            case "FormatFloat" -> Intrinsic.of(NumberFormatter::formatFloat);
            case "FormatDouble" -> Intrinsic.of(NumberFormatter::formatDouble);
            case "FormatDecimal" -> Intrinsic.of(NumberFormatter::formatDecimal);
            case "Canonical" -> Intrinsic.of(NumberParser::canonical);
            case "WholeNumber" -> Intrinsic.of(NumberParser::wholeNumber);
            case "FitsDecimal" -> Intrinsic.of(NumberParser::fitsDecimal);
            case "ToDouble" -> Intrinsic.of(Double::parseDouble);
            case "ToFloat" -> Intrinsic.of(Float::parseFloat);
            case "ToDecimal" -> Intrinsic.of(DecimalValue::parse);
            case "FromWords" -> Intrinsic.of(DecimalValue::fromWords);
            case "Word" -> Intrinsic.of(DecimalValue::word);
            case "Hash" -> Intrinsic.of(DecimalValue::hashCode);
            case "Rounded" ->
                Intrinsic.of((DecimalValue value, Integer places, Integer mode) -> value.round(places, rounding(mode)));
            default -> null;
        };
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
