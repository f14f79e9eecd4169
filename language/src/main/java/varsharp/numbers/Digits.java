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

    static Digits ofWhole(String magnitude, boolean negative) {
        return trimmed(negative, magnitude, magnitude.length());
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

    /** Keeps {@code count} digits. A tie goes away from zero, or with {@code toEven} to the even neighbour. */
    Digits rounded(long count, boolean toEven) {
        if (count >= digits.length()) {
            return this;
        }
        int kept = (int) Math.max(count, 0);
        boolean staysEven = toEven && kept + 1 == digits.length() && at(kept) == '5' && at(kept - 1) % 2 == 0;
        if (count < 0 || at(kept) < '5' || staysEven) {
            return trimmed(negative, digits.substring(0, kept), point);
        }
        while (kept > 0 && at(kept - 1) == '9') {
            kept--;
        }
        return kept == 0
                ? new Digits(negative, "1", point + 1)
                : new Digits(
                        negative, digits.substring(0, kept - 1).concat(Character.toString(at(kept - 1) + 1)), point);
    }

    Digits timesTenTo(int power) {
        return isZero() ? this : new Digits(negative, digits, point + power);
    }

    /** The "G" layout: positional, unless that needs over {@code precision} whole digits or four leading zeros. */
    String general(int precision, char exponentMark, Marks marks) {
        StringBuilder text = new StringBuilder(negative ? marks.minus() : "");
        if (point > precision || point < -3) {
            appendScientific(text, digits.length() - 1, exponentMark, 2, marks);
        } else {
            appendDigits(text, point > 0 ? 0 : -1, Math.max(point, 1));
            appendFraction(text, point, digits.length() - point, marks.point());
        }
        return text.toString();
    }

    /** Appends the magnitude as one digit, {@code places} more after the point, and an exponent. */
    void appendScientific(StringBuilder text, int places, char exponentMark, int exponentWidth, Marks marks) {
        text.append(at(0));
        appendFraction(text, 1, places, marks.point());
        int exponent = isZero() ? 0 : point - 1;
        text.append(exponentMark).append(exponent < 0 ? marks.minus() : marks.plus());
        text.append(padded(Integer.toString(Math.abs(exponent)), exponentWidth));
    }

    void appendFraction(StringBuilder text, int from, int places, String separator) {
        if (places > 0) {
            appendDigits(text.append(separator), from, places);
        }
    }

    private void appendDigits(StringBuilder text, int from, int count) {
        int zeros = Math.clamp(-from, 0, count);
        int start = Math.clamp(from, 0, digits.length());
        int significant = Math.min(count - zeros, digits.length() - start);
        text.repeat('0', zeros).append(digits, start, start + significant).repeat('0', count - zeros - significant);
    }

    /** Pads with leading zeros to {@code width}. */
    static String padded(String text, int width) {
        return "0".repeat(Math.max(0, width - text.length())).concat(text);
    }

    /** What a culture writes for the signs and the decimal point. */
    record Marks(String plus, String minus, String point) {
        static final Marks INVARIANT = new Marks("+", "-", ".");
    }
}
