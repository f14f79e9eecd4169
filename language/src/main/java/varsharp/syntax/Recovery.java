package varsharp.syntax;

import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.END_OF_FILE;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.SEMICOLON;

import java.util.List;
import java.util.function.Supplier;
import varsharp.diagnostics.SyntaxProblem;

/** Gets the parse going again after an error, by dropping the statement or member that has it. */
final class Recovery {
    private final TokenCursor tokens;

    Recovery(TokenCursor tokens) {
        this.tokens = tokens;
    }

    /** Adds one statement or member to a list, or skips it if it is in error. */
    <T> void addOrSkip(List<T> list, Supplier<T> item) {
        int start = tokens.position();
        try {
            list.add(item.get());
        } catch (SyntaxError e) {
            skipFrom(start);
        }
    }

    /** Moves past the construct that starts at an index, and past the error in it, by at least one token. */
    void skipFrom(int start) {
        int error = tokens.position();
        int index = start;
        while (tokens.kindAt(index) != END_OF_FILE && (tokens.kindAt(index) != CLOSE_BRACE || index < error)) {
            TokenKind kind = tokens.kindAt(index);
            if (kind == OPEN_BRACE || kind == OPEN_PAREN) {
                index = Math.max(index, tokens.closing(index));
            }
            index++;
            if (index > error && (kind == SEMICOLON || kind == OPEN_BRACE) && !continues(index, kind)) {
                break;
            }
        }
        tokens.moveTo(index);
        if (index == start) {
            tokens.next();
        }
    }

    private boolean continues(int index, TokenKind ended) {
        return switch (tokens.kindAt(index)) {
            case ELSE, CATCH, FINALLY -> true;
            case SEMICOLON, COMMA, DOT, EQUALS, CLOSE_PAREN, CLOSE_BRACKET -> ended == OPEN_BRACE;
            default -> false;
        };
    }

    /** Expects the brace that ends a list of statements or members, and goes on without it. */
    void closeBrace() {
        if (!tokens.accept(CLOSE_BRACE)) {
            tokens.report(SyntaxProblem.CLOSE_BRACE_EXPECTED, tokens.gap());
        }
    }

    boolean atListEnd() {
        return tokens.at(CLOSE_BRACE) || tokens.at(END_OF_FILE);
    }
}
