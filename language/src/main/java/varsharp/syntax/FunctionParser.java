package varsharp.syntax;

import static varsharp.syntax.TokenKind.ARROW;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.DELEGATE;
import static varsharp.syntax.TokenKind.END_OF_FILE;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.QUESTION;
import static varsharp.syntax.TokenKind.STAR;
import static varsharp.syntax.TokenKind.TYPE_KEYWORD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses lambdas and the bodies of functions, and knows what the function being parsed has held so far. */
final class FunctionParser {
    /** The function being parsed. */
    private static final class OpenFunction {
        final boolean isAsync;
        boolean containsYield;
        boolean containsAwait;
        boolean returnsValue;

        OpenFunction(boolean isAsync) {
            this.isAsync = isAsync;
        }
    }

    private final Parser parser;
    private final TokenCursor tokens;
    private final Directives directives;
    private OpenFunction current = new OpenFunction(false);

    /** Null outside the accessors of a property. */
    private List<Span> fieldUses;

    FunctionParser(Parser parser, Directives directives) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.directives = directives;
    }

    /** Notes a name that is the keyword {@code field} if it is in a property's accessor. */
    void noteField(Span name) {
        if (fieldUses != null) {
            fieldUses.add(name);
            parser.features.note(Feature.FIELD_KEYWORD, name);
        }
    }

    /** Parses the accessors of a property, and adds each {@code field} in them to {@code uses}. */
    List<Member.Accessor> inProperty(List<Span> uses, Supplier<List<Member.Accessor>> accessors) {
        fieldUses = uses;
        try {
            return accessors.get();
        } finally {
            fieldUses = null;
        }
    }

    void noteYield() {
        current.containsYield = true;
    }

    void noteReturnedValue() {
        current.returnsValue = true;
    }

    /** Outside an async function {@code await} is a name, unless an operand follows and shows what was meant. */
    boolean atAwait() {
        if (!tokens.atWord("await")) {
            return false;
        }
        return current.isAsync
                || (tokens.peek(1) != OPEN_PAREN && parser.ahead.startsOnlyExpression(tokens.position() + 1));
    }

    /** Reads the keyword {@code await}. */
    Span await() {
        current.containsAwait = true;
        return tokens.next();
    }

    /** Parses the code of a function of its own. */
    Body.Code code(boolean isAsync, Supplier<? extends Syntax> root) {
        OpenFunction outer = current;
        OpenFunction inner = new OpenFunction(isAsync);
        current = inner;
        try {
            Syntax parsed = root.get();
            return new Body.Code(parsed, inner.containsYield, inner.containsAwait, inner.returnsValue);
        } finally {
            current = outer;
        }
    }

    /** The body of a member: a block, {@code => expression;}, or a semicolon, for which it is null. */
    Body memberBody(Modifiers modifiers) {
        return body(modifiers, tokens.span().file().isLibrary());
    }

    Body localBody(Modifiers modifiers) {
        return body(modifiers, false);
    }

    private Body body(Modifiers modifiers, boolean defer) {
        boolean isAsync = modifiers.has(Modifier.ASYNC);
        boolean isExpression = tokens.accept(ARROW);
        Body body = null;
        if (isExpression || tokens.at(OPEN_BRACE)) {
            body = defer ? deferred(isAsync, isExpression) : new Body(blockOrExpression(isAsync, isExpression));
        }
        if (isExpression || body == null) {
            tokens.endStatement();
        }
        return body;
    }

    private Body.Code blockOrExpression(boolean isAsync, boolean isExpression) {
        return code(isAsync, () -> isExpression ? parser.expressions.expression() : parser.statements.block());
    }

    private Body deferred(boolean isAsync, boolean isExpression) {
        Span span = tokens.skipBody(isExpression);
        return new Body(span, isExpression, new Deferred(span, isAsync, isExpression, directives));
    }

    /** A skipped body of the library. Its text is our own, so an error in it is a fault in varsharp. */
    private record Deferred(Span span, boolean isAsync, boolean isExpression, Directives directives)
            implements Supplier<Body.Code> {
        @Override
        public Body.Code get() {
            SyntaxErrors errors = new SyntaxErrors();
            Parser parser = new Parser(span, errors, directives);
            try {
                Body.Code code = parser.functions.blockOrExpression(isAsync, isExpression);
                if (!parser.tokens.at(END_OF_FILE)) {
                    parser.tokens.report(SyntaxProblem.SEMICOLON_EXPECTED, parser.tokens.gap());
                }
                if (!errors.hasErrors()) {
                    return code;
                }
            } catch (SyntaxError e) {
                throw new IllegalStateException(errors.sorted().toString(), e);
            }
            throw new IllegalStateException(errors.sorted().toString());
        }
    }

    boolean atLambda() {
        int index = modifiersEnd(parser.ahead.attributesEnd(tokens.position()));
        if (tokens.kindAt(index) == IDENTIFIER && tokens.kindAt(index + 1) == ARROW) {
            return true;
        }
        if (isParameterList(index)) {
            return true;
        }
        int type = parser.ahead.refEnd(index);
        int end = parser.ahead.typeEnd(type);
        // In "ready ? () => a : b" the question mark starts a conditional.
        return end != Lookahead.NONE
                && (tokens.kindAt(end - 1) != QUESTION || tokens.kindAt(type) == TYPE_KEYWORD)
                && isParameterList(end);
    }

    private boolean isParameterList(int index) {
        return tokens.kindAt(index) == OPEN_PAREN && tokens.afterBrackets(index) == ARROW;
    }

    boolean atAnonymousMethod() {
        return tokens.kindAt(modifiersEnd(tokens.position())) == DELEGATE;
    }

    private int modifiersEnd(int start) {
        int index = start;
        while (index < start + 2
                && (tokens.token(index).value() == Modifier.STATIC
                        || (tokens.token(index).isWord("async") && tokens.kindAt(index + 1) != ARROW))) {
            index++;
        }
        return index;
    }

    private Modifiers modifiers() {
        List<Modifiers.Entry> entries = new ArrayList<>();
        int end = modifiersEnd(tokens.position());
        while (tokens.position() < end) {
            Modifier modifier = tokens.at(Modifier.STATIC) ? Modifier.STATIC : Modifier.ASYNC;
            entries.add(new Modifiers.Entry(tokens.next(), modifier));
        }
        return new Modifiers(entries);
    }

    Expr lambda() {
        int start = tokens.position();
        parser.signatures.attributes();
        Modifiers modifiers = modifiers();
        TypeSyntax returnType = null;
        List<Parameter> parameters;
        if (tokens.peek(1) == ARROW) {
            parameters = List.of(parser.signatures.lambdaParameter());
        } else {
            returnType = isParameterList(tokens.position()) ? null : parser.types.returnType();
            parameters = tokens.enclosed(OPEN_PAREN, CLOSE_PAREN, parser.signatures::lambdaParameter);
        }
        Span arrow = tokens.expect(ARROW);
        Body body = new Body(blockOrExpression(modifiers.has(Modifier.ASYNC), !tokens.at(OPEN_BRACE)));
        return new Expr.Lambda(
                tokens.spanFrom(start),
                Expr.LambdaKind.LAMBDA,
                modifiers,
                returnType,
                parameters,
                arrow,
                body,
                List.of());
    }

    Expr anonymousMethod() {
        int start = tokens.position();
        Modifiers modifiers = modifiers();
        if (tokens.peek(1) == STAR) {
            throw tokens.unsafeCode();
        }
        Span keyword = tokens.next();
        boolean hasParameters = tokens.at(OPEN_PAREN);
        List<Parameter> parameters = hasParameters ? parser.signatures.parameters() : List.of();
        Body body = new Body(blockOrExpression(modifiers.has(Modifier.ASYNC), false));
        Expr.LambdaKind kind =
                hasParameters ? Expr.LambdaKind.ANONYMOUS_METHOD : Expr.LambdaKind.ANONYMOUS_METHOD_WITHOUT_PARAMETERS;
        return new Expr.Lambda(tokens.spanFrom(start), kind, modifiers, null, parameters, keyword, body, List.of());
    }
}
