package varsharp.syntax;

import static varsharp.syntax.TokenKind.BREAK;
import static varsharp.syntax.TokenKind.CASE;
import static varsharp.syntax.TokenKind.CATCH;
import static varsharp.syntax.TokenKind.CHECKED;
import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.DEFAULT;
import static varsharp.syntax.TokenKind.ELSE;
import static varsharp.syntax.TokenKind.FINALLY;
import static varsharp.syntax.TokenKind.FOREACH;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.IF;
import static varsharp.syntax.TokenKind.IN;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.RETURN;
import static varsharp.syntax.TokenKind.SEMICOLON;
import static varsharp.syntax.TokenKind.THROW;
import static varsharp.syntax.TokenKind.USING;
import static varsharp.syntax.TokenKind.WHILE;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses statements, apart from declarations. */
final class StatementParser {
    private final Parser parser;
    private final TokenCursor tokens;

    StatementParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    Stmt.Block block() {
        int start = tokens.position();
        tokens.expect(OPEN_BRACE);
        List<Stmt> statements = new ArrayList<>();
        while (!atBlockEnd()) {
            parser.recovery.addOrSkip(statements, this::statement);
        }
        parser.recovery.closeBrace();
        return new Stmt.Block(tokens.spanFrom(start), statements);
    }

    /** In a block that lacks its closing brace, the next member or the next clause of a try ends it. */
    private boolean atBlockEnd() {
        return parser.recovery.atListEnd()
                || ((tokens.at(CATCH) || tokens.at(FINALLY)) && tokens.unclosedBraces() > 0)
                || parser.locals.atMemberAfterUnclosedBlock();
    }

    Stmt statement() {
        return parser.depth.nested(this::anyStatement);
    }

    private Stmt anyStatement() {
        int start = tokens.position();
        return switch (tokens.kind()) {
            case OPEN_BRACE -> block();
            case SEMICOLON -> new Stmt.Empty(tokens.next());
            case IF -> ifStatement();
            case SWITCH -> switchStatement();
            case WHILE -> whileStatement();
            case DO -> doStatement();
            case FOR -> forStatement();
            case FOREACH -> forEach(start, false);
            case BREAK -> new Stmt.Break(keywordAlone(start));
            case CONTINUE -> new Stmt.Continue(keywordAlone(start));
            case GOTO -> gotoStatement();
            case RETURN, THROW -> returnOrThrow();
            case TRY -> tryStatement();
            case LOCK -> lockStatement();
            case USING -> using(start, false);
            case CHECKED, UNCHECKED -> tokens.peek(1) == OPEN_BRACE ? checkedBlock() : simpleStatement();
            case IDENTIFIER -> startingWithWord();
            case FIXED -> throw tokens.unsafeCode();
            case ELSE -> throw tokens.missing(SyntaxProblem.ELSE_WITHOUT_IF);
            case CATCH, FINALLY ->
                throw tokens.missing(SyntaxProblem.MISSING_TRY, tokens.kind().text());
            case CASE, DOT, COMMA, COLON, CLOSE_PAREN, CLOSE_BRACKET, CLASS, STRUCT, INTERFACE, ENUM, NAMESPACE ->
                throw tokens.missing(SyntaxProblem.NOT_A_STATEMENT, tokens.describe());
            default -> simpleStatement();
        };
    }

    private Stmt startingWithWord() {
        int start = tokens.position();
        TokenKind second = tokens.peek(1);
        if (second == COLON) {
            Identifier label = parser.primaries.argumentName();
            Stmt statement = statement();
            return new Stmt.Labeled(tokens.spanFrom(start), label, statement);
        } else if (tokens.atWord("yield") && (second == RETURN || second == BREAK)) {
            return yieldStatement();
        } else if (tokens.atWord("await") && (second == FOREACH || second == USING)) {
            parser.functions.await();
            return second == FOREACH ? forEach(start, true) : using(start, true);
        }
        return simpleStatement();
    }

    private Stmt simpleStatement() {
        int start = tokens.position();
        if (parser.locals.atDeclaration()) {
            return parser.locals.declarationStatement();
        }
        Expr expression = expression();
        return new Stmt.Expression(end(start), expression);
    }

    /** Reads the semicolon, and returns the span of the whole statement. */
    private Span end(int start) {
        tokens.endStatement();
        return tokens.spanFrom(start);
    }

    private Span keywordAlone(int start) {
        tokens.next();
        return end(start);
    }

    private Expr expression() {
        return parser.expressions.expression();
    }

    private Expr keywordAndOperand() {
        tokens.next();
        return parser.expressions.inParentheses();
    }

    private Stmt ifStatement() {
        int start = tokens.position();
        Expr condition = keywordAndOperand();
        Stmt then = statement();
        Stmt otherwise = null;
        if (tokens.accept(ELSE)) {
            otherwise = tokens.at(IF) ? parser.depth.chained(this::ifStatement) : statement();
        }
        return new Stmt.If(tokens.spanFrom(start), condition, then, otherwise);
    }

    private Stmt switchStatement() {
        int start = tokens.position();
        tokens.next();
        Expr operand = expression();
        if (operand instanceof Expr.Parenthesized parenthesized) {
            operand = parenthesized.inner();
        } else if (!(operand instanceof Expr.Tuple)) {
            tokens.report(SyntaxProblem.SWITCH_NEEDS_PARENTHESES, operand.span());
        }
        tokens.expect(OPEN_BRACE);
        List<Stmt.SwitchSection> sections = new ArrayList<>();
        while (atSwitchLabel()) {
            sections.add(switchSection());
        }
        tokens.expect(CLOSE_BRACE);
        return new Stmt.Switch(tokens.spanFrom(start), operand, sections);
    }

    private boolean atSwitchLabel() {
        return tokens.at(CASE) || (tokens.at(DEFAULT) && tokens.peek(1) != OPEN_PAREN);
    }

    private Stmt.SwitchSection switchSection() {
        int start = tokens.position();
        List<Stmt.SwitchLabel> labels = new ArrayList<>();
        while (atSwitchLabel()) {
            labels.add(switchLabel());
        }
        List<Stmt> statements = new ArrayList<>();
        while (!atSwitchLabel() && !atBlockEnd()) {
            parser.recovery.addOrSkip(statements, this::statement);
        }
        return new Stmt.SwitchSection(tokens.spanFrom(start), labels, statements);
    }

    private Stmt.SwitchLabel switchLabel() {
        int start = tokens.position();
        Pattern pattern = null;
        Expr guard = null;
        if (!tokens.accept(DEFAULT)) {
            tokens.next();
            pattern = parser.patterns.outermost(Precedence.CONDITIONAL);
            guard = tokens.acceptWord("when") ? expression() : null;
        }
        tokens.expect(COLON);
        return new Stmt.SwitchLabel(tokens.spanFrom(start), pattern, guard);
    }

    private Stmt whileStatement() {
        int start = tokens.position();
        Expr condition = keywordAndOperand();
        Stmt body = statement();
        return new Stmt.While(tokens.spanFrom(start), condition, body);
    }

    private Stmt doStatement() {
        int start = tokens.position();
        tokens.next();
        Stmt body = statement();
        tokens.expect(WHILE);
        Expr condition = parser.expressions.inParentheses();
        return new Stmt.Do(end(start), body, condition);
    }

    private Stmt forStatement() {
        int start = tokens.position();
        tokens.next();
        tokens.expect(OPEN_PAREN);
        Stmt.LocalDeclaration declaration = parser.locals.atDeclaration() ? parser.locals.variables() : null;
        List<Expr> initializers = declaration == null ? expressionsBefore(SEMICOLON) : List.of();
        tokens.expect(SEMICOLON);
        Expr condition = tokens.at(SEMICOLON) ? null : expression();
        tokens.expect(SEMICOLON);
        List<Expr> iterators = expressionsBefore(CLOSE_PAREN);
        tokens.expect(CLOSE_PAREN);
        Stmt body = statement();
        return new Stmt.For(tokens.spanFrom(start), declaration, initializers, condition, iterators, body);
    }

    private List<Expr> expressionsBefore(TokenKind end) {
        return tokens.at(end) ? List.of() : tokens.separated(this::expression);
    }

    private Stmt forEach(int start, boolean isAwait) {
        Span keyword = tokens.next();
        tokens.expect(OPEN_PAREN);
        Expr variable = parser.locals.iterationVariable();
        tokens.expect(IN);
        Expr collection = expression();
        tokens.expect(CLOSE_PAREN);
        Stmt body = statement();
        return new Stmt.ForEach(tokens.spanFrom(start), isAwait, keyword, variable, collection, body);
    }

    private Stmt gotoStatement() {
        int start = tokens.position();
        tokens.next();
        if (tokens.accept(DEFAULT)) {
            return new Stmt.GotoCase(end(start), null);
        } else if (tokens.accept(CASE)) {
            Expr value = expression();
            return new Stmt.GotoCase(end(start), value);
        }
        Identifier label = tokens.identifier();
        return new Stmt.Goto(end(start), label);
    }

    private Stmt returnOrThrow() {
        int start = tokens.position();
        boolean isThrow = tokens.at(THROW);
        tokens.next();
        Expr value = tokens.at(SEMICOLON) ? null : expression();
        if (isThrow) {
            return new Stmt.Throw(end(start), value);
        }
        if (value != null) {
            parser.functions.noteReturnedValue();
        }
        return new Stmt.Return(end(start), value);
    }

    private Stmt yieldStatement() {
        int start = tokens.position();
        parser.functions.noteYield();
        tokens.next();
        if (tokens.at(BREAK)) {
            return new Stmt.YieldBreak(keywordAlone(start));
        }
        Span keyword = tokens.next();
        if (tokens.at(SEMICOLON)) {
            throw tokens.error(SyntaxProblem.YIELD_VALUE_EXPECTED, keyword);
        }
        Expr value = expression();
        return new Stmt.YieldReturn(end(start), value);
    }

    private Stmt tryStatement() {
        int start = tokens.position();
        tokens.next();
        Stmt.Block block = block();
        List<Stmt.Catch> catches = new ArrayList<>();
        while (tokens.at(CATCH)) {
            catches.add(catchClause());
        }
        Stmt.Block finallyBlock = tokens.accept(FINALLY) ? block() : null;
        if (catches.isEmpty() && finallyBlock == null) {
            tokens.report(SyntaxProblem.CATCH_OR_FINALLY_EXPECTED, block.closeBrace());
        }
        return new Stmt.Try(tokens.spanFrom(start), block, catches, finallyBlock);
    }

    private Stmt.Catch catchClause() {
        int start = tokens.position();
        tokens.next();
        TypeSyntax type = null;
        Identifier variable = null;
        if (tokens.accept(OPEN_PAREN)) {
            type = parser.types.type();
            variable = tokens.at(IDENTIFIER) ? tokens.identifier() : null;
            tokens.expect(CLOSE_PAREN);
        }
        Expr filter = tokens.atWord("when") ? keywordAndOperand() : null;
        Stmt.Block block = block();
        return new Stmt.Catch(tokens.spanFrom(start), type, variable, filter, block);
    }

    private Stmt checkedBlock() {
        boolean isChecked = tokens.at(CHECKED);
        Span keyword = tokens.next();
        Stmt.Block block = block();
        return new Stmt.Checked(keyword.to(block.span()), isChecked, block);
    }

    private Stmt lockStatement() {
        int start = tokens.position();
        Expr target = keywordAndOperand();
        Stmt body = statement();
        return new Stmt.Lock(tokens.spanFrom(start), target, body);
    }

    private Stmt using(int start, boolean isAwait) {
        tokens.next();
        if (!tokens.accept(OPEN_PAREN)) {
            Stmt.LocalDeclaration declaration = parser.locals.variables();
            return new Stmt.UsingDeclaration(end(start), isAwait, declaration);
        }
        Stmt.LocalDeclaration declaration = parser.locals.atDeclaration() ? parser.locals.variables() : null;
        Expr resource = declaration == null ? expression() : null;
        tokens.expect(CLOSE_PAREN);
        Stmt body = statement();
        return new Stmt.Using(tokens.spanFrom(start), isAwait, declaration, resource, body);
    }
}
