package varsharp.syntax;

import static varsharp.syntax.TokenKind.CHECKED;
import static varsharp.syntax.TokenKind.CLOSE_BRACKET;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.COLON_COLON;
import static varsharp.syntax.TokenKind.COMMA;
import static varsharp.syntax.TokenKind.DEFAULT;
import static varsharp.syntax.TokenKind.DOT;
import static varsharp.syntax.TokenKind.END_OF_FILE;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.HOLE_END;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.MINUS_MINUS;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.PLUS_PLUS;
import static varsharp.syntax.TokenKind.STRING_END;
import static varsharp.syntax.TokenKind.STRING_TEXT;
import static varsharp.syntax.TokenKind.TYPEOF;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;
import varsharp.diagnostics.Unsupported;

/** Parses operands, and the member accesses, calls and indexes that follow them. */
final class PrimaryParser {
    private static final Set<String> UNDOCUMENTED_KEYWORDS =
            Set.of("__arglist", "__makeref", "__reftype", "__refvalue");

    private final Parser parser;
    private final TokenCursor tokens;

    PrimaryParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    Expr primary() {
        return withSuffixes(operand(), false);
    }

    private Expr operand() {
        return switch (tokens.kind()) {
            case IDENTIFIER -> startingWithName();
            case LITERAL -> {
                Expr literal = (Expr) tokens.current().value();
                tokens.next();
                yield literal;
            }
            case STRING_START -> interpolatedString();
            case THIS -> new Expr.This(tokens.next());
            case BASE -> new Expr.Base(tokens.next());
            case OPEN_PAREN -> parenthesizedOrTuple();
            case OPEN_BRACKET -> parser.creations.collection();
            case NEW -> parser.creations.creation();
            case STACKALLOC -> parser.creations.stackAlloc();
            case DELEGATE, MODIFIER -> anonymousMethod();
            case TYPEOF, SIZEOF, DEFAULT -> typeOperator();
            case CHECKED, UNCHECKED -> checked();
            case TYPE_KEYWORD -> {
                if (tokens.peek(1) != DOT || tokens.current().value() == PredefinedType.VOID) {
                    throw tokens.error(SyntaxProblem.EXPRESSION_EXPECTED, tokens.span(), tokens.describe());
                }
                yield typeName(parser.types.simpleType());
            }
            case ARROW -> throw tokens.missing(SyntaxProblem.IDENTIFIER_EXPECTED, tokens.describe());
            default -> throw noExpression();
        };
    }

    private SyntaxError noExpression() {
        return tokens.at(END_OF_FILE) || tokens.at(HOLE_END)
                ? tokens.missing(SyntaxProblem.EXPRESSION_MISSING)
                : tokens.missing(SyntaxProblem.EXPRESSION_EXPECTED, tokens.describe());
    }

    private Expr anonymousMethod() {
        if (!parser.functions.atAnonymousMethod()) {
            throw noExpression();
        }
        return parser.functions.anonymousMethod();
    }

    private Expr startingWithName() {
        int start = tokens.position();
        if (parser.ahead.startsQuery(start)) {
            return parser.queries.query();
        } else if (parser.functions.atAnonymousMethod()) {
            return parser.functions.anonymousMethod();
        } else if (atVarTuple() && tokens.afterBrackets(start + 1) == EQUALS) {
            return declaration();
        } else if (tokens.peek(1) == COLON_COLON) {
            return typeName(parser.types.firstName());
        }
        refuseUndocumentedKeyword();
        Identifier name = tokens.identifier();
        List<TypeSyntax> typeArguments = typeArguments();
        if (name.is("field") && typeArguments.isEmpty()) {
            parser.functions.noteField(name.span());
        }
        return new Expr.Name(tokens.spanFrom(start), name, typeArguments);
    }

    void refuseUndocumentedKeyword() {
        if (tokens.current().value() instanceof String word && UNDOCUMENTED_KEYWORDS.contains(word)) {
            throw tokens.error(Unsupported.LANGUAGE_FEATURE, tokens.span(), "'" + word + "'");
        }
    }

    private static Expr typeName(TypeSyntax type) {
        return new Expr.TypeName(type.span(), type);
    }

    private List<TypeSyntax> typeArguments() {
        if (!parser.ahead.atTypeArguments()) {
            return List.of();
        }
        List<TypeSyntax> arguments = parser.types.typeArguments();
        parser.features.noteIf(
                arguments.getFirst() instanceof TypeSyntax.Omitted,
                Feature.UNBOUND_NAMEOF,
                arguments.getFirst().span());
        return arguments;
    }

    /** Whether {@code var (a, b)} may start here. */
    boolean atVarTuple() {
        return tokens.atWord("var") && tokens.peek(1) == OPEN_PAREN;
    }

    /** {@code int x} or {@code var (a, b)}. */
    Expr declaration() {
        boolean isScoped = parser.signatures.acceptScoped();
        TypeSyntax type = parser.types.type();
        Designation designation = parser.patterns.designation();
        return new Expr.Declaration(type.span().to(designation.span()), type, designation, isScoped);
    }

    private Expr typeOperator() {
        int start = tokens.position();
        TokenKind keyword = tokens.kind();
        tokens.next();
        if (keyword == DEFAULT && !tokens.at(OPEN_PAREN)) {
            return new Expr.Default(tokens.spanFrom(start), null);
        }
        tokens.expect(OPEN_PAREN);
        TypeSyntax type = keyword == TYPEOF ? parser.types.typeOrVoid() : parser.types.type();
        tokens.expect(CLOSE_PAREN);
        Span span = tokens.spanFrom(start);
        return switch (keyword) {
            case TYPEOF -> new Expr.TypeOf(span, type);
            case SIZEOF -> new Expr.SizeOf(span, type);
            default -> new Expr.Default(span, type);
        };
    }

    private Expr checked() {
        int start = tokens.position();
        boolean isChecked = tokens.at(CHECKED);
        tokens.next();
        Expr operand = parser.expressions.inParentheses();
        return new Expr.Checked(tokens.spanFrom(start), isChecked, operand);
    }

    Expr parenthesizedOrTuple() {
        int start = tokens.position();
        tokens.next();
        List<Argument> elements = tokens.separated(() -> tupleElement(tokens.position() == start + 1));
        Span close = tokens.expect(CLOSE_PAREN);
        if (elements.size() > 1) {
            return new Expr.Tuple(tokens.spanFrom(start), elements);
        }
        if (elements.getFirst().name() != null) {
            throw tokens.error(SyntaxProblem.TUPLE_TOO_SHORT, close);
        }
        return new Expr.Parenthesized(
                tokens.spanFrom(start), elements.getFirst().value());
    }

    private Argument tupleElement(boolean isFirst) {
        int start = tokens.position();
        Identifier name = argumentName();
        int declared = parser.ahead.declaredNameAt(tokens.position());
        TokenKind after = declared == Lookahead.NONE ? END_OF_FILE : tokens.kindAt(declared + 1);
        boolean declares =
                atVarTuple() || (!parser.functions.atAwait() && (after == COMMA || (after == CLOSE_PAREN && !isFirst)));
        Expr value = declares ? declaration() : parser.expressions.expression();
        return new Argument(tokens.spanFrom(start), name, null, value);
    }

    /** Reads {@code name:} if it is there, and otherwise returns null. */
    Identifier argumentName() {
        if (!tokens.at(IDENTIFIER) || tokens.peek(1) != COLON) {
            return null;
        }
        Identifier name = tokens.identifier();
        tokens.next();
        return name;
    }

    List<Argument> arguments() {
        return tokens.enclosed(OPEN_PAREN, CLOSE_PAREN, this::argument);
    }

    List<Argument> indexes() {
        tokens.expect(OPEN_BRACKET);
        List<Argument> indexes = tokens.separated(this::index);
        tokens.expect(CLOSE_BRACKET);
        return indexes;
    }

    private Argument index() {
        if (tokens.at(COMMA) || tokens.at(CLOSE_BRACKET)) {
            throw tokens.missing(SyntaxProblem.INDEX_EXPECTED);
        }
        return argument();
    }

    private Argument argument() {
        if (tokens.at(COMMA)) {
            throw tokens.missing(SyntaxProblem.ARGUMENT_MISSING);
        }
        int start = tokens.position();
        Identifier name = argumentName();
        Modifier modifier = switch (tokens.kind()) {
            case REF -> Modifier.REF;
            case OUT -> Modifier.OUT;
            case IN -> Modifier.IN;
            default -> null;
        };
        if (modifier != null) {
            tokens.next();
        }

        boolean declares = modifier == Modifier.OUT
                && (parser.signatures.atScoped() || parser.ahead.declaredNameAt(tokens.position()) != Lookahead.NONE);
        Expr value = declares ? declaration() : parser.expressions.expression();
        return new Argument(tokens.spanFrom(start), name, modifier, value);
    }

    /** In a conditional access, {@code ++} and {@code --} apply to the whole access, so they end the chain. */
    private Expr withSuffixes(Expr operand, boolean isConditional) {
        Expr target = operand;
        while (!(isConditional && (tokens.at(PLUS_PLUS) || tokens.at(MINUS_MINUS)))) {
            Expr longer = suffix(target);
            if (longer == null) {
                break;
            }
            parser.depth.link();
            target = longer;
        }
        return target;
    }

    private Expr suffix(Expr target) {
        int start = tokens.position();
        return switch (tokens.kind()) {
            case DOT -> {
                tokens.next();
                Identifier name = tokens.identifier();
                List<TypeSyntax> typeArguments = typeArguments();
                yield new Expr.MemberAccess(target.span().to(tokens.spanFrom(start)), target, name, typeArguments);
            }
            case OPEN_PAREN -> {
                List<Argument> arguments = arguments();
                yield new Expr.Invocation(target.span().to(tokens.spanFrom(start)), target, arguments);
            }
            case OPEN_BRACKET -> {
                List<Argument> indexes = indexes();
                Span brackets = tokens.spanFrom(start);
                yield new Expr.ElementAccess(target.span().to(brackets), target, indexes, brackets);
            }
            case PLUS_PLUS -> postfix(UnaryOperator.POST_INCREMENT, target);
            case MINUS_MINUS -> postfix(UnaryOperator.POST_DECREMENT, target);
            case BANG -> postfix(UnaryOperator.SUPPRESS_NULL, target);
            case QUESTION -> atConditionalAccess() ? conditionalAccess(target) : null;
            case POINTER_ARROW -> throw tokens.unsafeCode();
            default -> null;
        };
    }

    private Expr postfix(UnaryOperator operator, Expr operand) {
        return new Expr.Unary(operand.span().to(tokens.next()), operator, operand);
    }

    /** Tells {@code a?[0]} from {@code a ? [0] : b} by what follows the brackets, and then by the spacing. */
    private boolean atConditionalAccess() {
        int question = tokens.position();
        if (tokens.peek(1) != OPEN_BRACKET) {
            return tokens.peek(1) == DOT;
        }
        return tokens.afterBrackets(question + 1) != COLON
                || (tokens.touchesNext(question) && tokens.kindAt(tokens.closing(question + 1) + 2) != OPEN_BRACKET);
    }

    private Expr conditionalAccess(Expr target) {
        Span question = tokens.next();
        Expr receiver = new Expr.ConditionalReceiver(tokens.span().first(0));
        Expr whenNotNull = parser.depth.chained(() -> withSuffixes(receiver, true));
        return new Expr.ConditionalAccess(target.span().to(whenNotNull.span()), target, question, whenNotNull);
    }

    private Expr interpolatedString() {
        int start = tokens.position();
        tokens.next();
        List<Expr.InterpolationPart> parts = new ArrayList<>();
        while (!tokens.accept(STRING_END)) {
            if (tokens.at(STRING_TEXT)) {
                String text = (String) tokens.current().value();
                Span span = tokens.next();
                if (!text.isEmpty()) {
                    parts.add(new Expr.InterpolationText(span, text));
                }
            } else {
                parts.add(hole());
            }
        }
        return new Expr.InterpolatedString(tokens.spanFrom(start), parts);
    }

    private Expr.Interpolation hole() {
        Span open = tokens.next();
        Expr value = parser.expressions.expression();
        Expr alignment = tokens.accept(COMMA) ? parser.expressions.expression() : null;
        if (!tokens.at(HOLE_END)) {
            throw tokens.error(SyntaxProblem.UNEXPECTED_IN_HOLE, tokens.span(), tokens.describe());
        }
        String format = (String) tokens.current().value();
        return new Expr.Interpolation(open.to(tokens.next()), value, alignment, format);
    }
}
