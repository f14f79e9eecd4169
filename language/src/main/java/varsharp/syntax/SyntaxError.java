package varsharp.syntax;

/** Abandons a construct whose error has been reported. The nearest list of statements or members recovers. */
final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SyntaxError() {
        super(null, null, false, false);
    }
}
