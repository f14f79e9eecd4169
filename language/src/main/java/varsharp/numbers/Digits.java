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
        return shortest(Double.toString(value), value, Math.ulp(value), Double.MIN_NORMAL);
    }

    /** The fewest digits that read back as the same float. */
    static Digits shortest(float value) {
        return shortest(Float.toString(value), value, Math.ulp(value), Float.MIN_NORMAL);
    }

    /**
     * Java's digits serve, except at the extremes: it prints at least two, which shows among subnormals, and it accepts
     * a decimal exactly halfway to the next value, which can happen where values are whole numbers.
     */
    private static Digits shortest(String javaText, double value, double ulp, double leastNormal) {
        Digits digits = ofJavaText(javaText);
        if (value == 0 || (ulp <= 1 && Math.abs(value) >= leastNormal)) {
            return digits;
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal reach = new BigDecimal(ulp).divide(BigDecimal.TWO);
        int count = ulp > 1 ? digits.digits.length() : 1;
        BigDecimal candidate = ulp > 1 ? new BigDecimal(javaText) : exact.round(new MathContext(count));
        while (candidate.subtract(exact).abs().compareTo(reach) >= 0) {
            candidate = exact.round(new MathContext(++count, RoundingMode.HALF_EVEN));
        }
        return of(candidate, digits.negative);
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
