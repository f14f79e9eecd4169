package varsharp.syntax;

import static varsharp.syntax.TokenKind.AS;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.DOT_DOT;
import static varsharp.syntax.TokenKind.GREATER;
import static varsharp.syntax.TokenKind.GREATER_EQUALS;
import static varsharp.syntax.TokenKind.HOLE_END;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_PAREN;

import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses prefix and infix operators, by precedence climbing. */
final class ExpressionParser {
    /** A binary operator or an assignment, which takes several tokens when it starts with {@code >>}. */
    record Infix(BinaryOperator operator, boolean assigns, int tokenCount) {
        Precedence precedence() {
            return assigns ? Precedence.ASSIGNMENT : Precedence.of(operator);
        }
    }

    private final Parser parser;
    private final TokenCursor tokens;

    ExpressionParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    Expr expression() {
        return expression(Precedence.ASSIGNMENT);
    }

    /** An expression whose operators all bind at least as tightly as the given level. */
    Expr expression(Precedence level) {
        return parser.depth.chained(() -> operators(level));
    }

    /** {@code (expression)}, as after {@code if}. */
    Expr inParentheses() {
        tokens.expect(OPEN_PAREN);
        Expr inner = expression();
        tokens.expect(CLOSE_PAREN);
        return inner;
    }

    /** The initial value of a variable: an expression, or the elements of an array. */
    Expr initialValue() {
        return tokens.at(OPEN_BRACE) ? parser.creations.initializer() : expression();
    }

    private Expr operators(Precedence level) {
        if (level == Precedence.ASSIGNMENT && parser.functions.atLambda()) {
            return parser.depth.nested(parser.functions::lambda);
        }
        Expr left = tokens.at(DOT_DOT) ? range(null) : unary();
        for (Expr longer = extend(left, level); longer != null; longer = extend(left, level)) {
            parser.depth.link();
            left = longer;
        }
        return left;
    }

    /** Applies the next operator to its left operand, or returns null if there is none at this level. */
    private Expr extend(Expr left, Precedence level) {
        return switch (tokens.kind()) {
            case QUESTION -> level.admits(Precedence.CONDITIONAL) ? conditional(left) : null;
            case IS, AS -> level.admits(Precedence.RELATIONAL) ? typeTest(left) : null;
            case DOT_DOT -> range(left);
            case SWITCH -> tokens.peek(1) == OPEN_BRACE ? parser.patterns.switchExpression(left) : null;
            case IDENTIFIER -> tokens.atWord("with") && tokens.peek(1) == OPEN_BRACE ? with(left) : null;
            default -> {
                Infix infix = infixAt(tokens.position());
                yield infix != null && level.admits(infix.precedence()) ? binary(left, infix) : null;
            }
        };
    }

    /** The operator that starts at a token, or null. */
    Infix infixAt(int index) {
        Token token = tokens.token(index);
        return switch (token.kind()) {
            case EQUALS -> new Infix(null, true, 1);
            case COMPOUND_ASSIGNMENT -> new Infix((BinaryOperator) token.value(), true, 1);
            case GREATER -> greaterSigns(index);
            default ->
                token.kind().operator() == null ? null : new Infix(token.kind().operator(), false, 1);
        };
    }

    private Infix greaterSigns(int start) {
        int count = 1;
        boolean assigns = false;
        while (count < 3 && !assigns && tokens.touchesNext(start + count - 1)) {
            assigns = tokens.kindAt(start + count) == GREATER_EQUALS;
            if (!assigns && tokens.kindAt(start + count) != GREATER) {
                break;
            }
            count++;
        }
        BinaryOperator operator = switch (count) {
            case 1 -> BinaryOperator.GREATER;
            case 2 -> BinaryOperator.SHIFT_RIGHT;
            default -> BinaryOperator.UNSIGNED_SHIFT_RIGHT;
        };
        return new Infix(operator, assigns, count);
    }

    private Expr binary(Expr left, Infix infix) {
        int start = tokens.position();
        tokens.moveTo(start + infix.tokenCount());
        Span operatorSpan = tokens.spanFrom(start);
        Expr right = expression(infix.precedence().ofRightOperand());
        Span span = left.span().to(right.span());
        parser.features.noteIf(infix.operator() == BinaryOperator.UNSIGNED_SHIFT_RIGHT, Feature.UNSIGNED_SHIFT, span);
        if (!infix.assigns()) {
            return new Expr.Binary(span, infix.operator(), operatorSpan, left, right);
        }
        parser.features.noteIf(left instanceof Expr.ConditionalAccess, Feature.CONDITIONAL_ASSIGNMENT, operatorSpan);
        return assignment(left, infix.operator(), operatorSpan, right);
    }

    /** In {@code a?.b = c} the whole assignment is what a null {@code a} skips. */
    private static Expr assignment(Expr target, BinaryOperator operator, Span sign, Expr value) {
        Span span = target.span().to(value.span());
        return target instanceof Expr.ConditionalAccess access
                ? new Expr.ConditionalAccess(
                        span,
                        access.target(),
                        access.operatorSpan(),
                        assignment(access.whenNotNull(), operator, sign, value))
                : new Expr.Assignment(span, operator, sign, target, value);
    }

    private Expr conditional(Expr condition) {
        tokens.next();
        Expr whenTrue = expression();
        if (tokens.at(HOLE_END) && tokens.current().value() != null) {
            throw tokens.error(
                    SyntaxProblem.CONDITIONAL_IN_HOLE, condition.span().to(whenTrue.span()));
        }
        tokens.expect(COLON);
        Expr whenFalse = expression();
        return new Expr.Conditional(condition.span().to(whenFalse.span()), condition, whenTrue, whenFalse);
    }

    private Expr typeTest(Expr operand) {
        if (tokens.accept(AS)) {
            TypeSyntax type = parser.types.typeInExpression();
            return new Expr.As(operand.span().to(type.span()), operand, type);
        }
        int start = tokens.position();
        tokens.next();
        Pattern pattern = parser.patterns.outermost(Precedence.SHIFT);
        return new Expr.Is(operand.span().to(tokens.spanFrom(start)), operand, pattern);
    }

    private Expr range(Expr from) {
        int start = tokens.position();
        tokens.next();
        Expr to = parser.ahead.startsExpression(tokens.position()) ? unary() : null;
        Span span = tokens.spanFrom(start);
        return new Expr.Range(from == null ? span : from.span().to(span), from, to);
    }

    private Expr with(Expr operand) {
        tokens.next();
        Expr.Initializer initializer = parser.creations.initializer();
        return new Expr.With(operand.span().to(initializer.span()), operand, initializer);
    }

    private Expr unary() {
        return parser.depth.nested(this::prefixed);
    }

    private Expr prefixed() {
        return switch (tokens.kind()) {
            case PLUS -> prefix(UnaryOperator.PLUS);
            case MINUS -> prefix(UnaryOperator.NEGATE);
            case BANG -> prefix(UnaryOperator.NOT);
            case TILDE -> prefix(UnaryOperator.COMPLEMENT);
            case PLUS_PLUS -> prefix(UnaryOperator.PRE_INCREMENT);
            case MINUS_MINUS -> prefix(UnaryOperator.PRE_DECREMENT);
            case CARET -> prefix(UnaryOperator.FROM_END);
            case STAR, AMPERSAND -> throw pointerOperator();
            case THROW -> {
                Span keyword = tokens.next();
                Expr exception = expression(Precedence.COALESCING);
                yield new Expr.Throw(keyword.to(exception.span()), exception);
            }
            case REF -> {
                Span keyword = tokens.next();
                Expr operand = expression();
                yield new Expr.Ref(keyword.to(operand.span()), operand);
            }
            case OPEN_PAREN -> parser.ahead.atCast() ? cast() : parser.primaries.primary();
            default -> parser.functions.atAwait() ? await() : parser.primaries.primary();
        };
    }

    private Expr prefix(UnaryOperator operator) {
        Span sign = tokens.next();
        Expr operand = unary();
        return new Expr.Unary(sign.to(operand.span()), operator, operand);
    }

    /** Unsafe code is refused at its keyword, so this operator is outside any, and most likely a slip. */
    private SyntaxError pointerOperator() {
        Span sign = tokens.next();
        return tokens.error(SyntaxProblem.POINTER_OPERATOR, sign.to(unary().span()), sign.text());
    }

    private Expr cast() {
        Span open = tokens.next();
        TypeSyntax type = parser.types.type();
        tokens.expect(CLOSE_PAREN);
        Expr operand = unary();
        return new Expr.Cast(open.to(operand.span()), type, operand);
    }

    private Expr await() {
        Span keyword = parser.functions.await();
        Expr operand = unary();
        return new Expr.Await(keyword.to(operand.span()), operand);
    }
}
