package varsharp.syntax;

import static varsharp.syntax.TokenKind.ARROW;
import static varsharp.syntax.TokenKind.DOT;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.IN;
import static varsharp.syntax.TokenKind.LESS;
import static varsharp.syntax.TokenKind.LITERAL;
import static varsharp.syntax.TokenKind.MODIFIER;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.QUESTION;
import static varsharp.syntax.TokenKind.STAR;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import varsharp.diagnostics.SyntaxProblem;

/** Parses the declarations of variables and of local functions. */
final class LocalParser {
    private final Parser parser;
    private final TokenCursor tokens;

    LocalParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    /** Whether a statement that starts here declares something, rather than being an expression. */
    boolean atDeclaration() {
        int start = tokens.position();
        return switch (tokens.kind()) {
            case MODIFIER, REF -> true;
            case DELEGATE -> tokens.peek(1) == STAR;
            case TYPE_KEYWORD -> tokens.peek(1) != DOT;
            case OPEN_BRACKET -> {
                int end = parser.ahead.attributesEnd(start);
                yield tokens.kindAt(end) == MODIFIER || isTypeAndName(end);
            }
            default ->
                !parser.functions.atAwait()
                        && !parser.ahead.startsQuery(start)
                        && (isTypeAndName(start)
                                || parser.signatures.modifierAt(start) == Modifier.ASYNC
                                || parser.signatures.atScoped());
        };
    }

    private boolean isTypeAndName(int start) {
        int name = parser.ahead.declaredNameAt(start);
        if (name == Lookahead.NONE || tokens.kindAt(name - 1) != QUESTION) {
            return name != Lookahead.NONE;
        }
        // "a ? b" starts a conditional, unless what follows fits only a declaration.
        return switch (tokens.kindAt(name + 1)) {
            case EQUALS, SEMICOLON, COMMA -> true;
            default -> isFunctionName(name);
        };
    }

    private boolean isFunctionName(int name) {
        int open = Math.max(name + 1, parser.ahead.typeArgumentsEnd(name + 1));
        if (tokens.kindAt(open) != OPEN_PAREN) {
            return false;
        }
        TokenKind after = tokens.afterBrackets(open);
        return after == OPEN_BRACE || after == ARROW || after == IDENTIFIER;
    }

    /** Whether a field, a property or a type starts here, in a file that is short of a closing brace. */
    boolean atMemberAfterUnclosedBlock() {
        boolean startsMember = atAccessModifier() && (!atFunction() || hasOverridingModifier());
        return startsMember && tokens.unclosedBraces() > 0;
    }

    private boolean hasOverridingModifier() {
        Modifier second = parser.signatures.modifierAt(tokens.position() + 1);
        return second == Modifier.VIRTUAL || second == Modifier.OVERRIDE || second == Modifier.ABSTRACT;
    }

    boolean atAccessModifier() {
        return tokens.at(Modifier.PUBLIC)
                || tokens.at(Modifier.PRIVATE)
                || tokens.at(Modifier.PROTECTED)
                || tokens.at(Modifier.INTERNAL);
    }

    boolean atFunction() {
        int name = parser.ahead.declaredNameAt(parser.ahead.refEnd(parser.signatures.modifiersEnd(tokens.position())));
        return name != Lookahead.NONE && isFunctionName(name);
    }

    Stmt declarationStatement() {
        int start = tokens.position();
        if (atAccessModifier() && !atFunction()) {
            throw tokens.missing(SyntaxProblem.NOT_A_STATEMENT, tokens.describe());
        }
        List<Attribute> attributes = parser.signatures.attributes();
        Modifiers modifiers = parser.signatures.modifiers();
        TypeSyntax type = localType();
        if (tokens.at(IDENTIFIER) && atFunctionSignature()) {
            allowOnly(modifiers, EnumSet.of(Modifier.STATIC, Modifier.ASYNC, Modifier.EXTERN));
            Member.Method method = parser.members.method(
                    new MemberParser.Head(start, attributes, modifiers), type, null, parser.functions::localBody);
            return new Stmt.LocalFunction(method.span(), method);
        }
        allowOnly(modifiers, EnumSet.of(Modifier.CONST, Modifier.SCOPED));
        List<Declarator> declarators = declarators(modifiers);
        parser.types.notVoid(type);
        tokens.endStatement();
        return new Stmt.LocalDeclaration(tokens.spanFrom(start), modifiers, type, declarators);
    }

    private boolean atFunctionSignature() {
        return tokens.peek(1) == LESS || (tokens.peek(1) == OPEN_PAREN && tokens.peek(2) != LITERAL);
    }

    private TypeSyntax localType() {
        TypeSyntax type = parser.types.returnType();
        refuseSizeInType();
        if (tokens.peek(1) == DOT && tokens.startsLine(tokens.position())) {
            throw tokens.missing(SyntaxProblem.IDENTIFIER_EXPECTED, "the next statement");
        }
        return type;
    }

    /** Refuses the {@code [3]} of {@code int[3] a}. */
    void refuseSizeInType() {
        if (tokens.at(OPEN_BRACKET)) {
            throw tokens.error(SyntaxProblem.SIZE_IN_ARRAY_TYPE, tokens.span());
        }
    }

    private void allowOnly(Modifiers modifiers, Set<Modifier> allowed) {
        for (Modifiers.Entry entry : modifiers.entries()) {
            if (!allowed.contains(entry.modifier())) {
                tokens.report(
                        tokens.unclosedBraces() > 0
                                ? SyntaxProblem.MEMBER_IN_UNCLOSED_BLOCK
                                : SyntaxProblem.MODIFIER_NOT_LOCAL,
                        entry.span(),
                        entry.modifier().keyword());
            }
        }
    }

    /** The variables of a {@code for} or a {@code using}, without a semicolon. */
    Stmt.LocalDeclaration variables() {
        int start = tokens.position();
        Modifiers modifiers = parser.signatures.modifiers();
        allowOnly(modifiers, EnumSet.of(Modifier.SCOPED));
        TypeSyntax type = parser.types.notVoid(localType());
        List<Declarator> declarators = declarators(modifiers);
        return new Stmt.LocalDeclaration(tokens.spanFrom(start), modifiers, type, declarators);
    }

    List<Declarator> declarators(Modifiers modifiers) {
        return tokens.separated(() -> declarator(modifiers.has(Modifier.CONST)));
    }

    private Declarator declarator(boolean isConstant) {
        int start = tokens.position();
        Identifier name = tokens.identifier();
        parser.features.noteDeclared(name);
        if (tokens.at(OPEN_BRACKET) && !tokens.startsLine(tokens.position())) {
            throw tokens.error(SyntaxProblem.BRACKETS_AFTER_NAME, tokens.span(), name);
        } else if (tokens.at(OPEN_PAREN)) {
            throw tokens.error(SyntaxProblem.ARGUMENTS_AFTER_VARIABLE, tokens.span());
        }
        Expr initializer = tokens.accept(EQUALS) ? parser.expressions.initialValue() : null;
        if (isConstant && initializer == null) {
            tokens.report(SyntaxProblem.CONSTANT_WITHOUT_VALUE, name.span(), name);
        }
        return new Declarator(tokens.spanFrom(start), name, initializer);
    }

    /** What a {@code foreach} declares. */
    Expr iterationVariable() {
        if (tokens.at(OPEN_PAREN) && tokens.afterBrackets(tokens.position()) == IN) {
            Expr tuple = parser.primaries.parenthesizedOrTuple();
            if (!(tuple instanceof Expr.Tuple)) {
                throw tokens.missing(SyntaxProblem.FOREACH_VARIABLE_EXPECTED);
            }
            return tuple;
        }
        boolean isScoped = parser.signatures.acceptScoped();
        TypeSyntax type = parser.types.notVoid(parser.types.returnType());
        if (tokens.at(IN)) {
            throw tokens.missing(SyntaxProblem.FOREACH_VARIABLE_EXPECTED);
        }
        Designation designation = parser.patterns.designation();
        return new Expr.Declaration(type.span().to(designation.span()), type, designation, isScoped);
    }
}
