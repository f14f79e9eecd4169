package varsharp.syntax;

import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;

/** Parses C# by recursive descent. An instance ties together the parsers of each topic for one run of text. */
public final class Parser {
    final TokenCursor tokens;
    final Depth depth;
    final FeatureLog features;
    final Recovery recovery;
    final Lookahead ahead;
    final TypeParser types;
    final ExpressionParser expressions;
    final PrimaryParser primaries;
    final CreationParser creations;
    final PatternParser patterns;
    final QueryParser queries;
    final FunctionParser functions;
    final StatementParser statements;
    final LocalParser locals;
    final SignatureParser signatures;
    final MemberParser members;
    final TypeDeclarationParser typeDeclarations;

    Parser(Span range, SyntaxErrors errors, Directives directives) {
        tokens = new TokenCursor(range, errors, directives);
        depth = new Depth(tokens);
        features = errors.features();
        recovery = new Recovery(tokens);
        ahead = new Lookahead(tokens);
        types = new TypeParser(this);
        expressions = new ExpressionParser(this);
        primaries = new PrimaryParser(this);
        creations = new CreationParser(this);
        patterns = new PatternParser(this);
        queries = new QueryParser(this);
        functions = new FunctionParser(this, directives);
        statements = new StatementParser(this);
        locals = new LocalParser(this);
        signatures = new SignatureParser(this);
        members = new MemberParser(this);
        typeDeclarations = new TypeDeclarationParser(this);
    }

    /**
     * Parses a file. If this reports an error, the tree is incomplete and must not be bound. Code near the
     * {@link SyntaxLimits} needs a thread with a large stack.
     */
    public static CompilationUnit parse(SourceFile file, Diagnostics diagnostics) {
        Span whole = file.span(0, file.text().length());
        Directives directives = new Directives();
        SyntaxErrors errors = new SyntaxErrors();
        try {
            if (whole.length() > SyntaxLimits.SOURCE_LENGTH) {
                throw new SyntaxLimits.Exceeded(
                        Unsupported.SOURCE_TOO_LARGE, whole.first(0), SyntaxLimits.SOURCE_LENGTH);
            }
            CompilationUnit unit = new FileParser(new Parser(whole, errors, directives)).file(whole, directives);
            for (Diagnostic diagnostic : errors.sorted()) {
                diagnostics.add(diagnostic);
            }
            return unit;
        } catch (SyntaxLimits.Exceeded e) {
            diagnostics.add(e.diagnostic());
            return new CompilationUnit(whole, List.of(), List.of(), List.of(), null, directives, List.of());
        }
    }
}
