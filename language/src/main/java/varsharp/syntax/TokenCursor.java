package varsharp.syntax;

import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.COMMA;
import static varsharp.syntax.TokenKind.END_OF_FILE;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.MODIFIER;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.SEMICOLON;
import static varsharp.syntax.TokenKind.TYPE_KEYWORD;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;
import varsharp.diagnostics.Unsupported;

/** The parser's place among the tokens. Positions are token indexes. */
final class TokenCursor {
    private static final int UNCLOSED = -1;

    private final SourceFile file;
    private final Lexer lexer;
    private final SyntaxErrors errors;
    private final Map<Integer, Integer> closers = new HashMap<>();
    private int position;
    private Token current;
    private Integer unclosedBraces;
    private boolean hasReported;

    TokenCursor(Span range, SyntaxErrors errors, Directives directives) {
        this.file = range.file();
        this.lexer = new Lexer(range, errors, directives);
        this.errors = errors;
        this.current = lexer.token(0);
    }

    int position() {
        return position;
    }

    void moveTo(int index) {
        position = index;
        current = lexer.token(index);
    }

    Token current() {
        return current;
    }

    TokenKind kind() {
        return current.kind();
    }

    Token token(int index) {
        return lexer.token(index);
    }

    TokenKind kindAt(int index) {
        return lexer.token(index).kind();
    }

    /** The kind of the token that is some way after the current one. */
    TokenKind peek(int ahead) {
        return kindAt(position + ahead);
    }

    boolean at(TokenKind kind) {
        return current.kind() == kind;
    }

    boolean at(Modifier modifier) {
        return current.value() == modifier;
    }

    boolean atWord(String word) {
        return current.isWord(word);
    }

    /** Whether nothing stands between a token and the next. */
    boolean touchesNext(int index) {
        return token(index).end() == token(index + 1).start();
    }

    boolean startsLine(int index) {
        return index > 0
                && file.line(token(index - 1).end()) != file.line(token(index).start());
    }

    /** Moves past the current token, and returns its span. */
    Span next() {
        Span span = span();
        if (!at(END_OF_FILE)) {
            moveTo(position + 1);
        }
        return span;
    }

    boolean accept(TokenKind kind) {
        return advanceIf(at(kind));
    }

    boolean accept(Modifier modifier) {
        return advanceIf(at(modifier));
    }

    boolean acceptWord(String word) {
        return advanceIf(atWord(word));
    }

    private boolean advanceIf(boolean found) {
        if (found) {
            moveTo(position + 1);
        }
        return found;
    }

    Span expect(TokenKind kind) {
        if (at(kind)) {
            return next();
        }
        throw switch (kind) {
            case SEMICOLON -> missing(SyntaxProblem.SEMICOLON_EXPECTED);
            case CLOSE_PAREN -> missing(SyntaxProblem.CLOSE_PAREN_EXPECTED);
            case OPEN_BRACE -> missing(SyntaxProblem.OPEN_BRACE_EXPECTED);
            case CLOSE_BRACE -> missing(SyntaxProblem.CLOSE_BRACE_EXPECTED);
            case IN -> missing(SyntaxProblem.IN_EXPECTED);
            default -> missing(SyntaxProblem.TOKEN_EXPECTED, kind.text());
        };
    }

    /** Expects a semicolon. One that is missing at the end of a line is reported, and the parse goes on. */
    void endStatement() {
        if (at(SEMICOLON) || !startsLine(position)) {
            expect(SEMICOLON);
        } else {
            report(SyntaxProblem.SEMICOLON_EXPECTED, gap());
        }
    }

    Identifier identifier() {
        if (!at(IDENTIFIER)) {
            throw missing(SyntaxProblem.IDENTIFIER_EXPECTED, describe());
        }
        String name = (String) current.value();
        return new Identifier(next(), name);
    }

    /** Items with commas between them, at least one. */
    <T> List<T> separated(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(COMMA));
        return items;
    }

    /** Any number of items with commas between them, in brackets. Only braces allow a comma at the end. */
    <T> List<T> enclosed(TokenKind open, TokenKind close, Supplier<T> item) {
        return enclosed(open, close, open == OPEN_BRACE, item);
    }

    <T> List<T> enclosed(TokenKind open, TokenKind close, boolean allowsFinalComma, Supplier<T> item) {
        int opener = position;
        expect(open);
        List<T> items = new ArrayList<>();
        if (!at(close) && !at(SEMICOLON) && !(open == OPEN_PAREN && at(OPEN_BRACE) && closing(opener) == UNCLOSED)) {
            do {
                items.add(item.get());
            } while (accept(COMMA) && !(allowsFinalComma && at(close)));
            if (!at(close) && startsItem() && (closing(opener) != UNCLOSED || !startsLine(position))) {
                throw missing(SyntaxProblem.TOKEN_EXPECTED, ",");
            }
        }
        expect(close);
        return items;
    }

    private boolean startsItem() {
        return switch (kind()) {
            case IDENTIFIER, LITERAL, TYPE_KEYWORD, STRING_START, NEW, THIS, BASE, TYPEOF, SIZEOF, REF, OUT, ARROW ->
                true;
            default -> false;
        };
    }

    /** The index of the bracket that closes the one at an index, or -1. Each bracket is searched for only once. */
    int closing(int open) {
        if (!closers.containsKey(open)) {
            Deque<Integer> pending = new ArrayDeque<>();
            int index = open;
            do {
                switch (kindAt(index)) {
                    case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> pending.push(index);
                    case CLOSE_PAREN -> close(pending, OPEN_PAREN, index);
                    case CLOSE_BRACKET -> close(pending, OPEN_BRACKET, index);
                    case CLOSE_BRACE -> close(pending, OPEN_BRACE, index);
                    case END_OF_FILE -> close(pending, END_OF_FILE, index);
                    default -> {}
                }
                index++;
            } while (!pending.isEmpty());
        }
        return closers.get(open);
    }

    /** Closes the innermost bracket of a kind. Only a brace, or the end, gives up on other kinds inside it. */
    private void close(Deque<Integer> pending, TokenKind opener, int index) {
        while (!pending.isEmpty()) {
            TokenKind innermost = kindAt(pending.peek());
            if (innermost == opener) {
                closers.put(pending.pop(), index);
                return;
            } else if (innermost == OPEN_BRACE && opener != END_OF_FILE) {
                return;
            }
            closers.put(pending.pop(), UNCLOSED);
        }
    }

    /** The kind of the token after the brackets that open at an index; END_OF_FILE if they never close. */
    TokenKind afterBrackets(int open) {
        int close = closing(open);
        return close == UNCLOSED ? END_OF_FILE : kindAt(close + 1);
    }

    /** How many more braces the file opens than it closes. */
    int unclosedBraces() {
        if (unclosedBraces == null) {
            int open = 0;
            for (int index = 0; kindAt(index) != END_OF_FILE; index++) {
                open += kindAt(index) == OPEN_BRACE ? 1 : kindAt(index) == CLOSE_BRACE ? -1 : 0;
            }
            unclosedBraces = open;
        }
        return unclosedBraces;
    }

    /** Moves past a body without reading it, and returns its span. */
    Span skipBody(boolean isExpression) {
        lexer.collapseBody(position, isExpression);
        moveTo(position);
        return next();
    }

    Span span() {
        return file.span(current.start(), current.end());
    }

    /** The span from the token at an index to the last one read. */
    Span spanFrom(int start) {
        int from = token(start).start();
        return file.span(from, position > start ? token(position - 1).end() : from);
    }

    /** Where Roslyn reports something missing: after the last token if a line ends there, else at the next. */
    Span gap() {
        if (position > 0 && (startsLine(position) || at(END_OF_FILE))) {
            int end = token(position - 1).end();
            return file.span(end, end);
        }
        return span();
    }

    /** The current token, for a message. */
    String describe() {
        return switch (kind()) {
            case END_OF_FILE -> "the end of the file";
            case STRING_START -> "a string";
            case LITERAL -> "a literal";
            default -> (atKeyword() ? "the keyword '" : "'") + span().text() + "'";
        };
    }

    private boolean atKeyword() {
        return kind().isKeyword() || at(TYPE_KEYWORD) || at(MODIFIER);
    }

    boolean hasErrors() {
        return errors.hasErrors();
    }

    /** Where the braces do not pair up, nothing after the first error can be trusted, so only that is reported. */
    void report(Problem problem, Span span, Object... arguments) {
        if (!hasReported || unclosedBraces() == 0) {
            errors.grammatical(Diagnostic.of(problem, span, arguments));
        }
        hasReported = true;
    }

    /** Reports an error, and returns the exception that abandons the construct. */
    SyntaxError error(Problem problem, Span span, Object... arguments) {
        report(problem, span, arguments);
        return new SyntaxError();
    }

    SyntaxError missing(Problem problem, Object... arguments) {
        return error(problem, gap(), arguments);
    }

    SyntaxError unsafeCode() {
        return error(Unsupported.UNSAFE_CODE, span());
    }
}
