package varsharp.syntax;

import static varsharp.syntax.TokenKind.CLASS;
import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.CLOSE_PAREN;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.DELEGATE;
import static varsharp.syntax.TokenKind.ENUM;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.INTERFACE;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.SEMICOLON;
import static varsharp.syntax.TokenKind.STRUCT;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;

/** Parses the declarations of classes, structs, interfaces, records, enums and delegates. */
final class TypeDeclarationParser {
    private final Parser parser;
    private final TokenCursor tokens;

    TypeDeclarationParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    /** Whether a token, which follows any modifiers, is the keyword of a type declaration. */
    boolean startsAt(int index) {
        return switch (tokens.kindAt(index)) {
            case CLASS, STRUCT, INTERFACE, ENUM -> true;
            case DELEGATE -> parser.ahead.declaredNameAt(parser.ahead.refEnd(index + 1)) != Lookahead.NONE;
            case IDENTIFIER -> tokens.token(index).isWord("record") && followsRecord(tokens.kindAt(index + 1));
            default -> false;
        };
    }

    private static boolean followsRecord(TokenKind kind) {
        return kind == IDENTIFIER || kind == CLASS || kind == STRUCT;
    }

    Member declaration(MemberParser.Head head) {
        if (tokens.accept(ENUM)) {
            return enumType(head);
        }
        return tokens.accept(DELEGATE) ? delegate(head) : type(head);
    }

    private Member type(MemberParser.Head head) {
        Member.TypeKeyword keyword = keyword();
        Identifier name = tokens.identifier();
        List<TypeParameter> typeParameters = parser.signatures.typeParameters();
        int open = tokens.position();
        List<Parameter> primaryParameters = tokens.at(OPEN_PAREN) ? parser.signatures.parameters() : null;
        Span primarySpan = primaryParameters == null ? null : tokens.spanFrom(open);
        parser.features.noteIf(
                primaryParameters != null
                        && keyword != Member.TypeKeyword.RECORD_CLASS
                        && keyword != Member.TypeKeyword.RECORD_STRUCT,
                Feature.PRIMARY_CONSTRUCTOR,
                primarySpan);
        List<Member.BaseType> baseTypes = tokens.accept(COLON) ? tokens.separated(this::baseType) : List.of();
        List<ConstraintClause> constraints = parser.signatures.constraints();
        List<Member> members = tokens.accept(SEMICOLON) ? List.of() : members();
        return new Member.Type(
                tokens.spanFrom(head.start()),
                head.attributes(),
                head.modifiers(),
                keyword,
                name,
                typeParameters,
                primaryParameters,
                primarySpan,
                baseTypes,
                constraints,
                members);
    }

    Member extension(MemberParser.Head head) {
        Span keyword = tokens.next();
        List<TypeParameter> typeParameters = parser.signatures.typeParameters();
        tokens.expect(OPEN_PAREN);
        Parameter receiver = parser.signatures.receiver();
        tokens.expect(CLOSE_PAREN);
        List<ConstraintClause> constraints = parser.signatures.constraints();
        List<Member> members = tokens.accept(SEMICOLON) ? List.of() : members();
        return new Member.Extension(
                tokens.spanFrom(head.start()),
                head.attributes(),
                head.modifiers(),
                keyword,
                typeParameters,
                receiver,
                constraints,
                members);
    }

    private Member.TypeKeyword keyword() {
        boolean isRecord = tokens.acceptWord("record");
        if (tokens.accept(STRUCT)) {
            return isRecord ? Member.TypeKeyword.RECORD_STRUCT : Member.TypeKeyword.STRUCT;
        } else if (tokens.accept(INTERFACE)) {
            return Member.TypeKeyword.INTERFACE;
        }
        tokens.accept(CLASS);
        return isRecord ? Member.TypeKeyword.RECORD_CLASS : Member.TypeKeyword.CLASS;
    }

    private Member.BaseType baseType() {
        int start = tokens.position();
        TypeSyntax type = parser.types.type();
        int open = tokens.position();
        List<Argument> arguments = tokens.at(OPEN_PAREN) ? parser.primaries.arguments() : null;
        return new Member.BaseType(
                tokens.spanFrom(start), type, arguments, arguments == null ? null : tokens.spanFrom(open));
    }

    private List<Member> members() {
        tokens.expect(OPEN_BRACE);
        List<Member> members = new ArrayList<>();
        while (!parser.recovery.atListEnd()) {
            parser.recovery.addOrSkip(members, parser.members::member);
        }
        parser.recovery.closeBrace();
        tokens.accept(SEMICOLON);
        return members;
    }

    private Member enumType(MemberParser.Head head) {
        Identifier name = tokens.identifier();
        TypeSyntax underlyingType = tokens.accept(COLON) ? parser.types.type() : null;
        List<Member.EnumMember> members =
                tokens.at(SEMICOLON) ? List.of() : tokens.enclosed(OPEN_BRACE, CLOSE_BRACE, this::enumMember);
        tokens.accept(SEMICOLON);
        return new Member.EnumType(
                tokens.spanFrom(head.start()), head.attributes(), head.modifiers(), name, underlyingType, members);
    }

    private Member.EnumMember enumMember() {
        int start = tokens.position();
        List<Attribute> attributes = parser.signatures.attributes();
        Identifier name = tokens.identifier();
        Expr value = tokens.accept(EQUALS) ? parser.expressions.expression() : null;
        if (tokens.at(SEMICOLON)) {
            throw tokens.missing(SyntaxProblem.TOKEN_EXPECTED, ",");
        }
        return new Member.EnumMember(tokens.spanFrom(start), attributes, name, value);
    }

    private Member delegate(MemberParser.Head head) {
        TypeSyntax returnType = parser.types.returnType();
        Identifier name = tokens.identifier();
        List<TypeParameter> typeParameters = parser.signatures.typeParameters();
        List<Parameter> parameters = parser.signatures.parameters();
        List<ConstraintClause> constraints = parser.signatures.constraints();
        tokens.endStatement();
        return new Member.Delegate(
                tokens.spanFrom(head.start()),
                head.attributes(),
                head.modifiers(),
                returnType,
                name,
                typeParameters,
                parameters,
                constraints);
    }
}
