package varsharp.numbers;

import java.util.ArrayList;
import java.util.List;

/** One section of a custom numeric format string, such as {@code #,##0.00} or {@code 0.0E+00}. */
final class CustomFormat {
    private static final int NEGATIVE_SECTION = 1;
    private static final int ZERO_SECTION = 2;

    private enum Role {
        LITERAL,
        DIGIT,
        POINT,
        EXPONENT
    }

    private record Token(Role role, String text) {}

    private final List<Token> tokens = new ArrayList<>();
    private boolean empty = true;
    private boolean hasPoint;
    private boolean scientific;
    private boolean grouped;
    private int wholePlaces;
    private int fractionPlaces;
    private int requiredWhole;
    private int requiredFraction;
    private int powerOfTen;

    /** Commas since the last whole digit: they group if another follows, and otherwise each divides by a thousand. */
    private int pendingCommas;

    private final Settings<NumberSetting> culture;

    private CustomFormat(Settings<NumberSetting> culture) {
        this.culture = culture;
    }

    /** With {@code signedZero}, a negative value that rounds to zero keeps its minus sign. */
    static String apply(
            String format, Digits value, boolean signedZero, Settings<NumberSetting> culture, Allowance allowance) {
        List<CustomFormat> sections = parse(format, culture, allowance);
        CustomFormat section = section(sections, value.negative() ? NEGATIVE_SECTION : 0);
        Digits rounded = section.round(value);
        if (rounded.isZero()) {
            section = section(sections, ZERO_SECTION);
        }
        String text = section.write(rounded, allowance);
        boolean negative = value.negative() && (signedZero || !rounded.isZero());
        return negative && section == sections.getFirst() && (!text.isEmpty() || rounded.point() != 0)
                ? culture.text(NumberSetting.NEGATIVE_SIGN).concat(text)
                : text;
    }

    private static CustomFormat section(List<CustomFormat> sections, int index) {
        return index < sections.size() && !sections.get(index).empty ? sections.get(index) : sections.getFirst();
    }

    private static List<CustomFormat> parse(String format, Settings<NumberSetting> culture, Allowance allowance) {
        List<CustomFormat> sections = new ArrayList<>(List.of(new CustomFormat(culture)));
        int at = 0;
        for (int turn = 0; at < format.length(); turn++) {
            allowance.pollAt(turn);
            if (format.charAt(at) == ';') {
                sections.add(new CustomFormat(culture));
                at++;
            } else {
                at = sections.getLast().read(format, at);
            }
        }
        return sections;
    }

    /** Reads one token, and returns where the next starts. */
    private int read(String format, int at) {
        empty = false;
        char c = format.charAt(at);
        switch (c) {
            case '0', '#' -> addDigit(c == '0');
            case '.' -> {
                tokens.add(new Token(hasPoint ? Role.LITERAL : Role.POINT, ""));
                hasPoint = true;
            }
            case ',' -> pendingCommas += wholePlaces > 0 && !hasPoint ? 1 : 0;
            case '\\' -> {
                return addLiteral(format, at + 1, Math.min(at + 2, format.length()));
            }
            case '\'', '"' -> {
                int close = format.indexOf(c, at + 1);
                return addLiteral(format, at + 1, close < 0 ? format.length() : close) + 1;
            }
            case 'E', 'e' -> {
                return addExponent(format, at);
            }
            case '%' -> addScale(2, NumberSetting.PERCENT_SYMBOL);
            case '‰' -> addScale(3, NumberSetting.PER_MILLE_SYMBOL);
            default -> addLiteral(format, at, at + 1);
        }
        return at + 1;
    }

    private void addDigit(boolean required) {
        tokens.add(new Token(Role.DIGIT, ""));
        if (hasPoint) {
            fractionPlaces++;
            requiredFraction = required ? fractionPlaces : requiredFraction;
            return;
        }
        wholePlaces++;
        requiredWhole += required || requiredWhole > 0 ? 1 : 0;
        grouped |= pendingCommas > 0;
        pendingCommas = 0;
    }

    private void addScale(int power, NumberSetting symbol) {
        powerOfTen += power;
        tokens.add(new Token(Role.LITERAL, culture.text(symbol)));
    }

    private int addLiteral(String format, int start, int end) {
        tokens.add(new Token(Role.LITERAL, format.substring(start, end)));
        return end;
    }

    private int addExponent(String format, int at) {
        int zeros = format.startsWith("+", at + 1) || format.startsWith("-", at + 1) ? at + 2 : at + 1;
        int end = zeros;
        while (format.startsWith("0", end)) {
            end++;
        }
        if (end == zeros) {
            return addLiteral(format, at, at + 1);
        }
        tokens.add(new Token(scientific ? Role.LITERAL : Role.EXPONENT, format.substring(at, end)));
        scientific = true;
        return end;
    }

    private Digits round(Digits value) {
        Digits scaled = value.timesTenTo(powerOfTen - 3 * pendingCommas);
        return scaled.rounded((long) (scientific ? wholePlaces : scaled.point()) + fractionPlaces, false);
    }

    private String write(Digits digits, Allowance allowance) {
        Grouping grouping = grouped
                ? Grouping.of(culture, NumberSetting.NUMBER_GROUP_SEPARATOR, NumberSetting.NUMBER_GROUP_SIZES)
                : Grouping.NONE;
        String separator = culture.text(NumberSetting.NUMBER_DECIMAL_SEPARATOR);
        int point = scientific ? wholePlaces : digits.point();
        int wholeDigits = Math.max(point, requiredWhole);
        int fractionDigits = Math.clamp(digits.digits().length() - point, requiredFraction, fractionPlaces);
        StringBuilder text = new StringBuilder();
        // Places count down through the units at 0. The first placeholder also takes the digits that have none.
        int unwritten = wholeDigits - 1;
        int place = wholePlaces;
        for (Token token : tokens) {
            switch (token.role) {
                case LITERAL -> text.append(token.text);
                case EXPONENT -> writeExponent(text, token.text, digits.isZero() ? 0 : digits.point() - point);
                case DIGIT, POINT -> {
                    place -= token.role == Role.DIGIT ? 1 : 0;
                    for (; unwritten >= Math.max(place, -fractionDigits); unwritten--) {
                        text.append(digits.at(point - 1 - unwritten));
                        text.append(unwritten > 0 ? grouping.after(unwritten) : "");
                        allowance.pollAt(unwritten);
                    }
                    text.append(token.role == Role.POINT && fractionDigits > 0 ? separator : "");
                }
            }
        }
        return text.toString();
    }

    private void writeExponent(StringBuilder text, String pattern, int exponent) {
        text.append(pattern.charAt(0));
        if (exponent < 0 || pattern.charAt(1) == '+') {
            text.append(culture.text(exponent < 0 ? NumberSetting.NEGATIVE_SIGN : NumberSetting.POSITIVE_SIGN));
        }
        text.append(Digits.padded(Integer.toString(Math.abs(exponent)), pattern.length() - pattern.indexOf('0')));
    }
}
