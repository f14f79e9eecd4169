package varsharp.syntax;

import java.math.BigDecimal;
import java.util.Locale;
import varsharp.api.Problem;
import varsharp.diagnostics.SyntaxProblem;
import varsharp.numbers.DecimalValue;

/** Reads integer and real literals. */
final class NumberLexer {
    private final CharCursor chars;
    private final int start;
    private final StringBuilder digits = new StringBuilder();
    private boolean malformed;

    private NumberLexer(CharCursor chars) {
        this.chars = chars;
        this.start = chars.position();
    }

    /** Reads the number that starts at the cursor. */
    static Expr.Literal read(CharCursor chars) {
        return new NumberLexer(chars).number();
    }

    private Expr.Literal number() {
        char prefix = chars.peek() == '0' ? Character.toLowerCase(chars.peek(1)) : 0;
        if (prefix == 'x' || prefix == 'b') {
            int radix = prefix == 'x' ? 16 : 2;
            chars.skip(2);
            digits(radix);
            return integer(radix);
        }
        if (chars.peek() != '.') {
            digits(10);
        }
        boolean isReal = fraction();
        isReal |= exponent();
        if (acceptLetter('f')) {
            return real(LiteralKind.FLOAT);
        } else if (acceptLetter('m')) {
            return real(LiteralKind.DECIMAL);
        }
        return acceptLetter('d') || isReal ? real(LiteralKind.DOUBLE) : integer(10);
    }

    private boolean fraction() {
        if (chars.peek() != '.' || !Characters.isDigit(chars.peek(1))) {
            return false;
        }
        digits.append(chars.next());
        digits(10);
        return true;
    }

    private boolean exponent() {
        if (!acceptLetter('e')) {
            return false;
        }
        digits.append('e');
        if (chars.peek() == '+' || chars.peek() == '-') {
            digits.append(chars.next());
        }
        digits(10);
        return true;
    }

    private void digits(int radix) {
        char last = '_';
        while (chars.peek() == '_' || Characters.digit(chars.peek(), radix) >= 0) {
            last = chars.next();
            if (last != '_') {
                digits.append(last);
            }
        }
        malformed |= last == '_';
    }

    private boolean acceptLetter(char lowerCase) {
        return chars.accept(lowerCase) || chars.accept(Character.toUpperCase(lowerCase));
    }

    private Expr.Literal integer(int radix) {
        boolean unsigned = acceptLetter('u');
        if (!unsigned && chars.peek() == 'l') {
            chars.report(SyntaxProblem.LOWERCASE_L_SUFFIX, chars.position());
        }
        boolean wide = acceptLetter('l');
        unsigned = unsigned || acceptLetter('u');
        if (malformed) {
            return invalid(SyntaxProblem.INVALID_NUMBER, chars.spanFrom(start).text());
        }
        long value;
        try {
            value = Long.parseUnsignedLong(digits.toString(), radix);
        } catch (NumberFormatException e) {
            return invalid(SyntaxProblem.INTEGER_TOO_LARGE, digits);
        }
        if (!wide && value >>> Integer.SIZE == 0) {
            return literal(unsigned || value > Integer.MAX_VALUE ? LiteralKind.UINT : LiteralKind.INT, (int) value);
        }
        return literal(unsigned || value < 0 ? LiteralKind.ULONG : LiteralKind.LONG, value);
    }

    private Expr.Literal real(LiteralKind kind) {
        if (malformed) {
            return invalid(SyntaxProblem.INVALID_NUMBER, chars.spanFrom(start).text());
        }
        Number value = switch (kind) {
            case FLOAT -> Float.valueOf(digits.toString());
            case DOUBLE -> Double.valueOf(digits.toString());
            default -> decimal();
        };
        if (value == null || Double.isInfinite(value.doubleValue())) {
            return invalid(SyntaxProblem.REAL_OUT_OF_RANGE, kind.name().toLowerCase(Locale.ROOT));
        }
        return literal(kind, value);
    }

    /** The value rounded as a decimal holds it, or null if it is too large. */
    private BigDecimal decimal() {
        try {
            return new BigDecimal(DecimalValue.parse(digits.toString()).toString());
        } catch (ArithmeticException | NumberFormatException e) {
            return null;
        }
    }

    private Expr.Literal invalid(Problem problem, Object argument) {
        chars.report(problem, start, argument);
        return literal(LiteralKind.INT, 0);
    }

    private Expr.Literal literal(LiteralKind kind, Object value) {
        return new Expr.Literal(chars.spanFrom(start), kind, value);
    }
}
