package varsharp.numbers;

/** Reads a number as .NET's {@code Parse} methods do, in a culture and under a set of {@code NumberStyles}. */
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
    private static final int BINARY = 1024;

    /** The layout "- n", in which a space follows the sign. */
    private static final int SPACED_SIGN = 2;

    /** Where a culture's minus is one of these, a hyphen does as well. */
    private static final String DASHES = "\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d";

    private final String text;
    private final int styles;
    private final Settings<NumberSetting> culture;
    private final Allowance allowance;
    private final StringBuilder digits = new StringBuilder();
    private long exponent;
    private boolean negative;
    private boolean signed;
    private boolean bracketed;
    private boolean priced;
    private int at;

    private NumberParser(String text, int styles, Settings<NumberSetting> culture, Allowance allowance) {
        this.text = text;
        this.styles = styles;
        this.culture = culture;
        this.allowance = allowance;
    }

    /** Null if the styles do not allow the text. */
    public static Numeral parse(String text, int styles, Settings<NumberSetting> culture, Allowance allowance) {
        NumberParser parser = new NumberParser(text, styles, culture, allowance);
        parser.prefix();
        int radix = parser.allows(HEX) ? 16 : parser.allows(BINARY) ? 2 : 10;
        boolean found = radix == 10 ? parser.magnitude() : parser.digits(radix) > 0;
        parser.suffix();
        while (parser.take("\0")) {
            allowance.pollAt(parser.at);
        }
        return found && !parser.bracketed && parser.at == text.length()
                ? new Numeral(parser.negative, parser.digits.toString(), parser.exponent, radix)
                : null;
    }

    /** The infinity or NaN that the text names, or null. */
    public static Double nonFinite(String text, Settings<NumberSetting> culture) {
        String name = text.strip();
        if (name.equalsIgnoreCase(culture.text(NumberSetting.NEGATIVE_INFINITY_SYMBOL))) {
            return Double.NEGATIVE_INFINITY;
        }
        NumberParser parser = new NumberParser(name, LEADING_SIGN, culture, Allowance.UNLIMITED);
        parser.sign();
        String rest = name.substring(parser.at);
        if (!parser.negative && rest.equalsIgnoreCase(culture.text(NumberSetting.POSITIVE_INFINITY_SYMBOL))) {
            return Double.POSITIVE_INFINITY;
        }
        return rest.equalsIgnoreCase(culture.text(NumberSetting.NAN_SYMBOL)) ? Double.NaN : null;
    }

    private void prefix() {
        boolean spacedSign = culture.number(NumberSetting.NUMBER_NEGATIVE_PATTERN) == SPACED_SIGN;
        while ((allows(LEADING_WHITE) && (!signed || priced || spacedSign) && white())
                || (allows(LEADING_SIGN) && sign())
                || openBracket()
                || currency()) {
            allowance.pollAt(at);
        }
    }

    private void suffix() {
        while ((allows(TRAILING_WHITE) && white())
                || (allows(TRAILING_SIGN) && sign())
                || closeBracket()
                || currency()) {
            allowance.pollAt(at);
        }
    }

    private boolean magnitude() {
        int count = digits(10);
        while (count > 0
                && allows(THOUSANDS)
                && !atPoint()
                && separator(NumberSetting.NUMBER_GROUP_SEPARATOR, NumberSetting.CURRENCY_GROUP_SEPARATOR)) {
            allowance.pollAt(at);
            count += digits(10);
        }
        if (point()) {
            exponent = -digits(10);
        }
        if (allows(EXPONENT) && !digits.isEmpty()) {
            power();
        }
        return !digits.isEmpty();
    }

    private boolean atPoint() {
        int start = at;
        boolean found = point();
        at = start;
        return found;
    }

    private boolean point() {
        return allows(DECIMAL_POINT)
                && separator(NumberSetting.NUMBER_DECIMAL_SEPARATOR, NumberSetting.CURRENCY_DECIMAL_SEPARATOR);
    }

    /** An amount of money has the separators of one, but until its symbol is seen it may be a plain number. */
    private boolean separator(NumberSetting ofNumber, NumberSetting ofCurrency) {
        return (allows(CURRENCY) && take(culture.text(ofCurrency))) || (!priced && take(culture.text(ofNumber)));
    }

    private void power() {
        int start = at;
        if (!take("e") && !take("E")) {
            return;
        }
        boolean down = !take(culture.text(NumberSetting.POSITIVE_SIGN)) && minus();
        int first = at;
        long power = 0;
        for (; isDigit(10); at++) {
            power = Math.min(power * 10 + text.charAt(at) - '0', 2L * Integer.MAX_VALUE);
            allowance.pollAt(at);
        }
        exponent += down ? -power : power;
        at = at == first ? start : at;
    }

    private int digits(int radix) {
        int start = at;
        for (; isDigit(radix); at++) {
            allowance.pollAt(at);
        }
        digits.append(text, start, at);
        return at - start;
    }

    private boolean isDigit(int radix) {
        return at < text.length() && text.charAt(at) < 128 && Character.digit(text.charAt(at), radix) >= 0;
    }

    private boolean sign() {
        if (signed) {
            return false;
        }
        boolean plus = take(culture.text(NumberSetting.POSITIVE_SIGN));
        negative = !plus && minus();
        signed = plus || negative;
        return signed;
    }

    private boolean minus() {
        String sign = culture.text(NumberSetting.NEGATIVE_SIGN);
        return take(sign) || (sign.length() == 1 && DASHES.contains(sign) && take("-"));
    }

    private boolean openBracket() {
        boolean found = allows(PARENTHESES) && !signed && take("(");
        bracketed |= found;
        signed |= found;
        negative |= found;
        return found;
    }

    private boolean closeBracket() {
        boolean found = bracketed && take(")");
        bracketed &= !found;
        return found;
    }

    private boolean currency() {
        boolean found = allows(CURRENCY) && !priced && take(culture.text(NumberSetting.CURRENCY_SYMBOL));
        priced |= found;
        return found;
    }

    private boolean white() {
        boolean found = at < text.length() && " \t\n\u000b\f\r".indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    /** People type a space where a culture has one that does not break. */
    private boolean take(String expected) {
        boolean found = !expected.isEmpty() && expected.length() <= text.length() - at;
        for (int i = 0; found && i < expected.length(); i++) {
            char wanted = expected.charAt(i);
            char actual = text.charAt(at + i);
            found = actual == wanted || (actual == ' ' && (wanted == '\u00a0' || wanted == '\u202f'));
        }
        at += found ? expected.length() : 0;
        return found;
    }

    private boolean allows(int style) {
        return (styles & style) != 0;
    }
}
