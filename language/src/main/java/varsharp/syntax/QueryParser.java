package varsharp.syntax;

import static varsharp.syntax.TokenKind.COMMA;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.IN;

import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses query expressions, handing each clause to a {@link QueryTranslation}. */
final class QueryParser {
    /** {@code from T name in source}, or the same after {@code join}, with the cast applied to the source. */
    private record Generator(Identifier name, Expr source) {}

    private final Parser parser;
    private final TokenCursor tokens;

    QueryParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    Expr query() {
        int start = tokens.position();
        Expr translation = parser.ahead.inQuery(this::clauses);
        return new Expr.Query(tokens.spanFrom(start), translation);
    }

    private Expr clauses() {
        Generator first = generator(tokens.next());
        Expr result = body(new QueryTranslation(first.source(), first.name()));
        while (tokens.acceptWord("into")) {
            result = body(new QueryTranslation(result, tokens.identifier()));
        }
        return result;
    }

    private Expr body(QueryTranslation query) {
        for (int clauses = 0; ; clauses++) {
            parser.depth.checkNesting(clauses);
            parser.depth.link();
            String word = tokens.at(IDENTIFIER) ? (String) tokens.current().value() : "";
            switch (word) {
                case "from" -> from(query, tokens.next());
                case "let" -> let(query, tokens.next());
                case "where" -> query.where(tokens.next(), expression());
                case "join" -> join(query, tokens.next());
                case "orderby" -> orderBy(query, tokens.next());
                case "select" -> {
                    return query.select(tokens.next(), expression());
                }
                case "group" -> {
                    return query.groupBy(tokens.next(), expression(), after("by", SyntaxProblem.BY_EXPECTED));
                }
                default -> throw tokens.missing(SyntaxProblem.QUERY_END_EXPECTED);
            }
        }
    }

    private Generator generator(Span keyword) {
        TypeSyntax type = tokens.peek(1) == IN ? null : parser.types.type();
        Identifier name = tokens.identifier();
        tokens.expect(IN);
        Expr source = expression();
        return new Generator(name, type == null ? source : QueryTranslation.cast(keyword, source, type));
    }

    private void from(QueryTranslation query, Span keyword) {
        Generator generator = generator(keyword);
        query.from(keyword, generator.name(), generator.source());
    }

    private void let(QueryTranslation query, Span keyword) {
        Identifier name = tokens.identifier();
        tokens.expect(EQUALS);
        query.let(keyword, name, expression());
    }

    private void join(QueryTranslation query, Span keyword) {
        Generator inner = generator(keyword);
        Expr outerKey = after("on", SyntaxProblem.ON_EXPECTED);
        Expr innerKey = after("equals", SyntaxProblem.EQUALS_EXPECTED);
        Identifier group = tokens.acceptWord("into") ? tokens.identifier() : null;
        query.join(keyword, inner.name(), inner.source(), outerKey, innerKey, group);
    }

    private void orderBy(QueryTranslation query, Span keyword) {
        boolean isFirst = true;
        do {
            Expr key = expression();
            boolean descending = !tokens.acceptWord("ascending") && tokens.acceptWord("descending");
            query.orderBy(isFirst ? keyword : key.span(), key, isFirst, descending);
            parser.depth.link();
            isFirst = false;
        } while (tokens.accept(COMMA));
    }

    private Expr after(String word, Problem whenMissing) {
        if (!tokens.acceptWord(word)) {
            throw tokens.missing(whenMissing);
        }
        return expression();
    }

    private Expr expression() {
        return parser.expressions.expression();
    }
}
