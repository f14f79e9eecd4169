package varsharp.syntax;

import varsharp.api.Diagnostic;
import varsharp.api.Span;
import varsharp.diagnostics.Unsupported;

/** How large and how deep a source file may be. Later phases recurse over the tree, and rely on these bounds. */
public final class SyntaxLimits {
    /** The most characters in one file. */
    public static final int SOURCE_LENGTH = 16_000_000;

    /** The most levels of brackets, blocks, types and prefix operators inside one another. */
    public static final int NESTING = 500;

    /** The most operations in a chain such as {@code a + b + c}, {@code a.B().C()} or {@code else if}. */
    public static final int CHAIN = 10_000;

    private SyntaxLimits() {}

    static Exceeded nestedTooDeeply(Span span) {
        return new Exceeded(Unsupported.NESTED_TOO_DEEPLY, span, NESTING);
    }

    /** Ends the parse of a file that is over a limit. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Diagnostic diagnostic;

        Exceeded(Unsupported problem, Span span, int limit) {
            super(null, null, false, false);
            this.diagnostic = Diagnostic.of(problem, span, limit);
        }

        Diagnostic diagnostic() {
            return diagnostic;
        }
    }
}
