package varsharp.syntax;

import static varsharp.syntax.TokenKind.AMPERSAND;
import static varsharp.syntax.TokenKind.AMPERSAND_AMPERSAND;
import static varsharp.syntax.TokenKind.ARROW;
import static varsharp.syntax.TokenKind.BANG;
import static varsharp.syntax.TokenKind.BANG_EQUALS;
import static varsharp.syntax.TokenKind.BAR;
import static varsharp.syntax.TokenKind.BAR_BAR;
import static varsharp.syntax.TokenKind.CARET;
import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.CLOSE_BRACKET;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.COLON_COLON;
import static varsharp.syntax.TokenKind.COMMA;
import static varsharp.syntax.TokenKind.COMPOUND_ASSIGNMENT;
import static varsharp.syntax.TokenKind.DOT;
import static varsharp.syntax.TokenKind.DOT_DOT;
import static varsharp.syntax.TokenKind.END_OF_FILE;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.EQUALS_EQUALS;
import static varsharp.syntax.TokenKind.GREATER;
import static varsharp.syntax.TokenKind.GREATER_EQUALS;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.LESS;
import static varsharp.syntax.TokenKind.LESS_EQUALS;
import static varsharp.syntax.TokenKind.LESS_LESS;
import static varsharp.syntax.TokenKind.LITERAL;
import static varsharp.syntax.TokenKind.MINUS;
import static varsharp.syntax.TokenKind.MINUS_MINUS;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.PERCENT;
import static varsharp.syntax.TokenKind.PLUS;
import static varsharp.syntax.TokenKind.PLUS_PLUS;
import static varsharp.syntax.TokenKind.POINTER_ARROW;
import static varsharp.syntax.TokenKind.QUESTION;
import static varsharp.syntax.TokenKind.QUESTION_QUESTION;
import static varsharp.syntax.TokenKind.SEMICOLON;
import static varsharp.syntax.TokenKind.SLASH;
import static varsharp.syntax.TokenKind.STAR;
import static varsharp.syntax.TokenKind.TILDE;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Turns text into tokens as the parser asks for them. */
final class Lexer {
    private final CharCursor chars;
    private final Preprocessor preprocessor;
    private final List<Token> tokens = new ArrayList<>();
    private int holeDepth;

    Lexer(Span range, SyntaxErrors errors, Directives directives) {
        this.chars = new CharCursor(range, errors);
        this.preprocessor = new Preprocessor(chars, directives);
    }

    /** The token at an index. Past the last one, every token is END_OF_FILE. */
    Token token(int index) {
        while (index >= tokens.size()) {
            skipTrivia();
            if (chars.atEnd()) {
                preprocessor.endOfFile();
                add(END_OF_FILE, chars.position(), null);
            } else {
                readToken();
            }
        }
        return tokens.get(index);
    }

    /**
     * Passes over a body without making its tokens: a block, or an expression up to its semicolon. The body starts at
     * the given token, and a single token that spans it takes that one's place.
     */
    void collapseBody(int index, boolean isExpression) {
        int start = token(index).start();
        chars.moveTo(start);
        int depth = 0;
        do {
            chars.skipPlainCode();
            switch (chars.peek()) {
                case '{', '}' -> depth += chars.next() == '{' ? 1 : -1;
                case ';' -> chars.skip(depth > 0 ? 1 : 0);
                default -> skipCommentOrToken();
            }
        } while (!chars.atEnd() && (depth > 0 || (isExpression && depth == 0 && chars.peek() != ';')));
        tokens.subList(index, tokens.size()).clear();
        add(LITERAL, start, null);
    }

    private void skipCommentOrToken() {
        int start = chars.position();
        skipTrivia();
        if (chars.position() == start && !chars.atEnd()) {
            readToken();
        }
    }

    /** Reads the tokens of a hole in an interpolated string, up to its format or its closing brace. */
    void readHole() {
        if (++holeDepth > SyntaxLimits.NESTING) {
            throw SyntaxLimits.nestedTooDeeply(chars.spanFrom(chars.position()));
        }
        int brackets = 0;
        for (skipTrivia(); !chars.atEnd() && !endsHole(brackets); skipTrivia()) {
            switch (chars.peek()) {
                case '(', '[', '{' -> brackets++;
                case ')', ']', '}' -> brackets--;
                default -> {}
            }
            readToken();
        }
        holeDepth--;
    }

    /** A quote straight after an operand cannot open a string, so it closes one whose hole lacks its brace. */
    private boolean endsHole(int brackets) {
        char c = chars.peek();
        if (c == '"') {
            Token last = tokens.getLast();
            return last.end() == chars.position() && last.kind() == IDENTIFIER && brackets <= 0;
        }
        return brackets <= 0 && (c == '}' || c == ':' || c == ';');
    }

    void add(Expr.Literal literal) {
        add(LITERAL, literal.span().start(), literal);
    }

    private void add(TokenKind kind, int start, Object value) {
        tokens.add(new Token(kind, start, chars.position(), value));
    }

    private void skipTrivia() {
        while (true) {
            chars.skipSpaces();
            char c = chars.peek();
            if (SourceFile.isLineBreak(c)) {
                chars.next();
            } else if (c == '/' && chars.peek(1) == '/') {
                chars.skipToLineEnd();
            } else if (c == '/' && chars.peek(1) == '*') {
                skipBlockComment();
            } else if (c == '#' && chars.onlySpacesBeforeOnLine()) {
                preprocessor.directive(!tokens.isEmpty());
            } else {
                return;
            }
        }
    }

    private void skipBlockComment() {
        int start = chars.position();
        chars.skip(2);
        while (!chars.atEnd()) {
            if (chars.next() == '*' && chars.accept('/')) {
                return;
            }
        }
        chars.reportUnterminated(SyntaxProblem.UNTERMINATED_COMMENT, start, 2);
    }

    /** Moves on by at least one character, and adds a token unless the characters are in error. */
    private void readToken() {
        int start = chars.position();
        char c = chars.peek();
        if (Characters.startsIdentifier(c) || atUnicodeEscape()) {
            word(start);
        } else if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(chars.peek(1)))) {
            add(NumberLexer.read(chars));
        } else if ((c == '"' || c == '$' || c == '@') && StringLexer.startsAt(chars)) {
            new StringLexer(this, chars, tokens).read();
        } else if (chars.accept('\'')) {
            character(start);
        } else if (chars.accept('@')) {
            if (Characters.startsIdentifier(chars.peek()) || atUnicodeEscape()) {
                word(start);
            } else {
                chars.report(SyntaxProblem.LONE_AT_SIGN, start);
            }
        } else if (!punctuation(chars.next(), start)) {
            strayCharacter(c, start);
        }
    }

    private boolean atUnicodeEscape() {
        return chars.peek() == '\\' && (chars.peek(1) == 'u' || chars.peek(1) == 'U');
    }

    private void word(int start) {
        String name = chars.word();
        Token keyword = chars.position() - start == name.length() ? Keywords.find(name) : null;
        if (keyword == null || atUnicodeEscape()) {
            String whole = withoutFormatting(atUnicodeEscape() ? withEscapes(name) : name);
            add(IDENTIFIER, start, whole);
        } else if (keyword.kind() == LITERAL) {
            LiteralKind kind = keyword.value() == null ? LiteralKind.NULL : LiteralKind.BOOL;
            add(new Expr.Literal(chars.spanFrom(start), kind, keyword.value()));
        } else {
            add(keyword.kind(), start, keyword.value());
        }
    }

    private String withEscapes(String beginning) {
        StringBuilder name = new StringBuilder(beginning);
        while (atUnicodeEscape()) {
            int start = chars.position();
            Escapes.read(chars, name);
            char escaped = name.charAt(name.length() - 1);
            if (!Characters.continuesIdentifier(escaped)) {
                chars.report(SyntaxProblem.UNEXPECTED_CHARACTER, start, Characters.describe(escaped));
            }
            name.append(chars.word());
        }
        return name.toString();
    }

    /** Names that differ only in invisible formatting characters are the same name. */
    private static String withoutFormatting(String name) {
        StringBuilder visible = null;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c >= 0x80 && Character.getType(c) == Character.FORMAT) {
                visible = visible == null ? new StringBuilder().append(name, 0, i) : visible;
            } else if (visible != null) {
                visible.append(c);
            }
        }
        return visible == null ? name : visible.toString();
    }

    private void character(int start) {
        StringBuilder text = new StringBuilder();
        while (!chars.atLineEnd() && chars.peek() != '\'') {
            if (chars.peek() == '\\') {
                Escapes.read(chars, text);
            } else {
                text.append(chars.next());
            }
        }
        if (!chars.accept('\'')) {
            chars.report(SyntaxProblem.NEWLINE_IN_LITERAL, start);
        } else if (text.length() != 1) {
            chars.report(text.isEmpty() ? SyntaxProblem.EMPTY_CHARACTER : SyntaxProblem.CHARACTER_TOO_LONG, start);
        }
        add(new Expr.Literal(chars.spanFrom(start), LiteralKind.CHAR, text.isEmpty() ? 0 : (int) text.charAt(0)));
    }

    private boolean punctuation(char first, int start) {
        TokenKind kind = punctuationKind(first);
        if (kind == null) {
            return false;
        }
        if (kind.operator() != null && hasCompoundForm(kind) && chars.accept('=')) {
            add(COMPOUND_ASSIGNMENT, start, kind.operator());
        } else {
            if (kind == DOT_DOT && chars.accept('.')) {
                chars.report(SyntaxProblem.THREE_DOTS, start);
                return true;
            }
            add(kind, start, null);
        }
        return true;
    }

    private static boolean hasCompoundForm(TokenKind kind) {
        return switch (kind) {
            case PLUS, MINUS, STAR, SLASH, PERCENT, AMPERSAND, BAR, CARET, LESS_LESS, QUESTION_QUESTION -> true;
            default -> false;
        };
    }

    private TokenKind punctuationKind(char first) {
        return switch (first) {
            case '{' -> OPEN_BRACE;
            case '}' -> CLOSE_BRACE;
            case '(' -> OPEN_PAREN;
            case ')' -> CLOSE_PAREN;
            case '[' -> OPEN_BRACKET;
            case ']' -> CLOSE_BRACKET;
            case ',' -> COMMA;
            case ';' -> SEMICOLON;
            case '~' -> TILDE;
            case '*' -> STAR;
            case '/' -> SLASH;
            case '%' -> PERCENT;
            case '^' -> CARET;
            case '.' -> chars.accept('.') ? DOT_DOT : DOT;
            case ':' -> chars.accept(':') ? COLON_COLON : COLON;
            case '?' -> chars.accept('?') ? QUESTION_QUESTION : QUESTION;
            case '!' -> chars.accept('=') ? BANG_EQUALS : BANG;
            case '&' -> chars.accept('&') ? AMPERSAND_AMPERSAND : AMPERSAND;
            case '|' -> chars.accept('|') ? BAR_BAR : BAR;
            case '+' -> chars.accept('+') ? PLUS_PLUS : PLUS;
            case '>' -> chars.accept('=') ? GREATER_EQUALS : GREATER;
            case '-' -> chars.accept('-') ? MINUS_MINUS : chars.accept('>') ? POINTER_ARROW : MINUS;
            case '=' -> chars.accept('=') ? EQUALS_EQUALS : chars.accept('>') ? ARROW : EQUALS;
            case '<' -> chars.accept('<') ? LESS_LESS : chars.accept('=') ? LESS_EQUALS : LESS;
            default -> null;
        };
    }

    private void strayCharacter(char c, int start) {
        char plain = Characters.plainForm(c);
        if (c == '#') {
            chars.report(SyntaxProblem.DIRECTIVE_NOT_FIRST, start);
            chars.skipToLineEnd();
        } else if (plain == 0) {
            boolean isPair = Character.isSurrogatePair(c, chars.peek());
            int codePoint = isPair ? Character.toCodePoint(c, chars.next()) : c;
            chars.report(SyntaxProblem.UNEXPECTED_CHARACTER, start, Characters.describe(codePoint));
        } else {
            chars.report(SyntaxProblem.LOOKALIKE_CHARACTER, start, c, Characters.lookalikeName(c), plain);
            // Reading on as if the plain character had been typed keeps the rest of the file in step.
            if (plain == '"' || plain == '\'') {
                curlyQuotedText(plain, start);
            } else {
                punctuation(plain, start);
            }
        }
    }

    private void curlyQuotedText(char quote, int start) {
        while (!chars.atLineEnd()) {
            char c = chars.next();
            if (c == quote || Characters.plainForm(c) == quote) {
                break;
            }
        }
        add(new Expr.Literal(chars.spanFrom(start), LiteralKind.STRING, ""));
    }
}
