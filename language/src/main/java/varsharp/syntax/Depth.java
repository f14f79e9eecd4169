package varsharp.syntax;

import java.util.function.Supplier;
import varsharp.diagnostics.Unsupported;

/** Keeps the tree that is being parsed within {@link SyntaxLimits}. */
final class Depth {
    private final TokenCursor tokens;
    private int nesting;
    private int descent;
    /** A bound on the height of what has been parsed since the last descent. */
    private int height;

    Depth(TokenCursor tokens) {
        this.tokens = tokens;
    }

    /** Parses a construct that counts as one level of nesting. */
    <T> T nested(Supplier<T> construct) {
        checkNesting(0);
        nesting++;
        try {
            return chained(construct);
        } finally {
            nesting--;
        }
    }

    /** Checks that there is room for some more levels, which a loop has built. */
    void checkNesting(int levels) {
        if (nesting + levels >= SyntaxLimits.NESTING) {
            throw SyntaxLimits.nestedTooDeeply(tokens.span());
        }
    }

    /** Parses the rest of a chain that grows to the right, such as {@code else if}. */
    <T> T chained(Supplier<T> rest) {
        checkChain(descent);
        int heightOfSiblings = height;
        height = 0;
        descent++;
        try {
            return rest.get();
        } finally {
            descent--;
            height = Math.max(heightOfSiblings, height + 1);
        }
    }

    /** Counts one more link of a chain that grows to the left, such as {@code a + b + c}. */
    void link() {
        checkChain(++height);
    }

    private void checkChain(int length) {
        if (length > SyntaxLimits.CHAIN) {
            throw new SyntaxLimits.Exceeded(Unsupported.CHAIN_TOO_LONG, tokens.span(), SyntaxLimits.CHAIN);
        }
    }
}
