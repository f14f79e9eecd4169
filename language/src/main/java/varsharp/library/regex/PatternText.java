package varsharp.library.regex;

import varsharp.numbers.Allowance;

/** A position in a pattern, the options in force there, and the pattern's smallest parts. */
final class PatternText {
    private static final String SIMPLE_ESCAPES = "abefnrtv";
    private static final String ESCAPED = "\u0007\b\u001b\f\n\r\t\u000b";

    private final String text;
    private final Allowance allowance;

    int at;
    int options;

    PatternText(String text, int options, Allowance allowance) {
        this.text = text;
        this.options = options;
        this.allowance = allowance;
    }

    void poll() {
        allowance.poll();
    }

    boolean has(int option) {
        return (options & option) != 0;
    }

    int remaining() {
        return text.length() - at;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    /** 0 past the end. */
    char peek(int ahead) {
        return ahead < remaining() ? text.charAt(at + ahead) : 0;
    }

    char next() {
        allowance.pollAt(at);
        return text.charAt(at++);
    }

    boolean sees(String expected) {
        return text.startsWith(expected, at);
    }

    boolean take(String expected) {
        boolean found = sees(expected);
        at += found ? expected.length() : 0;
        return found;
    }

    /** Moves past the next character, if any, whether or not it is the expected one. */
    boolean nextIs(char expected) {
        return !atEnd() && next() == expected;
    }

    boolean atDigit() {
        return isDigit(peek(0));
    }

    boolean atWord() {
        return CharSet.isBoundaryWord(peek(0));
    }

    int number() {
        long value = 0;
        while (atDigit()) {
            value = value * 10 + next() - '0';
            if (value > Integer.MAX_VALUE) {
                throw fault(PatternFault.HUGE_NUMBER);
            }
        }
        return (int) value;
    }

    String word() {
        int start = at;
        while (atWord()) {
            next();
        }
        return since(start);
    }

    String since(int start) {
        return text.substring(start, at);
    }

    /** A brace that does not start {@code {n}}, {@code {n,}} or {@code {n,m}} stands for itself. */
    boolean atQuantifier() {
        if (peek(0) != '{') {
            return sees("*") || sees("+") || sees("?");
        }
        int end = digitsEnd(1);
        return end > 1 && peek(peek(end) == ',' ? digitsEnd(end + 1) : end) == '}';
    }

    /** Skips comments, and white space if it is ignored. */
    void skipBlanks() {
        while (true) {
            boolean spaced = has(RegexOption.IGNORE_WHITE_SPACE);
            if (spaced && " \t\n\f\r".indexOf(peek(0)) >= 0) {
                next();
            } else if (spaced && sees("#")) {
                skipTo('\n');
            } else if (sees("(?#")) {
                skipTo(')');
                if (!take(")")) {
                    throw fault(PatternFault.UNCLOSED_COMMENT);
                }
            } else {
                return;
            }
        }
    }

    /** Reads letters such as {@code im-sx} into the options. */
    void readOptions() {
        boolean off = false;
        while (sees("-") || sees("+") || RegexOption.ofLetter(peek(0)) != 0) {
            char c = next();
            off = c == '-' || (off && c != '+');
            options = off ? options & ~RegexOption.ofLetter(c) : options | RegexOption.ofLetter(c);
        }
    }

    /** The one character that the text after a backslash stands for. */
    char escapedChar() {
        if (isOctal(peek(0))) {
            return octal();
        }
        char c = next();
        if (SIMPLE_ESCAPES.indexOf(c) >= 0) {
            return ESCAPED.charAt(SIMPLE_ESCAPES.indexOf(c));
        }
        return switch (c) {
            case 'x' -> hex(2);
            case 'u' -> hex(4);
            case 'c' -> control();
            default -> {
                if (!has(RegexOption.ECMA_SCRIPT) && CharSet.isBoundaryWord(c)) {
                    throw fault(PatternFault.UNKNOWN_ESCAPE, c);
                }
                yield c;
            }
        };
    }

    PatternFault.Found fault(PatternFault fault) {
        return fault(fault, "");
    }

    PatternFault.Found fault(PatternFault fault, Object detail) {
        return new PatternFault.Found(fault, text, at, detail);
    }

    private char octal() {
        int value = 0;
        for (int i = 0; i < 3 && isOctal(peek(0)) && (value < ' ' || !has(RegexOption.ECMA_SCRIPT)); i++) {
            value = value * 8 + next() - '0';
        }
        return (char) (value & 0xFF);
    }

    private char hex(int count) {
        int value = 0;
        for (int left = count; left > 0; left--) {
            int digit = remaining() < left ? -1 : hexDigit(next());
            if (digit < 0) {
                throw fault(PatternFault.BAD_HEX);
            }
            value = value * 16 + digit;
        }
        return (char) value;
    }

    private char control() {
        if (atEnd()) {
            throw fault(PatternFault.MISSING_CONTROL);
        }
        char c = next();
        int code = (c >= 'a' && c <= 'z' ? Character.toUpperCase(c) : c) - '@';
        if (code < 0 || code >= ' ') {
            throw fault(PatternFault.UNKNOWN_CONTROL);
        }
        return (char) code;
    }

    private void skipTo(char end) {
        while (!atEnd() && peek(0) != end) {
            next();
        }
    }

    private int digitsEnd(int ahead) {
        int end = ahead;
        while (isDigit(peek(end))) {
            end++;
        }
        return end;
    }

    private static int hexDigit(char c) {
        return c < 128 ? Character.digit(c, 16) : -1;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isOctal(char c) {
        return c >= '0' && c <= '7';
    }
}
