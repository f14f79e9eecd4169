package varsharp.syntax;

import static varsharp.syntax.TokenKind.CARET;
import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.CLOSE_BRACKET;
import static varsharp.syntax.TokenKind.COMMA;
import static varsharp.syntax.TokenKind.DOT_DOT;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.QUESTION;
import static varsharp.syntax.TokenKind.TYPE_KEYWORD;

import java.util.List;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses the expressions that make objects, arrays and collections. */
final class CreationParser {
    private final Parser parser;
    private final TokenCursor tokens;

    CreationParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    /** Any expression that starts with {@code new}. */
    Expr creation() {
        int start = tokens.position();
        tokens.next();
        if (tokens.at(OPEN_BRACE)) {
            List<Expr.AnonymousMember> members = tokens.enclosed(OPEN_BRACE, CLOSE_BRACE, this::anonymousMember);
            return new Expr.AnonymousObject(tokens.spanFrom(start), members);
        }
        if (tokens.at(OPEN_BRACKET)) {
            int rank = parser.types.rank();
            Expr.Initializer initializer = initializer();
            return new Expr.ImplicitArrayCreation(tokens.spanFrom(start), rank, initializer);
        }
        if (tokens.at(OPEN_PAREN) && !atTupleElementType()) {
            return object(start, null);
        }
        if (!tokens.at(IDENTIFIER) && !tokens.at(TYPE_KEYWORD) && !tokens.at(OPEN_PAREN)) {
            throw tokens.missing(SyntaxProblem.CREATION_INCOMPLETE);
        }
        TypeSyntax type = parser.types.type();
        return tokens.at(OPEN_BRACKET) || type instanceof TypeSyntax.Array ? array(start, type) : object(start, type);
    }

    /** Tells {@code new (int, int)[3]} from {@code new(a, b)}. */
    private boolean atTupleElementType() {
        TokenKind after = tokens.afterBrackets(tokens.position());
        return (after == OPEN_BRACKET || after == QUESTION)
                && parser.ahead.typeEnd(tokens.position()) != Lookahead.NONE;
    }

    private Expr object(int start, TypeSyntax type) {
        if (!tokens.at(OPEN_PAREN) && !tokens.at(OPEN_BRACE)) {
            throw tokens.missing(SyntaxProblem.CREATION_INCOMPLETE);
        }
        List<Argument> arguments = tokens.at(OPEN_PAREN) ? parser.primaries.arguments() : List.of();
        Expr.Initializer initializer = optionalInitializer();
        return new Expr.ObjectCreation(tokens.spanFrom(start), type, arguments, initializer);
    }

    private Expr array(int start, TypeSyntax written) {
        if (written instanceof TypeSyntax.Array unsized) {
            if (!tokens.at(OPEN_BRACE)) {
                throw tokens.error(SyntaxProblem.ARRAY_SIZE_EXPECTED, afterElementType(unsized));
            }
            Expr.Initializer initializer = initializer();
            return new Expr.ArrayCreation(tokens.spanFrom(start), unsized, List.of(), initializer);
        }
        List<Expr> sizes = tokens.enclosed(OPEN_BRACKET, CLOSE_BRACKET, this::size);
        TypeSyntax.Array type = parser.types.arrayOf(written, sizes.size());
        if (tokens.accept(OPEN_BRACKET)) {
            throw tokens.error(SyntaxProblem.SIZE_IN_INNER_RANK, tokens.span());
        }
        Expr.Initializer initializer = optionalInitializer();
        return new Expr.ArrayCreation(tokens.spanFrom(start), type, sizes, initializer);
    }

    private static Span afterElementType(TypeSyntax.Array array) {
        TypeSyntax element = array.element();
        while (element instanceof TypeSyntax.Array inner) {
            element = inner.element();
        }
        return element.span().last(0).to(array.span());
    }

    private Expr size() {
        if (tokens.at(COMMA) || tokens.at(CLOSE_BRACKET)) {
            throw tokens.missing(SyntaxProblem.INDEX_EXPECTED);
        }
        return parser.expressions.expression();
    }

    private Expr.AnonymousMember anonymousMember() {
        int start = tokens.position();
        Identifier name = null;
        if (tokens.at(IDENTIFIER) && tokens.peek(1) == EQUALS) {
            name = tokens.identifier();
            tokens.next();
        }
        Expr value = parser.expressions.expression();
        return new Expr.AnonymousMember(tokens.spanFrom(start), name, value);
    }

    Expr stackAlloc() {
        int start = tokens.position();
        tokens.next();
        TypeSyntax element = tokens.at(OPEN_BRACKET) ? null : parser.types.simpleType();
        if (element != null && tokens.at(QUESTION)) {
            element = new TypeSyntax.Nullable(element.span().to(tokens.next()), element);
        }
        tokens.expect(OPEN_BRACKET);
        Expr size = tokens.at(CLOSE_BRACKET) || element == null ? null : parser.expressions.expression();
        tokens.expect(CLOSE_BRACKET);
        Expr.Initializer initializer = size == null ? initializer() : optionalInitializer();
        return new Expr.StackAlloc(tokens.spanFrom(start), element, size, initializer);
    }

    private Expr.Initializer optionalInitializer() {
        return tokens.at(OPEN_BRACE) ? initializer() : null;
    }

    Expr.Initializer initializer() {
        int start = tokens.position();
        List<Expr> elements = parser.depth.nested(() -> tokens.enclosed(OPEN_BRACE, CLOSE_BRACE, this::element));
        return new Expr.Initializer(tokens.spanFrom(start), elements);
    }

    private Expr element() {
        int start = tokens.position();
        Expr target;
        if (tokens.at(IDENTIFIER) && tokens.peek(1) == EQUALS) {
            Identifier name = tokens.identifier();
            target = new Expr.Name(name.span(), name, List.of());
        } else if (tokens.at(OPEN_BRACKET) && tokens.afterBrackets(start) == EQUALS) {
            boolean isFromEnd = tokens.peek(1) == CARET;
            List<Argument> indexes = parser.primaries.indexes();
            parser.features.noteIf(isFromEnd, Feature.FROM_END_INITIALIZER, tokens.spanFrom(start));
            target = new Expr.ImplicitElementAccess(tokens.spanFrom(start), indexes);
        } else {
            return parser.expressions.initialValue();
        }
        Span sign = tokens.expect(EQUALS);
        Expr value = parser.expressions.initialValue();
        return new Expr.Assignment(tokens.spanFrom(start), null, sign, target, value);
    }

    Expr collection() {
        int start = tokens.position();
        List<Expr.CollectionElement> elements =
                tokens.enclosed(OPEN_BRACKET, CLOSE_BRACKET, true, this::collectionElement);
        parser.features.note(Feature.COLLECTION_EXPRESSION, tokens.spanFrom(start));
        return new Expr.Collection(tokens.spanFrom(start), elements);
    }

    private Expr.CollectionElement collectionElement() {
        int start = tokens.position();
        boolean isSpread = tokens.accept(DOT_DOT);
        Expr value = parser.expressions.expression();
        return new Expr.CollectionElement(tokens.spanFrom(start), isSpread, value);
    }
}
