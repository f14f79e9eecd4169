package varsharp.syntax;

import static varsharp.syntax.TokenKind.ARROW;
import static varsharp.syntax.TokenKind.BASE;
import static varsharp.syntax.TokenKind.CHECKED;
import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.CLOSE_BRACKET;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.COLON_COLON;
import static varsharp.syntax.TokenKind.DOT;
import static varsharp.syntax.TokenKind.END_OF_FILE;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.GREATER;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.IMPLICIT;
import static varsharp.syntax.TokenKind.LESS;
import static varsharp.syntax.TokenKind.LITERAL;
import static varsharp.syntax.TokenKind.MODIFIER;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.OPERATOR;
import static varsharp.syntax.TokenKind.SEMICOLON;
import static varsharp.syntax.TokenKind.THIS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses the members of types. */
final class MemberParser {
    /** What every declaration starts with, and the index of its first token. */
    record Head(int start, List<Attribute> attributes, Modifiers modifiers) {}

    private final Parser parser;
    private final TokenCursor tokens;

    MemberParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    Member member() {
        Member member = anyMember();
        parser.features.noteMember(member);
        return member;
    }

    private Member anyMember() {
        Head head = new Head(tokens.position(), parser.signatures.attributes(), parser.signatures.modifiers());
        if (head.modifiers().has(Modifier.CONST)) {
            return field(head, parser.types.typeOrVoid());
        } else if (parser.typeDeclarations.startsAt(tokens.position())) {
            return parser.depth.nested(() -> parser.typeDeclarations.declaration(head));
        } else if (tokens.atWord("extension") && (tokens.peek(1) == OPEN_PAREN || tokens.peek(1) == LESS)) {
            return parser.depth.nested(() -> parser.typeDeclarations.extension(head));
        }
        Member member = switch (tokens.kind()) {
            case TILDE -> finalizer(head);
            case EVENT -> event(head);
            case IMPLICIT, EXPLICIT -> conversion(head);
            case IDENTIFIER -> tokens.peek(1) == OPEN_PAREN ? constructor(head) : startingWithType(head);
            case TYPE_KEYWORD, OPEN_PAREN, REF, DELEGATE -> startingWithType(head);
            case FIXED -> throw tokens.unsafeCode();
            default -> throw invalidToken();
        };
        if (tokens.at(SEMICOLON) && tokens.peek(-1) == CLOSE_BRACE) {
            tokens.report(SyntaxProblem.SEMICOLON_AFTER_BODY, tokens.next());
        }
        return member;
    }

    private SyntaxError invalidToken() {
        return tokens.at(END_OF_FILE)
                ? tokens.missing(SyntaxProblem.CLOSE_BRACE_EXPECTED)
                : tokens.error(SyntaxProblem.INVALID_MEMBER_TOKEN, tokens.span(), tokens.describe());
    }

    private Member startingWithType(Head head) {
        TypeSyntax type = parser.types.returnType();
        if (tokens.at(MODIFIER) && !tokens.startsLine(tokens.position())) {
            throw tokens.error(
                    SyntaxProblem.MODIFIER_AFTER_TYPE,
                    tokens.span(),
                    tokens.span().text());
        }
        if (tokens.at(OPEN_BRACKET) && tokens.afterBrackets(tokens.position()) == IDENTIFIER) {
            parser.locals.refuseSizeInType();
        }
        TypeSyntax explicitInterface = explicitInterface();
        if (tokens.at(THIS)) {
            return indexer(head, type, explicitInterface);
        } else if (tokens.at(OPERATOR)) {
            return operator(head, type, explicitInterface);
        } else if (!tokens.at(IDENTIFIER)) {
            throw invalidToken();
        }
        TokenKind afterName = tokens.peek(1);
        if (afterName == OPEN_BRACE || afterName == ARROW) {
            return property(head, type, explicitInterface);
        } else if (afterName == OPEN_PAREN || afterName == LESS || explicitInterface != null) {
            return method(head, type, explicitInterface, parser.functions::memberBody);
        }
        return field(head, type);
    }

    private Member field(Head head, TypeSyntax type) {
        List<Declarator> declarators = declarators(head);
        return new Member.Field(span(head), head.attributes(), head.modifiers(), type, declarators);
    }

    private List<Declarator> declarators(Head head) {
        List<Declarator> declarators = parser.locals.declarators(head.modifiers());
        tokens.endStatement();
        return declarators;
    }

    /** Reads the {@code IList<T>.} before a member's own name, or returns null. */
    private TypeSyntax explicitInterface() {
        TypeSyntax name = null;
        for (int parts = 0; atQualifier(); parts++) {
            parser.depth.checkNesting(parts);
            name = name == null ? parser.types.firstName() : parser.types.named(name);
            tokens.expect(DOT);
        }
        return name;
    }

    private boolean atQualifier() {
        int after = tokens.position() + 1;
        return tokens.at(IDENTIFIER)
                && (tokens.kindAt(after) == COLON_COLON
                        || tokens.kindAt(Math.max(after, parser.ahead.typeArgumentsEnd(after))) == DOT);
    }

    /** A method or a local function, from its name on. */
    Member.Method method(Head head, TypeSyntax type, TypeSyntax explicitInterface, Function<Modifiers, Body> bodies) {
        Identifier name = tokens.identifier();
        List<TypeParameter> typeParameters = parser.signatures.typeParameters();
        List<Parameter> parameters = parser.signatures.parameters();
        List<ConstraintClause> constraints = parser.signatures.constraints();
        Body body = bodies.apply(head.modifiers());
        return new Member.Method(
                span(head),
                head.attributes(),
                head.modifiers(),
                type,
                explicitInterface,
                name,
                typeParameters,
                parameters,
                constraints,
                body);
    }

    private Member constructor(Head head) {
        Identifier name = tokens.identifier();
        if (tokens.peek(1) == LITERAL) {
            tokens.next();
            throw invalidToken();
        }
        List<Parameter> parameters = parser.signatures.parameters();
        Member.ConstructorInitializer initializer = tokens.accept(COLON) ? constructorInitializer() : null;
        Body body = parser.functions.memberBody(head.modifiers());
        return new Member.Constructor(
                span(head), head.attributes(), head.modifiers(), name, parameters, initializer, body);
    }

    private Member.ConstructorInitializer constructorInitializer() {
        int start = tokens.position();
        boolean isBase = tokens.accept(BASE);
        if (!isBase && !tokens.accept(THIS)) {
            throw tokens.missing(SyntaxProblem.THIS_OR_BASE_EXPECTED);
        }
        List<Argument> arguments = parser.primaries.arguments();
        return new Member.ConstructorInitializer(tokens.spanFrom(start), isBase, arguments);
    }

    private Member finalizer(Head head) {
        tokens.next();
        Identifier name = tokens.identifier();
        tokens.expect(OPEN_PAREN);
        tokens.expect(CLOSE_PAREN);
        Body body = parser.functions.memberBody(head.modifiers());
        return new Member.Finalizer(span(head), head.attributes(), head.modifiers(), name, body);
    }

    private Member property(Head head, TypeSyntax type, TypeSyntax explicitInterface) {
        Identifier name = tokens.identifier();
        List<Span> fieldUses = new ArrayList<>();
        List<Member.Accessor> accessors = parser.functions.inProperty(fieldUses, this::propertyAccessors);
        Expr initializer = null;
        if (tokens.accept(EQUALS)) {
            initializer = parser.expressions.initialValue();
            tokens.endStatement();
        }
        return new Member.Property(
                span(head),
                head.attributes(),
                head.modifiers(),
                type,
                explicitInterface,
                name,
                accessors,
                initializer,
                !fieldUses.isEmpty());
    }

    private Member indexer(Head head, TypeSyntax type, TypeSyntax explicitInterface) {
        Span keyword = tokens.next();
        List<Parameter> parameters = tokens.enclosed(OPEN_BRACKET, CLOSE_BRACKET, parser.signatures::parameter);
        List<Member.Accessor> accessors = propertyAccessors();
        return new Member.Indexer(
                span(head),
                head.attributes(),
                head.modifiers(),
                type,
                explicitInterface,
                keyword,
                parameters,
                accessors);
    }

    private Member event(Head head) {
        tokens.next();
        TypeSyntax type = parser.types.type();
        TypeSyntax explicitInterface = explicitInterface();
        if (explicitInterface == null && tokens.peek(1) != OPEN_BRACE) {
            List<Declarator> declarators = declarators(head);
            return new Member.EventField(span(head), head.attributes(), head.modifiers(), type, declarators);
        }
        Identifier name = tokens.identifier();
        List<Member.Accessor> accessors = accessors(true);
        return new Member.Event(
                span(head), head.attributes(), head.modifiers(), type, explicitInterface, name, accessors);
    }

    private List<Member.Accessor> propertyAccessors() {
        if (!tokens.at(ARROW)) {
            return accessors(false);
        }
        Body body = parser.functions.memberBody(Modifiers.NONE);
        return List.of(new Member.Accessor(
                body.span(), List.of(), Modifiers.NONE, Member.AccessorKind.GET, body.span(), body));
    }

    private List<Member.Accessor> accessors(boolean ofEvent) {
        tokens.expect(OPEN_BRACE);
        List<Member.Accessor> accessors = new ArrayList<>();
        while (!parser.recovery.atListEnd()) {
            accessors.add(accessor(ofEvent));
        }
        parser.recovery.closeBrace();
        return accessors;
    }

    private Member.Accessor accessor(boolean ofEvent) {
        Span before = tokens.gap();
        Head head = new Head(tokens.position(), parser.signatures.attributes(), parser.signatures.modifiers());
        Member.AccessorKind kind = switch (tokens.span().text()) {
            case "get" -> Member.AccessorKind.GET;
            case "set" -> Member.AccessorKind.SET;
            case "init" -> Member.AccessorKind.INIT;
            case "add" -> Member.AccessorKind.ADD;
            case "remove" -> Member.AccessorKind.REMOVE;
            default -> null;
        };
        if (kind == null && tokens.unclosedBraces() > 0) {
            throw tokens.error(SyntaxProblem.CLOSE_BRACE_EXPECTED, before);
        } else if (kind == null || ofEvent != (kind == Member.AccessorKind.ADD || kind == Member.AccessorKind.REMOVE)) {
            throw tokens.error(
                    ofEvent ? SyntaxProblem.EVENT_ACCESSOR_EXPECTED : SyntaxProblem.ACCESSOR_EXPECTED, tokens.span());
        }
        Span keyword = tokens.next();
        if (!tokens.at(SEMICOLON) && !tokens.at(OPEN_BRACE) && !tokens.at(ARROW)) {
            throw tokens.missing(SyntaxProblem.ACCESSOR_BODY_EXPECTED);
        }
        Body body = parser.functions.memberBody(head.modifiers());
        return new Member.Accessor(span(head), head.attributes(), head.modifiers(), kind, keyword, body);
    }

    private Member operator(Head head, TypeSyntax type, TypeSyntax explicitInterface) {
        tokens.next();
        parser.features.noteIf(tokens.at(CHECKED), Feature.CHECKED_OPERATOR, tokens.span());
        boolean isChecked = tokens.accept(CHECKED);
        int start = tokens.position();
        tokens.moveTo(
                start + (tokens.at(GREATER) ? parser.expressions.infixAt(start).tokenCount() : 1));
        Span symbol = tokens.spanFrom(start);
        List<Parameter> parameters = parser.signatures.parameters();
        checkOperator(symbol, parameters.size());
        Body body = parser.functions.memberBody(head.modifiers());
        return new Member.Operator(
                span(head),
                head.attributes(),
                head.modifiers(),
                type,
                explicitInterface,
                isChecked,
                symbol.text(),
                symbol,
                parameters,
                body);
    }

    private void checkOperator(Span symbol, int operands) {
        boolean fits = switch (symbol.text()) {
            case "+", "-" -> operands == 1 || operands == 2;
            case "++", "--" -> operands <= 1;
            case "!", "~", "true", "false", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", ">>>=" ->
                operands == 1;
            case "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>", "==", "!=", "<", ">", "<=", ">=" -> operands == 2;
            default -> false;
        };
        if (!fits) {
            Problem problem = switch (operands) {
                case 1 -> SyntaxProblem.UNARY_OPERATOR_EXPECTED;
                case 2 -> SyntaxProblem.BINARY_OPERATOR_EXPECTED;
                default -> SyntaxProblem.OPERAND_COUNT;
            };
            tokens.report(problem, symbol);
        }
    }

    private Member conversion(Head head) {
        boolean isImplicit = tokens.at(IMPLICIT);
        tokens.next();
        TypeSyntax explicitInterface = explicitInterface();
        tokens.expect(OPERATOR);
        parser.features.noteIf(tokens.at(CHECKED), Feature.CHECKED_OPERATOR, tokens.span());
        boolean isChecked = tokens.accept(CHECKED);
        TypeSyntax type = parser.types.type();
        int open = tokens.position();
        List<Parameter> parameters = parser.signatures.parameters();
        if (parameters.size() != 1) {
            tokens.report(SyntaxProblem.UNARY_OPERATOR_EXPECTED, tokens.spanFrom(open));
        }
        Body body = parser.functions.memberBody(head.modifiers());
        return new Member.Conversion(
                span(head),
                head.attributes(),
                head.modifiers(),
                isImplicit,
                explicitInterface,
                isChecked,
                type,
                parameters,
                body);
    }

    private Span span(Head head) {
        return tokens.spanFrom(head.start());
    }
}
