package varsharp.syntax;

import static varsharp.syntax.TokenKind.CLOSE_BRACE;
import static varsharp.syntax.TokenKind.COLON;
import static varsharp.syntax.TokenKind.DOT;
import static varsharp.syntax.TokenKind.END_OF_FILE;
import static varsharp.syntax.TokenKind.EQUALS;
import static varsharp.syntax.TokenKind.IDENTIFIER;
import static varsharp.syntax.TokenKind.NAMESPACE;
import static varsharp.syntax.TokenKind.OPEN_BRACE;
import static varsharp.syntax.TokenKind.OPEN_BRACKET;
import static varsharp.syntax.TokenKind.OPEN_PAREN;
import static varsharp.syntax.TokenKind.SEMICOLON;
import static varsharp.syntax.TokenKind.USING;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.diagnostics.SyntaxProblem;
import varsharp.diagnostics.Unsupported;

/** Parses the outer level of a file: using directives, top-level statements and namespaces. */
final class FileParser {
    private final Parser parser;
    private final TokenCursor tokens;
    private final List<Attribute> attributes = new ArrayList<>();
    private boolean hasMembers;
    private boolean hasFileNamespace;
    private boolean hasLateStatement;

    FileParser(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    CompilationUnit file(Span whole, Directives directives) {
        List<UsingDirective> usings = usings();
        while (atGlobalAttributes()) {
            parser.recovery.addOrSkip(new ArrayList<>(), () -> attributes.addAll(parser.signatures.attributeSection()));
        }
        Body topLevel = atStatement() ? new Body(parser.functions.code(true, this::topLevelStatements)) : null;
        List<Member> members = new ArrayList<>();
        while (!tokens.at(END_OF_FILE)) {
            if (tokens.at(CLOSE_BRACE)) {
                tokens.report(SyntaxProblem.END_OF_FILE_EXPECTED, tokens.span(), tokens.describe());
                tokens.next();
            } else if (atStatement()) {
                lateStatement();
            } else {
                parser.recovery.addOrSkip(members, this::namespaceMember);
            }
        }
        return new CompilationUnit(whole, usings, attributes, members, topLevel, directives, parser.features.uses());
    }

    private boolean atGlobalAttributes() {
        Token target = tokens.token(tokens.position() + 1);
        return tokens.at(OPEN_BRACKET)
                && (target.isWord("assembly") || target.isWord("module"))
                && tokens.peek(2) == COLON;
    }

    private boolean atStatement() {
        if (parser.recovery.atListEnd() || tokens.at(NAMESPACE) || atUsingDirective()) {
            return false;
        }
        int keyword = parser.signatures.modifiersEnd(parser.ahead.attributesEnd(tokens.position()));
        return !parser.typeDeclarations.startsAt(keyword)
                && (!parser.locals.atAccessModifier() || parser.locals.atFunction());
    }

    private Stmt.Block topLevelStatements() {
        int start = tokens.position();
        List<Stmt> statements = new ArrayList<>();
        while (atStatement()) {
            parser.recovery.addOrSkip(statements, parser.statements::statement);
        }
        return new Stmt.Block(tokens.spanFrom(start), statements);
    }

    private void lateStatement() {
        int start = tokens.position();
        if (!hasLateStatement && !tokens.hasErrors()) {
            tokens.report(
                    tokens.at(SEMICOLON) ? SyntaxProblem.END_OF_FILE_EXPECTED : SyntaxProblem.LATE_TOP_LEVEL_STATEMENT,
                    tokens.span(),
                    tokens.describe());
        }
        hasLateStatement = true;
        parser.recovery.skipFrom(start);
    }

    private List<UsingDirective> usings() {
        List<UsingDirective> usings = new ArrayList<>();
        while (atUsingDirective()) {
            parser.recovery.addOrSkip(usings, this::usingDirective);
        }
        return usings;
    }

    private boolean atUsingDirective() {
        if (tokens.at(Modifier.EXTERN)) {
            return tokens.token(tokens.position() + 1).isWord("alias");
        } else if (!tokens.at(USING)) {
            return tokens.atWord("global") && tokens.peek(1) == USING;
        }
        int name = parser.ahead.declaredNameAt(tokens.position() + 1);
        return name == Lookahead.NONE ? tokens.peek(1) != OPEN_PAREN : tokens.startsLine(name);
    }

    private UsingDirective usingDirective() {
        int start = tokens.position();
        if (tokens.at(Modifier.EXTERN)) {
            throw tokens.error(Unsupported.LANGUAGE_FEATURE, tokens.span(), "'extern alias'");
        }
        boolean isGlobal = tokens.acceptWord("global");
        tokens.next();
        boolean isStatic = tokens.accept(Modifier.STATIC);
        if (tokens.at(Modifier.UNSAFE)) {
            throw tokens.unsafeCode();
        }
        Identifier alias = null;
        if (tokens.peek(1) == EQUALS) {
            alias = tokens.identifier();
            tokens.next();
            if (tokens.at(TokenKind.REF)) {
                throw tokens.error(SyntaxProblem.ALIAS_OF_REF, tokens.span());
            }
        }
        TypeSyntax target = alias == null ? parser.types.name() : parser.types.type();
        parser.features.noteIf(
                !(target instanceof TypeSyntax.Named || target instanceof TypeSyntax.AliasQualified),
                Feature.ALIAS_OF_ANY_TYPE,
                target.span());
        tokens.endStatement();
        return new UsingDirective(tokens.spanFrom(start), isGlobal, isStatic, alias, target);
    }

    private Member namespaceMember() {
        if (tokens.at(NAMESPACE)) {
            return parser.depth.nested(this::namespace);
        } else if (atUsingDirective()) {
            throw tokens.error(SyntaxProblem.LATE_USING, tokens.span());
        }
        hasMembers = true;
        int keyword = parser.signatures.modifiersEnd(parser.ahead.attributesEnd(tokens.position()));
        if (!parser.typeDeclarations.startsAt(keyword)) {
            int name = parser.ahead.declaredNameAt(keyword);
            tokens.moveTo(name == Lookahead.NONE ? keyword : name);
            throw tokens.at(IDENTIFIER)
                    ? tokens.error(SyntaxProblem.MEMBER_OUTSIDE_TYPE, tokens.span())
                    : tokens.error(SyntaxProblem.END_OF_FILE_EXPECTED, tokens.span(), tokens.describe());
        }
        return parser.members.member();
    }

    private Member namespace() {
        int start = tokens.position();
        tokens.next();
        List<Identifier> names = new ArrayList<>();
        do {
            parser.depth.checkNesting(names.size());
            names.add(tokens.identifier());
        } while (tokens.accept(DOT));
        boolean isFileScoped = tokens.accept(SEMICOLON);
        checkPlacement(names.getFirst().span().to(names.getLast().span()), isFileScoped);
        if (!isFileScoped) {
            tokens.expect(OPEN_BRACE);
        }
        List<UsingDirective> usings = usings();
        List<Member> members = new ArrayList<>();
        while (!parser.recovery.atListEnd()) {
            parser.recovery.addOrSkip(members, this::namespaceMember);
        }
        if (!isFileScoped) {
            parser.recovery.closeBrace();
            tokens.accept(SEMICOLON);
        }
        return new Member.Namespace(tokens.spanFrom(start), names, usings, members);
    }

    private void checkPlacement(Span name, boolean isFileScoped) {
        if (hasFileNamespace) {
            tokens.report(isFileScoped ? SyntaxProblem.SECOND_FILE_NAMESPACE : SyntaxProblem.MIXED_NAMESPACES, name);
        } else if (isFileScoped && hasMembers) {
            tokens.report(SyntaxProblem.LATE_FILE_NAMESPACE, name);
        }
        hasFileNamespace |= isFileScoped;
        hasMembers = true;
    }
}
