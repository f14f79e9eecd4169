package varsharp.syntax;

import static varsharp.syntax.TokenKind.ARROW;
import static varsharp.syntax.TokenKind.CLASS;
import static varsharp.syntax.TokenKind.CLOSE_BRACKET;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.COMMA;
import static varsharp.syntax.TokenKind.DEFAULT;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.GREATER;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.IN;
import static varsharp.syntax.TokenKind.LESS;
import static varsharp.syntax.TokenKind.NEW;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.OUT;
import static varsharp.syntax.TokenKind.QUESTION;
import static varsharp.syntax.TokenKind.REF;
import static varsharp.syntax.TokenKind.STRUCT;
import static varsharp.syntax.TokenKind.THIS;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses the parts that declarations share: attributes, modifiers, parameters and constraints. */
final class SignatureParser {
    private final Parser parser;
    private final TokenCursor tokens;

    SignatureParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    List<Attribute> attributes() {
        if (!tokens.at(OPEN_BRACKET)) {
            return List.of();
        }
        List<Attribute> attributes = new ArrayList<>();
        while (tokens.at(OPEN_BRACKET)) {
            attributes.addAll(attributeSection());
        }
        return attributes;
    }

    List<Attribute> attributeSection() {
        tokens.next();
        Identifier target = null;
        if (tokens.peek(1) == COLON) {
            Span word = tokens.next();
            target = new Identifier(word, word.text());
            tokens.next();
        }
        List<Attribute> attributes = new ArrayList<>();
        do {
            int start = tokens.position();
            TypeSyntax name = parser.types.name();
            parser.features.noteAttribute(name);
            List<Argument> arguments = tokens.at(OPEN_PAREN) ? parser.primaries.arguments() : List.of();
            attributes.add(new Attribute(tokens.spanFrom(start), target, name, arguments));
        } while (tokens.accept(COMMA) && !tokens.at(CLOSE_BRACKET));
        tokens.expect(CLOSE_BRACKET);
        return attributes;
    }

    /** The modifiers of a type, a member or a local. */
    Modifiers modifiers() {
        List<Modifiers.Entry> entries = new ArrayList<>();
        for (Modifier next = modifierAt(tokens.position()); next != null; next = modifierAt(tokens.position())) {
            if (next == Modifier.UNSAFE) {
                throw tokens.unsafeCode();
            }
            parser.features.noteIf(next == Modifier.SCOPED, Feature.SCOPED, tokens.span());
            entries.add(new Modifiers.Entry(tokens.next(), next));
        }
        return new Modifiers(entries);
    }

    int modifiersEnd(int start) {
        int index = start;
        while (modifierAt(index) != null) {
            index++;
        }
        return index;
    }

    /** The modifier of a declaration that a token is, or null. */
    Modifier modifierAt(int index) {
        Token token = tokens.token(index);
        return switch (token.kind()) {
            case MODIFIER -> (Modifier) token.value();
            case NEW -> Modifier.NEW;
            case REF ->
                tokens.kindAt(index + 1) == STRUCT || tokens.token(index + 1).isWord("partial") ? Modifier.REF : null;
            case IDENTIFIER -> {
                Modifier modifier = contextualModifier(token);
                boolean startsConstructor = modifier == Modifier.PARTIAL
                        && tokens.kindAt(index + 1) == IDENTIFIER
                        && tokens.kindAt(index + 2) == OPEN_PAREN;
                yield modifier != null && (startsConstructor || startsDeclaration(index + 1)) ? modifier : null;
            }
            default -> null;
        };
    }

    private static Modifier contextualModifier(Token token) {
        Modifier modifier = switch ((String) token.value()) {
            case "partial" -> Modifier.PARTIAL;
            case "async" -> Modifier.ASYNC;
            case "required" -> Modifier.REQUIRED;
            case "file" -> Modifier.FILE;
            case "scoped" -> Modifier.SCOPED;
            default -> null;
        };
        return modifier != null && token.isWord(modifier.keyword()) ? modifier : null;
    }

    /** A contextual keyword is a modifier when a whole declaration follows, and is otherwise the name of a type. */
    private boolean startsDeclaration(int index) {
        return switch (tokens.kindAt(index)) {
            case MODIFIER, NEW, REF, OUT, IN, CLASS, STRUCT, INTERFACE, ENUM, EVENT -> true;
            case DELEGATE -> tokens.kindAt(index + 1) != OPEN_PAREN && tokens.kindAt(index + 1) != OPEN_BRACE;
            default ->
                parser.ahead.declaredNameAt(index) != Lookahead.NONE
                        || tokens.token(index).isWord("record")
                        || startsIndexer(index);
        };
    }

    private boolean startsIndexer(int index) {
        int end = parser.ahead.typeEnd(index);
        return end != Lookahead.NONE && tokens.kindAt(end) == THIS;
    }

    /** Reads {@code scoped} if it is there as a modifier. */
    boolean acceptScoped() {
        boolean isScoped = atScoped();
        if (isScoped) {
            parser.features.note(Feature.SCOPED, tokens.next());
        }
        return isScoped;
    }

    boolean atScoped() {
        return tokens.atWord("scoped") && startsDeclaration(tokens.position() + 1);
    }

    List<Parameter> parameters() {
        return tokens.enclosed(OPEN_PAREN, CLOSE_PAREN, this::parameter);
    }

    Parameter parameter() {
        return parameter(false);
    }

    Parameter lambdaParameter() {
        return parameter(true);
    }

    /** The receiver of an extension block, whose name may be left out. */
    Parameter receiver() {
        int start = tokens.position();
        List<Attribute> attributes = attributes();
        Modifiers modifiers = parameterModifiers(false);
        TypeSyntax type = parser.types.type();
        Identifier name = tokens.at(IDENTIFIER) ? tokens.identifier() : new Identifier(type.span(), "");
        Expr defaultValue = tokens.accept(EQUALS) ? parser.expressions.expression() : null;
        return new Parameter(tokens.spanFrom(start), attributes, modifiers, type, name, defaultValue);
    }

    private Parameter parameter(boolean mayOmitType) {
        int start = tokens.position();
        List<Attribute> attributes = attributes();
        Modifiers modifiers = parameterModifiers(mayOmitType);
        parser.primaries.refuseUndocumentedKeyword();
        TokenKind second = tokens.peek(1);
        boolean omitsType =
                mayOmitType && (second == COMMA || second == CLOSE_PAREN || second == ARROW || second == EQUALS);
        TypeSyntax type = omitsType ? null : parser.types.typeOrVoid();
        if (type instanceof TypeSyntax.Predefined predefined && predefined.type() == PredefinedType.VOID) {
            throw tokens.error(SyntaxProblem.VOID_PARAMETER, type.span());
        }
        Identifier name = tokens.identifier();
        if (tokens.at(OPEN_BRACKET)) {
            throw tokens.error(SyntaxProblem.BRACKETS_AFTER_PARAMETER, tokens.span(), name);
        }
        Expr defaultValue = tokens.accept(EQUALS) ? parser.expressions.expression() : null;
        Parameter parameter = new Parameter(tokens.spanFrom(start), attributes, modifiers, type, name, defaultValue);
        parser.features.noteParameter(parameter, mayOmitType);
        return parameter;
    }

    private Modifiers parameterModifiers(boolean ofLambda) {
        List<Modifiers.Entry> entries = new ArrayList<>();
        for (Modifier next = parameterModifier(ofLambda); next != null; next = parameterModifier(ofLambda)) {
            parser.features.noteIf(next == Modifier.SCOPED, Feature.SCOPED, tokens.span());
            entries.add(new Modifiers.Entry(tokens.next(), next));
        }
        return entries.isEmpty() ? Modifiers.NONE : new Modifiers(entries);
    }

    private Modifier parameterModifier(boolean ofLambda) {
        return switch (tokens.kind()) {
            case REF -> Modifier.REF;
            case OUT -> Modifier.OUT;
            case IN -> Modifier.IN;
            case THIS -> Modifier.THIS;
            case MODIFIER ->
                tokens.at(Modifier.PARAMS) || tokens.at(Modifier.READONLY)
                        ? (Modifier) tokens.current().value()
                        : null;
            default ->
                atScoped() || (ofLambda && tokens.atWord("scoped") && tokens.peek(1) == IDENTIFIER)
                        ? Modifier.SCOPED
                        : null;
        };
    }

    List<TypeParameter> typeParameters() {
        if (!tokens.accept(LESS)) {
            return List.of();
        }
        List<TypeParameter> parameters = tokens.separated(this::typeParameter);
        tokens.expect(GREATER);
        return parameters;
    }

    private TypeParameter typeParameter() {
        List<Attribute> attributes = attributes();
        int start = tokens.position();
        Modifier variance = tokens.accept(IN) ? Modifier.IN : tokens.accept(OUT) ? Modifier.OUT : null;
        Identifier name = tokens.identifier();
        return new TypeParameter(tokens.spanFrom(start), attributes, variance, name);
    }

    List<ConstraintClause> constraints() {
        List<ConstraintClause> clauses = new ArrayList<>();
        for (int start = tokens.position(); tokens.acceptWord("where"); start = tokens.position()) {
            Identifier name = tokens.identifier();
            tokens.expect(COLON);
            List<ConstraintClause.Constraint> constraints = tokens.separated(this::constraint);
            clauses.add(new ConstraintClause(tokens.spanFrom(start), name, constraints));
        }
        return clauses;
    }

    private ConstraintClause.Constraint constraint() {
        int start = tokens.position();
        ConstraintClause.Kind kind = ConstraintClause.Kind.TYPE;
        TypeSyntax type = null;
        if (tokens.accept(CLASS)) {
            kind = ConstraintClause.Kind.CLASS;
            tokens.accept(QUESTION);
        } else if (tokens.accept(STRUCT)) {
            kind = ConstraintClause.Kind.STRUCT;
        } else if (tokens.accept(DEFAULT)) {
            kind = ConstraintClause.Kind.DEFAULT;
        } else if (tokens.accept(NEW)) {
            kind = ConstraintClause.Kind.CONSTRUCTOR;
            tokens.expect(OPEN_PAREN);
            tokens.expect(CLOSE_PAREN);
        } else if (tokens.atWord("allows") && tokens.peek(1) == REF) {
            kind = ConstraintClause.Kind.ALLOWS_REF_STRUCT;
            tokens.next();
            tokens.next();
            tokens.expect(STRUCT);
            parser.features.note(Feature.ALLOWS_REF_STRUCT, tokens.spanFrom(start + 1));
        } else {
            type = parser.types.type();
        }
        return new ConstraintClause.Constraint(tokens.spanFrom(start), kind, type);
    }
}
