package varsharp.syntax;

import static varsharp.syntax.TokenKind.ARROW;
import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.CLOSE_BRACKET;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.DOT;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses patterns and switch expressions. A {@code level} is the precedence of the constants in a pattern. */
final class PatternParser {
    private final Parser parser;
    private final TokenCursor tokens;

    PatternParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    /** The pattern after {@code is} or {@code case}, where a lone underscore is an ordinary name. */
    Pattern outermost(Precedence level) {
        Pattern pattern = pattern(level);
        if (pattern instanceof Pattern.Discard) {
            Span span = pattern.span();
            return typeOrConstant(new TypeSyntax.Named(span, null, new Identifier(span, "_"), List.of()));
        }
        return pattern;
    }

    Expr switchExpression(Expr operand) {
        int start = tokens.position();
        Span keyword = tokens.next();
        List<Expr.SwitchArm> arms = parser.depth.nested(() -> tokens.enclosed(OPEN_BRACE, CLOSE_BRACE, this::arm));
        return new Expr.Switch(operand.span().to(tokens.spanFrom(start)), operand, keyword, arms);
    }

    private Expr.SwitchArm arm() {
        int start = tokens.position();
        Pattern pattern = pattern(Precedence.COALESCING);
        Expr guard = tokens.acceptWord("when") ? parser.expressions.expression(Precedence.CONDITIONAL) : null;
        tokens.expect(ARROW);
        Expr value = parser.expressions.expression();
        return new Expr.SwitchArm(tokens.spanFrom(start), pattern, guard, value);
    }

    private Pattern pattern(Precedence level) {
        return parser.depth.chained(() -> disjunction(level));
    }

    private Pattern disjunction(Precedence level) {
        int start = tokens.position();
        Pattern left = parser.depth.chained(() -> conjunction(level));
        while (tokens.acceptWord("or")) {
            Pattern right = parser.depth.chained(() -> conjunction(level));
            left = new Pattern.Or(tokens.spanFrom(start), left, right);
            parser.depth.link();
        }
        return left;
    }

    private Pattern conjunction(Precedence level) {
        int start = tokens.position();
        Pattern left = operand(level);
        while (tokens.acceptWord("and")) {
            Pattern right = operand(level);
            left = new Pattern.And(tokens.spanFrom(start), left, right);
            parser.depth.link();
        }
        return left;
    }

    private Pattern operand(Precedence level) {
        return parser.depth.nested(() -> primary(level));
    }

    private Pattern primary(Precedence level) {
        int start = tokens.position();
        return switch (tokens.kind()) {
            case LESS, LESS_EQUALS, GREATER, GREATER_EQUALS -> {
                BinaryOperator operator = tokens.kind().operator();
                tokens.next();
                Expr value = parser.expressions.expression(Precedence.SHIFT);
                yield new Pattern.Relational(tokens.spanFrom(start), operator, value);
            }
            case DOT_DOT -> {
                tokens.next();
                Pattern inner = startsPattern(tokens.position()) ? pattern(level) : null;
                yield new Pattern.Slice(tokens.spanFrom(start), inner);
            }
            case OPEN_BRACKET -> {
                List<Pattern> elements =
                        tokens.enclosed(OPEN_BRACKET, CLOSE_BRACKET, true, () -> pattern(Precedence.CONDITIONAL));
                Designation designation = optionalDesignation();
                parser.features.note(Feature.LIST_PATTERN, tokens.spanFrom(start));
                yield new Pattern.Sequence(tokens.spanFrom(start), elements, designation);
            }
            case OPEN_BRACE -> recursive(start, null);
            case OPEN_PAREN -> startingWithParenthesis(level);
            case IDENTIFIER -> startingWithWord(level);
            case TYPE_KEYWORD -> startingWithType(level);
            default -> constant(level);
        };
    }

    private Pattern startingWithParenthesis(Precedence level) {
        int start = tokens.position();
        int close = tokens.closing(start);
        if (close == Lookahead.NONE) {
            return recursive(start, null);
        }
        if (parser.ahead.rankEnd(close + 1) != Lookahead.NONE) {
            return startingWithType(level);
        }
        boolean isCast = parser.ahead.atCast()
                && tokens.kindAt(close - 1) != CLOSE_PAREN
                && parser.ahead.startsExpression(close + 1)
                && !isPatternWord(close + 1);
        return isCast || continuesConstant(close + 1, level) ? constant(level) : recursive(start, null);
    }

    private Pattern startingWithWord(Precedence level) {
        int start = tokens.position();
        if (tokens.atWord("not") && startsPattern(start + 1)) {
            tokens.next();
            Pattern operand = operand(level);
            return new Pattern.Not(tokens.spanFrom(start), operand);
        } else if (tokens.atWord("var") && (tokens.peek(1) == IDENTIFIER || tokens.peek(1) == OPEN_PAREN)) {
            tokens.next();
            Designation designation = designation();
            return new Pattern.Var(tokens.spanFrom(start), designation);
        } else if (tokens.atWord("_") && !isDesignation(start + 1) && tokens.peek(1) != DOT) {
            return new Pattern.Discard(tokens.next());
        }
        return tokens.atWord("nameof") && tokens.peek(1) == OPEN_PAREN ? constant(level) : startingWithType(level);
    }

    private Pattern startingWithType(Precedence level) {
        int start = tokens.position();
        int end = parser.ahead.typeEnd(start, true);
        if (end == Lookahead.NONE || continuesConstant(end, level)) {
            return constant(level);
        }
        TypeSyntax type = parser.types.typeInExpression();
        if (tokens.at(OPEN_PAREN) || tokens.at(OPEN_BRACE)) {
            return recursive(start, type);
        }
        Designation designation = optionalDesignation();
        return designation == null
                ? typeOrConstant(type)
                : new Pattern.Declaration(tokens.spanFrom(start), type, designation);
    }

    private boolean continuesConstant(int index, Precedence level) {
        ExpressionParser.Infix infix = parser.expressions.infixAt(index);
        return tokens.kindAt(index) == DOT || (infix != null && level.admits(infix.precedence()));
    }

    private Pattern constant(Precedence level) {
        if (!parser.ahead.startsExpression(tokens.position())) {
            throw tokens.missing(SyntaxProblem.PATTERN_EXPECTED, tokens.describe());
        }
        Expr value = parser.expressions.expression(level);
        return new Pattern.Constant(value.span(), value);
    }

    private static Pattern typeOrConstant(TypeSyntax type) {
        return type instanceof TypeSyntax.Named named && named.typeArguments().isEmpty()
                ? new Pattern.TypeOrConstant(type.span(), type, asExpression(type))
                : new Pattern.Type(type.span(), type);
    }

    private static Expr asExpression(TypeSyntax type) {
        if (!(type instanceof TypeSyntax.Named named)) {
            return new Expr.TypeName(type.span(), type);
        }
        return named.qualifier() == null
                ? new Expr.Name(type.span(), named.name(), named.typeArguments())
                : new Expr.MemberAccess(
                        type.span(), asExpression(named.qualifier()), named.name(), named.typeArguments());
    }

    private Pattern recursive(int start, TypeSyntax type) {
        int open = tokens.position();
        List<Pattern.Subpattern> positional = subpatterns(OPEN_PAREN, CLOSE_PAREN);
        Span positionalSpan = positional == null ? null : tokens.spanFrom(open);
        List<Pattern.Subpattern> properties = subpatterns(OPEN_BRACE, CLOSE_BRACE);
        Designation designation = optionalDesignation();
        boolean isParenthesized = type == null
                && properties == null
                && designation == null
                && positional.size() == 1
                && positional.getFirst().path().isEmpty();
        return isParenthesized
                ? positional.getFirst().pattern()
                : new Pattern.Recursive(
                        tokens.spanFrom(start), type, positional, positionalSpan, properties, designation);
    }

    private List<Pattern.Subpattern> subpatterns(TokenKind open, TokenKind close) {
        return tokens.at(open) ? tokens.enclosed(open, close, this::subpattern) : null;
    }

    private Pattern.Subpattern subpattern() {
        int start = tokens.position();
        int last = start;
        while (tokens.kindAt(last) == IDENTIFIER && tokens.kindAt(last + 1) == DOT) {
            last += 2;
        }
        List<Identifier> path = new ArrayList<>();
        if (tokens.kindAt(last) == IDENTIFIER && tokens.kindAt(last + 1) == COLON) {
            while (tokens.position() <= last) {
                parser.depth.checkNesting(path.size());
                path.add(tokens.identifier());
                tokens.next();
            }
        }
        Pattern pattern = pattern(Precedence.CONDITIONAL);
        return new Pattern.Subpattern(tokens.spanFrom(start), path, pattern);
    }

    private boolean startsPattern(int index) {
        return switch (tokens.kindAt(index)) {
            case LESS, LESS_EQUALS, GREATER, GREATER_EQUALS, OPEN_BRACE -> true;
            default -> parser.ahead.startsExpression(index);
        };
    }

    private boolean isPatternWord(int index) {
        Token token = tokens.token(index);
        return (token.isWord("and") || token.isWord("or") || token.isWord("when")) && startsPattern(index + 1);
    }

    private boolean isDesignation(int index) {
        return parser.ahead.isName(index) && !isPatternWord(index);
    }

    private Designation optionalDesignation() {
        return isDesignation(tokens.position()) ? designation() : null;
    }

    Designation designation() {
        int start = tokens.position();
        if (tokens.at(OPEN_PAREN)) {
            List<Designation> elements =
                    parser.depth.nested(() -> tokens.enclosed(OPEN_PAREN, CLOSE_PAREN, this::designation));
            return new Designation.Parenthesized(tokens.spanFrom(start), elements);
        }
        Identifier name = tokens.identifier();
        parser.features.noteDeclared(name);
        return name.is("_") ? new Designation.Discard(name.span()) : new Designation.Single(name.span(), name);
    }
}
