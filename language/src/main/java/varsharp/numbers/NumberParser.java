package varsharp.numbers;

import java.math.BigDecimal;

/** Reads a number as .NET's {@code Parse} methods do in the invariant culture, under a set of {@code NumberStyles}. */
public final class NumberParser {
    private static final int LEADING_WHITE = 1;
    private static final int TRAILING_WHITE = 2;
    private static final int LEADING_SIGN = 4;
    private static final int TRAILING_SIGN = 8;
    private static final int PARENTHESES = 16;
    private static final int DECIMAL_POINT = 32;
    private static final int THOUSANDS = 64;
    private static final int EXPONENT = 128;
    private static final int CURRENCY = 256;
    private static final int HEX = 512;

    private final String text;
    private final int styles;
    private final StringBuilder number = new StringBuilder();
    private int at;

    private NumberParser(String text, int styles) {
        this.text = text;
        this.styles = styles;
    }

    /** The number as an optional minus, digits, a fraction and an exponent, or null if the styles do not allow it. */
    public static String canonical(String text, int styles) {
        NumberParser parser = new NumberParser(text, styles);
        parser.skipWhite(LEADING_WHITE);
        boolean found = parser.allows(HEX) ? parser.digits(16, false) : parser.signedNumber();
        parser.skipWhite(TRAILING_WHITE);
        return found && parser.at == text.length() ? parser.number.toString() : null;
    }

    /** A canonical number as an optional minus and digits; null if it has a fraction, or is beyond every integer. */
    public static String wholeNumber(String canonical) {
        if (canonical.indexOf('.') < 0 && canonical.indexOf('E') < 0) {
            return canonical;
        }
        if (!fitsDecimal(canonical)) {
            return null;
        }
        BigDecimal value = DecimalValue.parse(canonical).toBigDecimal().stripTrailingZeros();
        return value.scale() > 0 ? null : value.toPlainString();
    }

    public static boolean fitsDecimal(String canonical) {
        try {
            DecimalValue.parse(canonical);
            return true;
        } catch (ArithmeticException outOfRange) {
            return false;
        }
    }

    private boolean signedNumber() {
        take(CURRENCY, '¤');
        boolean bracketed = take(PARENTHESES, '(');
        boolean negative = bracketed || take(LEADING_SIGN, '-');
        boolean signed = negative || take(LEADING_SIGN, '+');
        take(CURRENCY, '¤');
        if (!magnitude() || (bracketed && !take(PARENTHESES, ')'))) {
            return false;
        }
        skipWhite(TRAILING_WHITE);
        if (!signed && !take(TRAILING_SIGN, '+')) {
            negative = take(TRAILING_SIGN, '-');
        }
        take(CURRENCY, '¤');
        if (negative) {
            number.insert(0, '-');
        }
        return true;
    }

    private boolean magnitude() {
        boolean any = digits(10, true);
        if (take(DECIMAL_POINT, '.')) {
            number.append('.');
            any |= digits(10, false);
        }
        if (!take(EXPONENT, 'e') && !take(EXPONENT, 'E')) {
            return any;
        }
        number.append('E');
        if (!take(EXPONENT, '+') && take(EXPONENT, '-')) {
            number.append('-');
        }
        return digits(10, false) && any;
    }

    private boolean digits(int radix, boolean mayGroup) {
        int start = at;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c < 128 && Character.digit(c, radix) >= 0) {
                number.append(c);
                at++;
            } else if (!mayGroup || at == start || !take(THOUSANDS, ',')) {
                break;
            }
        }
        return at > start;
    }

    private void skipWhite(int style) {
        while (allows(style) && at < text.length() && " \t\n\u000b\f\r".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
    }

    private boolean take(int style, char expected) {
        boolean present = allows(style) && at < text.length() && text.charAt(at) == expected;
        at += present ? 1 : 0;
        return present;
    }

    private boolean allows(int style) {
        return (styles & style) != 0;
    }
}
