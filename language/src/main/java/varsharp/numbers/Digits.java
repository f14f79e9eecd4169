package varsharp.numbers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A finite number as decimal digits: {@code 0.digits} times ten to the {@code point}.
 *
 * @param digits without leading or trailing zeros; empty for zero
 * @param point how many digits stand before the decimal point
 */
record Digits(boolean negative, String digits, int point) {
    /** Every digit of the value. */
    static Digits of(BigDecimal value, boolean negative) {
        String text = value.unscaledValue().abs().toString();
        return trimmed(negative, text, text.length() - value.scale());
    }

    /** The fewest digits that read back as the same double. */
    static Digits shortest(double value) {
        Digits digits = ofJavaText(Double.toString(value));
        // Java never prints fewer than two digits, which shows only among the smallest subnormals.
        if (digits.digits.length() == 2 && Math.abs(value) < Double.MIN_NORMAL) {
            BigDecimal single = oneDigit(value);
            return single.doubleValue() == value ? of(single, digits.negative) : digits;
        }
        return digits;
    }

    /** The fewest digits that read back as the same float. */
    static Digits shortest(float value) {
        Digits digits = ofJavaText(Float.toString(value));
        if (digits.digits.length() == 2 && Math.abs(value) < Float.MIN_NORMAL) {
            BigDecimal single = oneDigit(value);
            return single.floatValue() == value ? of(single, digits.negative) : digits;
        }
        return digits;
    }

    private static BigDecimal oneDigit(double value) {
        return new BigDecimal(value).round(new MathContext(1, RoundingMode.HALF_EVEN));
    }

    private static Digits ofJavaText(String text) {
        boolean negative = text.charAt(0) == '-';
        int start = negative ? 1 : 0;
        int dot = text.indexOf('.');
        int mark = text.indexOf('E');
        int exponent = mark < 0 ? 0 : Integer.parseInt(text, mark + 1, text.length(), 10);
        String all = text.substring(start, dot).concat(text.substring(dot + 1, mark < 0 ? text.length() : mark));
        return trimmed(negative, all, dot - start + exponent);
    }

    private static Digits trimmed(boolean negative, String text, int point) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '0') {
            start++;
        }
        while (end > start && text.charAt(end - 1) == '0') {
            end--;
        }
        return new Digits(negative, text.substring(start, end), start == end ? 0 : point - start);
    }

    boolean isZero() {
        return digits.isEmpty();
    }

    /** The digit at an index counted from the first significant one; zero outside them. */
    char at(int index) {
        return index >= 0 && index < digits.length() ? digits.charAt(index) : '0';
    }

    /** The "G" layout: positional, unless that needs over {@code precision} whole digits or four leading zeros. */
    String general(int precision, char exponentMark) {
        StringBuilder text = new StringBuilder();
        if (negative) {
            text.append('-');
        }
        if (point > precision || point < -3) {
            appendScientific(text, digits.length() - 1, exponentMark, 2);
        } else {
            appendFixed(text, digits.length() - point, false);
        }
        return text.toString();
    }

    /** Appends the magnitude with {@code places} digits after the point, without rounding. */
    void appendFixed(StringBuilder text, int places, boolean grouped) {
        if (point <= 0) {
            text.append('0');
        }
        for (int i = 0; i < point; i++) {
            if (grouped && i > 0 && (point - i) % 3 == 0) {
                text.append(',');
            }
            text.append(at(i));
        }
        appendFraction(text, point, places);
    }

    /** Appends the magnitude as one digit, {@code places} more after the point, and an exponent. */
    void appendScientific(StringBuilder text, int places, char exponentMark, int exponentWidth) {
        text.append(at(0));
        appendFraction(text, 1, places);
        int exponent = isZero() ? 0 : point - 1;
        text.append(exponentMark).append(exponent < 0 ? '-' : '+');
        text.append(padded(Integer.toString(Math.abs(exponent)), exponentWidth));
    }

    private void appendFraction(StringBuilder text, int from, int places) {
        if (places > 0) {
            text.append('.');
        }
        for (int i = 0; i < places; i++) {
            text.append(at(from + i));
        }
    }

    /** Pads with leading zeros to {@code width}. */
    static String padded(String text, int width) {
        return "0".repeat(Math.max(0, width - text.length())).concat(text);
    }
}
