package varsharp.syntax;

import static varsharp.syntax.TokenKind.HOLE_END;
import static varsharp.syntax.TokenKind.HOLE_START;
import static varsharp.syntax.TokenKind.STRING_END;
import static varsharp.syntax.TokenKind.STRING_START;
import static varsharp.syntax.TokenKind.STRING_TEXT;

import java.util.ArrayList;
import java.util.List;
import varsharp.diagnostics.SyntaxProblem;

/** Reads one string: regular, verbatim or raw, and with or without holes. */
final class StringLexer {
    private static final int RAW_QUOTES = 3;

    private final Lexer lexer;
    private final CharCursor chars;
    private final List<Token> tokens;
    private final int start;
    private final List<Integer> textIndexes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int textStart;
    private int dollars;
    private boolean verbatim;
    private int rawQuotes;
    private boolean multiLine;
    private boolean hasTooManyBraces;

    StringLexer(Lexer lexer, CharCursor chars, List<Token> tokens) {
        this.lexer = lexer;
        this.chars = chars;
        this.tokens = tokens;
        this.start = chars.position();
    }

    /** Whether the characters at the cursor open a string. */
    static boolean startsAt(CharCursor chars) {
        int ahead = chars.peek() == '@' ? 1 : 0;
        while (chars.peek(ahead) == '$' && ahead < SyntaxLimits.NESTING) {
            ahead++;
        }
        if (chars.peek() != '@' && chars.peek(ahead) == '@') {
            ahead++;
        }
        return chars.peek(ahead) == '"';
    }

    /** Adds one LITERAL, or for an interpolated string all the tokens from STRING_START to STRING_END. */
    void read() {
        opening();
        if (dollars > 0) {
            tokens.add(new Token(STRING_START, start, chars.position(), null));
        }
        textStart = chars.position();
        boolean closed = content();
        endText();
        if (closed && multiLine) {
            RawStringLayout.removeIndentation(chars, tokens, textIndexes);
        }
        int end = chars.position();
        chars.skip(rawQuotes > 0 ? chars.run('"') : closed ? 1 : 0);
        if (rawQuotes > 0) {
            chars.note(Feature.RAW_STRING, start);
        }
        if (dollars > 0) {
            tokens.add(new Token(STRING_END, end, chars.position(), null));
        } else {
            Object value = tokens.removeLast().value();
            LiteralKind kind = chars.accept("u8") || chars.accept("U8") ? LiteralKind.UTF8_STRING : LiteralKind.STRING;
            if (kind == LiteralKind.UTF8_STRING) {
                chars.note(Feature.UTF8_STRING, start);
            }
            lexer.add(new Expr.Literal(chars.spanFrom(start), kind, value));
        }
    }

    private void opening() {
        while (chars.peek() != '"') {
            if (chars.next() == '@') {
                verbatim = true;
            } else {
                dollars++;
            }
        }
        if (verbatim || chars.run('"') < RAW_QUOTES) {
            chars.next();
            return;
        }
        rawQuotes = chars.run('"');
        chars.skip(rawQuotes);
        int afterQuotes = chars.position();
        chars.skipSpaces();
        multiLine = chars.atLineEnd();
        if (!multiLine) {
            chars.moveTo(afterQuotes);
        }
    }

    /** Reads up to the closing quotes, and says whether they are there. */
    private boolean content() {
        while (!chars.atEnd() && (verbatim || multiLine || !chars.atLineEnd())) {
            char c = chars.peek();
            if (c == '"') {
                if (closesHere()) {
                    return true;
                }
            } else if (dollars > 0 && (c == '{' || c == '}')) {
                if (!braces(c)) {
                    return chars.peek() == '"';
                }
            } else {
                character();
            }
        }
        reportUnclosed();
        return false;
    }

    private void character() {
        if (chars.peek() == '\\' && !verbatim && rawQuotes == 0) {
            Escapes.read(chars, text);
        } else {
            text.append(chars.next());
        }
    }

    private void reportUnclosed() {
        if (multiLine) {
            chars.reportUnterminated(SyntaxProblem.UNTERMINATED_RAW_STRING, start, 1);
        } else if (verbatim) {
            chars.reportUnterminated(SyntaxProblem.UNTERMINATED_STRING, start, 1);
        } else {
            chars.report(
                    rawQuotes > 0 ? SyntaxProblem.UNTERMINATED_RAW_STRING : SyntaxProblem.NEWLINE_IN_LITERAL, start);
        }
    }

    /** At a quote: takes it as text unless it closes the string. */
    private boolean closesHere() {
        if (rawQuotes == 0) {
            boolean doubled = verbatim && chars.accept("\"\"");
            if (doubled) {
                text.append('"');
            }
            return !doubled;
        }
        int run = chars.run('"');
        if (run < rawQuotes) {
            take(run);
        } else if (run > rawQuotes) {
            chars.report(SyntaxProblem.RAW_QUOTES_TOO_MANY, chars.position());
        }
        return run >= rawQuotes;
    }

    /** At a brace of an interpolated string. Returns false after a hole that is never closed. */
    private boolean braces(char brace) {
        int at = chars.position();
        if (rawQuotes > 0) {
            int run = chars.run(brace);
            boolean opensHole = brace == '{' && run >= dollars;
            if (run >= (opensHole ? 2 * dollars : dollars) && !hasTooManyBraces) {
                hasTooManyBraces = true;
                chars.report(
                        opensHole ? SyntaxProblem.RAW_BRACES_TOO_MANY : SyntaxProblem.RAW_CLOSING_BRACES_TOO_MANY, at);
            }
            take(opensHole ? run - dollars : run);
            return !opensHole || hole(dollars);
        }
        if (chars.peek(1) == brace) {
            chars.next();
        } else if (brace == '{') {
            return hole(1);
        } else {
            chars.report(SyntaxProblem.UNESCAPED_BRACE, at);
        }
        take(1);
        return true;
    }

    private boolean hole(int braces) {
        endText();
        int holeStart = chars.position();
        chars.skip(braces);
        tokens.add(new Token(HOLE_START, holeStart, chars.position(), null));
        lexer.readHole();
        int end = chars.position();
        String format = chars.accept(':') ? format() : null;
        boolean closed = chars.accept("}".repeat(braces));
        if (!closed) {
            chars.report(SyntaxProblem.UNCLOSED_HOLE, holeStart);
        }
        tokens.add(new Token(HOLE_END, end, chars.position(), format));
        textStart = chars.position();
        return closed;
    }

    private String format() {
        while (!chars.atLineEnd() && chars.peek() != '}' && chars.peek() != '"') {
            character();
        }
        return takeText();
    }

    private void take(int count) {
        for (int i = 0; i < count; i++) {
            text.append(chars.next());
        }
    }

    private String takeText() {
        String taken = text.toString();
        text.setLength(0);
        return taken;
    }

    private void endText() {
        textIndexes.add(tokens.size());
        tokens.add(new Token(STRING_TEXT, textStart, chars.position(), takeText()));
    }
}
