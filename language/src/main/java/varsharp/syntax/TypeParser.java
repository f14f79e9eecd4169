package varsharp.syntax;

import static varsharp.syntax.TokenKind.CLOSE_BRACKET;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON_COLON;
import static varsharp.syntax.TokenKind.COMMA;
import static varsharp.syntax.TokenKind.DELEGATE;
import static varsharp.syntax.TokenKind.DOT;
import static varsharp.syntax.TokenKind.GREATER;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.LESS;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.OPERATOR;
import static varsharp.syntax.TokenKind.QUESTION;
import static varsharp.syntax.TokenKind.REF;
import static varsharp.syntax.TokenKind.STAR;
import static varsharp.syntax.TokenKind.THIS;

import java.util.List;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses types. */
final class TypeParser {
    private final Parser parser;
    private final TokenCursor tokens;

    TypeParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    /** The type of a value, so not {@code void}. */
    TypeSyntax type() {
        return notVoid(typeOrVoid());
    }

    TypeSyntax typeOrVoid() {
        TypeSyntax type = withSuffixes(simpleType(), false);
        if (tokens.at(STAR)) {
            throw tokens.unsafeCode();
        } else if (tokens.at(LESS) && type instanceof TypeSyntax.Named) {
            // No comparison can follow here, so these are faulty type arguments: reading them finds the fault.
            typeArguments();
        }
        return type;
    }

    /** A type that an operator may follow, as after {@code is} and {@code as}. */
    TypeSyntax typeInExpression() {
        return notVoid(withSuffixes(simpleType(), true));
    }

    /** The type of a return, a field or a local, which may start with {@code ref}. */
    TypeSyntax returnType() {
        int start = tokens.position();
        if (!tokens.accept(REF)) {
            return typeOrVoid();
        }
        boolean isReadOnly = tokens.accept(Modifier.READONLY);
        TypeSyntax type = type();
        return new TypeSyntax.Ref(tokens.spanFrom(start), isReadOnly, type);
    }

    TypeSyntax notVoid(TypeSyntax type) {
        if (type instanceof TypeSyntax.Predefined predefined && predefined.type() == PredefinedType.VOID) {
            tokens.report(SyntaxProblem.VOID_NOT_ALLOWED, type.span());
        }
        return type;
    }

    /** A type without array brackets or a question mark. */
    TypeSyntax simpleType() {
        return switch (tokens.kind()) {
            case TYPE_KEYWORD -> {
                PredefinedType type = (PredefinedType) tokens.current().value();
                yield new TypeSyntax.Predefined(tokens.next(), type);
            }
            case IDENTIFIER -> name();
            case OPEN_PAREN -> parser.depth.nested(this::tuple);
            default ->
                throw tokens.at(DELEGATE) && tokens.peek(1) == STAR
                        ? tokens.unsafeCode()
                        : tokens.missing(SyntaxProblem.TYPE_EXPECTED, tokens.describe());
        };
    }

    /** A dotted name. It stops before {@code .this} and {@code .operator}. */
    TypeSyntax name() {
        TypeSyntax name = firstName();
        for (int parts = 1; tokens.at(DOT) && tokens.peek(1) != THIS && tokens.peek(1) != OPERATOR; parts++) {
            parser.depth.checkNesting(parts);
            tokens.next();
            name = named(name);
        }
        return name;
    }

    /** {@code Name<T>} or {@code alias::Name<T>}. */
    TypeSyntax firstName() {
        if (tokens.peek(1) != COLON_COLON) {
            return named(null);
        }
        Identifier alias = tokens.identifier();
        tokens.next();
        TypeSyntax.Named named = named(null);
        return new TypeSyntax.AliasQualified(alias.span().to(named.span()), alias, named.name(), named.typeArguments());
    }

    TypeSyntax.Named named(TypeSyntax qualifier) {
        int start = tokens.position();
        Identifier name = tokens.identifier();
        boolean isGeneric = tokens.at(LESS) && parser.ahead.typeArgumentsEnd(tokens.position()) != Lookahead.NONE;
        List<TypeSyntax> arguments = isGeneric ? typeArguments() : List.of();
        Span span = tokens.spanFrom(start);
        return new TypeSyntax.Named(qualifier == null ? span : qualifier.span().to(span), qualifier, name, arguments);
    }

    List<TypeSyntax> typeArguments() {
        tokens.expect(LESS);
        boolean omitted = tokens.kindAt(parser.ahead.afterCommas(tokens.position())) == GREATER;
        List<TypeSyntax> arguments = tokens.separated(
                () -> omitted ? new TypeSyntax.Omitted(tokens.span().first(0)) : parser.depth.nested(this::type));
        tokens.expect(GREATER);
        return arguments;
    }

    private TypeSyntax tuple() {
        int start = tokens.position();
        List<TypeSyntax.TupleElement> elements = tokens.enclosed(OPEN_PAREN, CLOSE_PAREN, this::tupleElement);
        if (elements.size() < 2) {
            throw tokens.error(
                    SyntaxProblem.TUPLE_TOO_SHORT, tokens.spanFrom(start).last(1));
        }
        return new TypeSyntax.Tuple(tokens.spanFrom(start), elements);
    }

    private TypeSyntax.TupleElement tupleElement() {
        int start = tokens.position();
        TypeSyntax type = type();
        Identifier name = tokens.at(IDENTIFIER) ? tokens.identifier() : null;
        return new TypeSyntax.TupleElement(tokens.spanFrom(start), type, name);
    }

    /** Adds any question marks and empty brackets that follow. */
    TypeSyntax withSuffixes(TypeSyntax simple, boolean inExpression) {
        TypeSyntax type = simple;
        for (int suffixes = 0; tokens.at(QUESTION) || tokens.at(OPEN_BRACKET); suffixes++) {
            parser.depth.checkNesting(suffixes);
            if (parser.ahead.isNullableMark(tokens.position(), inExpression)) {
                type = new TypeSyntax.Nullable(type.span().to(tokens.next()), type);
            } else if (atRank()) {
                type = arrayOf(notVoid(type), rank());
            } else {
                break;
            }
        }
        return type;
    }

    /** An array whose first brackets have been read; any empty ones that follow belong to its elements. */
    TypeSyntax.Array arrayOf(TypeSyntax innermost, int rank) {
        Span span = innermost.span().to(tokens.spanFrom(tokens.position() - 1));
        TypeSyntax element = atRank() ? parser.depth.nested(() -> arrayOf(innermost, rank())) : innermost;
        return new TypeSyntax.Array(span.to(element.span()), element, rank);
    }

    boolean atRank() {
        return parser.ahead.rankEnd(tokens.position()) != Lookahead.NONE;
    }

    /** Reads {@code []} or {@code [,]}. */
    int rank() {
        tokens.expect(OPEN_BRACKET);
        int rank = 1;
        while (tokens.accept(COMMA)) {
            rank++;
        }
        tokens.expect(CLOSE_BRACKET);
        return rank;
    }
}
